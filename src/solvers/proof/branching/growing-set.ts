import { distanceMatrix } from '../../../graph/distances';
import { degree, neighboursOf, type Graph, type Pair } from '../../../graph/graph';
import { WorkMeter } from '../../../graph/work-meter';
import { VARIANTS, type Variant, type VariantRecord } from '../../../visibility/variants';

/**
 * A set that checks only what one more vertex can spoil, with no table but the distances, so it suits graphs of
 * any size. For the dual variant it stays a mutual-visibility set, and `blindPairNear` checks the rest.
 */
export class GrowingSet {
  readonly members: number[] = [];
  /** 1 for each member. */
  readonly chosen: Uint8Array;
  readonly meter = new WorkMeter();
  private readonly record: VariantRecord;
  private readonly distance: Uint16Array;
  /** For each vertex, the number of the latest look that passed it. */
  private readonly passed: Float64Array;
  /** The vertices from which the current look has yet to go on. */
  private readonly stack: Int32Array;
  /** For each vertex that has been asked about, whether any other is at distance 3. */
  private readonly hasThirdLayer: (boolean | undefined)[] = [];
  private looks = 0;

  /** The empty set must be valid in the graph. */
  constructor(
    readonly graph: Graph,
    readonly variant: Variant,
  ) {
    this.chosen = new Uint8Array(graph.n);
    this.record = VARIANTS[variant];
    this.distance = distanceMatrix(graph);
    this.passed = new Float64Array(graph.n);
    this.stack = new Int32Array(graph.n);
  }

  /** Adds a vertex that is not a member, if it fits. */
  tryAdd(v: number): boolean {
    this.chosen[v] = 1;
    const fits = this.fits(v);
    if (fits) this.members.push(v);
    else this.chosen[v] = 0;
    return fits;
  }

  remove(v: number): void {
    this.chosen[v] = 0;
    this.members.splice(this.members.lastIndexOf(v), 1);
  }

  /** Takes these members on trust. */
  reset(members: readonly number[]): void {
    for (const v of this.members.splice(0)) this.chosen[v] = 0;
    for (const v of members) this.chosen[v] = 1;
    this.members.push(...members);
  }

  /** What keeps the set from being valid, given that its first `validSize` members are a valid set. */
  blindPairFrom(validSize: number): Pair | undefined {
    for (let i = validSize; i < this.members.length && !this.record.closedUnderSubsets; i++) {
      const pair = this.blindPairNear(this.members[i]);
      if (pair) return pair;
    }
    return undefined;
  }

  /**
   * Two unchosen vertices that do not see each other, one of them next to the member x and the other at most
   * three steps on. A mutual-visibility set is dual if no member has such a pair.
   */
  blindPairNear(x: number): Pair | undefined {
    const { graph, chosen, distance, meter } = this;
    const { n, offsets, neighbours } = graph;
    const around = neighboursOf(graph, x);
    for (const p of around) {
      if (chosen[p]) continue;
      meter.add(4 * around.length);
      for (const y of around) {
        if (distance[p * n + y] !== 2) continue;
        if (!chosen[y]) {
          if (!this.hasWayBack(y, p)) return [p, y];
        } else if (this.reachesFar(p)) {
          meter.add(4 * degree(graph, y));
          for (let i = offsets[y]; i < offsets[y + 1]; i++) {
            const q = neighbours[i];
            if (!chosen[q] && distance[p * n + q] === 3 && !this.sees(p, q)) return [p, q];
          }
        }
      }
    }
    return undefined;
  }

  private reachesFar(v: number): boolean {
    const { n } = this.graph;
    return (this.hasThirdLayer[v] ??= this.distance.subarray(v * n, (v + 1) * n).includes(3));
  }

  private fits(v: number): boolean {
    this.meter.add(40);
    const { endsNeeded, everyPath } = this.record;
    if (endsNeeded === 0) return this.neighboursStillSee(v);
    if (endsNeeded === 1) return this.membersStillSeeAll(v) && this.seesAll(v);
    if (everyPath) return this.isOnNoLine(v);
    return this.members.every((u) => this.sees(u, v)) && this.membersStillSee(v);
  }

  /** All pairs see each other as soon as those at distance 2 do. */
  private neighboursStillSee(v: number): boolean {
    const { n, offsets, neighbours } = this.graph;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      this.meter.add(4 * (i - offsets[v]));
      for (let j = offsets[v]; j < i; j++) {
        const p = neighbours[i];
        if (this.distance[p * n + neighbours[j]] === 2 && !this.hasWayBack(neighbours[j], p)) return false;
      }
    }
    return true;
  }

  /** A vertex sees the whole graph if every other vertex has a way back to it. */
  private seesAll(v: number): boolean {
    for (let t = 0; t < this.graph.n; t++) {
      if (this.distance[v * this.graph.n + t] > 1 && !this.hasWayBack(t, v)) return false;
    }
    return true;
  }

  private membersStillSeeAll(v: number): boolean {
    const { n, offsets, neighbours } = this.graph;
    for (const u of this.members) {
      this.meter.add(4 * (offsets[v + 1] - offsets[v]));
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        const t = neighbours[i];
        if (this.distance[u * n + t] > this.distance[u * n + v] && !this.hasWayBack(t, u)) return false;
      }
    }
    return true;
  }

  /** Whether t has an unchosen neighbour that is nearer to the source. */
  private hasWayBack(t: number, source: number): boolean {
    const { chosen, distance } = this;
    const { n, offsets, neighbours } = this.graph;
    const row = source * n;
    let i = offsets[t];
    while (
      i < offsets[t + 1] &&
      (chosen[neighbours[i]] || distance[row + neighbours[i]] >= distance[row + t])
    )
      i++;
    this.meter.add(4 * (2 + i - offsets[t]));
    return i < offsets[t + 1];
  }

  private isOnNoLine(v: number): boolean {
    const { members, distance } = this;
    const { n } = this.graph;
    for (let i = 1; i < members.length; i++) {
      const a = distance[v * n + members[i]];
      this.meter.add(4 * i);
      for (let j = 0; j < i; j++) {
        const b = distance[v * n + members[j]];
        const c = distance[members[i] * n + members[j]];
        if (a + b === c || a + c === b || b + c === a) return false;
      }
    }
    return true;
  }

  private membersStillSee(v: number): boolean {
    const { members, distance } = this;
    const { n } = this.graph;
    for (let i = 1; i < members.length; i++) {
      const u = members[i];
      this.meter.add(4 * i);
      for (let j = 0; j < i; j++) {
        const t = members[j];
        if (distance[v * n + u] + distance[v * n + t] === distance[u * n + t] && !this.sees(t, u))
          return false;
      }
    }
    return true;
  }

  /** Looks depth first along the shortest paths. */
  private sees(from: number, to: number): boolean {
    const { chosen, distance, passed, stack } = this;
    const { n, offsets, neighbours } = this.graph;
    const row = to * n;
    const look = ++this.looks;
    stack[0] = from;
    for (let size = 1; size > 0;) {
      const u = stack[--size];
      if (distance[row + u] === 1) return true;
      if (distance[row + u] === 2) {
        if (this.hasWayBack(u, to)) return true;
        continue;
      }
      this.meter.add(4 * (2 + offsets[u + 1] - offsets[u]));
      for (let i = offsets[u]; i < offsets[u + 1]; i++) {
        const w = neighbours[i];
        if (distance[row + w] >= distance[row + u] || chosen[w] || passed[w] === look) continue;
        passed[w] = look;
        stack[size++] = w;
      }
    }
    return false;
  }
}

import { breadthFirst } from '../../../graph/distances';
import type { Graph } from '../../../graph/graph';

export type Orbits = readonly (readonly number[])[];

/** Each bit of a word is a lane that follows its own union of orbits. The sign bit follows the union as it stands. */
const TRIAL_LANES = 31;
const STANDING_LANE = 1 << TRIAL_LANES;

/**
 * Prices moves on a union of orbits in a connected graph. By symmetry, one sweep from a single vertex of each chosen
 * orbit meets every kind of pair, and one round of such sweeps prices 31 moves at once.
 */
export class OrbitPrices {
  /** The chosen orbits, in no order. */
  readonly members: number[] = [];
  /** 1 for each chosen orbit. */
  readonly chosen: Uint8Array;
  /** For each orbit last priced, how much toggling it would add to the weight of the invisible pairs. */
  readonly change: Float64Array;
  /** Roughly how many array entries have been visited so far. */
  work: number;
  private readonly n: number;
  /** For each orbit a row of n: the orbits of the vertices in breadth-first order from its first vertex. */
  private readonly orbitAt: Uint16Array;
  /** For each entry of `orbitAt`, where its list starts in `successors`. */
  private readonly starts: Int32Array;
  /** The places in that order of the neighbours that are one step farther away. */
  private readonly successors: Uint16Array;
  /** The weight of a pair of vertices from orbits a and b, at a·(number of orbits) + b. */
  private readonly weight: Float64Array;
  /** For each orbit, the lanes in which it is chosen. A last entry, always 0, serves the vertices in no orbit. */
  private readonly lanesOf: Int32Array;
  /** For each place in the order, the lanes in which the source sees that vertex. */
  private readonly seenIn: Int32Array;
  /** For each lane, the weight of its invisible pairs less that of the standing lane's. */
  private readonly laneChange = new Float64Array(TRIAL_LANES);
  /** The places in `weight` of the pairs that the standing lane found invisible. */
  private readonly invisible = new Set<number>();

  constructor(
    graph: Graph,
    private readonly orbits: Orbits,
  ) {
    const count = orbits.length;
    this.n = graph.n;
    this.work = count * 8 * (graph.n + graph.m);
    this.chosen = new Uint8Array(count);
    this.change = new Float64Array(count);
    this.orbitAt = new Uint16Array(count * graph.n);
    this.starts = new Int32Array(count * graph.n + 1);
    this.successors = new Uint16Array(count * graph.m);
    this.weight = new Float64Array(count * count).fill(1);
    this.lanesOf = new Int32Array(count + 1);
    this.seenIn = new Int32Array(graph.n);
    this.layOutPaths(graph);
  }

  toggle(orbit: number): void {
    const { members, chosen, lanesOf } = this;
    lanesOf[orbit] = ~lanesOf[orbit];
    chosen[orbit] ^= 1;
    if (chosen[orbit]) members.push(orbit);
    else members.splice(members.indexOf(orbit), 1);
  }

  /** Fills `change` for these orbits, leaving out the pairs inside an entering one. Says if the union is valid. */
  price(moves: readonly number[]): boolean {
    const { lanesOf, laneChange } = this;
    this.invisible.clear();
    for (let first = 0; first < moves.length; first += TRIAL_LANES) {
      const lanes = Math.min(TRIAL_LANES, moves.length - first);
      const used = STANDING_LANE | ~(-1 << lanes);
      for (let lane = 0; lane < lanes; lane++) lanesOf[moves[first + lane]] ^= 1 << lane;
      laneChange.fill(0);
      for (const source of this.members) this.tally(source, used);
      for (let lane = 0; lane < lanes; lane++) {
        lanesOf[moves[first + lane]] ^= 1 << lane;
        this.change[moves[first + lane]] = laneChange[lane];
      }
    }
    return this.invisible.size === 0;
  }

  /** The weight of the invisible pairs that an unchosen orbit would have inside it. */
  innerCost(orbit: number): number {
    const { n, orbitAt, seenIn, lanesOf, orbits } = this;
    if (orbits[orbit].length === 1) return 0;
    lanesOf[orbit] = 1;
    this.sweep(orbit, 1);
    lanesOf[orbit] = 0;
    let hidden = 0;
    for (let at = 1; at < n; at++) if (orbitAt[orbit * n + at] === orbit && seenIn[at] === 0) hidden++;
    return hidden * orbits[orbit].length * this.weight[orbit * orbits.length + orbit];
  }

  /** Makes heavier by 1 the pairs that the last pricing found invisible. */
  raiseWeights(): void {
    for (const pair of this.invisible) this.weight[pair]++;
  }

  /** Fills `seenIn` from the source in the given lanes. */
  private sweep(source: number, lanes: number): void {
    const { n, orbitAt, starts, successors, lanesOf, seenIn } = this;
    const row = source * n;
    seenIn.fill(0);
    seenIn.fill(lanes, 1, 1 + starts[row + 1] - starts[row]);
    for (let at = 1; at < n; at++) {
      const onward = seenIn[at] & ~lanesOf[orbitAt[row + at]];
      if (onward === 0) continue;
      for (let i = starts[row + at], end = starts[row + at + 1]; i < end; i++)
        seenIn[successors[i]] |= onward;
    }
    this.work += 100 + 6 * n + starts[row + n] - starts[row];
  }

  /** Adds to `laneChange` the source's pairs that are invisible in a lane but not as things stand, or the reverse. */
  private tally(source: number, used: number): void {
    const { n, orbitAt, chosen, lanesOf, seenIn, laneChange, weight } = this;
    const lanes = lanesOf[source] & used;
    const size = this.orbits[source].length;
    this.sweep(source, lanes);
    for (let at = 1; at < n; at++) {
      const orbit = orbitAt[source * n + at];
      const hidden = lanes & lanesOf[orbit] & ~seenIn[at];
      if (hidden === 0) continue;
      const pair = source * chosen.length + orbit;
      // A pair of chosen orbits is met from both ends; a pair with an entering orbit from this end only.
      const amount = size * weight[pair] * (hidden < 0 ? -1 : 2 - chosen[orbit]);
      if (hidden < 0) this.invisible.add(pair);
      for (
        let differing = hidden < 0 ? used & ~hidden : hidden;
        differing !== 0;
        differing &= differing - 1
      ) {
        laneChange[31 - Math.clz32(differing & -differing)] += amount;
      }
    }
  }

  private layOutPaths(graph: Graph): void {
    const { n, offsets, neighbours } = graph;
    const { orbits, orbitAt, starts, successors } = this;
    const orbitOf = new Uint16Array(n).fill(orbits.length);
    orbits.forEach((orbit, index) => orbit.forEach((v) => (orbitOf[v] = index)));
    const distance = new Uint16Array(n);
    const order = new Int32Array(n);
    const placeOf = new Uint16Array(n);
    let length = 0;
    for (let source = 0; source < orbits.length; source++) {
      breadthFirst(graph, orbits[source][0], distance, order);
      for (let at = 0; at < n; at++) placeOf[order[at]] = at;
      for (let at = 0; at < n; at++) {
        const v = order[at];
        const end = distance[v] < distance[order[n - 1]] ? offsets[v + 1] : 0;
        for (let i = offsets[v]; i < end; i++) {
          if (distance[neighbours[i]] > distance[v]) successors[length++] = placeOf[neighbours[i]];
        }
        orbitAt[source * n + at] = orbitOf[v];
        starts[source * n + at + 1] = length;
      }
    }
  }
}

import type { Graph, Pair } from '../graph/graph';
import type { WorkMeter } from '../graph/work-meter';
import { VARIANTS } from '../visibility/variants';
import type { PatrolVariant } from './mission';
import type { Position } from './plan';

/** The most robots times vertices that a `Sight` is asked to hold, at four bytes each. */
export const MOST_SIGHT_CELLS = 100_000_000;

/** One in the count of a cell. The two bits below it hold the distance, which is enough to tell nearer from farther. */
const ONE = 4;

export type Weigh = (u: number, v: number) => number;

/**
 * What each robot sees, kept current as robots come and go. A robot's row counts, for each vertex, the neighbours
 * through which a clear shortest path arrives (in general position, a blocked one), so a change costs only the
 * shadow that it casts. Memory is one row for each robot.
 */
export class Sight {
  /** Where the robots stand, in no order. */
  readonly members: number[] = [];
  readonly chosen: Uint8Array;
  private readonly rows: Int32Array[] = [];
  private readonly spareRows: Int32Array[] = [];
  /** The robot that was removed last, while its row is still true. */
  private lifted = -1;
  /** Invisible pairs, each counted from both ends. */
  private hiddenEnds = 0;
  /** What a new robot adds to the counts behind it. */
  private readonly shade: number;
  private readonly queue: Int32Array;

  constructor(
    readonly graph: Graph,
    readonly meter: WorkMeter,
    variant: PatrolVariant = 'mutual',
  ) {
    this.chosen = new Uint8Array(graph.n);
    this.queue = new Int32Array(graph.n);
    this.shade = VARIANTS[variant].everyPath ? ONE : -ONE;
  }

  get isValid(): boolean {
    return this.hiddenEnds === 0;
  }

  add(v: number): void {
    const row = this.spareRows.pop() ?? new Int32Array(this.graph.n);
    if (v !== this.lifted) this.fill(row, v);
    this.lifted = -1;
    this.hiddenEnds += this.cast(v, this.shade);
    this.chosen[v] = 1;
    this.members.push(v);
    this.rows.push(row);
  }

  remove(v: number): void {
    const at = this.members.indexOf(v);
    this.members.splice(at, 1);
    this.spareRows.push(...this.rows.splice(at, 1));
    this.chosen[v] = 0;
    this.lifted = v;
    this.hiddenEnds -= this.cast(v, -this.shade);
  }

  slide([from, to]: Pair): void {
    this.remove(from);
    this.add(to);
  }

  /** Changes only the robots that differ, and yields when a step's worth of work has built up. */
  *moveTo(position: Position): Generator<undefined, void> {
    const wanted = new Set(position);
    for (const v of this.members.filter((u) => !wanted.has(u))) this.remove(v);
    for (const v of position) {
      if (!this.chosen[v]) this.add(v);
      if (this.meter.isFull(20)) yield;
    }
  }

  /** Whether a robot could come to v without making a pair invisible. */
  fits(v: number): boolean {
    return !this.chosen[v] && this.price(v, 0) === 0;
  }

  /** The weight of the pairs that a robot on v would make invisible. Past `most`, it is only known to be more. */
  price(v: number, most: number, weigh?: Weigh): number {
    const { members, rows, shade } = this;
    let price = 0;
    let i = 0;
    for (; i < rows.length && price <= most; i++)
      if (!this.sees(rows[i], v)) price += weigh ? weigh(members[i], v) : 1;
    this.meter.add(20 + 3 * i);
    for (i = 1; i < rows.length && price <= most; i++)
      if (this.sees(rows[i], v)) price += this.tryShadow(i, v, shade, most - price, weigh);
    return price;
  }

  /** Up to `most` invisible pairs, beginning with those of the `first` member. */
  invisiblePairs(most: number, first = 0): Pair[] {
    const { members, rows } = this;
    const k = members.length;
    const pairs: Pair[] = [];
    for (let i = 0; i < k && pairs.length < Math.min(most, this.hiddenEnds / 2); i++) {
      const at = (first + i) % k;
      for (let j = i + 1; j < k; j++) {
        const v = members[(first + j) % k];
        if (!this.sees(rows[at], v)) pairs.push([members[at], v]);
      }
      this.meter.add(4 * k);
    }
    return pairs.slice(0, most);
  }

  /** Robots that cannot all stay: an invisible pair, and those that block its shortest paths nearest its second end. */
  conflictOf([u, v]: Pair): number[] {
    const { offsets, neighbours } = this.graph;
    const row = this.rows[this.members.indexOf(u)];
    const conflict = [u, v];
    const behind = new Set([v]);
    for (const w of behind) {
      if (w !== v && this.chosen[w]) {
        if (w !== u) conflict.push(w);
        continue;
      }
      for (let i = offsets[w]; i < offsets[w + 1]; i++)
        if (((row[neighbours[i]] + 1) & 3) === (row[w] & 3)) behind.add(neighbours[i]);
    }
    this.meter.add(100 + 60 * behind.size);
    return conflict;
  }

  private sees(row: Int32Array, v: number): boolean {
    return row[v] >= ONE === this.shade < 0;
  }

  private fill(row: Int32Array, source: number): void {
    const { chosen, queue } = this;
    const { n, m, offsets, neighbours } = this.graph;
    const wantsClear = this.shade < 0;
    row.fill(-1);
    row[source] = wantsClear ? ONE : 0;
    queue[0] = source;
    let reached = 1;
    for (let head = 0; head < reached; head++) {
      const u = queue[head];
      const next = (row[u] + 1) & 3;
      const passed = (chosen[u] ? !wantsClear : row[u] >= ONE) ? ONE : 0;
      for (let i = offsets[u], end = offsets[u + 1]; i < end; i++) {
        const w = neighbours[i];
        if (row[w] < 0) row[(queue[reached++] = w)] = next + passed;
        else if ((row[w] & 3) === next) row[w] += passed;
      }
    }
    this.meter.add(100 + 3 * (n + m));
  }

  /** Casts or lifts the shadows of a robot on v, and counts the ends of the pairs that it makes invisible. */
  private cast(v: number, change: number): number {
    const { rows, chosen, queue } = this;
    const { offsets, neighbours } = this.graph;
    let ends = 0;
    let work = 100;
    for (const row of rows) {
      if (!this.sees(row, v)) {
        ends += 2;
        continue;
      }
      queue[0] = v;
      for (let head = 0, reached = 1; head < reached; head++) {
        const u = queue[head];
        const next = (row[u] + 1) & 3;
        work += 3 * (offsets[u + 1] - offsets[u]);
        for (let i = offsets[u], end = offsets[u + 1]; i < end; i++) {
          const w = neighbours[i];
          if ((row[w] & 3) !== next || row[w] >= ONE === (row[w] += change) >= ONE) continue;
          if (chosen[w]) ends++;
          else queue[reached++] = w;
        }
      }
    }
    this.meter.add(work);
    return ends;
  }

  /** The weight of the earlier members that a robot on v would hide from this one. The row is left as it was. */
  private tryShadow(member: number, v: number, change: number, most: number, weigh?: Weigh): number {
    const { chosen, queue, members } = this;
    const { offsets, neighbours } = this.graph;
    const row = this.rows[member];
    let price = 0;
    let done = 0;
    queue[0] = v;
    for (let reached = 1; done < reached && price <= most; done++) {
      const u = queue[done];
      const next = (row[u] + 1) & 3;
      for (let i = offsets[u], end = offsets[u + 1]; i < end; i++) {
        const w = neighbours[i];
        if ((row[w] & 3) !== next || row[w] >= ONE === (row[w] += change) >= ONE) continue;
        if (!chosen[w]) queue[reached++] = w;
        else if (members.indexOf(w) < member) price += weigh ? weigh(members[member], w) : 1;
      }
    }
    let work = 10;
    for (let head = 0; head < done; head++) {
      const u = queue[head];
      const next = (row[u] + 1) & 3;
      work += 5 * (offsets[u + 1] - offsets[u]);
      for (let i = offsets[u], end = offsets[u + 1]; i < end; i++)
        if ((row[neighbours[i]] & 3) === next) row[neighbours[i]] -= change;
    }
    this.meter.add(work);
    return price;
  }
}

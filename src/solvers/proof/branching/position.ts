import { bitsOf, clearBit, hasBit, lowestBit, setBit } from '../../../graph/bits';
import { verticesOf } from '../../../graph/graph';
import type { WorkMeter } from '../../../graph/work-meter';
import { VARIANTS } from '../../../visibility/variants';
import type { Geodesics } from './geodesics';
import { Sightlines } from './sightlines';

/**
 * A node of the search tree: the chosen vertices, the candidates that could each join them, and the conflicts,
 * which are the pairs of candidates that cannot both join. For the dual variant these are the candidates and
 * conflicts of mutual visibility; `dualDuty` adds what the unchosen vertices ask for.
 */
export class Position {
  readonly n: number;
  readonly words: number;
  readonly sightlines: Sightlines;
  /** How many vertices are chosen. */
  depth = 0;
  /** The first `depth` entries are the chosen vertices, oldest first. */
  readonly path: Int32Array;
  /** The chosen vertices as a set. */
  readonly chosen: Int32Array;
  /** For each depth, the set of candidates. */
  readonly candidates: Int32Array[] = [];
  /** For each depth, from word v·words, the set in conflict with candidate v. It may hold former candidates. */
  readonly conflicts: Int32Array[] = [];
  /** For each depth, the length of the trail before the next vertex was chosen. */
  readonly trailStart: Int32Array;
  /** The chosen vertices and the candidates together. */
  private readonly active: Int32Array;
  private readonly everyVertex: Int32Array;
  /** How many ends of a pair must be chosen before it has to be visible. */
  private readonly endsNeeded: number;
  private readonly countsPaths: boolean;
  private readonly followsOneEnd: boolean;
  private readonly followsAll: boolean;

  /** `triples` holds, like the table of that name, triples that no wanted set contains. */
  constructor(
    readonly tables: Geodesics,
    readonly meter: WorkMeter,
    readonly triples = tables.triples,
  ) {
    const { graph, words, variant } = tables;
    const { n } = graph;
    this.n = n;
    this.words = words;
    this.sightlines = new Sightlines(tables);
    this.path = new Int32Array(n);
    this.trailStart = new Int32Array(n + 1);
    this.chosen = new Int32Array(words);
    this.active = new Int32Array(words);
    this.everyVertex = bitsOf(n, verticesOf(graph));
    const { mustSee, endsNeeded, everyPath, onlyChosenPairs } = VARIANTS[variant];
    this.endsNeeded = endsNeeded;
    this.countsPaths = !everyPath;
    this.followsAll = mustSee[0];
    this.followsOneEnd = !onlyChosenPairs;
    this.addLevel();
    this.candidates[0].set(this.everyVertex);
    if (this.endsNeeded < 2) this.examineRoot();
  }

  set(): number[] {
    return Array.from(this.path.subarray(0, this.depth));
  }

  /** Chooses a candidate. Conflicts are incomplete until `complete` is called, which `push` needs first. */
  push(x: number): void {
    const depth = this.depth++;
    if (this.candidates.length === this.depth) this.addLevel();
    this.path[depth] = x;
    this.trailStart[depth] = this.sightlines.length;
    setBit(this.chosen, 0, x);
    const { words, n, triples } = this;
    const before = this.conflicts[depth];
    const conflicts = this.conflicts[depth + 1];
    const former = this.candidates[depth];
    const candidates = this.candidates[depth + 1];
    for (let w = 0; w < words; w++) candidates[w] = former[w] & ~before[x * words + w];
    clearBit(candidates, 0, x);
    const row = x * n * words;
    let work = 10;
    for (let vw = 0; vw < words; vw++) {
      for (let vs = candidates[vw]; vs !== 0; vs &= vs - 1) {
        const at = ((vw << 5) + lowestBit(vs)) * words;
        for (let w = at; w < at + words; w++) conflicts[w] = before[w] | triples[row + w];
        work += words;
      }
    }
    this.meter.add(4 * work);
  }

  /** Finds the conflicts that the latest vertex causes together with the earlier ones. */
  complete(): void {
    if (!this.countsPaths) return;
    const { words, active, chosen, sightlines, depth, everyVertex } = this;
    const x = this.path[depth - 1];
    const candidates = this.candidates[depth];
    for (let w = 0; w < words; w++) active[w] = chosen[w] | candidates[w];
    sightlines.block(x, this.followsAll ? everyVertex : active, this.followsOneEnd ? everyVertex : active);
    const { trail, length } = sightlines;
    for (let i = this.trailStart[depth - 1]; i < length; i++) this.examine(trail[i] >> 16, trail[i] & 0xffff);
    if (this.endsNeeded === 0) return;
    const targets = this.endsNeeded === 1 ? everyVertex : active;
    for (let w = 0; w < words; w++) {
      for (let vs = targets[w]; vs !== 0; vs &= vs - 1) this.examine(x, (w << 5) + lowestBit(vs));
    }
  }

  /** Puts the latest vertex back and returns it. It no longer counts among the candidates. */
  pop(): number {
    const x = this.path[--this.depth];
    this.sightlines.unblock(x, this.trailStart[this.depth]);
    clearBit(this.chosen, 0, x);
    clearBit(this.candidates[this.depth], 0, x);
    return x;
  }

  addConflict(depth: number, a: number, b: number): void {
    setBit(this.conflicts[depth], a * this.words, b);
    setBit(this.conflicts[depth], b * this.words, a);
  }

  private addLevel(): void {
    this.candidates.push(new Int32Array(this.words));
    this.conflicts.push(new Int32Array(this.n * this.words));
  }

  /** Outer and total visibility ask something of a pair before either end is chosen. */
  private examineRoot(): void {
    const { n, words, tables } = this;
    for (let u = 0; u < n; u++) {
      for (let v = 0; v < u; v++) {
        if (this.endsNeeded === 0 && tables.distance[u * n + v] !== 2) continue;
        if (this.endsNeeded === 0 && tables.paths[u * n + v] === 1) {
          for (let w = 0; w < words; w++) this.candidates[0][w] &= ~tables.between[(u * n + v) * words + w];
        } else this.examine(u, v);
      }
    }
  }

  /** Notes every two candidates that, once chosen, would make u and v an invisible pair. */
  private examine(u: number, v: number): void {
    const { chosen, depth } = this;
    // A pair with a single shortest path is settled by the triples.
    if (depth > 0 && this.tables.paths[u * this.n + v] === 1) return;
    const hasU = hasBit(chosen, 0, u);
    const hasV = hasBit(chosen, 0, v);
    const missing = this.endsNeeded - (hasU ? 1 : 0) - (hasV ? 1 : 0);
    this.meter.add(16);
    if (missing === 2) {
      if (this.sightlines.clear[u * this.n + v] === 0) this.addConflict(depth, u, v);
      return;
    }
    const candidates = this.candidates[depth];
    if (missing <= 0) return this.findCuts(u, v);
    if (hasBit(candidates, 0, u)) this.findBottlenecks(u, v);
    if (hasBit(candidates, 0, v)) this.findBottlenecks(v, u);
  }

  /** The candidate `end` conflicts with each candidate that lies on all its clear paths to v. */
  private findBottlenecks(end: number, v: number): void {
    const { n, words, depth } = this;
    const { clear } = this.sightlines;
    const { between } = this.tables;
    const candidates = this.candidates[depth];
    const conflicts = this.conflicts[depth];
    const all = clear[end * n + v];
    const at = (v * n + end) * words;
    for (let w = 0; w < words; w++) {
      for (let as = between[at + w] & candidates[w] & ~conflicts[end * words + w]; as !== 0; as &= as - 1) {
        const a = (w << 5) + lowestBit(as);
        if (clear[end * n + a] * clear[v * n + a] === all) this.addConflict(depth, end, a);
        this.meter.add(4);
      }
    }
  }

  /** Two candidates conflict if they cut all clear u–v paths. One of them then cuts at least half. */
  private findCuts(u: number, v: number): void {
    const { n, words, depth } = this;
    const { clear } = this.sightlines;
    const { between, distance } = this.tables;
    const candidates = this.candidates[depth];
    const conflicts = this.conflicts[depth];
    const all = clear[u * n + v];
    const at = (u * n + v) * words;
    let work = 0;
    for (let aw = 0; aw < words; aw++) {
      for (let as = between[at + aw] & candidates[aw]; as !== 0; as &= as - 1) {
        const a = (aw << 5) + lowestBit(as);
        const left = all - clear[u * n + a] * clear[v * n + a];
        work++;
        if (2 * left > all) continue;
        for (let w = 0; w < words; w++) {
          for (let bs = between[at + w] & candidates[w] & ~conflicts[a * words + w]; bs !== 0; bs &= bs - 1) {
            const b = (w << 5) + lowestBit(bs);
            let through = clear[u * n + b] * clear[v * n + b];
            work++;
            if (through < left || b === a) continue;
            const rise = distance[u * n + b] - distance[u * n + a];
            const apart = distance[a * n + b];
            if (rise === apart) through -= clear[u * n + a] * clear[a * n + b] * clear[v * n + b];
            if (rise === -apart) through -= clear[u * n + b] * clear[a * n + b] * clear[v * n + a];
            if (through === left) this.addConflict(depth, a, b);
          }
        }
      }
    }
    this.meter.add(4 * work);
  }
}

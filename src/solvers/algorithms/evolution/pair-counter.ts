import { lowestBit, wordsFor } from '../../../graph/bits';
import { distanceMatrix } from '../../../graph/distances';
import type { Graph } from '../../../graph/graph';
import { WorkMeter } from '../../../graph/work-meter';
import type { Steps } from '../../algorithm';
import { Batch } from './batch';
import type { Genome } from './genome';
import { LANES, MOST_TABLED, PairTable } from './pair-table';

interface Counted {
  readonly set: Genome;
  pairs: number;
}

/** Up to this product of vertices and edges, a source is charged for all later vertices, however it is counted. */
const MOST_CHARGED_IN_FULL = 2_000_000;
/** Once waves have proved slower than the table, it serves for this many counts, or far more if they were far slower. */
const TABLE_TURNS = 12;
const MOST_REMEMBERED = 20_000;

/** Counts the invisible pairs of many sets at once. Where it pauses is part of a run's steps, which links replay. */
export class PairCounter {
  private readonly meter = new WorkMeter();
  private readonly batches: Batch[] = [];
  /** Sets that have been counted, by their hash. A population breeds the same ones again and again. */
  private readonly remembered = new Map<number, Counted>();
  private readonly distance: Uint16Array;
  private table?: PairTable;
  private tableTurns = 0;
  /** The vertices that a wave has reached. */
  private readonly order: Int32Array;
  /** For each vertex, the sets in which the wave's source sees it. */
  private readonly seen: Int32Array;

  constructor(private readonly graph: Graph) {
    this.distance = distanceMatrix(graph);
    this.order = new Int32Array(graph.n);
    this.seen = new Int32Array(graph.n);
  }

  /** Pauses now and then on a large graph. */
  *count(sets: readonly Genome[]): Steps<number[]> {
    const { n, m } = this.graph;
    const workPerVertex = Math.ceil(3 + (4 * m) / n);
    if (n * m <= MOST_CHARGED_IN_FULL) {
      const counts = this.countAtOnce(sets);
      for (let pauses = this.chargeInFull(sets, workPerVertex); pauses > 0; pauses--) yield {};
      return counts;
    }
    const batches = this.load(sets);
    for (let source = 0; source < n - 1; source++)
      if (this.meter.isFull(workPerVertex * this.spreadAll(source, batches))) yield {};
    return batches.flatMap((batch) => batch.totals('others'));
  }

  private load(sets: readonly Genome[]): Batch[] {
    const loaded: Batch[] = [];
    for (let i = 0; i < sets.length; i += 32)
      loaded.push((this.batches[i >> 5] ??= new Batch(this.graph.n)).load(sets.slice(i, i + 32)));
    return loaded;
  }

  /** Returns how many steps the work comes to: each 32 sets pay for the vertices after each one that they hold. */
  private chargeInFull(sets: readonly Genome[], workPerVertex: number): number {
    const { n } = this.graph;
    const holders = this.seen;
    for (let w = 0; w < wordsFor(n); w++) {
      for (let first = 0; first < sets.length; first += 32) {
        let held = 0;
        for (let i = first; i < first + 32 && i < sets.length; i++) held |= sets[i].words[w];
        for (; held !== 0; held &= held - 1) holders[32 * w + lowestBit(held)]++;
      }
    }
    let steps = 0;
    for (let v = 0; v < n - 1; v++) if (this.meter.isFull(holders[v] * (n - 1 - v) * workPerVertex)) steps++;
    holders.fill(0);
    return steps;
  }

  private countAtOnce(sets: readonly Genome[]): number[] {
    const { remembered } = this;
    if (remembered.size > MOST_REMEMBERED) remembered.clear();
    const fresh: Counted[] = [];
    const entries = sets.map((set) => {
      const known = remembered.get(set.hash);
      if (known?.set.equals(set)) return known;
      const entry = { set, pairs: 0 };
      remembered.set(set.hash, entry);
      fresh.push(entry);
      return entry;
    });
    const batches = this.load(fresh.map(({ set }) => set));
    const which = this.tableTurns > 0 ? 'counted' : 'others';
    if (batches.length > 0) this.addAllPairs(batches);
    batches.forEach((batch, b) =>
      batch.totals(which).forEach((pairs, i) => (fresh[32 * b + i].pairs = pairs)),
    );
    return entries.map(({ pairs }) => pairs);
  }

  /** Counts the visible pairs by waves or the invisible ones by the table, whichever has lately been less work. */
  private addAllPairs(batches: readonly Batch[]): void {
    const { n, m } = this.graph;
    if (this.tableTurns > 0) {
      this.tableTurns--;
      this.table ??= new PairTable(this.graph);
      for (let i = 0; i < batches.length; i += LANES) this.table.count(batches.slice(i, i + LANES));
      return;
    }
    let reached = 0;
    for (let source = 0; source < n - 1; source++) reached += this.spreadAll(source, batches);
    const tableWork = 0.7 * n * n * Math.ceil(batches.length / LANES);
    const slowness = (reached * (2 + m / n)) / tableWork;
    if (n <= MOST_TABLED && slowness > 1) this.tableTurns = TABLE_TURNS * slowness ** 2;
  }

  private spreadAll(source: number, batches: readonly Batch[]): number {
    let reached = 0;
    for (const batch of batches) if (batch.holds[source] !== 0) reached += this.spread(source, batch);
    return reached;
  }

  /**
   * Counts the later members that the source sees, by a wave that goes on only where some set lets it, and so dies
   * out early among crowded sets. Returns how many vertices it reached.
   */
  private spread(source: number, batch: Batch): number {
    const { seen, order, distance } = this;
    const { holds } = batch;
    const { n, offsets, neighbours } = this.graph;
    const row = source * n;
    let length = 1;
    order[0] = source;
    for (let head = 0; head < length; head++) {
      const u = order[head];
      const onward = head === 0 ? holds[u] : seen[u] & ~holds[u];
      if (onward === 0) continue;
      const here = distance[row + u];
      for (let k = offsets[u], end = offsets[u + 1]; k < end; k++) {
        const w = neighbours[k];
        if (distance[row + w] <= here) continue;
        if (seen[w] === 0) order[length++] = w;
        seen[w] |= onward;
      }
    }
    // Each vertex in the list gives way to the sets in which it makes a visible pair with the source.
    for (let i = 0; i < length; i++) {
      const v = order[i];
      order[i] = v > source ? holds[v] & seen[v] : 0;
      seen[v] = 0;
    }
    batch.addPairs(order, 0, length);
    return length;
  }
}

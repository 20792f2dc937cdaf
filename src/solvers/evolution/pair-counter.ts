import { breadthFirst } from '../../graph/distances';
import type { Graph } from '../../graph/graph';
import type { Steps } from '../algorithm';
import { WorkMeter } from '../work-meter';

/** Past this many entries the shortest-path steps are worked out afresh each time instead of kept. */
const CACHE_ENTRIES = 12_000_000;

interface Batch {
  /** For each vertex, the sets that hold it. */
  readonly holds: Int32Array;
  /** 32 counters, stored one binary digit a word. */
  readonly digits: Int32Array;
}

function pack(sets: readonly Uint8Array[], n: number): Batch {
  const holds = new Int32Array(n);
  for (let i = 0; i < sets.length; i++) {
    const genes = sets[i];
    for (let v = 0; v < n; v++) holds[v] |= genes[v] << i;
  }
  return { holds, digits: new Int32Array(32) };
}

function readCounter({ digits }: Batch, i: number): number {
  let count = 0;
  for (let d = 0; d < 31; d++) count |= ((digits[d] >>> i) & 1) << d;
  return count;
}

/** Counts the invisible pairs of many sets at once: bit i of each word belongs to set i of a batch of 32. */
export class PairCounter {
  /** For each source, the edges of its shortest paths as (from << 16 | to), nearest first. */
  private readonly cache: (Int32Array | undefined)[] = [];
  private cached = 0;
  private readonly meter = new WorkMeter();
  private readonly distance: Uint16Array;
  private readonly order: Int32Array;
  private readonly scratch: Int32Array;
  /** For each vertex, the sets in which the current source sees it. */
  private readonly seen: Int32Array;

  constructor(private readonly graph: Graph) {
    this.distance = new Uint16Array(graph.n);
    this.order = new Int32Array(graph.n);
    this.scratch = new Int32Array(graph.m);
    this.seen = new Int32Array(graph.n);
  }

  /** Each set is a byte a vertex. Pauses now and then on a large graph. */
  *count(sets: readonly Uint8Array[]): Steps<number[]> {
    const { n } = this.graph;
    const batches: Batch[] = [];
    for (let i = 0; i < sets.length; i += 32) batches.push(pack(sets.slice(i, i + 32), n));
    for (let source = 0; source < n - 1; source++) if (this.addSource(source, batches)) yield {};
    return sets.map((_, i) => readCounter(batches[i >> 5], i & 31));
  }

  /** Says whether it is time to pause. */
  private addSource(source: number, batches: readonly Batch[]): boolean {
    let steps: Int32Array | undefined;
    for (const { holds, digits } of batches) {
      if (holds[source] === 0) continue;
      steps ??= this.stepsFrom(source);
      this.addPairs(source, steps, holds, digits);
    }
    return this.meter.isFull((steps ? steps.length + 2 * this.graph.n : 0) * batches.length);
  }

  private addPairs(source: number, steps: Int32Array, holds: Int32Array, digits: Int32Array): void {
    const { seen } = this;
    const { n } = this.graph;
    const active = holds[source];
    seen.fill(0);
    seen[source] = active;
    holds[source] = 0; // a source does not block its own view
    for (let i = 0; i < steps.length; i++) {
      const from = steps[i] >>> 16;
      seen[steps[i] & 0xffff] |= seen[from] & ~holds[from];
    }
    holds[source] = active;
    // The three lowest digits change most, so they stay in registers and are added without branching.
    let [ones, twos, fours] = [digits[0], digits[1], digits[2]];
    for (let v = source + 1; v < n; v++) {
      const missed = active & holds[v] & ~seen[v];
      const toTwos = ones & missed;
      const toFours = twos & toTwos;
      let carry = fours & toFours;
      ones ^= missed;
      twos ^= toTwos;
      fours ^= toFours;
      for (let d = 3; carry !== 0; d++) {
        const next = digits[d] & carry;
        digits[d] ^= carry;
        carry = next;
      }
    }
    digits[0] = ones;
    digits[1] = twos;
    digits[2] = fours;
  }

  private stepsFrom(source: number): Int32Array {
    const known = this.cache[source];
    if (known) return known;
    const { graph, distance, order, scratch } = this;
    const { offsets, neighbours } = graph;
    const reached = breadthFirst(graph, source, distance, order);
    let length = 0;
    for (let i = 0; distance[order[i]] < distance[order[reached - 1]]; i++) {
      const u = order[i];
      for (let k = offsets[u]; k < offsets[u + 1]; k++) {
        if (distance[neighbours[k]] > distance[u]) scratch[length++] = (u << 16) | neighbours[k];
      }
    }
    this.meter.add(4 * graph.m);
    if (this.cached > CACHE_ENTRIES) return scratch.subarray(0, length);
    this.cached += length;
    return (this.cache[source] = scratch.slice(0, length));
  }
}

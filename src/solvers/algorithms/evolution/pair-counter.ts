import { breadthFirst, distanceMatrix } from '../../../graph/distances';
import type { Graph } from '../../../graph/graph';
import { WorkMeter } from '../../../graph/work-meter';
import type { Steps } from '../../algorithm';

/** Past this many entries, the steps from every source would take too much memory and too long to go through. */
const MOST_STEPS = 2_000_000;

interface Batch {
  /** For each vertex, the sets that hold it. */
  readonly holds: Int32Array;
  /** The visible pairs of each set: 32 counters, stored one binary digit a word. */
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

function invisiblePairsOf({ holds, digits }: Batch, i: number): number {
  let [size, visible] = [0, 0];
  for (let v = 0; v < holds.length; v++) size += (holds[v] >>> i) & 1;
  for (let d = 0; d < 31; d++) visible |= ((digits[d] >>> i) & 1) << d;
  return (size * size - size) / 2 - visible;
}

/** Counts the invisible pairs of many sets at once: bit i of each word belongs to set i of a batch of 32. */
export class PairCounter {
  /** For each source, the edges of its shortest paths as (from << 16 | to), nearest first. */
  private readonly steps: (Int32Array | undefined)[] = [];
  private readonly meter = new WorkMeter();
  private readonly order: Int32Array;
  /** For each vertex, those after it. */
  private readonly later: Int32Array[];
  /** For each vertex, the sets in which the current source sees it. */
  private readonly seen: Int32Array;

  constructor(private readonly graph: Graph) {
    this.order = new Int32Array(graph.n);
    const vertices = new Int32Array(graph.n).map((_, v) => v);
    this.later = Array.from(vertices, (v) => vertices.subarray(v + 1));
    this.seen = new Int32Array(graph.n);
  }

  /** Each set is a byte a vertex. Pauses now and then on a large graph. */
  *count(sets: readonly Uint8Array[]): Steps<number[]> {
    const { n } = this.graph;
    const batches: Batch[] = [];
    for (let i = 0; i < sets.length; i += 32) batches.push(pack(sets.slice(i, i + 32), n));
    for (let source = 0; source < n - 1; source++) if (this.addSource(source, batches)) yield {};
    return sets.map((_, i) => invisiblePairsOf(batches[i >> 5], i & 31));
  }

  /** Says whether it is time to pause. */
  private addSource(source: number, batches: readonly Batch[]): boolean {
    const { n, m } = this.graph;
    let work = 0;
    for (const batch of batches) {
      const { holds } = batch;
      const active = holds[source];
      if (active === 0) continue;
      this.seen[source] = active;
      holds[source] = 0; // a source does not block its own view
      const visited = n * m > MOST_STEPS ? this.spread(source, holds) : this.follow(source, holds);
      holds[source] = active;
      this.addPairs(source, visited, batch);
      work += visited.length * Math.ceil(3 + (4 * m) / n);
    }
    return this.meter.isFull(work);
  }

  /** Fills `seen` by going through every shortest-path step, without a branch. Returns the vertices to count. */
  private follow(source: number, holds: Int32Array): Int32Array {
    const { seen } = this;
    const steps = (this.steps[source] ??= this.stepsFrom(source));
    for (let i = 0; i < steps.length; i++) {
      const from = steps[i] >>> 16;
      seen[steps[i] & 0xffff] |= seen[from] & ~holds[from];
    }
    seen.fill(0, 0, source + 1);
    return this.later[source];
  }

  /** The same by a wave that goes on only where some set lets it, and so dies out early among crowded sets. */
  private spread(source: number, holds: Int32Array): Int32Array {
    const { seen, order } = this;
    const { n, offsets, neighbours } = this.graph;
    const distance = distanceMatrix(this.graph).subarray(source * n);
    let length = 1;
    order[0] = source;
    for (let head = 0; head < length; head++) {
      const u = order[head];
      const onward = seen[u] & ~holds[u];
      for (let k = offsets[u]; onward !== 0 && k < offsets[u + 1]; k++) {
        const w = neighbours[k];
        if (distance[w] <= distance[u]) continue;
        if (seen[w] === 0) order[length++] = w;
        seen[w] |= onward;
      }
    }
    return order.subarray(0, length);
  }

  /** Counts the later members that the source sees, and leaves `seen` all zero. */
  private addPairs(source: number, visited: Int32Array, { holds, digits }: Batch): void {
    const { seen } = this;
    // The three lowest digits change most, so they stay in registers and are added without branching.
    let [ones, twos, fours] = [digits[0], digits[1], digits[2]];
    for (let i = 0; i < visited.length; i++) {
      const v = visited[i];
      const visible = holds[v] & seen[v];
      seen[v] = 0;
      if (v <= source) continue;
      const toTwos = ones & visible;
      const toFours = twos & toTwos;
      let carry = fours & toFours;
      ones ^= visible;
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
    const { graph, order } = this;
    const { offsets, neighbours } = graph;
    const distance = new Uint16Array(graph.n);
    const reached = breadthFirst(graph, source, distance, order);
    const steps: number[] = [];
    for (let i = 0; distance[order[i]] < distance[order[reached - 1]]; i++) {
      const u = order[i];
      for (let k = offsets[u]; k < offsets[u + 1]; k++) {
        if (distance[neighbours[k]] > distance[u]) steps.push((u << 16) | neighbours[k]);
      }
    }
    return new Int32Array(steps);
  }
}

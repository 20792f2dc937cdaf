import { distanceMatrix } from '../graph/distances';
import type { Graph } from '../graph/graph';

/** Finds which chosen vertices hide two vertices of a connected graph from each other. */
export class Cuts {
  /** Roughly how many array entries have been visited. */
  work = 0;
  private readonly distance: Uint16Array;
  /** For each vertex, the number of the latest look that passed it. */
  private readonly passed: Float64Array;
  private readonly stack: Int32Array;
  private looks = 0;

  /** A vertex is chosen if its entry of `since` is below the time that is asked about. */
  constructor(
    private readonly graph: Graph,
    private readonly since: Int32Array,
  ) {
    this.distance = distanceMatrix(graph);
    this.passed = new Float64Array(graph.n);
    this.stack = new Int32Array(graph.n);
  }

  /** Chosen vertices that lie across all shortest paths of an invisible pair, none to spare, and near to u. */
  between(u: number, v: number, time: number): number[] {
    const first = this.firstMet(u, v, time, -1);
    if (first.length === 1) return first;
    const stop = ++this.looks;
    for (const w of first) this.passed[w] = stop;
    return this.firstMet(v, u, 0, stop);
  }

  /** The chosen vertex that has been longest on a shortest u–v path. */
  oldestOn(u: number, v: number, time: number): number {
    const { distance, since } = this;
    const { n } = this.graph;
    let oldest = -1;
    for (let w = 0; w < n; w++) {
      if (since[w] >= (oldest < 0 ? time : since[oldest]) || w === u || w === v) continue;
      if (distance[u * n + w] + distance[v * n + w] === distance[u * n + v]) oldest = w;
    }
    this.work += 2 * n;
    return oldest;
  }

  /** Follows the shortest paths up to the vertices that are chosen, or that the look `stop` passed. */
  private firstMet(from: number, to: number, time: number, stop: number): number[] {
    const { distance, passed, stack, since } = this;
    const { n, offsets, neighbours } = this.graph;
    const row = to * n;
    const look = ++this.looks;
    const met: number[] = [];
    stack[0] = from;
    for (let size = 1; size > 0;) {
      const u = stack[--size];
      const left = distance[row + u];
      this.work += 4 * (2 + offsets[u + 1] - offsets[u]);
      for (let i = offsets[u]; i < offsets[u + 1]; i++) {
        const w = neighbours[i];
        if (distance[row + w] >= left || passed[w] === look) continue;
        if (since[w] < time || passed[w] === stop) met.push(w);
        else stack[size++] = w;
        passed[w] = look;
      }
    }
    return met;
  }
}

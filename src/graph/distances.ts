import type { Graph } from './graph';

/** The distance between vertices of different components. */
export const UNREACHABLE = 0xffff;

/**
 * Fills `distance` from the source and `order` with the vertices reached, nearest first.
 * Returns how many were reached.
 */
export function breadthFirst(graph: Graph, source: number, distance: Uint16Array, order: Int32Array): number {
  const { n, offsets, neighbours } = graph;
  distance.fill(UNREACHABLE);
  distance[source] = 0;
  order[0] = source;
  let reached = 1;
  for (let head = 0; head < reached && reached < n; head++) {
    const u = order[head];
    const next = distance[u] + 1;
    for (let i = offsets[u], end = offsets[u + 1]; i < end; i++) {
      const w = neighbours[i];
      if (distance[w] !== UNREACHABLE) continue;
      distance[w] = next;
      order[reached++] = w;
    }
  }
  return reached;
}

export function distancesFrom(graph: Graph, source: number): Uint16Array {
  const distance = new Uint16Array(graph.n);
  breadthFirst(graph, source, distance, new Int32Array(graph.n));
  return distance;
}

const matrices = new WeakMap<Graph, Uint16Array>();

/** d(u, v) at index u·n + v. Computed once for each graph; do not write to it. */
export function distanceMatrix(graph: Graph): Uint16Array {
  let matrix = matrices.get(graph);
  if (!matrix) {
    const { n } = graph;
    const order = new Int32Array(n);
    matrix = new Uint16Array(n * n);
    for (let u = 0; u < n; u++) breadthFirst(graph, u, matrix.subarray(u * n, (u + 1) * n), order);
    matrices.set(graph, matrix);
  }
  return matrix;
}

import { breadthFirst } from '../../graph/distances';
import { membership, type Graph } from '../../graph/graph';

/** Work in progress: each yield says roughly how many passes of an inner loop it took. */
export type Work<Return> = Generator<number, Return, undefined>;

/** Whether every shortest path between two vertices of the part stays inside it. */
export function* isConvex(graph: Graph, part: readonly number[]): Work<boolean> {
  const { n, m, offsets, neighbours } = graph;
  const inside = membership(n, part);
  const distance = new Uint16Array(n);
  const order = new Int32Array(n);
  for (const source of part) {
    breadthFirst(graph, source, distance, order);
    for (const v of part) {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        if (distance[neighbours[i]] < distance[v] && !inside[neighbours[i]]) return false;
      }
    }
    yield n + 2 * m;
  }
  return true;
}

import { breadthFirst } from '../../graph/distances';
import type { Graph } from '../../graph/graph';
import type { Work } from './convexity';

/**
 * Splits the vertices into convex paths, longest first. A path is convex when it is the only shortest path
 * between its ends.
 */
export function* convexPaths(graph: Graph): Work<number[][]> {
  const { n, m, offsets, neighbours } = graph;
  const distance = new Uint16Array(n);
  const order = new Int32Array(n);
  /** The vertex before each on its only shortest path from the source; -1 if there are more, or it is not free. */
  const previous = new Int32Array(n);
  const taken = new Uint8Array(n);

  const longestFrom = (source: number): number[] => {
    const reached = breadthFirst(graph, source, distance, order);
    let end = (previous[source] = source);
    for (let k = 1; k < reached && distance[order[k]] <= distance[end] + 1; k++) {
      const v = order[k];
      let ways = 0;
      for (let i = offsets[v]; i < offsets[v + 1] && ways < 2; i++) {
        if (distance[neighbours[i]] >= distance[v]) continue;
        previous[v] = neighbours[i];
        ways++;
      }
      if (ways > 1 || taken[v] || previous[previous[v]] < 0) previous[v] = -1;
      else end = v;
    }
    const path = [end];
    while (end !== source) path.push((end = previous[end]));
    return path;
  };

  /** For each length, the vertices whose longest path had that many vertices when last looked at. */
  const waiting = Array.from({ length: n + 2 }, (): number[] => []);
  for (let v = 0; v < n; v++) waiting[n + 1].push(v);
  const paths: number[][] = [];
  for (let length = n + 1; length > 0; length--) {
    for (const source of waiting[length]) {
      if (taken[source]) continue;
      const path = longestFrom(source);
      if (path.length < length) waiting[path.length].push(source);
      else {
        paths.push(path);
        for (const v of path) taken[v] = 1;
      }
      yield n + 2 * m;
    }
  }
  return paths;
}

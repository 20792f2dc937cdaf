import { neighboursOf, type Graph } from '../graph/graph';

/** The distance of a vertex that cannot be reached. */
export const FAR = 2 ** 30;

/** For each vertex, the distance to the nearest of the sources. */
export function distanceToNearest({ n, offsets, neighbours }: Graph, sources: readonly number[]): Int32Array {
  const distance = new Int32Array(n).fill(FAR);
  const order = new Int32Array(n);
  let reached = 0;
  for (const v of sources) distance[(order[reached++] = v)] = 0;
  for (let head = 0; head < reached; head++) {
    const u = order[head];
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      const w = neighbours[i];
      if (distance[w] === FAR) distance[(order[reached++] = w)] = distance[u] + 1;
    }
  }
  return distance;
}

/** A shortest path from v to the nearest source, by those distances. */
export function wayDown(graph: Graph, distance: Int32Array, v: number): number[] {
  const path: number[] = [];
  for (let u: number | undefined = v; u !== undefined;) {
    const here: number = distance[u];
    path.push(u);
    u = neighboursOf(graph, u).find((w) => distance[w] < here);
  }
  return path;
}

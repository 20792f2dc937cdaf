import { distancesFrom } from '../../../graph/distances';
import { degree, verticesOf, type Graph } from '../../../graph/graph';

/** The vertices of a connected graph by their distance from a far end, so that near ones stay together. */
export function sweepOrder(graph: Graph): number[] {
  const vertices = verticesOf(graph);
  const farthestFrom = (source: number): number => {
    const distance = distancesFrom(graph, source);
    return vertices.reduce((a, b) =>
      (distance[b] - distance[a] || degree(graph, a) - degree(graph, b)) > 0 ? b : a,
    );
  };
  const distance = distancesFrom(graph, farthestFrom(farthestFrom(0)));
  return vertices.sort((a, b) => distance[a] - distance[b]);
}

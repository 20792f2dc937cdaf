import { gap, type Point } from '../diagram';
import { distanceMatrix, UNREACHABLE } from '../distances';
import type { Graph } from '../graph';
import { createRandom } from '../random';

/** How far distances on paper depart from those in the graph, at the best scale: from 0, not at all, to 1. */
export function stressOf(graph: Graph, points: readonly Point[]): number {
  const distance = distanceMatrix(graph);
  let [sum, squares, pairs] = [0, 0, 0];
  for (let u = 1; u < graph.n; u++) {
    for (let v = 0; v < u; v++) {
      if (distance[u * graph.n + v] === UNREACHABLE) continue;
      const ratio = gap(points[u], points[v]) / distance[u * graph.n + v];
      sum += ratio;
      squares += ratio * ratio;
      pairs++;
    }
  }
  return squares > 0 ? 1 - (sum * sum) / (squares * pairs) : 0;
}

/**
 * For a connected graph: springs between all pairs, as long as their distance in the graph, relaxed one at a time
 * with a shrinking step.
 */
export function leastStress(graph: Graph): Point[] {
  const { n } = graph;
  const distance = distanceMatrix(graph);
  let longest = 1;
  for (const d of distance) if (d > longest) longest = d;
  const random = createRandom(1);
  const x = Float64Array.from({ length: n }, () => random.fraction());
  const y = Float64Array.from({ length: n }, () => random.fraction());
  const order = Int32Array.from({ length: n }, (_, v) => v);
  const rounds = Math.round(Math.max(10, Math.min(80, 12_000 / n)));
  for (let round = 0; round < rounds; round++) {
    const step = longest ** 2 * (0.03 / longest ** 2) ** (round / (rounds - 1));
    random.shuffle(order);
    for (let i = 1; i < n; i++) {
      const u = order[i];
      for (let j = 0; j < i; j++) {
        const v = order[j];
        const length = distance[u * n + v];
        const dx = x[u] - x[v];
        const dy = y[u] - y[v];
        const pull =
          (Math.min(1, step / (length * length)) / 2) * (1 - length / (Math.sqrt(dx * dx + dy * dy) + 1e-9));
        x[u] -= pull * dx;
        y[u] -= pull * dy;
        x[v] += pull * dx;
        y[v] += pull * dy;
      }
    }
  }
  return Array.from(x, (_, v) => ({ x: x[v], y: y[v] }));
}

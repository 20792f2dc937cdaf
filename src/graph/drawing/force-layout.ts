import { gap, SPACING, type Point } from '../diagram';
import { distanceMatrix, UNREACHABLE } from '../distances';
import { edgesOf, type Graph } from '../graph';
import { createRandom } from '../random';
import { lattice } from './shapes';
import { scaled, separate, typicalGap } from './spacing';

/** Springs between all pairs, as long as their distance in the graph, relaxed one at a time with a shrinking step. */
export function forceLayout(graph: Graph): Point[] {
  const { n } = graph;
  if (graph.m === 0) return lattice(n, Math.ceil(Math.sqrt(n)));
  const distance = distanceMatrix(graph);
  let longest = 1;
  for (const d of distance) if (d !== UNREACHABLE && d > longest) longest = d;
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
        const length = Math.min(distance[u * n + v], longest + 1);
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
  const points = levelled(Array.from(x, (_, v) => ({ x: x[v], y: y[v] })));
  const meanEdge = edgesOf(graph).reduce((sum, [u, v]) => sum + gap(points[u], points[v]), 0) / graph.m;
  const scale = Math.max(
    (1.2 * SPACING) / meanEdge,
    ((n <= 60 ? 1.15 : 0.8) * SPACING) / Math.max(typicalGap(points), 0.01),
  );
  return separate(scaled(points, scale));
}

/** Turns the drawing so that its long axis lies flat, as screens do. */
function levelled(points: readonly Point[]): Point[] {
  const mean = (value: (p: Point) => number): number =>
    points.reduce((sum, p) => sum + value(p), 0) / points.length;
  const [cx, cy] = [mean((p) => p.x), mean((p) => p.y)];
  const tilt = Math.atan2(
    mean((p) => 2 * (p.x - cx) * (p.y - cy)),
    mean((p) => (p.x - cx) ** 2 - (p.y - cy) ** 2),
  );
  const [cos, sin] = [Math.cos(tilt / 2), Math.sin(tilt / 2)];
  return points.map(({ x, y }) => ({
    x: (x - cx) * cos + (y - cy) * sin,
    y: (y - cy) * cos - (x - cx) * sin,
  }));
}

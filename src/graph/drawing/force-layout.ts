import { boundingBox, gap, SPACING, type Point } from '../diagram';
import { edgesOf, inducedSubgraph, type Graph } from '../graph';
import { components } from '../structure';
import { clustered } from './clusters';
import { lattice, SCREEN_SHAPE } from './shapes';
import { packed, scaled, separate, typicalGap } from './spacing';
import { leastStress, stressOf } from './stress';

/** With less stress than this, a drawing is true to the graph, as that of a lattice is, and is left as it stands. */
const FAITHFUL = 0.03;
const FEW_VERTICES = 24;

/** Lays out each component by itself, and sets them side by side. */
export function forceLayout(graph: Graph): Point[] {
  if (graph.m === 0) return lattice(graph.n, Math.ceil(Math.sqrt(graph.n)));
  const parts = components(graph);
  if (parts.length === 1) return connectedLayout(graph);
  const points = new Array<Point>(graph.n);
  packed(parts.map((part) => connectedLayout(inducedSubgraph(graph, part)))).forEach((drawing, i) =>
    drawing.forEach((point, k) => (points[parts[i][k]] = point)),
  );
  return points;
}

function connectedLayout(graph: Graph): Point[] {
  const { n, m } = graph;
  if (n <= 2) return lattice(n, n);
  const first = leastStress(graph);
  const tangled = n > FEW_VERTICES && stressOf(graph, first) > FAITHFUL;
  const points = tangled ? widened(levelled(clustered(graph, first))) : levelled(first);
  const meanEdge = edgesOf(graph).reduce((sum, [u, v]) => sum + gap(points[u], points[v]), 0) / m;
  const scale = Math.max(
    (1.2 * SPACING) / meanEdge,
    ((tangled ? 0.75 : 1.15) * SPACING) / Math.max(typicalGap(points), 0.01),
  );
  const parted = separate(scaled(points, scale), SPACING);
  // Parting the vertices makes a drawing rounder again.
  return tangled ? widened(parted) : parted;
}

/** Stretches a round drawing towards the shape of a screen. */
function widened(points: readonly Point[]): Point[] {
  const { left, top, right, bottom } = boundingBox(points);
  const stretch = Math.max(1, Math.min(1.5, (SCREEN_SHAPE * (bottom - top)) / (right - left)));
  return points.map(({ x, y }) => ({ x: x * stretch, y }));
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

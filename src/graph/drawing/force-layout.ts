import { boundingBox, gap, SPACING, type Point } from '../diagram';
import { edgesOf, inducedSubgraph, type Graph } from '../graph';
import { components } from '../structure';
import { clustered } from './clusters';
import { lattice, SCREEN_SHAPE } from './shapes';
import { evenlySpread, packed, scaled, separate, typicalGap } from './spacing';
import { sparseStress } from './sparse-stress';
import { leastStress, stressOf } from './stress';

/** With less stress than this, a drawing is true to the graph, as that of a lattice is, and is left as it stands. */
const FAITHFUL = 0.03;
const FEW_VERTICES = 24;
/** Past this many vertices, springs between all pairs take too long. */
const MANY_VERTICES = 2000;

/** Lays out each component by itself, and sets them side by side. */
export function forceLayout(graph: Graph): Point[] {
  if (graph.m === 0) return lattice(graph.n, Math.ceil(Math.sqrt(graph.n)));
  const parts = components(graph);
  const layOut = (part: Graph): Point[] =>
    graph.n > MANY_VERTICES && part.n > FEW_VERTICES ? largeLayout(part) : connectedLayout(part);
  if (parts.length === 1) return layOut(graph);
  const points = new Array<Point>(graph.n);
  packed(parts.map((part) => layOut(inducedSubgraph(graph, part)))).forEach((drawing, i) =>
    drawing.forEach((point, k) => (points[parts[i][k]] = point)),
  );
  return points;
}

function connectedLayout(graph: Graph): Point[] {
  const { n } = graph;
  if (n <= 2) return lattice(n, n);
  const first = leastStress(graph);
  const tangled = n > FEW_VERTICES && stressOf(graph, first) > FAITHFUL;
  const points = tangled ? widened(levelled(clustered(graph, first))) : levelled(first);
  const scale = Math.max(
    (1.2 * SPACING) / meanEdge(graph, points),
    ((tangled ? 0.75 : 1.15) * SPACING) / Math.max(typicalGap(points), 0.01),
  );
  const parted = separate(scaled(points, scale), SPACING);
  // Parting the vertices makes a drawing rounder again.
  return tangled ? widened(parted) : parted;
}

function meanEdge(graph: Graph, points: readonly Point[]): number {
  return edgesOf(graph).reduce((sum, [u, v]) => sum + gap(points[u], points[v]), 0) / graph.m;
}

/** A graph that lies flat, as a lattice or a street network does, keeps its shape. Any other would be a heap. */
function largeLayout(graph: Graph): Point[] {
  const first = levelled(sparseStress(graph));
  const points = scaled(first, (1.3 * SPACING) / meanEdge(graph, first));
  const cells = new Set(points.map(({ x, y }) => `${Math.round(x / SPACING)} ${Math.round(y / SPACING)}`));
  return cells.size > 0.5 * graph.n ? separate(points, 0.7 * SPACING, 8) : evenlySpread(points);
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

// Putting a piece into a diagram, and the ways to join some of its vertices.
import { completeGraph, cycleGraph, pathGraph } from './constructions';
import { boundingBox, shifted, SPACING, type Diagram, type Point } from './diagram';
import { distinct, freshLabels, snapped } from './edits';
import { createGraph, edgesOf, inducedSubgraph, type Graph, type Pair } from './graph';

/** The edges of a graph on 0, 1, 2, …, laid over these vertices. */
const over = (shape: Graph, vertices: readonly number[]): Pair[] =>
  edgesOf(shape).map(([u, v]) => [vertices[u], vertices[v]]);

export const edgesAmong = (graph: Graph, vertices: readonly number[]): Pair[] =>
  over(inducedSubgraph(graph, vertices), vertices);

const SHAPES = { path: pathGraph, cycle: cycleGraph, clique: completeGraph };
export type Shape = keyof typeof SHAPES;

/** The edges that join the vertices in that shape, in their order. */
export const edgesJoining = (vertices: readonly number[], shape: Shape): Pair[] =>
  over(SHAPES[shape](vertices.length), vertices);

/** Where the piece stands if that is free and near the drawing, or else in the first free room beside that place. */
function roomFor(piece: readonly Point[], drawing: readonly Point[]): readonly Point[] {
  if (drawing.length === 0) return piece;
  const [own, all] = [boundingBox(piece), boundingBox(drawing)];
  const step = snapped({ x: own.right - own.left + 1.5 * SPACING, y: own.bottom - own.top + 1.5 * SPACING });
  const apart = Math.max(
    own.left - all.right,
    all.left - own.right,
    own.top - all.bottom,
    all.top - own.bottom,
  );
  const reach = 0.6 * SPACING;
  const isFree = ({ x, y }: Point): boolean =>
    !drawing.some(
      (p) =>
        p.x > own.left + x - reach &&
        p.x < own.right + x + reach &&
        p.y > own.top + y - reach &&
        p.y < own.bottom + y + reach,
    );
  const nearby = [
    [0, 0],
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ].map(([across, down]) => ({ x: across * step.x, y: down * step.y }));
  const toTheRight = snapped({
    x: all.right + 1.5 * SPACING - own.left,
    y: (all.top + all.bottom - own.top - own.bottom) / 2,
  });
  return shifted(piece, (apart <= 3 * SPACING && nearby.find(isFree)) || toTheRight);
}

/** Adds the piece as the last vertices. A number that is taken gives way to a free one, and a name is primed. */
export function addPiece(diagram: Diagram, piece: Diagram): Diagram {
  if (piece.graph.n === 0) return diagram;
  const { graph, labels, positions, ground } = diagram;
  const taken = new Set(labels);
  const isTakenNumber = (label: string): boolean => taken.has(label) && /^\d+$/.test(label);
  const numbers = freshLabels(
    [...labels, ...piece.labels],
    piece.labels.filter(isTakenNumber).length,
  ).reverse();
  const names = piece.labels.map((label) => (isTakenNumber(label) && numbers.pop()) || label);
  const edges = edgesOf(piece.graph).map(([u, v]): Pair => [graph.n + u, graph.n + v]);
  return {
    graph: createGraph(graph.n + piece.graph.n, edgesOf(graph).concat(edges)),
    labels: distinct([...labels, ...names]),
    positions: [...positions, ...roomFor(piece.positions, positions)],
    ...(ground && { ground }),
  };
}

// A grid has rows and columns, a torus has rings, a hypercube has smaller cubes. All are layers of a Cartesian
// product, and they show in the bare graph: opposite edges of a square run in the same direction.
import {
  createGraph,
  degree,
  edgesOf,
  hasEdge,
  neighboursOf,
  type Graph,
  type Pair,
} from '../../graph/graph';
import { components, cornersOf } from '../../graph/structure';
import type { Work } from './convexity';

/** Graphs with more paths of two edges than this are too dense to be worth the look. */
const MOST_CORNERS = 30_000_000;

/** The edges by direction, if more than one direction meets at every vertex; otherwise nothing. */
export function* edgeDirections(graph: Graph): Work<Pair[][]> {
  const { n } = graph;
  if (cornersOf(graph) > MOST_CORNERS) return [];
  const edges = edgesOf(graph);
  const edgeIndex = new Map(edges.map(([u, v], i) => [u * n + v, i]));
  /** A union–find forest over the edges. */
  const leader = Int32Array.from(edges.keys());
  const find = (edge: number): number => {
    while (leader[edge] !== edge) edge = leader[edge] = leader[leader[edge]];
    return edge;
  };
  const directionOf = (u: number, v: number): number =>
    find(edgeIndex.get(Math.min(u, v) * n + Math.max(u, v)) ?? 0);
  const join = (a: number, b: number): void => {
    leader[a] = b;
  };
  for (let u = 0; u < n; u++) {
    const around = neighboursOf(graph, u);
    for (let i = 0; i < around.length; i++) {
      for (let j = 0; j < i; j++) {
        const [v, w] = [around[i], around[j]];
        const x = fourthCorner(graph, v, u, w);
        if (x < 0) join(directionOf(u, v), directionOf(u, w));
        else {
          join(directionOf(u, v), directionOf(w, x));
          join(directionOf(u, w), directionOf(v, x));
        }
      }
      yield i * (20 + 2 * degree(graph, around[i]));
    }
    if (around.every((v) => directionOf(u, v) === directionOf(u, around[0]))) return [];
  }
  const directions = new Map<number, Pair[]>();
  edges.forEach((edge, i) => directions.get(find(i))?.push(edge) ?? directions.set(find(i), [edge]));
  return [...directions.values()];
}

/** The one vertex that closes v–u–w to a square with no diagonal, or -1 if there is not exactly one. */
function fourthCorner(graph: Graph, v: number, u: number, w: number): number {
  if (hasEdge(graph, v, w)) return -1;
  let corner = -1;
  for (let i = graph.offsets[v]; i < graph.offsets[v + 1]; i++) {
    const x = graph.neighbours[i];
    if (x === u || !hasEdge(graph, w, x)) continue;
    if (corner >= 0 || hasEdge(graph, u, x)) return -1;
    corner = x;
  }
  return corner;
}

/**
 * The parts that the edges `along` hold together. Each lists its vertices by their place `across`, so in a true
 * product all parts induce the very same graph. In other graphs they need not be convex.
 */
export function layers(n: number, along: readonly Pair[], across: readonly Pair[]): number[][] {
  const place = new Int32Array(n);
  components(createGraph(n, across)).forEach((crossing, i) => crossing.forEach((v) => (place[v] = i)));
  return components(createGraph(n, along)).map((layer) => layer.sort((a, b) => place[a] - place[b]));
}

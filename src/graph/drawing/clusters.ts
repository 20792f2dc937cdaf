import type { Point } from '../diagram';
import { degree, edgesOf, hasEdge, neighboursOf, type Graph, type Pair } from '../graph';

const REPULSION = 0.2;
const LONGEST_STEP = 0.3;
const MOST_ROUNDS = 300;
/** How many pairs of vertices may be looked at in all. */
const PAIR_BUDGET = 1.2e7;

/** An edge pulls harder the more neighbours its ends share, and less between hubs. */
function strength(graph: Graph, [u, v]: Pair): number {
  const [few, many] = degree(graph, u) < degree(graph, v) ? [u, v] : [v, u];
  let shared = 0;
  for (const w of neighboursOf(graph, few)) if (hasEdge(graph, many, w)) shared++;
  return (1 + shared) / degree(graph, few);
}

/** Draws close-knit groups together and parts them from each other. Edges should be about 1 long at the start. */
export function clustered(graph: Graph, points: readonly Point[]): Point[] {
  const { n } = graph;
  const edges = edgesOf(graph);
  const strengths = edges.map((edge) => strength(graph, edge));
  const x = Float64Array.from(points, (point) => point.x);
  const y = Float64Array.from(points, (point) => point.y);
  const [forceX, forceY] = [new Float64Array(n), new Float64Array(n)];
  const repel = (u: number, v: number, force: number): void => {
    forceX[u] += force * (x[u] - x[v]);
    forceY[u] += force * (y[u] - y[v]);
    forceX[v] -= force * (x[u] - x[v]);
    forceY[v] -= force * (y[u] - y[v]);
  };
  const rounds = Math.min(MOST_ROUNDS, Math.ceil((2 * PAIR_BUDGET) / n ** 2));
  for (let round = 0; round < rounds; round++) {
    forceX.fill(0);
    forceY.fill(0);
    for (let u = 1; u < n; u++) {
      for (let v = 0; v < u; v++) {
        const squared = (x[u] - x[v]) ** 2 + (y[u] - y[v]) ** 2 + 1e-4;
        repel(u, v, REPULSION / (squared * (1 + squared)));
      }
    }
    edges.forEach(([u, v], i) => repel(u, v, -strengths[i]));
    const step = LONGEST_STEP * (1 - round / rounds);
    for (let v = 0; v < n; v++) {
      const share = Math.min(LONGEST_STEP, step / (Math.sqrt(forceX[v] ** 2 + forceY[v] ** 2) + 1e-9));
      x[v] += share * forceX[v];
      y[v] += share * forceY[v];
    }
  }
  return Array.from(x, (_, v) => ({ x: x[v], y: y[v] }));
}

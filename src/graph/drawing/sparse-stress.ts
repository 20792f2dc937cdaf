import type { Point } from '../diagram';
import { distancesFrom, type DistanceRow } from '../distances';
import type { Graph } from '../graph';
import { createRandom } from '../random';

const PIVOTS = 40;
const ROUNDS = 14;

/** Vertices spread over a connected graph: each is the farthest from those before it. */
function pivotsOf(graph: Graph): { vertex: number; distance: DistanceRow }[] {
  const nearest = distancesFrom(graph, 0);
  return Array.from({ length: Math.min(PIVOTS, graph.n >> 1) }, (_, i) => {
    let vertex = 0;
    for (let v = 1; v < graph.n; v++) if (nearest[v] > nearest[vertex]) vertex = v;
    const distance = distancesFrom(graph, vertex);
    for (let v = 0; v < graph.n; v++) nearest[v] = i === 0 ? distance[v] : Math.min(nearest[v], distance[v]);
    return { vertex, distance };
  });
}

/**
 * `leastStress` in time and memory that grow only with the size of the graph: springs run to a few pivots, in place of
 * all vertices, and along the edges.
 */
export function sparseStress(graph: Graph): Point[] {
  const { n, offsets, neighbours } = graph;
  const pivots = pivotsOf(graph);
  const longest = pivots[0].distance[pivots[1].vertex];
  const random = createRandom(1);
  const x = Float64Array.from({ length: n }, () => random.fraction());
  const y = Float64Array.from({ length: n }, () => random.fraction());
  /** Moves v that share of the way to where it is `length` from u. */
  const pull = (v: number, u: number, length: number, share: number): void => {
    const dx = x[v] - x[u];
    const dy = y[v] - y[u];
    const move = share * (1 - length / (Math.sqrt(dx * dx + dy * dy) + 1e-9));
    x[v] -= move * dx;
    y[v] -= move * dy;
  };
  // The pivots settle among themselves first, and then stay.
  for (let round = 0; round < 100; round++) {
    for (const { vertex, distance } of random.shuffle(pivots))
      for (const other of pivots) pull(other.vertex, vertex, distance[other.vertex], 0.5 * 0.95 ** round);
  }
  const isPivot = new Uint8Array(n);
  for (const { vertex } of pivots) isPivot[vertex] = 1;
  for (let round = 0; round < ROUNDS; round++) {
    const share = 0.7 ** round;
    // Far pivots place a vertex roughly, and near ones have the last word.
    const reach = (longest * 0.88 ** round) ** 2;
    for (const { vertex, distance } of random.shuffle(pivots)) {
      for (let v = 0; v < n; v++)
        if (!isPivot[v]) pull(v, vertex, distance[v], share * Math.min(1, reach / distance[v] ** 2));
    }
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (let v = 0; v < n; v++) {
      const share = 0.5 / (offsets[v + 1] - offsets[v]);
      for (let k = offsets[v]; k < offsets[v + 1]; k++) pull(v, neighbours[k], 1, share);
    }
  }
  return Array.from(x, (_, v) => ({ x: x[v], y: y[v] }));
}

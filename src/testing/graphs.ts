import fc from 'fast-check';
import { createGraph } from '../graph/graph';
import { createRandom } from '../graph/random';

export function randomGraph(n, density, seed, connected = false) {
  const random = createRandom(seed);
  const edges = [];
  for (let v = 1; v < n; v++) {
    if (connected) edges.push([random.below(v), v]);
    for (let u = 0; u < v; u++) if (random.fraction() < density) edges.push([u, v]);
  }
  const order = random.shuffle([...Array(n).keys()]);
  return createGraph(
    n,
    edges.map(([u, v]) => [order[u], order[v]]),
  );
}

/** Sparse and dense graphs, a quarter of them free to fall apart. */
export const anyGraph = (maxN, minN = 0) =>
  fc
    .tuple(
      fc.integer({ min: minN, max: maxN }),
      fc.constantFrom(0, 0.08, 0.15, 0.25, 0.4, 0.6, 0.85),
      fc.nat(),
      fc.constantFrom(true, true, true, false),
    )
    .map((args) => randomGraph(...args));

export const anyGraphWithSet = (maxN) =>
  fc.tuple(anyGraph(maxN), fc.constantFrom(0.15, 0.3, 0.6), fc.nat()).map(([graph, share, seed]) => {
    const random = createRandom(seed);
    return { graph, set: [...Array(graph.n).keys()].filter(() => random.fraction() < share) };
  });

import { graphWhere } from '../constructions';
import { InputError } from '../errors';
import { createGraph, type Graph, type Pair } from '../graph';
import { checkSize } from '../limits';
import { createRandom, type Random } from '../random';
import { components } from '../structure';
import { counted } from '../wording';
import { defineFamily, GRAPH_SEED, sizeParameter } from './family';

/** How many vertex pairs may be tried in all before giving up on a connected draw. */
const PAIR_BUDGET = 3e7;

/** Up to this many vertices each pair has a random number of its own. Saved seeds depend on that. */
const MOST_PAIR_BY_PAIR = 5000;

/** Draws how many pairs to pass over before the next edge, so the time grows with the edges alone. */
function bySkipping(n: number, p: number, random: Random): Graph {
  const edges: Pair[] = [];
  for (let [u, v] = [-1, 1]; v < n;) {
    u += 1 + Math.floor(Math.log(1 - random.fraction()) / Math.log1p(-p));
    while (u >= v && v < n) u -= v++;
    if (v < n) edges.push([u, v]);
  }
  return createGraph(n, edges);
}

export const erdosRenyi = defineFamily({
  name: 'erdos-renyi',
  title: 'Erdős–Rényi (connected)',
  parameters: {
    n: sizeParameter('Vertices', 1, 20),
    p: { kind: 'real', label: 'Edge probability', min: 0, max: 1, default: 0.2 },
    seed: GRAPH_SEED,
  },
  describe: ({ n, p }) => `Erdős–Rényi G(${n}, ${p})`,
  size: ({ n, p }) => ({ n, m: Math.round((p * n * (n - 1)) / 2) }),
  build: ({ n, p, seed }, limits) => {
    if (p === 0 && n > 1)
      throw new InputError(`With p = 0 there are no edges, so G(${n}, 0) is never connected.`);
    const random = createRandom(seed);
    const draws = Math.min(20_000, Math.max(5, Math.floor((2 * PAIR_BUDGET) / n ** 2)));
    for (let draw = 0; draw < draws; draw++) {
      const graph =
        n > MOST_PAIR_BY_PAIR ? bySkipping(n, p, random) : graphWhere(n, () => random.fraction() < p);
      checkSize(limits, n, graph.m);
      if (graph.m >= n - 1 && components(graph).length === 1) return graph;
    }
    const enough = Math.min(1, (Math.log(n) + 1) / n).toPrecision(2);
    throw new InputError(
      `p = ${p} is too small: G(${n}, ${p}) was not connected in ${counted(draws, 'draw')}. Try p = ${enough} or more.`,
    );
  },
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { generateFamily } from '../../../graph/families/registry';
import { edgesOf, hasEdge } from '../../../graph/graph';
import { BROWSER_LIMITS } from '../../../graph/limits';
import { createRandom } from '../../../graph/random';
import { findAutomorphisms } from '../../../graph/symmetry/automorphisms';
import { orbitsOf } from '../../../graph/symmetry/orbits';
import { invisiblePairs, pairCount } from '../../../visibility/check';
import { drain } from '../../algorithm';
import { OrbitPrices } from './orbit-prices';
import { SubgroupSampler } from './subgroups';

it.each(['hypercube:6', 'torus:6,8', 'petersen:20,3', 'grid:9,9'])(
  'prices every move on the orbits of random subgroups of %s as the plain check does',
  (spec) => {
    const graph = generateFamily(spec, BROWSER_LIMITS).graph;
    const generators = drain(findAutomorphisms(graph));
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = createRandom(seed);
        const subgroup = new SubgroupSampler(generators, random).draw();
        for (const p of subgroup)
          expect(edgesOf(graph).every(([u, v]) => hasEdge(graph, p[u], p[v]))).toBe(true);
        const orbits = orbitsOf(graph.n, subgroup);
        const prices = new OrbitPrices(graph, orbits);
        const orderedPairs = () =>
          2 *
          pairCount(
            invisiblePairs(
              graph,
              prices.members.flatMap((i) => orbits[i]),
            ),
          );
        for (const orbit of orbits.keys()) if (random.fraction() < 0.3) prices.toggle(orbit);
        const before = orderedPairs();
        expect(prices.price([...orbits.keys()])).toBe(before === 0);
        for (const orbit of orbits.keys()) {
          const change = prices.change[orbit] + (prices.chosen[orbit] ? 0 : prices.innerCost(orbit));
          prices.toggle(orbit);
          expect(change).toBe(orderedPairs() - before);
          prices.toggle(orbit);
        }
      }),
      { numRuns: 30 },
    );
  },
);

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { frontier, knownValues } from '../../../../bench/known-values';
import { generateFamily } from '../../../graph/families/registry';
import { BROWSER_LIMITS } from '../../../graph/limits';
import { createRandom } from '../../../graph/random';
import { findAutomorphisms } from '../../../graph/symmetry/automorphisms';
import { orbitsOf } from '../../../graph/symmetry/orbits';
import { anyGraph, randomGraph } from '../../../testing/graphs';
import { naiveIsValid, naiveMu } from '../../../testing/naive';
import { anyVariant, anyVariedGraph, shuffled, sideBySide } from '../../../testing/proofs';
import { isValid } from '../../../visibility/check';
import { drain } from '../../algorithm';
import { Run } from '../../run';
import { RuleSwaps } from './rule-swaps';
import { search } from './search';

const solve = (graph, job, report?) =>
  new Run(
    graph,
    search,
    { algorithm: 'search', variant: 'mutual', seed: 1, ...job },
    report && { frames: () => 0, report },
  )
    .advance()
    .result();
const family = (spec) => generateFamily(spec, BROWSER_LIMITS).graph;

it('reaches μ on small graphs and reports only valid sets, each with its line and phase', () => {
  fc.assert(
    fc.property(anyGraph(10), fc.nat(), (graph, seed) => {
      const mu = naiveMu(graph);
      const { set } = solve(graph, { seed, target: mu, stepLimit: 50 }, (report) => {
        if (!report.set) return;
        expect(naiveIsValid(graph, report.set)).toBe(true);
        expect(search.pseudocode[report.line]).toBeDefined();
        expect(report.phase).toBeDefined();
      });
      expect(set).toHaveLength(mu);
    }),
    { numRuns: 200 },
  );
});

it.each([...knownValues('find'), knownValues('record')[0]])('reaches $value on $name', ({ graph, value }) => {
  expect(solve(graph, { target: value, stepLimit: 2000 }).set).toHaveLength(value);
});

it('reaches the largest size in every variant', () => {
  fc.assert(
    fc.property(
      fc.oneof(anyGraph(9), anyVariedGraph(6, 12)),
      anyVariant,
      fc.nat(),
      (graph, variant, seed) => {
        const best = naiveMu(graph, variant);
        expect(solve(graph, { variant, seed, target: best, stepLimit: 100 }).set).toHaveLength(best);
      },
    ),
    { numRuns: 200 },
  );
});

it('holds only valid sets as its best when it swaps by rules', () => {
  fc.assert(
    fc.property(anyVariedGraph(6, 30), anyVariant, fc.nat(), (graph, variant, seed) => {
      const orbits = orbitsOf(graph.n, drain(findAutomorphisms(graph)).slice(0, 1));
      const swaps = new RuleSwaps(graph, variant, orbits, createRandom(seed));
      for (let move = 0; move < 400; move++) swaps.move();
      expect(isValid(graph, swaps.best, variant)).toBe(true);
    }),
    { numRuns: 200 },
  );
});

it.each(frontier('find'))('reaches $value on $name, $variant', ({ graph, variant, value }) => {
  expect(solve(graph, { variant, target: value, stepLimit: 4000 }).set).toHaveLength(value);
});

it('looks beyond the largest component', () => {
  const graph = shuffled(sideBySide(family('cycle:60'), family('grid:5,5')));
  expect(solve(graph, { stepLimit: 20 }).set).toHaveLength(10);
});

it('ends by itself once the set meets the upper bound', () => {
  const tree = randomGraph(200, 0, 1, true);
  expect(solve(tree, { stepLimit: 20 })).toMatchObject({ ending: 'finished', optimal: true });
});

it('takes the same steps for the same seed', () => {
  const history = (seed) => {
    const reports = [];
    solve(family('hypercube:7'), { seed, stepLimit: 80 }, ({ set, phase }) => reports.push({ set, phase }));
    return reports;
  };
  expect(history(3)).toEqual(history(3));
  expect(history(3)).not.toEqual(history(4));
});

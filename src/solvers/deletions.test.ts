import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateFamily } from '../graph/families/registry';
import { createGraph, edgesOf } from '../graph/graph';
import { BROWSER_LIMITS } from '../graph/limits';
import { anyGraph, anyGraphWithSet } from '../testing/graphs';
import { naiveIsValid, naiveMu } from '../testing/naive';
import { mended } from '../visibility/mend';
import { VARIANT_NAMES } from '../visibility/variants';
import { drain } from './algorithm';
import { proveDeletions } from './deletions';
import { findAlgorithm } from './registry';
import { Run } from './run';

const without = (graph, i) => createGraph(graph.n, edgesOf(graph).toSpliced(i, 1));
const solved = (graph, algorithm) =>
  new Run(graph, findAlgorithm(algorithm), { algorithm, variant: 'mutual', seed: 1, stepLimit: 1e6 })
    .advance()
    .result();

test.each(VARIANT_NAMES)(
  'each deletion has the value that brute force gives, in the %s variant',
  (variant) => {
    const property = fc.property(anyGraphWithSet(8), ({ graph, set }) => {
      const truth = edgesOf(graph).map((_, i) => naiveMu(without(graph, i), variant));
      expect(drain(proveDeletions(graph, variant, set))).toEqual(truth);
    });
    fc.assert(property, { numRuns: 40 });
  },
);

test.each(['grid:5,5', 'petersen:8,3', 'erdos-renyi:22,0.2,3', 'tree:random,60,2', 'grid:3,17'])(
  'the deletions of %s agree with clause learning on each graph afresh',
  (spec) => {
    const { graph } = generateFamily(spec, BROWSER_LIMITS);
    const truth = edgesOf(graph).map((_, i) => solved(without(graph, i), 'sat'));
    expect(truth.every(({ optimal }) => optimal)).toBe(true);
    expect(drain(proveDeletions(graph, 'mutual', solved(graph, 'auto').set))).toEqual(
      truth.map(({ set }) => set.length),
    );
  },
);

test('what is reported on the way is final, and a second call goes on from it', () => {
  const property = fc.property(anyGraph(8, 4), (graph) => {
    const truth = drain(proveDeletions(graph, 'mutual', []));
    for (const values of proveDeletions(graph, 'mutual', [])) {
      expect(values.map((value, i) => value ?? truth[i])).toEqual(truth);
      expect(drain(proveDeletions(graph, 'mutual', [], values))).toEqual(truth);
    }
  });
  fc.assert(property, { numRuns: 10 });
});

test.each(VARIANT_NAMES)('a mended set is a valid part of the given one, in the %s variant', (variant) => {
  const property = fc.property(anyGraphWithSet(9), ({ graph, set }) => {
    const part = mended(graph, set, variant);
    if (naiveIsValid(graph, set, variant)) expect(part).toEqual(set);
    expect(set).toEqual(expect.arrayContaining(part));
    expect(part.length === 0 || naiveIsValid(graph, part, variant)).toBe(true);
  });
  fc.assert(property, { numRuns: 200 });
});

test('one blocked pair costs a set one vertex', () => {
  const { graph } = generateFamily('grid:5,5', BROWSER_LIMITS);
  expect(mended(graph, [1, 10, 12, 14, 23], 'mutual')).toHaveLength(4);
});

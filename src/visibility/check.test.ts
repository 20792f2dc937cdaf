import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { verticesOf } from '../graph/graph';
import { anyGraph, anyGraphWithSet } from '../testing/graphs';
import { allShortestPaths, naiveIsValid, naiveMu, naivePairs, naiveSets } from '../testing/naive';
import { invisiblePairs, isValid, unpackPairs } from './check';
import { explainPair, hiddenFrom } from './explain';
import { simpleLowerBounds, simpleUpperBounds } from './simple-bounds';
import { VARIANT_NAMES } from './variants';
import { judge } from './verdict';

describe.each(VARIANT_NAMES)('%s', (variant) => {
  test('the check finds the pairs that listing all shortest paths finds', () => {
    const property = fc.property(anyGraphWithSet(14), ({ graph, set }) => {
      const expected = naivePairs(graph, set, variant);
      expect(unpackPairs(invisiblePairs(graph, set, variant)).sort()).toEqual(expected.sort());
      expect(isValid(graph, set, variant)).toBe(expected.length === 0);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('a vertex is addable exactly when the larger set is valid', () => {
    const property = fc.property(anyGraph(8), (graph) => {
      const sets = naiveSets(graph, variant);
      const valid = new Set(sets.map(String));
      for (const set of sets) {
        const addable = verticesOf(graph).filter((v) => valid.has(String([...set, v].sort())));
        expect(judge(graph, set, variant)).toMatchObject({ addable, maximal: addable.length === 0 });
      }
    });
    fc.assert(property, { numRuns: 150 });
  });

  test('the simple bounds enclose the brute-force value', () => {
    const property = fc.property(anyGraph(9), (graph) => {
      const mu = naiveMu(graph, variant);
      for (const bound of simpleUpperBounds(graph, variant)) expect(bound.value).toBeGreaterThanOrEqual(mu);
      for (const bound of simpleLowerBounds(graph, variant)) {
        expect(bound.set).toHaveLength(bound.value);
        expect(naiveIsValid(graph, bound.set, variant)).toBe(true);
      }
    });
    fc.assert(property, { numRuns: 200 });
  });
});

test('an explanation covers every shortest path and every blocker', () => {
  const property = fc.property(anyGraphWithSet(10), ({ graph, set }) => {
    allShortestPaths(graph).forEach((row, u) => {
      const hidden = hiddenFrom(graph, set, 'mutual', u);
      row.forEach((paths, v) => {
        const why = explainPair(graph, set, 'mutual', [u, v]);
        const blockersOn = (path) => path.slice(1, -1).filter((w) => set.includes(w));
        const clear = paths.filter((path) => blockersOn(path).length === 0);
        const edges = paths.flatMap((path) => path.slice(1).map((w, i) => `${path[i]},${w}`));
        expect([why.visible, !hidden.includes(v)]).toEqual([clear.length > 0, clear.length > 0]);
        expect(why.pathCount).toBe(paths.length);
        expect(new Set(why.blockers)).toEqual(new Set(paths.flatMap(blockersOn)));
        expect(new Set(why.pathEdges.map(String))).toEqual(new Set(edges));
        expect(clear.length > 0 ? clear : [[]]).toContainEqual(why.clearPath);
      });
    });
  });
  fc.assert(property, { numRuns: 60 });
});

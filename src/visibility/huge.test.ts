// Graphs whose distances and vertex numbers do not fit 16 bits.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cycleGraph, pathGraph, product, starGraph } from '../graph/constructions';
import { distancesFrom } from '../graph/distances';
import { createGraph, edgesOf, members, verticesOf } from '../graph/graph';
import { anyGraphWithSet } from '../testing/graphs';
import { naiveIsValid } from '../testing/naive';
import { addableVertices } from './addable';
import { invisiblePairs, pairCount, unpackPairs } from './check';
import { explainPair } from './explain';
import { trivialSet } from './trivial';
import { VARIANT_NAMES } from './variants';
import { judge, suspectsOf } from './verdict';

const N = 70_000;
const path = pathGraph(N);

test('distances along a path of 70,000 are exact, and tell what cannot be reached', () => {
  const distance = distancesFrom(createGraph(N + 1, edgesOf(path)), 0);
  expect(verticesOf(path).filter((v) => distance[v] !== v)).toEqual([]);
  expect(distance[N]).toBeGreaterThan(N);
  for (const end of [65_535, 65_536, N - 1])
    expect(explainPair(path, [], 'mutual', [0, end])).toMatchObject({ visible: true, distance: end });
});

test.each(VARIANT_NAMES)('the ends of that path are a maximal %s set', (variant) => {
  expect(judge(path, [0, N - 1], variant)).toMatchObject({ valid: true, maximal: true });
  expect(judge(path, [0], variant).addable.at(-1)).toBe(N - 1);
});

test('a blocker is found far along it, and on a cycle', () => {
  expect(unpackPairs(judge(path, [0, 65_535, N - 1]).pairs)).toEqual([[0, N - 1]]);
  expect(judge(cycleGraph(N), [0, N / 2]).addable).toHaveLength(N - 2);
});

test('the list of pairs is whole while it is short, and says when it is cut', () => {
  const few = judge(cycleGraph(N), [0, 1, 2]);
  expect([unpackPairs(few.pairs), few.morePairs]).toEqual([[[0, 2]], undefined]);
  // On a grid, a lone vertex blocks only its own row and its own column.
  const cross = judge(product(pathGraph(80), pathGraph(80), 'cartesian'), [10 * 80 + 20], 'total');
  expect([pairCount(cross.pairs), cross.morePairs]).toEqual([10 * 69 + 20 * 59, undefined]);
  const many = judge(path, [N / 2], 'total');
  expect([pairCount(many.pairs), many.morePairs]).toEqual([1_000_000, true]);
});

test('a large star has a trivial total set', () => {
  expect(trivialSet(starGraph(100_000), 'total')).toEqual([1]);
});

test.each(VARIANT_NAMES)('what can be added to a %s set is what the definition allows', (variant) => {
  const property = fc.property(anyGraphWithSet(8), ({ graph, set: wanted }) => {
    const candidates = [wanted, wanted.slice(0, 2), wanted.slice(0, 1), []];
    for (const set of candidates.filter((own) => naiveIsValid(graph, own, variant))) {
      const fits = (v) => !set.includes(v) && naiveIsValid(graph, [...set, v], variant);
      expect(addableVertices(graph, set, variant)).toEqual(verticesOf(graph).filter(fits));
    }
  });
  fc.assert(property, { numRuns: 400 });
});

test.each(['dual', 'total'])('the suspects of a %s set are the ends of its invisible pairs', (variant) => {
  const property = fc.property(anyGraphWithSet(10), ({ graph, set }) => {
    const ends = [...new Set(invisiblePairs(graph, set, variant))].sort((a, b) => a - b);
    expect(members(suspectsOf(graph, set, variant))).toEqual(ends);
  });
  fc.assert(property, { numRuns: 1000 });
});

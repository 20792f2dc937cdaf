import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distanceMatrix, distancesFrom } from '../graph/distances';
import { createGraph, edgesOf, verticesOf } from '../graph/graph';
import { createRandom } from '../graph/random';
import { drain } from '../solvers/algorithm';
import { anyGraph, anyGraphWithSet, randomGraph } from '../testing/graphs';
import { naiveIsValid } from '../testing/naive';
import { isValid } from './check';
import { checkInTurns } from './paced-check';
import { trivialSet } from './trivial';
import { VARIANT_NAMES } from './variants';
import { isValidInWords, MOST_IN_A_WORD } from './word-check';

test.each(VARIANT_NAMES)('the checks in turns and in words agree with the definition of %s', (variant) => {
  const property = fc.property(anyGraphWithSet(9), ({ graph, set }) => {
    expect(drain(checkInTurns(graph, set, variant))).toBe(naiveIsValid(graph, set, variant));
    expect(isValidInWords(graph, set, variant)).toBe(naiveIsValid(graph, set, variant));
  });
  fc.assert(property, { numRuns: 500 });
});

test.each(VARIANT_NAMES)('it agrees with the plain check of %s over several groups of sources', (variant) => {
  const verdicts = new Set();
  for (const [seed, density] of [0.03, 0.1, 0.3, 0.6, 0.97].entries()) {
    const graph = randomGraph(80, density, seed, true);
    const set = [];
    for (const v of createRandom(seed).shuffle(verticesOf(graph))) {
      const valid = isValid(graph, [...set, v], variant);
      expect(drain(checkInTurns(graph, [...set, v], variant))).toBe(valid);
      verdicts.add(valid);
      if (valid) set.push(v);
    }
  }
  expect(verdicts.size).toBe(2);
});

test.each(VARIANT_NAMES)('the check in words agrees with the plain check of %s on a full word', (variant) => {
  for (let seed = 0; seed < 30; seed++) {
    const graph = randomGraph(MOST_IN_A_WORD, (seed / 30) ** 2, seed, seed % 4 > 0);
    const set = [];
    for (const v of createRandom(seed).shuffle(verticesOf(graph))) {
      const valid = isValid(graph, [...set, v], variant);
      expect(isValidInWords(graph, [...set, v], variant)).toBe(valid);
      if (valid) set.push(v);
    }
  }
});

test('what has passed at a pause is valid by itself', () => {
  const core = randomGraph(1500, 0.2, 1, true);
  const graph = createGraph(1501, edgesOf(core));
  const parts = [...checkInTurns(core, verticesOf(core).slice(0, 400), 'mutual')];
  expect(parts.at(-1).length).toBeGreaterThan(100);
  expect(isValid(core, parts.at(-1))).toBe(true);
  for (const part of checkInTurns(graph, [...parts.at(-1), 1500], 'mutual')) expect(part).toEqual([]);
});

test('distances by waves are those of one search after another', () => {
  const tail = Array.from({ length: 70 }, (_, i) => [599 + i, 600 + i]);
  const graph = createGraph(675, [...edgesOf(randomGraph(600, 0.1, 1)), ...tail, [672, 673]]);
  const rows = verticesOf(graph).flatMap((u) => [...distancesFrom(graph, u)]);
  expect(distanceMatrix(graph).findIndex((distance, i) => distance !== rows[i])).toBe(-1);
});

test.each(VARIANT_NAMES)(
  'the trivial set of %s is valid, and exists wherever one vertex will do',
  (variant) => {
    const property = fc.property(anyGraph(9), (graph) => {
      const set = trivialSet(graph, variant);
      if (set.length > 0) expect(naiveIsValid(graph, set, variant)).toBe(true);
      else expect(verticesOf(graph).filter((v) => naiveIsValid(graph, [v], variant))).toEqual([]);
    });
    fc.assert(property, { numRuns: 300 });
  },
);

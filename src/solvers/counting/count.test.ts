import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completeGraph, pathGraph, starGraph } from '../../graph/constructions';
import { InputError } from '../../graph/errors';
import { generateFamily } from '../../graph/families/registry';
import { createGraph, verticesOf } from '../../graph/graph';
import { COMMAND_LINE_LIMITS } from '../../graph/limits';
import { anyGraph } from '../../testing/graphs';
import { naiveSets } from '../../testing/naive';
import { anyVariant, anyVariedGraph } from '../../testing/proofs';
import { drain } from '../algorithm';
import { walk } from '../proof/branching/walk';
import { countSets } from './count';

const count = (graph, variant = 'mutual', keep = 0) => drain(countSets(graph, variant, keep));
const family = (spec) => generateFamily(spec, COMMAND_LINE_LIMITS).graph;
const total = (spec) => count(family(spec)).counts.reduce((a, b) => a + b);

test('meets the published counts', () => {
  expect([2, 3, 4, 5, 6].map((n) => total(`grid:${n},${n}`))).toEqual([15, 190, 3771, 109812, 4387638]);
  expect([1, 2, 3, 4].map((n) => total(`hypercube:${n}`))).toEqual([4, 15, 181, 20005]);
  expect([3, 4, 5, 6, 7, 8].map((n) => total(`petersen:${n},1`))).toEqual([54, 181, 311, 892, 1247, 3153]);
  expect(count(family('petersen:5,2')).counts).toEqual([1, 10, 45, 90, 80, 30, 5]);
  expect(count(completeGraph(1)).counts).toEqual([1, 1]);
});

test('agrees with brute force in every variant, in the counts and in the largest sets', () => {
  const graphs = fc.oneof(anyGraph(9), anyVariedGraph(6, 11));
  fc.assert(
    fc.property(graphs, anyVariant, fc.constantFrom(0, 3, 1000), (graph, variant, keep) => {
      const sets = naiveSets(graph, variant);
      const size = Math.max(-1, ...sets.map((set) => set.length));
      const ofSize = (k) => sets.filter((set) => set.length === k);
      const { counts, largest, done } = count(graph, variant, keep);
      expect(counts).toEqual(Array.from({ length: size + 1 }, (_, k) => ofSize(k).length));
      expect(new Set(largest.map(String)).size).toBe(largest.length);
      expect(largest).toHaveLength(Math.min(keep, ofSize(size).length));
      expect(ofSize(size).map(String)).toEqual(expect.arrayContaining(largest.map(String)));
      expect(done).toBe(1);
    }),
    { numRuns: 600 },
  );
});

test('the walk that counts on large graphs meets every valid set once', () => {
  fc.assert(
    fc.property(anyVariedGraph(4, 10), anyVariant, (graph, variant) => {
      const sets = [[], ...walk(graph, variant, verticesOf(graph), () => 1)].filter(Boolean);
      expect(sets.map(String).sort()).toEqual(naiveSets(graph, variant).map(String).sort());
    }),
    { numRuns: 200 },
  );
  expect(count(pathGraph(520), 'total').counts).toEqual([1, 2, 1]);
});

test('counts huge families of subsets exactly, and refuses when it cannot', () => {
  expect(count(completeGraph(56)).counts[28]).toBe(7_648_690_600_760_440);
  expect(count(completeGraph(56), 'dual').counts[28]).toBe(7_648_690_600_760_440);
  expect(() => count(completeGraph(57))).toThrow(InputError);
  expect(() => count(starGraph(1000), 'dual')).toThrow(InputError);
  expect(() => count(createGraph(60, []), 'general-position')).toThrow(InputError);
});

test('reports progress that only grows', () => {
  const shares = [...countSets(family('grid:5,6'), 'mutual', 1)].map(({ done }) => done);
  expect(shares.length).toBeGreaterThan(2);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
});

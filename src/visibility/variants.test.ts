// Each property of a variant's record is true exactly when brute force finds no graph against it.
import { describe, expect, test } from 'vitest';
import { cycleGraph, pathGraph } from '../graph/constructions';
import { createGraph, edgesOf, verticesOf } from '../graph/graph';
import { cutVertices } from '../graph/structure';
import { randomGraph } from '../testing/graphs';
import { allShortestPaths, naiveMu, naivePairs, naiveSets } from '../testing/naive';
import { sideBySide } from '../testing/proofs';
import { VARIANT_NAMES, VARIANTS } from './variants';

/** Its only largest dual set is the tail: a leaf and a cut vertex. */
const CYCLE_WITH_TAIL = createGraph(9, [...edgesOf(cycleGraph(7)), [0, 7], [7, 8]]);
const CONNECTED = [
  CYCLE_WITH_TAIL,
  ...[4, 5, 6].map((n) => cycleGraph(n)),
  ...Array.from({ length: 60 }, (_, seed) => randomGraph(3 + (seed % 5), 0.1 * (seed % 6), seed, true)),
];

const namesOf = (sets) => new Set(sets.map(String));
const subsetsOf = (set) => set.reduce((all, v) => [...all, ...all.map((part) => [...part, v])], [[]]);
const inEveryGraph = (holds) => CONNECTED.every(holds);

/** Whether the valid sets are always those whose own pairs have some, or every, shortest path clear. */
const isDecidedByChosenPairs = (variant, quantifier) =>
  inEveryGraph((graph) => {
    const paths = allShortestPaths(graph);
    const valid = namesOf(naiveSets(graph, variant));
    return subsetsOf(verticesOf(graph)).every((set) => {
      const isClear = (path) => path.slice(1, -1).every((w) => !set.includes(w));
      return valid.has(String(set)) === set.every((u) => set.every((v) => paths[u][v][quantifier](isClear)));
    });
  });

describe.each(VARIANT_NAMES)('%s', (variant) => {
  const record = VARIANTS[variant];
  const isFaulted = (graph, set, pair) => namesOf(naivePairs(graph, set, variant)).has(String(pair));
  /** The ends of a path whose middle is chosen, with none, one and both of them chosen. */
  const obliged = [[1], [0, 1], [0, 1, 2]].map((set) => isFaulted(pathGraph(3), set, [0, 2]));
  const subsetsAreValidIn = (other) =>
    inEveryGraph((graph) => {
      const valid = namesOf(naiveSets(graph, other));
      return naiveSets(graph, variant).every((set) =>
        subsetsOf(set).every((part) => valid.has(String(part))),
      );
    });

  test('mustSee', () => {
    expect(record.mustSee).toEqual(obliged);
  });

  test('endsNeeded', () => {
    expect(record.endsNeeded).toBe(obliged.lastIndexOf(false) + 1);
  });

  test('onlyChosenPairs', () => {
    expect(record.onlyChosenPairs).toBe(
      isDecidedByChosenPairs(variant, 'some') || isDecidedByChosenPairs(variant, 'every'),
    );
  });

  test('everyPath', () => {
    expect(record.everyPath).toBe(isFaulted(cycleGraph(4), [0, 1, 2], [0, 2]));
  });

  test('closedUnderSubsets', () => {
    expect(record.closedUnderSubsets).toBe(subsetsAreValidIn(variant));
  });

  test('subsetsObey', () => {
    const count = (other) => CONNECTED.reduce((sum, graph) => sum + naiveSets(graph, other).length, 0);
    const [strictest] = VARIANT_NAMES.filter(subsetsAreValidIn).sort((a, b) => count(a) - count(b));
    expect(record.subsetsObey).toBe(strictest);
  });

  test('spansComponents', () => {
    const small = CONNECTED.filter(({ n }) => n <= 5);
    for (const [i, a] of small.slice(1).entries()) {
      const [b, both] = [small[i], sideBySide(a, small[i])];
      const spans = naiveSets(both, variant).some((set) => set[0] < a.n && set.at(-1) >= a.n);
      expect(record.spansComponents).toBe(spans);
      if (spans) expect(naiveMu(both, variant)).toBe(naiveMu(a, variant) + naiveMu(b, variant));
    }
  });

  test('avoidsCutVertices', () => {
    const avoids = inEveryGraph((graph) => {
      const [cuts, mu] = [cutVertices(graph), naiveMu(graph, variant)];
      return naiveSets(graph, variant).some((set) => set.length === mu && !set.some((v) => cuts.includes(v)));
    });
    expect(record.avoidsCutVertices).toBe(avoids);
  });

  test('isClassic', () => {
    expect(record.isClassic).toBe(isDecidedByChosenPairs(variant, 'some'));
  });
});

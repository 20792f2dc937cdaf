import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { frontier, knownValues } from '../../../bench/known-values';
import { completeGraph, cycleGraph, graphWhere, pathGraph, product } from '../../graph/constructions';
import { createGraph } from '../../graph/graph';
import { anyGraph, randomGraph } from '../../testing/graphs';
import { naiveMu, naiveSets } from '../../testing/naive';
import { anyVariant, anyVariedGraph, referenceBest, shuffled, sideBySide } from '../../testing/proofs';
import { VARIANT_NAMES } from '../../visibility/variants';
import { Run } from '../run';
import { auto } from './auto/auto';
import { exact } from './exact';
import { sat } from './sat';

const start = (graph, algorithm, variant = 'mutual', more = {}) =>
  new Run(graph, algorithm, { algorithm: algorithm.name, variant, seed: 1, stepLimit: 20_000, ...more });
const solve = (...args) =>
  start(...args)
    .advance()
    .result();
const proved = (size) => ({ optimal: true, upper: { value: size }, ending: 'finished' });

describe.each([exact, auto, sat])('$name', (algorithm) => {
  test('proves every small known value', () => {
    for (const { name, graph, variant, value } of knownValues('small')) {
      expect(solve(graph, algorithm, variant), `${name} ${variant}`).toMatchObject(proved(value));
    }
  });

  test('agrees with brute force on tiny graphs, the empty and the disconnected included', () => {
    fc.assert(
      fc.property(anyGraph(10), anyVariant, (graph, variant) => {
        const result = solve(graph, algorithm, variant);
        expect(result).toMatchObject(proved(naiveMu(graph, variant)));
        expect(result.noValidSet).toBe(naiveSets(graph, variant).length === 0);
      }),
      { numRuns: 300 },
    );
  });

  test('agrees with the reference search past the tiny graphs', () => {
    const split = fc.tuple(anyGraph(7, 5), anyGraph(8, 6)).map(([a, b]) => shuffled(sideBySide(a, b)));
    fc.assert(
      fc.property(fc.oneof(anyVariedGraph(11, 14), split), anyVariant, (graph, variant) => {
        expect(solve(graph, algorithm, variant)).toMatchObject(proved(referenceBest(graph, variant)));
      }),
      { numRuns: 150 },
    );
  });

  test('finds the dual set of two components, one of them a clique', () => {
    const dual = (a, b) => solve(sideBySide(a, b), algorithm, 'dual');
    expect(dual(cycleGraph(9), completeGraph(4))).toMatchObject(proved(4));
    expect(dual(completeGraph(5), completeGraph(7))).toMatchObject(proved(7));
    expect(dual(cycleGraph(9), pathGraph(3))).toMatchObject({ noValidSet: true, upper: { value: 0 } });
  });

  test('explains a grid by its rows, a torus by its rings and a tree by its cut vertices', () => {
    const evidence = (graph) => solve(shuffled(graph), algorithm).upper;
    const lengths = ({ parts }) => parts.map(({ vertices }) => vertices.length);
    expect(lengths(evidence(product(pathGraph(4), pathGraph(6), 'cartesian')))).toEqual([6, 6, 6, 6]);
    const rings = evidence(product(cycleGraph(4), cycleGraph(15), 'cartesian'));
    expect(rings.value).toBe(12);
    expect(lengths(rings)).toEqual([15, 15, 15, 15]);
    expect(evidence(pathGraph(12)).marked).toHaveLength(10);
    expect(evidence(randomGraph(30, 0, 1, true)).kind).toBe('cut-vertices');
  });

  test('has an honest interval whenever it is stopped, and the upper bound falls on the way', () => {
    const { graph, value } = knownValues('prove').find(({ name }) => name === 'C6xC6');
    const { milestones } = solve(graph, algorithm);
    for (const { size, upperBound } of milestones) expect(size <= value && value <= upperBound).toBe(true);
    const hard = solve(randomGraph(100, 0.08, 1, true), algorithm, 'mutual', { stepLimit: 400 });
    expect(hard.optimal).toBe(false);
    expect(['exhaustive', 'clause-learning']).toContain(hard.upper.kind);
  });

  test.each(VARIANT_NAMES)('copes with graphs too large for tables: %s', (variant) => {
    const cycle = { mutual: 3, outer: 2, dual: 0, total: 0, 'general-position': 3 }[variant];
    const result = solve(cycleGraph(601), algorithm, variant, { stepLimit: 150 });
    expect(result.set).toHaveLength(cycle);
    expect(result.upper.value).toBeLessThanOrEqual(3);
    expect(solve(pathGraph(600), algorithm, variant)).toMatchObject(proved(2));
    const isolated = { mutual: 1, 'general-position': 1000 }[variant] ?? 0;
    expect(solve(createGraph(1000, []), algorithm, variant)).toMatchObject(proved(isolated));
  });

  test('stays exact when the shortest paths are too many to count', () => {
    // 60 layers of two vertices, each joined to the next: every layer between two chosen vertices keeps a gap.
    const layered = graphWhere(120, (u, v) => Math.abs((u >> 1) - (v >> 1)) === 1);
    const { set, upper } = solve(layered, algorithm, 'mutual', { stepLimit: 300 });
    expect(set).toHaveLength(62);
    expect(upper.value).toBeGreaterThanOrEqual(62);
  });
});

describe('auto', () => {
  test.each(knownValues('prove'))('proves $name', ({ graph, value }) => {
    expect(solve(graph, auto)).toMatchObject(proved(value));
  });

  test.each(frontier('prove'))('proves $name, $variant, shuffled anew', ({ graph, variant, value }) => {
    expect(solve(shuffled(graph, 5), auto, variant, { stepLimit: 1500 })).toMatchObject(proved(value));
  });

  test.each(VARIANT_NAMES)(
    'gives a set and an interval on a graph too large for distances: %s',
    (variant) => {
      const grid = shuffled(product(pathGraph(6), pathGraph(900), 'cartesian'));
      const truth = { mutual: 12, outer: 8, dual: 5, total: 4, 'general-position': 4 }[variant];
      const { set, upper } = solve(grid, auto, variant, { stepLimit: 150 });
      expect(set.length).toBeGreaterThanOrEqual(variant === 'general-position' ? 2 : 4);
      expect(set.length).toBeLessThanOrEqual(truth);
      expect(upper).toMatchObject({ kind: 'convex-cover', value: 12 });
    },
  );

  test('proves a path of 70,000 vertices beside a cycle', () => {
    expect(solve(sideBySide(pathGraph(70_000), cycleGraph(12)), auto)).toMatchObject(proved(3));
  });

  test.each(['M(C100)', 'M(P100)'])('proves %s by small groups', (wanted) => {
    const { graph, value } = knownValues('find').find(({ name }) => name === wanted);
    expect(solve(graph, auto)).toMatchObject({ ...proved(value), upper: { kind: 'local-groups' } });
  });

  test('proves Q6 by two convex copies of Q5', () => {
    const result = solve(knownValues('find').find(({ name }) => name === 'Q6').graph, auto);
    expect(result).toMatchObject(proved(32));
    expect(result.upper.parts.map(({ value }) => value)).toEqual([16, 16]);
  });

  test.each(['both', 'search', 'proof'])('repeats itself exactly with focus %s', (focus) => {
    const graph = randomGraph(60, 0.08, 2, true);
    const course = () =>
      solve(graph, auto, 'mutual', { stepLimit: 60, parameters: { focus } }).milestones.map(
        ({ step, size, upperBound }) => [step, size, upperBound],
      );
    expect(course()).toEqual(course());
  });

  test('stays right when sets are offered at any moment', () => {
    const graphs = fc.tuple(anyVariedGraph(6, 12), anyVariedGraph(6, 12), fc.boolean());
    fc.assert(
      fc.property(graphs, anyVariant, fc.nat(12), ([a, b, split], variant, moment) => {
        const graph = split ? sideBySide(a, b) : a;
        const alone = solve(graph, exact, variant, { seed: 2 });
        const run = start(graph, auto, variant, { parameters: { focus: 'proof' } });
        for (let step = 0; step < moment; step++) run.advance(0);
        run.offer(alone.set.slice(moment % 2));
        expect(run.advance().result()).toMatchObject(proved(alone.set.length));
      }),
    );
  });
});

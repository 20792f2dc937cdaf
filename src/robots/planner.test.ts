import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { completeGraph, lineGraph, pathGraph } from '../graph/constructions';
import { generateFamily } from '../graph/families/registry';
import { createGraph, verticesOf } from '../graph/graph';
import { COMMAND_LINE_LIMITS } from '../graph/limits';
import { createRandom } from '../graph/random';
import { anyGraph, randomGraph } from '../testing/graphs';
import { naiveSets } from '../testing/naive';
import { naiveLeast, naiveMobileNumber, naivePlanIsSound } from '../testing/naive-robots';
import { OBJECTIVES, PATROL_VARIANTS, scatter, valueOf } from './mission';
import { distanceOf, roundsOf } from './plan';
import { Planner } from './planner';

const family = (spec) => generateFamily(spec, COMMAND_LINE_LIMITS).graph;
const plan = (graph, mission, stepLimit = 1e5, seed = 1) =>
  new Planner(graph, mission, { seed, stepLimit }).advance().outcome();

const SHAPES = ['grid:3,4', 'grid:2,6', 'cycle:11', 'petersen:5,2', 'petersen:6,1', 'king:3,4', 'path:12'];
const smallGraph = fc.oneof(
  { arbitrary: anyGraph(11, 1), weight: 3 },
  { arbitrary: fc.constantFrom(...SHAPES).map(family), weight: 1 },
);
const withRobots = fc.tuple(smallGraph, fc.nat()).map(([graph, seed]) => {
  const random = createRandom(seed);
  const k = 1 + random.below(Math.min(graph.n, 7));
  const [from, to] = [0, 1].map(() => random.shuffle(verticesOf(graph)).slice(0, k));
  return { graph, from, to, seed };
});

function expectOptimum(graph, mission, seed) {
  const outcome = plan(graph, mission, 1e5, seed);
  const least = naiveLeast(graph, mission);
  expect(outcome.ending).toBe('finished');
  expect(outcome.plan ? valueOf(mission, outcome.plan) : Infinity).toBe(least);
  expect(outcome.optimal).toBe(least < Infinity);
  expect(outcome.obstacle !== undefined).toBe(least === Infinity);
  if (outcome.plan) expect(naivePlanIsSound(graph, mission, outcome.plan)).toBe(true);
}

describe.each(OBJECTIVES)('getting into sight, by %s', (objective) => {
  test('to a given goal equals brute force', () =>
    fc.assert(
      fc.property(withRobots, ({ graph, from, to, seed }) =>
        expectOptimum(graph, { kind: 'gather', from, to, objective }, seed),
      ),
      { numRuns: 300 },
    ));

  test('to a free goal equals brute force', () =>
    fc.assert(
      fc.property(withRobots, ({ graph, from, seed }) =>
        expectOptimum(graph, { kind: 'gather', from, objective }, seed),
      ),
      { numRuns: 300 },
    ));
});

test('on graphs where clause learning takes part, the fewest rounds equal brute force', () =>
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(0.01, 0.03), (seed, density) => {
      const graph = randomGraph(26, density, seed, true);
      const from = scatter(graph, 5, createRandom(seed));
      expectOptimum(graph, { kind: 'gather', from, objective: 'rounds' }, seed);
    }),
    { numRuns: 30 },
  ));

test('the fewest rounds and the least distance cannot always be had together', () => {
  // Three robots share a door, and one of them could go round the back.
  const spokes = [1, 2, 3, 4, 5, 6].map((v) => [0, v]);
  const graph = createGraph(9, [...spokes, [3, 7], [7, 8], [8, 6]]);
  const [fast, short] = OBJECTIVES.map(
    (objective) => plan(graph, { kind: 'gather', from: [1, 2, 3], to: [4, 5, 6], objective }).plan,
  );
  expect([roundsOf(fast), distanceOf(fast)]).toEqual([3, 7]);
  expect([roundsOf(short), distanceOf(short)]).toEqual([4, 6]);
});

test('a goal far along a path of 100,000 vertices takes no table of pairs or of rounds', () => {
  const mission = { kind: 'gather', from: [0, 1, 99_999], to: [70_000, 70_001, 99_998], objective: 'rounds' };
  const { plan: found, optimal } = plan(pathGraph(100_000), mission);
  expect([roundsOf(found), distanceOf(found), optimal]).toEqual([70_000, 140_001, true]);
});

test('more robots than μ is an answer, with the reason', () => {
  const graph = family('grid:6,6');
  const { obstacle } = plan(graph, {
    kind: 'gather',
    from: scatter(graph, 13, createRandom(1)),
    objective: 'rounds',
  });
  expect(obstacle).toMatchObject({
    value: 12,
    reason: expect.stringMatching(/^There are 13 robots, but μ [=≤] 12\. ./),
  });
});

test('staying in sight equals brute force', () =>
  fc.assert(
    fc.property(withRobots, fc.boolean(), ({ graph, from, to, seed }, crowded) => {
      const sets = naiveSets(graph);
      const most = Math.max(...sets.map((set) => set.length));
      const k = crowded ? Math.max(1, most - (seed % 2)) : from.length;
      const valid = createRandom(seed).shuffle(sets.filter((set) => set.length === k));
      expectOptimum(graph, { kind: 'stay', from: valid[0] ?? from, to: valid.at(-1) ?? to }, seed);
    }),
    { numRuns: 250 },
  ));

test('a search that is cut short claims nothing', () => {
  const mission = { kind: 'stay', from: [0, 13, 26, 39, 52, 65], to: [143, 130, 117, 104, 91, 78] };
  expect(plan(family('grid:12,12'), mission, 1)).toMatchObject({
    plan: null,
    obstacle: undefined,
    optimal: false,
  });
});

describe('patrols', () => {
  test.each(PATROL_VARIANTS)('in %s equal brute force', (variant) =>
    fc.assert(
      fc.property(smallGraph, fc.nat(), (graph, seed) => {
        const mission = { kind: 'patrol', variant };
        const outcome = plan(graph, mission, 1e5, seed);
        expect(outcome.plan?.[0].length ?? 0).toBe(naiveMobileNumber(graph, variant));
        if (outcome.plan)
          expect(outcome.optimal && naivePlanIsSound(graph, mission, outcome.plan)).toBe(true);
        else expect(outcome.obstacle?.kind).toBe('components');
      }),
      { numRuns: 100 },
    ),
  );

  test.each([
    ['path:6', 'mutual', 2],
    ['cycle:8', 'mutual', 3],
    ['petersen:5,2', 'mutual', 4],
    ['grid:3,3', 'mutual', 4],
    ['grid:3,4', 'mutual', 5],
    ['grid:3,5', 'mutual', 6],
    ['grid:4,4', 'mutual', 7],
    ['complete-bipartite:3,4', 'mutual', 5],
    ['complete-bipartite:4,5', 'mutual', 6],
    ['rook:3,3', 'mutual', 5],
    ['rook:3,4', 'mutual', 7],
    ['king:3,4', 'mutual', 8],
    ['petersen:7,1', 'mutual', 6],
    ['L(K5)', 'mutual', 8],
    ['grid:5,5', 'mutual', 9],
    ['grid:5,6', 'mutual', 10],
    ['petersen:5,2', 'general-position', 4],
    ['cycle:4', 'general-position', 2],
    ['cycle:6', 'general-position', 2],
  ])('%s in %s has %i', (spec, variant, size) => {
    const graph = spec === 'L(K5)' ? lineGraph(completeGraph(5)) : family(spec);
    const outcome = plan(graph, { kind: 'patrol', variant });
    expect([outcome.plan[0].length, outcome.optimal]).toEqual([size, true]);
  });

  test('a large graph gets a tour and an interval, however short the budget', () => {
    const outcome = plan(family('grid:15,15'), { kind: 'patrol', variant: 'mutual' }, 1);
    expect(new Set(outcome.plan.flat()).size).toBe(225);
    expect(outcome.bound.value).toBeGreaterThanOrEqual(30);
  });
});

test('a seed and a step limit decide the plan', () => {
  const graph = family('grid:12,12');
  const mission = { kind: 'gather', from: verticesOf(graph).slice(0, 20), objective: 'distance' };
  const sliced = new Planner(graph, mission, { seed: 5, stepLimit: 60 });
  while (!sliced.ended) sliced.advance(0);
  expect(sliced.outcome().plan).not.toBeNull();
  expect(sliced.outcome().plan).toEqual(plan(graph, mission, 60, 5).plan);
});

test.each([
  [{ from: [] }, 'There are no robots'],
  [{ from: [1, 1] }, 'The start puts two robots on one vertex'],
  [{ from: [1, 9] }, 'The start holds 9, outside the graph'],
  [{ from: [1, 2], to: [3] }, 'The goal has 1 vertex for 2 robots'],
])('%j is refused', (fields, message) =>
  expect(() => plan(pathGraph(5), { kind: 'gather', objective: 'rounds', ...fields })).toThrow(message),
);

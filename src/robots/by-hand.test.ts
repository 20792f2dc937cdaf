import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathGraph, product } from '../graph/constructions';
import { neighboursOf, verticesOf } from '../graph/graph';
import { createRandom } from '../graph/random';
import { drain } from '../solvers/algorithm';
import { randomGraph } from '../testing/graphs';
import { naiveIsValid, naivePairs } from '../testing/naive';
import { naivePlanIsSound } from '../testing/naive-robots';
import { inFewRounds, objection, outlook, reviewSlides, slidesOf } from './by-hand';
import { planFrames } from './frames';
import { distanceOf, roundsOf, slid } from './plan';
import { Planner } from './planner';
import { packPlan, unpackPlan } from './setup';

const GRID = product(pathGraph(4), pathGraph(4), 'cartesian');
const forRobots = (check) =>
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const [graph, random] = [randomGraph(12, 0.1, seed, true), createRandom(seed)];
      check(graph, ...[0, 1].map(() => random.shuffle(verticesOf(graph)).slice(0, 2 + (seed % 4))), random);
    }),
  );

test('slides are packed into sound rounds, and a plan taken apart packs as well as it was', () =>
  forRobots((graph, from, to, random) => {
    const slides = [];
    let position = from;
    for (let i = 0; i < 20; i++) {
      const u = position[random.below(position.length)];
      const [w] = random.shuffle([...neighboursOf(graph, u)].filter((v) => !position.includes(v)));
      if (w !== undefined) position = slid(position, slides[slides.push([u, w]) - 1]);
    }
    expect(naivePlanIsSound(graph, { kind: 'gather', from, to: position }, inFewRounds(from, slides))).toBe(
      true,
    );

    const mission = { kind: 'gather', from, to, objective: 'rounds' };
    const { plan } = new Planner(graph, mission, { seed: 1 }).advance().outcome();
    expect(unpackPlan(packPlan(plan))).toEqual(plan);
    expect(slidesOf(plan)).toHaveLength(distanceOf(plan));
    expect(reviewSlides(graph, mission, from, slidesOf(plan))).toMatchObject({
      state: 'done',
      value: roundsOf(plan),
    });
  }));

test('the slides that are marked are those that stay in sight, and the others have a reason', () =>
  forRobots((graph, from, to) => {
    const mission = { kind: 'stay', from, to };
    const { legal, refused } = outlook(graph, mission, from, from[0]);
    for (const w of [...legal, ...refused]) {
      const after = slid(from, [from[0], w]);
      expect(legal.includes(w)).toBe(naiveIsValid(graph, after));
      const why = objection(graph, mission, from, [from[0], w]);
      if (legal.includes(w)) expect(why).toBeNull();
      else expect(naivePairs(graph, after)).toContainEqual(why.pair);
    }
  }));

test.each([
  [[[1, 2]], 'No robot can slide from {1} to {2}'],
  [[[0, 2]], 'No robot can slide from {0} to {2}'],
  [
    [
      [0, 1],
      [1, 5],
    ],
    'No robot can slide from {1} to {5}',
  ],
  [[[0, 4]], 'Not in sight: after round 1, {4} and {6} do not see each other'],
])('the slides %j are void', (slides, note) =>
  expect(reviewSlides(GRID, { kind: 'patrol', variant: 'mutual' }, [0, 5, 6], slides)).toEqual({
    state: 'void',
    note,
  }),
);

test('a plan from elsewhere is refused if it breaks a rule, and is not taken for optimal', () => {
  const mission = { kind: 'gather', from: [0, 1, 2], objective: 'distance' };
  const outcomeOf = (...rest) =>
    new Planner(GRID, mission, { seed: 1, given: [mission.from, ...rest] }).advance().outcome();
  expect(() => outcomeOf([0, 6, 2])).toThrow('no edge leads from {1} to {6}');
  expect(() => outcomeOf([0, 1, 3])).toThrow('do not see each other');
  expect(outcomeOf([0, 5, 2], [0, 9, 2]).bound.value).toBe(1);
});

test('each frame shows its position, the steps to it, and the lines of sight that they open', () => {
  let frames;
  const journey = {
    plan: [
      [0, 1, 2],
      [0, 5, 2],
    ],
    question: 'gather',
    goal: [],
  };
  drain(planFrames(GRID, journey, { show: (make) => (frames = make()) }));
  const [start, end] = frames.map((frame) => frame.draw());
  expect(start.marks).toMatchObject({ chosen: [0, 1, 2], pairs: [[0, 2]] });
  expect(end.marks).toMatchObject({
    chosen: [0, 5, 2],
    pairs: [],
    steps: [[1, 5]],
    sights: [
      [1, 2],
      [0, 1],
    ],
  });
  expect(end.caption).toBe('Moving {1} → {5}. Sight opens for {0}–{2}. Every robot sees every other.');
});

// Each search on its own, since in a whole run one can cover up for another.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { neighboursOf, verticesOf } from '../graph/graph';
import { createRandom } from '../graph/random';
import { WorkMeter } from '../graph/work-meter';
import { drain } from '../solvers/algorithm';
import { randomGraph } from '../testing/graphs';
import { naiveIsValid, naivePairs, naiveSets } from '../testing/naive';
import { naiveLeast, naiveMobileNumber, naivePlanIsSound } from '../testing/naive-robots';
import { convexPaths } from '../visibility/convex/path-cover';
import { blockBound, bottleneck } from './branches';
import { planFault, sightFault } from './check-plan';
import { GoalLearning } from './gathering/goal-learning';
import { GoalProof } from './gathering/goal-proof';
import { roomBound } from './gathering/room-bound';
import { OBJECTIVES, PATROL_VARIANTS } from './mission';
import { fullTour, validSets } from './patrol/mobile-sets';
import { planOfSlides, slid, sorted } from './plan';
import { Sight } from './sight';
import { fewestSlides } from './sliding/fewest-slides';
import { meet } from './sliding/meet';
import { withoutLoops, withoutOutings, withShortCuts } from './sliding/shorten';

const meter = new WorkMeter();
const forGraphs = (numRuns, check) =>
  fc.assert(
    fc.property(
      fc.integer({ min: 4, max: 11 }),
      fc.constantFrom(0, 0.05, 0.12, 0.3),
      fc.nat(),
      (n, density, seed) => {
        check(randomGraph(n, density, seed, true), createRandom(seed));
      },
    ),
    { numRuns },
  );
const anyOf = (list, random) => list[random.below(list.length)];

test.each(PATROL_VARIANTS)('what robots see stays true as they come and go, in %s', (variant) =>
  forGraphs(30, (graph, random) => {
    const sight = new Sight(graph, meter, variant);
    for (let move = 0; move < 25; move++) {
      const v = random.below(graph.n);
      const before = naivePairs(graph, sight.members, variant).length;
      if (sight.chosen[v]) sight.remove(v);
      else {
        expect(sight.price(v, Infinity)).toBe(
          naivePairs(graph, [...sight.members, v], variant).length - before,
        );
        sight.add(v);
      }
      const pairs = sight.invisiblePairs(Infinity, random.below(graph.n));
      expect(pairs.map(sorted).sort()).toEqual(naivePairs(graph, sight.members, variant).sort());
      for (const pair of pairs) expect(naiveIsValid(graph, sight.conflictOf(pair), variant)).toBe(false);
    }
  }),
);

test.each([
  ...OBJECTIVES.map((objective) => [
    'branching',
    objective,
    (graph, from) => new GoalProof(graph, from, objective, meter),
  ]),
  ['learning', 'rounds', (graph, from) => new GoalLearning(graph, from, meter)],
])('%s settles each limit on %s rightly', (_, objective, proverOf) =>
  forGraphs(250, (graph, random) => {
    const from = random.shuffle(verticesOf(graph)).slice(0, 3 + random.below(4));
    const least = naiveLeast(graph, { kind: 'gather', from, objective });
    const proof = proverOf(graph, from);
    for (let limit = 1; limit <= Math.min(least, objective === 'rounds' ? 2 : 5); limit++) {
      const goal = drain(proof.settle(limit));
      if (limit < least) expect(goal).toBe('none');
      else expect(naiveLeast(graph, { kind: 'gather', from, to: goal, objective })).toBe(least);
    }
    expect(roomBound(graph, from, objective, drain(convexPaths(graph)))?.value ?? 0).toBeLessThanOrEqual(
      least,
    );
  }),
);

test('the searches for slides and the cut-vertex argument agree with brute force', () =>
  forGraphs(250, (graph, random) => {
    const sets = naiveSets(graph);
    const from = anyOf(sets.slice(1), random);
    const to = anyOf(
      sets.filter((set) => set.length === from.length),
      random,
    );
    const mission = { kind: 'stay', from, to };
    const least = naiveLeast(graph, mission);
    const sight = new Sight(graph, meter);
    const { slides } = drain(fewestSlides(sight, from, to, { below: () => Infinity, positions: Infinity }));
    expect(slides?.length ?? Infinity).toBe(least);
    if (bottleneck(graph, from, to)) expect(least).toBe(Infinity);
    const way = drain(meet(graph, [from, to], 5, random, meter));
    if (!way) return;
    for (const shorter of [
      way,
      withoutLoops(from, way),
      drain(withoutOutings(sight, from, way)),
      drain(withShortCuts(sight, from, way, 4)),
    ])
      expect(naivePlanIsSound(graph, mission, planOfSlides(from, shorter))).toBe(true);
  }));

test.each(PATROL_VARIANTS)(
  'the exact search for a patrol in %s finds every set, and the mobile ones',
  (variant) =>
    forGraphs(80, (graph) => {
      const pathOf = new Int32Array(graph.n);
      const paths = drain(convexPaths(graph));
      paths.forEach((path, i) => path.forEach((v) => (pathOf[v] = i)));
      const [growing, sliding] = [0, 1].map(() => new Sight(graph, meter, variant));
      growing.add(0);
      const found = verticesOf(graph).flatMap((v) =>
        [...validSets(growing, v + 1, paths.flat(), pathOf)].filter(Boolean),
      );
      expect(found.map(sorted).sort()).toEqual(
        naiveSets(graph, variant)
          .filter((set) => set.includes(0))
          .sort(),
      );
      const mobile = found.findLast((set) => drain(fullTour(sliding, set, new Set())) !== 'stuck');
      expect(mobile.length).toBe(naiveMobileNumber(graph, variant));
      expect(blockBound(graph).value).toBeGreaterThanOrEqual(mobile.length);
    }),
);

test('the plain check passes exactly the sound plans', () => {
  const verdicts = new Set();
  forGraphs(1500, (graph, random) => {
    const [kind, variant] = [anyOf(['gather', 'stay', 'patrol'], random), anyOf(PATROL_VARIANTS, random)];
    const plan = [random.shuffle(verticesOf(graph)).slice(0, 1 + random.below(4))];
    for (let moves = random.below(kind === 'patrol' ? 60 : 8); moves > 0; moves--) {
      const position = [...plan.at(-1)];
      for (let movers = kind === 'gather' || random.below(40) === 0 ? 2 : 1; movers > 0; movers--) {
        const robot = random.below(position.length);
        const wild = random.below(40) === 0;
        position[robot] = anyOf(wild ? verticesOf(graph) : neighboursOf(graph, position[robot]), random);
      }
      if (new Set(position).size === position.length || random.below(20) === 0) plan.push(position);
    }
    const [from, to] = [0, -1].map((end) => plan.at(random.below(10) === 0 ? -1 - end : end));
    const mission =
      kind === 'patrol'
        ? { kind, variant }
        : { kind, from, to: kind === 'stay' || random.below(2) ? to : undefined };
    if (new Set(to).size < to.length) return;
    const fault = drain(planFault(graph, mission, plan));
    expect(fault === null).toBe(naivePlanIsSound(graph, mission, plan));
    verdicts.add(`${kind} ${fault === null}`);
  });
  expect(verdicts.size).toBe(6);
});

test.each(PATROL_VARIANTS)(
  'after a long walk in sight, the check still sees the one slide that hides a pair, in %s',
  (variant) =>
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const [graph, random] = [randomGraph(18, 0.08, seed, true), createRandom(seed)];
        const start = [];
        for (const v of random.shuffle(verticesOf(graph)))
          if (start.length < 5 && naiveIsValid(graph, [...start, v], variant)) start.push(v);
        const plan = [start];
        for (let tries = 0; tries < 40; tries++) {
          const u = anyOf(plan.at(-1), random);
          const w = anyOf(neighboursOf(graph, u), random);
          if (plan.at(-1).includes(w)) continue;
          const next = slid(plan.at(-1), [u, w]);
          const isValid = naiveIsValid(graph, next, variant);
          expect(drain(sightFault(graph, [...plan, next], variant)) === null).toBe(isValid);
          if (isValid) plan.push(next);
        }
      }),
      { numRuns: 40 },
    ),
);

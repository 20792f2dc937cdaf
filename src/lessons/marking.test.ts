import { describe, expect, test } from 'vitest';
import { createDocument } from '../documents/graph-document';
import { questionOf } from '../documents/hand-in';
import { numberLabels } from '../graph/diagram';
import { createGraph, edgesOf, hasEdge, verticesOf } from '../graph/graph';
import { createRandom } from '../graph/random';
import { drain } from '../solvers/algorithm';
import { randomGraph } from '../testing/graphs';
import { naiveIsValid, naivePairs } from '../testing/naive';
import { VARIANT_NAMES } from '../visibility/variants';
import { answerKey } from './answer-key';
import { familyDocument } from './lesson';
import { markAnswer, markHandIn } from './marking';

const N = 7;
const SETS = Array.from({ length: 1 << N }, (_, mask) => [...Array(N).keys()].filter((v) => (mask >> v) & 1));
const PAIRS = SETS.filter((set) => set.length === 2);
const exerciseOf = (document, goal) => ({
  id: 'a',
  title: '',
  caption: '',
  document,
  task: { goal, feedback: 'none' },
});

describe.each(VARIANT_NAMES)('%s: against brute force', (variant) => {
  test.each([0, 1, 2, 3, 4, 5])(
    'every answer to every task is marked right exactly when it is, seed %i',
    (seed) => {
      const graph = randomGraph(N, 0.15 + 0.08 * seed, seed, seed > 0);
      const random = createRandom(seed);
      const start = verticesOf(graph).filter(() => random.fraction() < 0.65);
      const document = {
        ...createDocument('', { graph, labels: numberLabels(N), positions: [] }),
        set: start,
        variant,
      };
      const valid = new Set(SETS.filter((set) => naiveIsValid(graph, set, variant)).map(String));
      const isValid = (set) => valid.has(String([...set].sort()));
      const mu = Math.max(...SETS.filter(isValid).map((set) => set.length));
      const isPart = (set) => set.every((v) => start.includes(v));
      const mostKept = Math.max(
        ...SETS.filter((set) => isValid(set) && isPart(set)).map((set) => set.length),
      );
      const truePairs = naivePairs(graph, start, variant);
      const isMaximal = (set) =>
        isValid(set) && !verticesOf(graph).some((v) => !set.includes(v) && isValid([...set, v]));

      const bySet = (isRight) => SETS.map((set) => [{ set, pairs: [] }, isRight(set)]);
      const hidden = (set) =>
        set.includes(0) &&
        set.includes(6) &&
        naivePairs(graph, set, variant).some((pair) => String(pair) === '0,6');
      const mends = (edge) =>
        !hasEdge(graph, ...edge) && naiveIsValid(createGraph(N, [...edgesOf(graph), edge]), start, variant);
      const tasks = [
        [{ kind: 'reach', size: 4 }, bySet((set) => isValid(set) && set.length >= 4)],
        [{ kind: 'largest' }, bySet((set) => isValid(set) && set.length === mu)],
        [{ kind: 'maximal' }, bySet((set) => isMaximal(set) && set.length < mu)],
        [{ kind: 'hide', pair: [0, 6], atMost: 3 }, bySet((set) => hidden(set) && set.length <= 3)],
      ];
      if (truePairs.length > 0) {
        const toggled = (pair) => [
          ...truePairs.filter((other) => String(other) !== String(pair)),
          ...(truePairs.map(String).includes(String(pair)) ? [] : [pair]),
        ];
        tasks.push(
          [{ kind: 'remove' }, bySet((set) => isValid(set) && isPart(set) && set.length === mostKept)],
          [{ kind: 'edge' }, PAIRS.map((edge) => [{ set: [], pairs: [edge] }, mends(edge)])],
          [
            { kind: 'pairs' },
            [
              [{ set: [], pairs: truePairs.map((pair) => pair.toReversed()) }, true],
              ...PAIRS.map((pair) => [{ set: [], pairs: toggled(pair) }, false]),
            ],
          ],
        );
      }
      for (const [goal, answers] of tasks) {
        const exercise = exerciseOf(document, goal);
        const [forAuthor, forMarking] = [true, false].map((flag) => drain(answerKey(exercise, flag)));
        const isRight = (answer) => markAnswer(exercise, answer, forMarking).outcome === 'right';
        expect(
          answers.map(([answer]) => isRight(answer)),
          goal.kind,
        ).toEqual(answers.map(([, right]) => right));
        expect(forAuthor.status, goal.kind).toBe(
          answers.some(([, right]) => right) ? 'possible' : 'impossible',
        );
        if (forAuthor.example) expect(isRight(forAuthor.example), goal.kind).toBe(true);
      }
    },
  );
});

test('an author is told when there is nothing to mend, or when μ is out of reach', () => {
  const keyOf = (spec, set, goal) => drain(answerKey(exerciseOf(familyDocument(spec, set), goal), true));
  expect(keyOf('path:4', [0, 3], { kind: 'remove' })).toMatchObject({
    status: 'impossible',
    reason: /no invisible pair/,
  });
  expect(keyOf('complete:5', [], { kind: 'maximal' }).reason).toBe('Every maximal set has μ = 5 vertices.');
  expect(keyOf('grid:5,5', [], { kind: 'reach', size: 11 }).reason).toBe(
    'No valid set has more than 10 vertices.',
  );
  expect(keyOf('erdos-renyi:200,0.03', [], { kind: 'largest' }).status).toBe('unknown');
});

test('nothing in a hand-in is believed', () => {
  const exercise = exerciseOf(familyDocument('path:5'), { kind: 'largest' });
  const keys = [drain(answerKey(exercise, false))];
  const answer = { scene: 'a', question: questionOf(exercise), set: [0, 4], pairs: [] };
  const outcomeOf = (...answers) => markHandIn({ scenes: [exercise] }, keys, { answers })[0].outcome;
  expect(outcomeOf(answer)).toBe('right');
  expect(outcomeOf({ ...answer, set: [0, 2, 4], outcome: 'right' })).toBe('wrong');
  expect(
    [
      [0, 0],
      [0, 5],
    ].map((set) => outcomeOf({ ...answer, set })),
  ).toEqual(['void', 'void']);
  expect(
    outcomeOf({ ...answer, question: questionOf(exerciseOf(familyDocument('path:6'), { kind: 'largest' })) }),
  ).toBe('void');
  expect(outcomeOf({ ...answer, set: [0] }, answer)).toBe('void');
  expect(outcomeOf({ ...answer, scene: 'b' })).toBe('blank');
});

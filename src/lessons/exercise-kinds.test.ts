// What must hold for every kind of exercise, including one that is added later.
import { describe, expect, test } from 'vitest';
import { isAboutRobots, pairOf, parseDeck, serialiseDeck } from '../documents/deck';
import { BROWSER_LIMITS } from '../graph/limits';
import { FIRST_SETUP } from '../robots/setup';
import { drain } from '../solvers/algorithm';
import { answerKey } from './answer-key';
import { EXAMINERS } from './examiners';
import { EXERCISE_KINDS } from './exercise-kinds';
import { familyDocument } from './lesson';
import { markAnswer } from './marking';
import { promptOf } from './wording';

/** Three in a row, whose ends are invisible to each other, on a grid large enough for random sampling to be beaten. */
const document = familyDocument('grid:6,6', [0, 1, 2]);
const SCENES = [
  { id: 'a', title: '', caption: '', document, pair: [0, 2] },
  {
    id: 'a',
    title: '',
    caption: '',
    document: { ...document, robots: FIRST_SETUP },
    moment: { kind: 'robots' },
  },
];

test('every kind has an examiner and a title of its own', () => {
  expect(Object.keys(EXAMINERS)).toEqual(Object.keys(EXERCISE_KINDS));
  const titles = Object.values(EXERCISE_KINDS).map(({ title }) => title);
  expect(new Set(titles).size).toBe(titles.length);
});

describe.each(Object.entries(EXERCISE_KINDS))('%s', (name, kind) => {
  const scene = SCENES.find(kind.fits);
  const goal = kind.firstGoal(scene);
  const exercise = { ...scene, task: { goal, feedback: 'full' } };
  const [forAuthor, forMarking] = [true, false].map((flag) => drain(answerKey(exercise, flag)));

  test('its first goal is of its kind, has a prompt, and is stored whole', () => {
    expect(goal.kind).toBe(name);
    expect(promptOf(exercise)).toMatch(/^[A-Z].*\.$/);
    const deck = parseDeck(serialiseDeck({ id: 'd', title: '', scenes: [exercise] }), BROWSER_LIMITS);
    expect(deck.scenes[0].task.goal).toEqual(goal);
  });

  test('its record agrees with what the stored goal refers to', () => {
    expect(kind.namesVertices).toBe(pairOf(goal) !== undefined);
    expect(kind.answer.slidesRobots).toBe(isAboutRobots(goal));
  });

  test('each field changes the value that it shows, and no other', () => {
    const valuesOf = (shown) => kind.fields(shown, scene.document).map(({ value }) => value);
    for (const [i, { control, value, goalWith }] of kind.fields(goal, scene.document).entries()) {
      const other = { count: 7, algorithm: 'genetic', switch: !value, lines: 'path:3' }[control];
      expect(valuesOf(goalWith(other))).toEqual(valuesOf(goal).with(i, other));
      expect(goalWith(value)).toEqual(goal);
    }
  });

  // A program is marked only by running it: see programs.test.ts.
  if (kind.answer.writesProgram) return;

  test('the example of its key is right, and a mere valid set is not', () => {
    expect(forAuthor.status).toBe('possible');
    expect(markAnswer(exercise, forAuthor.example, forMarking).outcome).toBe('right');
    expect(markAnswer(exercise, { set: [0], pairs: [] }, forMarking).outcome).toBe('wrong');
  });

  test('without a key, it is marked as with one or not at all', () => {
    const { outcome } = markAnswer(exercise, forAuthor.example, { status: 'unknown', reason: '' });
    expect(outcome).toBe(forMarking.target === undefined ? 'right' : 'unmarked');
  });
});

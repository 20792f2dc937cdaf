import { describe, expect, test } from 'vitest';
import { isExercise } from '../documents/deck';
import { STARTERS } from '../solvers/programs/starters';
import { search, STRUGGLERS } from '../testing/class';
import { runProgram } from '../testing/programs';
import { builtInDecks } from './catalogue';
import { NOTHING_NEEDED } from './key';
import { markAnswer } from './marking';
import { asksForProgram, leaderboard, markTrial, programAnswer, starterOf } from './programs';

const EXERCISES = builtInDecks().flatMap(({ scenes }) => scenes.filter(isExercise).filter(asksForProgram));
const BY_DEGREE = search(`const degree = (v) => graph.neighbours(v).length;
  for (const v of graph.vertices.sort((a, b) => degree(a) - degree(b))) if (set.canAdd(v)) set.add(v);`);
const SOLUTIONS = { order: BY_DEGREE, tournament: STARTERS.search[2], 'own-program': STARTERS.search[2] };

async function marked({ document: { graph }, task: { goal } }, program) {
  const { set, halt } = await runProgram(program, { graph, work: goal.work });
  return markTrial(goal, { size: set.length, halt });
}

describe.each(EXERCISES)('$id', (exercise) => {
  test('its starter falls short, and a program can do it', async () => {
    expect((await marked(exercise, starterOf(exercise.document))).outcome).toBe('wrong');
    expect((await marked(exercise, SOLUTIONS[exercise.id])).outcome).toBe('right');
  });

  test('a set that comes with a program is not believed', () => {
    const answer = { ...programAnswer(STRUGGLERS.Weak), set: [0, 1, 2] };
    expect(markAnswer(exercise, answer, NOTHING_NEEDED)).toMatchObject({
      outcome: 'unmarked',
      answer: { set: [] },
    });
  });
});

test('no starter does the exercise that asks for an order', async () => {
  for (const starter of STARTERS.search) expect((await marked(EXERCISES[0], starter)).outcome).toBe('wrong');
});

test('each failure is marked with its cause and its line', async () => {
  const notes = [];
  for (const program of Object.values(STRUGGLERS)) notes.push((await marked(EXERCISES[1], program)).note);
  expect(notes.map((note) => note.split(':')[0])).toEqual([
    ...['It finds a valid set of 2, and 25 are needed', 'Syntax error. Line 3'],
    ...['Hangs. Line 2', 'Out of memory. Line 3'],
  ]);
});

test('the leaderboard weighs every graph alike, and level entrants share a rank', () => {
  const halt = { cause: 'error', message: 'No.', line: 2, role: 'search' };
  const entry = (...sizes) => ({
    scores: sizes.map((size) => ({ size, halt: size === 0 ? halt : undefined })),
  });
  const entered = Object.entries({
    big: entry(2, 2, 100, 100),
    even: entry(4, 4, 80, 60),
    twin: entry(3, 1, 100, 100),
    frail: entry(4, 0, 0, 0),
  });
  expect(
    leaderboard({ seeds: 2 }, entered).map(({ who, rank, share, remark }) => [who, rank, share, remark]),
  ).toEqual([
    ['even', 1, 0.85, ''],
    ['big', 2, 0.75, ''],
    ['twin', 2, 0.75, ''],
    ['frail', 4, 0.25, 'Error in 3 of 4 runs. Line 2: No.'],
  ]);
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BROWSER_LIMITS as limits } from '../graph/limits';
import { drain } from '../solvers/algorithm';
import { answerKey } from '../lessons/answer-key';
import { markHandIn } from '../lessons/marking';
import { parseDeck, serialiseDeck } from './deck';
import { decodeDeck } from './deck-links';
import { parseDocument, serialiseDocument } from './document';
import { parseHandIn } from './hand-in';
import { momentQuery, readMoment } from './moment';
import { decodeShare, encodeShare } from './share';

const fixture = (name) => readFileSync(`fixtures/documents/${name}`, 'utf8');
const text = fixture('version-3.sightline.json');
const ROBOTS = {
  question: 'stay',
  goal: [0, 1, 9, 11, 12, 15],
  objective: 'rounds',
  variant: 'mutual',
  slides: [[1, 2]],
  plan: { start: [0, 1, 8, 11, 13, 15], rounds: [[[1, 2]], [[8, 9]], [[13, 12]], [[2, 1]]] },
};

test('a document of version 4 keeps the work on earlier questions, which a link leaves out', () => {
  const stored = fixture('version-4.sightline.json');
  const document = parseDocument(stored, limits);
  expect(document.robots.earlier).toMatchObject([{ question: 'gather', start: [0, 1, 2], slides: [[2, 3]] }]);
  expect(serialiseDocument(document)).toBe(stored);
  expect(encodeShare(document)[0]).toBe('3');
  const strayed = stored.replace('[[2,3]]', '[[2,6]]');
  expect(() => parseDocument(strayed, limits)).toThrow(/damaged/);
});

test('a document of version 3 opens with its robots, and is written as version 3 only while it has any', () => {
  const document = parseDocument(text, limits);
  expect(document.robots).toEqual(ROBOTS);
  expect(serialiseDocument(document)).toBe(text);
  expect(serialiseDocument({ ...document, robots: undefined })).toContain('"version": 1');
  expect(decodeShare(fixture('version-3.share.txt').trim(), limits)).toEqual(document);
  expect(encodeShare(document)[0]).toBe('3');
});

test.each([
  ['"goal":[0,', '"goal":[16,', /the goal holds 16/],
  ['[[8,9]]', '[[8,-1]]', /a move of the robots holds -1/],
  ['"stay"', '"dance"', /robots.question/],
])('with %s changed to %s it is refused', (before, after, cause) =>
  expect(() => parseDocument(text.replace(before, after), limits)).toThrow(cause),
);

test.each([{ kind: 'robots' }, { kind: 'robots', step: 0 }, { kind: 'robots', step: 7 }])(
  'a link holds %j',
  (moment) => expect(readMoment(new URLSearchParams(momentQuery(moment)))).toEqual(moment),
);

test('a deck of version 2 holds a plan and an exercise, whose hand-in is marked from its slides', () => {
  const deck = parseDeck(fixture('version-2.deck.json'), limits);
  expect(deck.scenes).toMatchObject([
    { moment: { kind: 'robots', step: 2 }, document: { robots: ROBOTS } },
    { task: { goal: { kind: 'robots', fewest: true } } },
  ]);
  expect(decodeDeck(fixture('version-2.deck-link.txt').trim(), limits)).toEqual(deck);
  expect([deck, { ...deck, scenes: [] }].map((one) => JSON.parse(serialiseDeck(one)).version)).toEqual([
    2, 1,
  ]);

  const handIn = parseHandIn(fixture('version-1.robots.hand-in.json'));
  const keys = [drain(answerKey(deck.scenes[1], false))];
  const outcomeOf = (pairs) =>
    markHandIn(deck, keys, { ...handIn, answers: [{ ...handIn.answers[0], pairs }] })[0].outcome;
  const { pairs } = handIn.answers[0];
  expect([pairs, pairs.slice(0, 3), pairs.slice(1, 3)].map(outcomeOf)).toEqual(['right', 'wrong', 'void']);
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseDeck, serialiseDeck } from '../documents/deck';
import { parseHandIn, serialiseHandIn } from '../documents/hand-in';
import { parsePile, serialisePile } from '../documents/pile';
import { BROWSER_LIMITS } from '../graph/limits';
import { naiveIsValid } from '../testing/naive';
import { builtInDecks } from './catalogue';
import { NOTHING_NEEDED } from './key';
import { markAnswer, markHandIn } from './marking';

const fixture = (name) => readFileSync(`fixtures/documents/${name}`, 'utf8');
const lesson = builtInDecks()
  .flatMap(({ scenes }) => scenes)
  .find(({ id }) => id === 'mend-genetic');

test.each([
  [undefined, 'wrong', 'No part is changed'],
  [{ mutate: 'flip' }, 'wrong', 'Flip mutation breeds no valid set'],
  [{ cross: 'and' }, 'wrong', 'AND crossover breeds 9 at most'],
  [
    { start: 'maximal' },
    'wrong',
    'Maximal start has 19 before any child is born, so that set is not bred, and no child beats it',
  ],
  [{ cross: 'uniform' }, 'right', 'Uniform crossover breeds a valid set of 15 or more'],
  [{ mend: 'fill' }, 'right', 'Repair and fill breeds a valid set of 15 or more'],
  [{ cross: 'uniform', mutate: 'flip' }, 'void', 'It is not a change of one part'],
  [{ cross: 'constructor' }, 'void', 'It is not a change of one part'],
  [{ generations: '9' }, 'void', 'It is not a change of one part'],
])('in the lesson, %j is %s', (parts, outcome, note) => {
  expect(markAnswer(lesson, { set: [], pairs: [], parts }, NOTHING_NEEDED)).toMatchObject({ outcome, note });
});

test('a deck of version 3 and a hand-in of version 2 open whole, and the set is worked out and not believed', () => {
  const [deckText, handInText] = ['version-3.deck.json', 'version-2.hand-in.json'].map(fixture);
  const [deck, handIn] = [parseDeck(deckText, BROWSER_LIMITS), parseHandIn(handInText)];
  expect([serialiseDeck(deck), serialiseHandIn(handIn)]).toEqual([deckText, handInText]);
  const pile = { deck: handIn.deck, found: [{ source: 'a.json', handIn }], waiting: false };
  expect([JSON.parse(serialisePile(pile)).version, parsePile(serialisePile(pile))]).toEqual([2, pile]);

  const padded = { ...handIn, answers: [{ ...handIn.answers[0], set: [0, 1, 2] }] };
  const [{ outcome, answer }] = markHandIn(deck, [NOTHING_NEEDED], padded);
  expect([outcome, answer.set.length >= 11, naiveIsValid(deck.scenes[0].document.graph, answer.set)]).toEqual(
    ['right', true, true],
  );
});

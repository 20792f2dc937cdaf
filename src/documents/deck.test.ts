import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BROWSER_LIMITS as limits } from '../graph/limits';
import { builtInDecks } from '../lessons/catalogue';
import { parseDeck, serialiseDeck } from './deck';
import { decodeDeck, decodeHandIn, encodeDeck, encodeHandIn } from './deck-links';
import { parseHandIn, questionOf, serialiseHandIn } from './hand-in';
import { findInFile, findInText } from './hand-in-pile';

const fixture = (name) => readFileSync(`fixtures/documents/version-1.${name}`, 'utf8');
const withoutDrawings = (deck) => ({
  ...deck,
  scenes: deck.scenes.map((scene) => ({ ...scene, document: { ...scene.document, positions: [] } })),
});

describe('a deck', () => {
  const text = fixture('deck.json');

  test('of version 1 opens whole, from its file and from its link', () => {
    const deck = parseDeck(text, limits);
    expect(deck.title).toBe('Week 3: <b>Črt</b> & co');
    expect(
      deck.scenes.map(
        ({ pair, proof, moment, task }) => pair ?? proof?.value ?? moment?.kind ?? task.goal.kind,
      ),
    ).toEqual([
      [0, 2],
      2,
      'run',
      'race',
      'reach',
      'largest',
      'maximal',
      'pairs',
      'remove',
      'edge',
      'hide',
      'beat',
    ]);
    expect(JSON.parse(serialiseDeck(deck))).toMatchObject({
      scenes: JSON.parse(text).scenes.map(({ id, caption }) => ({ id, caption })),
    });
    expect(withoutDrawings(decodeDeck(fixture('deck-link.txt'), limits))).toEqual(withoutDrawings(deck));
  });

  test.each(builtInDecks())('$title loses nothing in a file or a link', (deck) => {
    expect(parseDeck(serialiseDeck(deck), limits)).toEqual(deck);
    const linked = decodeDeck(encodeDeck(deck), limits);
    expect(withoutDrawings(linked)).toEqual(withoutDrawings(deck));
    const questions = ({ scenes }) => scenes.filter(({ task }) => task).map(questionOf);
    expect(questions(linked)).toEqual(questions(deck));
  });

  test.each([
    ['"version":1,"id"', '"version":5,"id"', /newer Sightline/],
    ['sightline-deck', 'other', /not a Sightline deck/],
    ['"pair":[0,2]', '"pair":[0,99]', /Scene 1 .*vertex 99/],
    ['"kind":"reach"', '"kind":"dance"', /scenes.4.task.goal/],
    ['"edges":[[0,1]', '"edges":[[0,77]', /Scene 1 .*edge/],
    ['"id":"s1"', '"id":"s0"', /same id/],
  ])('with %s changed to %s is refused with the cause', (before, after, cause) => {
    expect(() => parseDeck(text.replace(before, after), limits)).toThrow(cause);
  });
});

describe('hand-ins', () => {
  const handIn = parseHandIn(fixture('hand-in.json'));
  const linkOf = (name) =>
    `https://example.org/sightline/#/learn?handin=${encodeHandIn({ ...handIn, name })}`;
  const summary = (found) => found.map((one) => one.handIn?.name ?? `${one.source}: ${one.fault}`);

  test('of version 1 open whole, and still answer the questions of their deck', () => {
    expect(decodeHandIn(fixture('hand-in-link.txt'))).toEqual(handIn);
    expect(serialiseHandIn(handIn)).toBe(fixture('hand-in.json'));
    const exercises = parseDeck(fixture('deck.json'), limits).scenes.filter(({ task }) => task);
    expect(handIn.answers.map(({ question }) => question)).toEqual(exercises.map(questionOf));
  });

  test('are found in pasted text, wrapped or not, and a damaged link does not spoil the next', () => {
    const text = [
      `Ada wrote: ${linkOf('Ada')}.`,
      linkOf('Bo').replace(/.{60}/g, '$&\r\n'),
      linkOf('Cy').slice(0, -20),
      linkOf('Di').replace(/.$/, 'x'),
      linkOf('Ed'),
    ].join('\n');
    expect(summary(findInText('Pasted', text))).toEqual([
      'Ada',
      'Bo',
      expect.stringMatching(/link 3: .*cut short/),
      expect.stringMatching(/link 4: .*damaged/),
      'Ed',
    ]);
  });

  test('are found in the zip of a course site, with every other file accounted for', () => {
    const file = (name) => serialiseHandIn({ ...handIn, name });
    const zip = zipSync({
      'Ada_1_assignsubmission_file_/a.json': strToU8(file('Ada')),
      'Bo_2_assignsubmission_onlinetext_/onlinetext.html': strToU8(
        `<p><a href="${linkOf('Bo')}">${linkOf('Bo').slice(0, 70)}...</a></p>`,
      ),
      'cy.zip': zipSync({ 'c.txt': Buffer.from(`\ufeff${file('Cy')}`, 'utf16le') }),
      'di.docx': zipSync({
        '[Content_Types].xml': strToU8('<Types/>'),
        'word/document.xml': strToU8(`<w:t>${linkOf('Di')}</w:t>`),
      }),
      '__MACOSX/._a.json': strToU8('x'),
      'essay.pdf': strToU8('%PDF-1.7'),
      'cut.json': strToU8(file('Ed').slice(0, 80)),
      'graph.json': strToU8(fixture('sightline.json')),
      'big.bin': new Uint8Array(3_000_000),
    });
    expect(summary(findInFile('class.zip', zip))).toEqual([
      'Ada',
      'Bo',
      'Cy',
      'Di',
      ...[
        /essay.pdf: It is no hand-in/,
        /cut.json: .*damaged/,
        /graph.json: This is not a Sightline hand-in/,
        /big.bin: .*too large/,
      ].map((cause) => expect.stringMatching(cause)),
    ]);
    expect(summary(findInFile('class.zip', zip.slice(0, 200)))).toEqual([
      expect.stringMatching(/zip is damaged/),
    ]);
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawFamily } from '../graph/families/registry';
import { BROWSER_LIMITS } from '../graph/limits';
import { parseDeck, serialiseDeck } from './deck';
import { withoutScene, withScene, withSceneChanged, withSceneMoved } from './deck-edits';
import { createDocument } from './graph-document';
import { mergeAnswers, mergeDecks } from './merge';

const cycle = (n) => createDocument('', drawFamily(`cycle:${n}`, BROWSER_LIMITS));
const sceneOf = (id) => ({ id, title: id, caption: '', document: cycle(9) });
const BASE = { id: 'deck', title: '', scenes: [...'abcd'].map(sceneOf) };
const reread = (deck) => parseDeck(serialiseDeck(deck), BROWSER_LIMITS);

const EDITS = [
  (deck, id, k) => withSceneChanged(deck, id, { title: `${k}` }),
  (deck, id, k) => withSceneChanged(deck, id, { document: cycle(3 + k), pair: undefined, task: undefined }),
  (deck, id, k) => withSceneMoved(deck, id, k % 2 ? 1 : -1),
  (deck, id) => withoutScene(deck, id),
  (deck, id, k) => withScene(deck, sceneOf(`${id}${k}`), id),
  (deck, id) => {
    const pair = [0, (deck.scenes.find((scene) => scene.id === id)?.document.graph.n ?? 2) - 1];
    return withSceneChanged(deck, id, {
      pair,
      task: { goal: { kind: 'hide', pair, atMost: 4 }, feedback: 'none' },
    });
  },
];
const editsOf = (...ids) =>
  fc
    .array(fc.tuple(fc.constantFrom(...EDITS), fc.constantFrom(...ids), fc.nat(9)), { maxLength: 6 })
    .map((steps) => (deck) => steps.reduce((sum, [edit, id, k]) => edit(sum, id, k), deck));
const byId = (deck) => reread(deck).scenes.toSorted((a, b) => a.id.localeCompare(b.id));

test('changes to different scenes merge as if they had been made one after the other', () => {
  fc.assert(
    fc.property(editsOf('a', 'b'), editsOf('c', 'd'), (mine, theirs) => {
      expect(byId(mergeDecks(mine(BASE), reread(theirs(BASE)), BASE))).toEqual(byId(mine(theirs(BASE))));
    }),
  );
});

test('a side without changes leaves the other as it is, in its order', () => {
  fc.assert(
    fc.property(editsOf(...'abcd'), (edit) => {
      expect(reread(mergeDecks(edit(BASE), reread(BASE), BASE))).toEqual(reread(edit(BASE)));
      expect(reread(mergeDecks(BASE, reread(edit(BASE)), BASE))).toEqual(reread(edit(BASE)));
    }),
  );
});

test('whatever two tabs do to one scene, the merged deck opens', () => {
  const property = fc.property(editsOf('a'), editsOf('a'), (mine, theirs) => {
    expect(() => reread(mergeDecks(mine(BASE), theirs(BASE), BASE))).not.toThrow();
  });
  fc.assert(property, { numRuns: 500 });
});

test('a scene that one tab removes and the other changes stays', () => {
  const changed = withSceneChanged(BASE, 'b', { title: 'New' });
  expect(mergeDecks(withoutScene(BASE, 'b'), changed, BASE)).toEqual(changed);
  expect(mergeDecks(changed, withoutScene(BASE, 'b'), BASE)).toEqual(changed);
});

test('answers merge one by one, and one that was taken back stays away', () => {
  const sheet = (name, sets) => ({
    deck: { id: 'deck', title: '' },
    name,
    answers: Object.entries(sets).map(([scene, set]) => ({ scene, question: 'q', set, pairs: [] })),
  });
  const base = sheet('', { a: [1], b: [1], c: [1] });
  expect(
    mergeAnswers(sheet('', { a: [2], b: [1] }), sheet('Ada', { a: [1], b: [3], c: [1], d: [4] }), base),
  ).toEqual(sheet('Ada', { a: [2], b: [3], d: [4] }));
});

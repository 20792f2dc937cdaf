// Ordinary actions leave decks, answers and hand-ins alone.
import { expect, test } from 'vitest';
import { encodeDeck, encodeHandIn } from '../../documents/deck-links';
import { answerTo, handInOf } from '../../documents/hand-in';
import { undone } from '../history';
import { drawVertex, fileOf, noticesIn, restored, visit } from '../../testing/tabs/user';

const reach = (size) => ({ goal: { kind: 'reach', size }, feedback: 'none' });
const titlesOf = ({ present }) => present.scenes.map(({ title }) => title);

/** A lecturer with a deck of two exercises, A and B, open in two tabs. */
async function lecture() {
  const user = await visit('cycle:6');
  const { app, browser, wait } = user;
  const scene = await wait(app.catchScene());
  const key = app.createDeck(
    'Week 1',
    ['A', 'B'].map((id) => ({ ...scene, id, title: id, task: reach(2) })),
  );
  await browser.rest();
  const second = await browser.open();
  const deckIn = (app) => wait(app.loadDeck(key));
  return {
    ...user,
    key,
    second,
    other: second.app,
    deckIn,
    deck: await deckIn(app),
    twin: await deckIn(second.app),
  };
}

test('a student keeps an answer for each version of an exercise', async () => {
  const { app, key, deck, deckIn } = await lecture();
  app.changeScene(key, 'A', { task: reach(3) });
  const student = await visit();
  const follow = async ({ present }) => {
    await student.wait(student.app.openDeckLink(encodeDeck(present)));
    return student.wait(student.app.loadDeck(student.tab.hash.split('/').at(-1)));
  };
  const [old, fresh] = [await follow(deck), await follow(await deckIn(app))];
  const answer = (open, set) => student.app.setAnswer(open, open.present.scenes[0], { set, pairs: [] });
  answer(old, [0]);
  answer(fresh, [0, 2, 4]);
  answer(old, [0, 1]);
  expect([old, fresh].map(({ present, answers }) => handInOf(present, answers.value).answers[0].set)).toEqual(
    [
      [0, 1],
      [0, 2, 4],
    ],
  );
});

test('two tabs hand in the same answers, whichever gave them', async () => {
  const { app, other, browser, deck, twin } = await lecture();
  const [a, b] = deck.present.scenes;
  app.setAnswer(deck, a, { set: [1], pairs: [] });
  other.setAnswer(twin, b, { set: [2], pairs: [] });
  await browser.rest();
  other.setAnswer(twin, a, { set: [1, 3], pairs: [] });
  await browser.rest();
  for (const { answers } of [deck, twin])
    expect([a, b].map((one) => answerTo(answers.value, one).set)).toEqual([[1, 3], [2]]);
});

test('a tab that closes with an unsaved answer does not take back another tab’s', async () => {
  const { app, other, browser, tab, deck, twin, deckIn, wait } = await lecture();
  const [a, b] = deck.present.scenes;
  app.setAnswer(deck, a, { set: [1], pairs: [] });
  await browser.rest();
  browser.isFull = true;
  app.setAnswer(deck, b, { set: [2], pairs: [] });
  await browser.rest();
  tab.close();
  browser.isFull = false;
  other.setAnswer(twin, a, { set: [4, 5], pairs: [] });
  await wait(other.saveNow());
  const { answers } = await deckIn((await browser.open()).app);
  expect([a, b].map((one) => answerTo(answers.value, one).set)).toEqual([[4, 5], [2]]);
});

test('hand-in links in new tabs make one pile, which outlives a reload and travels in a backup', async () => {
  const { browser, tab, deck, deckIn, wait } = await lecture();
  const { id, title } = deck.present;
  for (const name of ['Ada', 'Bo', 'Ada'])
    await browser.open(`#/learn?handin=${encodeHandIn({ deck: { id, title }, name, answers: [] })}`);
  await browser.rest();
  const namesIn = ({ value }) => value.found.map(({ handIn }) => handIn.name).sort();
  expect(namesIn(deck.pile)).toEqual(['Ada', 'Bo']);
  const { app } = await tab.reload();
  expect(namesIn((await deckIn(app)).pile)).toEqual(['Ada', 'Bo']);
  const other = await restored(await wait(app.makeBackup()));
  expect(namesIn(await other.wait(other.app.openPile({ id, title })))).toEqual(['Ada', 'Bo']);
});

test('a scene is updated wherever it has been moved, and its changes are offered on closing', async () => {
  const { app, browser, tab, key, deckIn, wait } = await lecture();
  const sizes = async () =>
    (await deckIn(app)).present.scenes.map(({ id, document }) => `${id}${document.graph.n}`);
  await wait(app.startShow({ key, scene: 'A' }));
  drawVertex(app);
  app.moveScene(key, 'A', 1);
  await wait(app.updateScene());
  expect(await sizes()).toEqual(['B6', 'A7']);
  drawVertex(app);
  app.endShow();
  for (const text of 'abcd') app.notify(text);
  expect([await sizes(), tab.warnsOnLeaving()]).toEqual([['B6', 'A7'], true]);
  noticesIn(app)
    .find(({ action }) => action?.label === 'Keep the changes')
    .action.run();
  await browser.rest();
  expect(await sizes()).toEqual(['B6', 'A8']);
});

test('a student who watches a scene is still there after a reload', async () => {
  const { app, tab, key, wait } = await lecture();
  await wait(app.startShow({ key, scene: 'B', alone: true, viewing: {}, from: `#/learn/work/${key}/2` }));
  const after = await tab.reload();
  expect([after.app.sceneOnShow().id, after.app.useScreen.getState().viewing]).toEqual(['B', true]);
  after.app.endShow();
  expect(after.hash).toBe(`#/learn/work/${key}/2`);
});

test('a deck of 35 scenes of a 100 × 100 grid opens, and restores', async () => {
  const { app, browser, tab, wait } = await visit('grid:100,100');
  const scene = await wait(app.catchScene());
  const key = app.createDeck(
    'Large',
    Array.from({ length: 35 }, (_, i) => ({ ...scene, id: `s${i}` })),
  );
  await browser.rest();
  const after = (await tab.reload()).app;
  expect((await wait(after.loadDeck(key))).present.scenes).toHaveLength(35);
  const backup = await wait(after.makeBackup());
  expect(backup.length).toBeGreaterThan(20_000_000);
  expect((await restored(backup)).summary).toContain('1 deck');
});

test.each([0, 2, 50])('two tabs that edit one deck in turn, %i ms apart, make no copy', async (ms) => {
  const { app, other, browser, key, deckIn, wait } = await lecture();
  for (const round of [1, 2, 3]) {
    app.changeScene(key, 'A', { title: `A${round}` });
    await browser.pass(ms);
    other.changeScene(key, 'B', { title: `B${round}` });
    await browser.pass(ms);
  }
  await browser.rest();
  expect(await wait(app.listDecks())).toHaveLength(1);
  for (const one of [app, other]) expect(titlesOf(await deckIn(one))).toEqual(['A3', 'B3']);
});

test('Undo in a deck does not take back another tab’s work', async () => {
  const { app, other, browser, key, deckIn } = await lecture();
  app.changeScene(key, 'A', { title: 'Mine' });
  await browser.rest();
  other.changeScene(key, 'B', { title: 'Theirs' });
  app.travel(key, undone);
  await browser.rest();
  expect(titlesOf(await deckIn(app))).toEqual(['A', 'Theirs']);
});

test('with the storage full, a deck warns on leaving, is in the backup, and spares the other tab’s work', async () => {
  const { app, other, browser, tab, key, deckIn, wait } = await lecture();
  browser.isFull = true;
  app.changeScene(key, 'A', { title: 'A much longer title' });
  other.changeScene(key, 'B', { title: 'C' });
  await browser.rest();
  expect(app.useSaving.getState()).toMatchObject({
    failure: 'The browser’s storage is full.',
    failed: ['deck'],
  });
  expect(tab.warnsOnLeaving()).toBe(true);
  expect((await browser.records('sightline-decks', 'decks')).get(key).text).toContain('"title":"C"');
  const copy = await restored(await wait(app.makeBackup()));
  const [{ key: place }] = await copy.wait(copy.app.listDecks());
  expect(titlesOf(await copy.wait(copy.app.loadDeck(place)))).toEqual(['A much longer title', 'C']);
  browser.isFull = false;
  await wait(app.saveNow());
  await browser.rest();
  expect([titlesOf(await deckIn(other)), tab.warnsOnLeaving()]).toEqual([
    ['A much longer title', 'C'],
    false,
  ]);
});

test('a restore into a full storage says that nothing was added', async () => {
  const { app, wait } = await lecture();
  const [backup, other] = [await wait(app.makeBackup()), await visit()];
  other.browser.isFull = true;
  await expect(other.wait(other.app.restoreBackup(fileOf(backup)))).rejects.toThrow(
    /full\. Nothing was added/,
  );
  expect(await other.wait(other.app.listDecks())).toEqual([]);
});

test('a fresh start clears the name and answers of a deck that has been deleted, and its own hand-in', async () => {
  const { app, browser, key, deck, wait } = await lecture();
  app.setName(deck, 'Ada');
  app.setAnswer(deck, deck.present.scenes[0], { set: [1], pairs: [] });
  const before = deck.answers.value;
  await wait(app.openHandInLink(encodeHandIn(before)));
  await wait(app.removeDeck(key, 'Week 1'));
  await wait(app.startAfresh());
  await browser.rest();
  expect(await wait(app.makeBackup())).not.toContain('Ada');
});

test('a student who has opened their own hand-in link still gets the exercises', async () => {
  const address = encodeDeck((await lecture()).deck.present);
  const { app, tab, deck, link, wait } = await student(address, 'Ada ');
  await wait(app.openHandInLink(link));
  await wait(app.openDeckLink(address));
  expect(tab.hash).toContain('/work/');

  await wait(app.startAfresh(deck));
  await wait(app.openHandInLink(link));
  await wait(app.openDeckLink(address));
  expect(tab.hash, 'for the next student').toContain('/work/');
});

/** A new browser in which a student has followed the deck's link, and answered its first exercises. */
async function student(address, name, ...sets) {
  const user = await visit();
  await user.wait(user.app.openDeckLink(address));
  const deck = await user.wait(user.app.loadDeck(user.tab.hash.split('/').at(-1)));
  user.app.setName(deck, name);
  sets.forEach((set, i) => user.app.setAnswer(deck, deck.present.scenes[i], { set, pairs: [] }));
  return { ...user, deck, link: encodeHandIn(handInOf(deck.present, deck.answers.value)) };
}

test.each([
  ['Ana', [[2]], /Ben’s answers to “Week 1” would be mixed with Ana’s/, ['Ana', [2]]],
  ['', [[2]], /would be mixed with those that are here/, ['', [2]]],
  ['', [], undefined, ['Ben', [0], [1]]],
  ['Ben', [[2]], undefined, ['Ben', [1], [2]]],
])('a restore of Ben’s answers beside those of “%s”, %j', async (name, sets, fault, kept) => {
  const address = encodeDeck((await lecture()).deck.present);
  const [ben, here] = [await student(address, 'Ben', [0], [1]), await student(address, name, ...sets)];
  const backup = await ben.wait(ben.app.makeBackup());
  const restore = () => here.wait(here.app.restoreBackup(fileOf(backup)));
  expect((await restore()).faults).toEqual(fault ? [expect.stringMatching(fault)] : []);
  await here.browser.rest();
  const sheet = here.deck.answers.value;
  expect([sheet.name, ...sheet.answers.map(({ set }) => set).sort()]).toEqual(kept);
  expect((await restore()).summary).toMatch(/^Nothing was added/);
});

test('a fresh start clears a waiting hand-in under any name, and keeps those that were marked', async () => {
  const address = encodeDeck((await lecture()).deck.present);
  const { app, tab, deck, link, wait } = await student(address, 'Ana', [0]);
  await wait(app.openHandInLink(link));
  app.setName(deck, 'Ben');
  await wait(app.startAfresh(deck));
  expect(deck.pile.value.found).toEqual([]);

  await wait(app.openHandInLink(link));
  app.setWaiting(deck.pile, false);
  await wait(app.openHandInLink((await student(address, 'Cy', [1])).link));
  expect(tab.hash).toContain('/marks/');
  await wait(app.startAfresh(deck));
  expect(deck.pile.value.found.map(({ handIn }) => handIn.name)).toEqual(['Ana', 'Cy']);
});

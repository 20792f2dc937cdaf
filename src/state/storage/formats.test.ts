// Whatever a release has stored keeps opening. The fixtures hold every stored format, as the app wrote it.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answerTo } from '../../documents/hand-in';
import { Browser } from '../../testing/tabs/browser';
import { restored } from '../../testing/tabs/user';

const fixture = (name) => readFileSync(`fixtures/${name}`, 'utf8');

async function returning({ databases, localStorage }) {
  const browser = new Browser();
  Object.assign(browser.local, localStorage);
  for (const [database, stores] of Object.entries(databases))
    for (const [name, records] of Object.entries(stores)) await browser.store(database, name, records);
  return { browser, app: (await browser.open()).app, wait: (promise) => browser.finish(promise) };
}

/** What both fixtures hold. */
async function expectAllWork({ app, browser, wait }) {
  const [{ document, comparison }] = await wait(app.listEntries());
  expect(document.robots.earlier).toMatchObject([
    { start: [0, 1, 2], slides: [[2, 3]], plan: { start: [0, 1, 2] } },
  ]);
  expect(comparison.lanes.map(({ algorithm, repeats }) => [algorithm, repeats.length])).toEqual([
    ['hypergraph', 2],
    ['random', 2],
  ]);
  expect(comparison.race.lanes).toHaveLength(2);

  const deck = await wait(app.loadDeck((await wait(app.listDecks()))[0].key));
  const [earlier] = deck.versions.value.exercises;
  expect([earlier, deck.present.scenes[0]].map(({ task }) => task.goal.size)).toEqual([2, 3]);
  expect(answerTo(deck.answers.value, earlier).set).toEqual([0, 3]);
  expect(deck.pile.value.found).toMatchObject([
    { handIn: { name: 'A student', answers: [{ set: [0, 3] }] } },
  ]);

  await wait(app.loadExperiments());
  await browser.rest();
  expect(app.useExperiment.getState().saved.value.outcomes[0].measurements[0].set).toHaveLength(3);
  return deck;
}

test('the records of every kind open, and an unsaved note is saved', async () => {
  const { answers, present } = await expectAllWork(
    await returning(JSON.parse(fixture('storage-records-v1.json'))),
  );
  expect(answerTo(answers.value, present.scenes[0]).set).toEqual([0, 2, 4]);
});

test('a backup with every kind of item restores', async () => {
  const user = await restored(fixture('documents/version-1.all-kinds.backup.json'));
  expect(user.summary).toBe('Restored 1 graph, 1 deck, 1 answer sheet, 1 pile of hand-ins and 1 experiment.');
  await expectAllWork(user);
});

test('answers in localStorage are shown, and stay there for as long as they cannot be moved', async () => {
  const { decks, localStorage } = JSON.parse(fixture('storage-decks-v1.json'));
  const { app, browser, wait } = await returning({
    databases: { 'sightline-decks': { decks } },
    localStorage,
  });
  const isInOldPlace = () => Object.keys(browser.local).some((key) => key.startsWith('sightline-answers '));
  browser.isFull = true;
  expect((await wait(app.loadDeck(Object.keys(decks)[0]))).answers.value.name).toBe('=Student “A”');
  expect(isInOldPlace()).toBe(true);
  browser.isFull = false;
  await wait(app.saveNow());
  expect(await wait(app.makeBackup())).toContain('=Student “A”');
  expect(isInOldPlace()).toBe(false);
});

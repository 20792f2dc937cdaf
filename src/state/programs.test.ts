// Programs through all that may interrupt them, and as a release has stored them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseDeck, serialiseDeck } from '../documents/deck';
import { jobOf, onScreen } from '../documents/graph-document';
import { answerTo, parseHandIn, serialiseHandIn } from '../documents/hand-in';
import { parsePile, serialisePile } from '../documents/pile';
import { BROWSER_LIMITS } from '../graph/limits';
import { STARTERS } from '../solvers/programs/starters';
import { ALGORITHMS } from '../solvers/registry';
import { search } from '../testing/class';
import { generate, restored, visit } from '../testing/tabs/user';

const fixture = (name) => readFileSync(`fixtures/documents/${name}`, 'utf8');
const [MINE, THEIRS] = ['set.add(1);', 'set.add(2);'].map(search);
const own = (program) => ({ algorithm: 'own', parameters: { program } });
const sourcesIn = async ({ app, wait }) => (await wait(app.listPrograms())).map(({ source }) => source);

test('a deck of version 4, and a hand-in and a pile of version 3, open whole', () => {
  const texts = ['version-4.deck.json', 'version-3.hand-in.json', 'version-3.pile.json'].map(fixture);
  const [deck, handIn, pile] = [
    parseDeck(texts[0], BROWSER_LIMITS),
    parseHandIn(texts[1]),
    parsePile(texts[2]),
  ];
  const again = [serialiseDeck(deck), serialiseHandIn(handIn), serialisePile(pile)];
  expect(again.map((text) => JSON.parse(text))).toEqual(texts.map((text) => JSON.parse(text)));
  expect(answerTo(handIn, deck.scenes[0]).program).toContain('// Evens');
});

test('a backup brings its programs, and its tournament is run again and not believed', async () => {
  const user = await restored(fixture('version-1.programs.backup.json'));
  const { app, wait } = user;
  expect(user.summary).toBe('Restored 1 deck, 1 pile of hand-ins and 1 program.');
  const [program] = await sourcesIn(user);
  const { pile, present } = await wait(app.loadDeck((await wait(app.listDecks()))[0].key));
  expect(pile.value.tournaments).toBeUndefined();

  const run = () =>
    wait(
      app.runTournament(
        pile,
        present.scenes[0],
        { graphs: 'path:4', seeds: 1 },
        [{ algorithm: 'own', program }],
        {
          signal: new AbortController().signal,
          onProgress: () => undefined,
        },
      ),
    );
  await run();
  await run();
  const entriesIn = ({ tournaments }) => Object.values(tournaments)[0].entries;
  expect(entriesIn(pile.value)).toHaveLength(4);
  expect(entriesIn(pile.value)).toContainEqual(entriesIn(parsePile(fixture('version-3.pile.json')))[0]);
});

test('a program outlives undo, another graph and a reload, and keeps its graph in the library', async () => {
  const { app, browser, wait } = await visit('grid:4,4');
  app.chooseSet([0]);
  app.adoptSetting(own(MINE));
  app.undo();
  generate(app, 'cycle:5');
  app.changeParameters('own', { program: THEIRS });
  generate(app, 'cycle:6');
  await browser.rest();
  const entries = await wait((await browser.open()).app.listEntries());
  expect(
    Object.fromEntries(entries.map(({ document }) => [document.family, jobOf(document).parameters.program])),
  ).toEqual({
    'grid:4,4': MINE,
    'cycle:5': THEIRS,
    'cycle:6': THEIRS,
  });
});

test('a program that gives way to another goes to the Library, once, unless it is a starter or is still there', async () => {
  const user = await visit('grid:4,4');
  const { app, browser } = user;
  for (const program of [STARTERS.search[1], MINE, THEIRS, MINE, THEIRS]) app.adoptSetting(own(program));
  await browser.rest();
  expect((await sourcesIn(user)).sort()).toEqual([MINE, THEIRS]);

  const inLane = search('set.add(3);');
  app.adoptSetting(own(search('set.add(4);')));
  app.replaceLanes([own(inLane), own(search('set.add(4);'))]);
  app.droppingLanes(() =>
    app.replaceLanes(['random', 'genetic'].map((algorithm) => ({ algorithm, parameters: {} }))),
  );
  await browser.rest();
  expect((await sourcesIn(user)).sort()).toEqual([MINE, THEIRS, inLane]);
});

test.each([
  ['own', { program: MINE }],
  ['genetic', { cross: 'own' }],
  ['memetic', { mutate: ' OWN ' }],
])('a moment of %s with %j waits, and an edit of the graph ends the offer', async (algorithm, parameters) => {
  const { app, browser, wait } = await visit('grid:4,4');
  app.changeSolver({ algorithm, parameters: { [algorithm]: parameters } });
  const moment = { kind: 'run', watch: algorithm, at: { step: 1 } };
  const lanes = [
    { algorithm: 'random', parameters: {} },
    { algorithm, parameters },
  ];
  await wait(app.openMoment(moment));
  await wait(
    app.openMoment({
      kind: 'race',
      version: 1,
      seed: 1,
      budget: null,
      clock: 'progress',
      position: 0,
      lanes,
    }),
  );
  const still = await wait(app.stillOf(app.currentDocument(), moment, new AbortController().signal));
  await browser.rest();
  expect([app.usePlayer.now().playback, app.useRace.now().status, still.marks]).toEqual([null, 'none', {}]);
  expect(app.useWaiting.now()).toEqual({ watch: expect.any(Function), race: expect.any(Function) });
  app.chooseVariant('outer');
  expect(app.useWaiting.now()).toEqual({});
});

test('a program that is too long fails alone, with its cause', async () => {
  const { app, wait } = await visit();
  const { pile, present } = await wait(app.loadDeck('lab'));
  const entrants = [' '.repeat(20_001), MINE].map((program) => ({ algorithm: 'own', program }));
  const control = { signal: new AbortController().signal, onProgress: () => undefined };
  await wait(app.runTournament(pile, present.scenes[1], { graphs: 'path:4', seeds: 1 }, entrants, control));
  const { entries } = Object.values(pile.value.tournaments)[0];
  expect(entrants.map(({ program }) => entries.find((entry) => entry.program === program).trial)).toEqual([
    { size: 0, halt: expect.objectContaining({ message: expect.stringContaining('20,000 characters') }) },
    { size: 1 },
  ]);
});

test('a link or a scene holds no program that its algorithm does not run', async () => {
  const { app } = await visit();
  const keysOf = ({ parameters }) =>
    Object.keys(parameters).filter((key) => parameters[key].kind === 'program');
  const parameters = Object.fromEntries(
    ALGORITHMS.map((one) => [one.name, Object.fromEntries(keysOf(one).map((key) => [key, MINE]))]),
  );
  const heldWith = (algorithm) => {
    app.changeSolver({ algorithm, parameters });
    return Object.values(onScreen(app.currentDocument()).solver.parameters).flatMap(Object.keys);
  };
  expect([heldWith('genetic'), heldWith('own')]).toEqual([[], ['program']]);
});

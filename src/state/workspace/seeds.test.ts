// The seeds that run beside a race, through all that may interrupt them.
import { expect, test } from 'vitest';
import { parseComparison } from '../../documents/comparison';
import { findAlgorithm } from '../../solvers/registry';
import { Run } from '../../solvers/run';
import { restored, visit } from '../../testing/tabs/user';

const LANES = [
  { algorithm: 'random', parameters: { trials: 7 } },
  { algorithm: 'genetic', parameters: { generations: 3, population: 4 } },
];
const countsIn = (app) => app.comparisonOf().lanes.map(({ repeats }) => repeats?.length ?? 0);
const shownIn = (app) => Object.values(app.useRuns.now().runs).map(({ result }) => [result.set, result.ms]);

/** Opens Compare, as its view does, and gives the function that leaves it. */
function compare(app) {
  app.resumeRace(app.current());
  return app.followSeeds(app.current());
}

async function raced(terms = {}, lanes = LANES) {
  const user = await visit('grid:4,4');
  user.app.replaceLanes(lanes);
  user.app.setTerms({ seeds: 4, seed: 9, ...terms });
  const leave = compare(user.app);
  await user.wait(user.app.runRace());
  return { ...user, leave };
}

test('the seeds run unasked, outlive a reload, and travel in a backup', async () => {
  const { app, browser, tab, wait } = await raced();
  await browser.rest();
  const [comparison, shown, { graph }] = [app.comparisonOf(), shownIn(app), app.currentDocument()];
  for (const { algorithm, parameters, repeats } of comparison.lanes) {
    const job = (seed) => ({ algorithm, parameters, variant: 'mutual', seed });
    const truth = [9, 10, 11, 12].map((seed) =>
      new Run(graph, findAlgorithm(algorithm), job(seed)).advance().result(),
    );
    expect(repeats.map(({ size, provenance }) => [size, provenance])).toEqual(
      truth.map(({ set, provenance }) => [set.length, provenance]),
    );
  }
  const again = (await tab.reload()).app;
  await browser.rest();
  compare(again);
  await browser.rest();
  expect([again.comparisonOf(), shownIn(again)]).toEqual([comparison, shown]);
  const other = await restored(await wait(again.makeBackup()));
  expect((await other.wait(other.app.listEntries()))[0].comparison).toEqual(comparison);
});

test.each([{ seed: 2 }, { budget: 1 }])('no result stays under %j', async (terms) => {
  const { app, browser } = await raced({ seeds: 200 });
  await browser.until(() => app.useSeedRuns.now().repeats[app.comparisonOf().lanes[1].id]?.length > 2);
  app.setTerms(terms);
  await browser.rest();
  expect([countsIn(app), app.useRuns.now().runs, app.useSeedRuns.now().repeats]).toEqual([[0, 0], {}, {}]);
  expect([app.useRace.now().status, app.comparisonOf().race]).toEqual(['none', undefined]);
});

test('a changed lane loses its seeds, and the other keeps its own', async () => {
  const { app, browser } = await raced();
  await browser.rest();
  app.configureLane(app.comparisonOf().lanes[1].id, 'genetic', { cross: 'and' });
  await browser.rest();
  expect(countsIn(app)).toEqual([4, 0]);
});

test('stopped seeds keep what they have, and go on when asked', async () => {
  const { app, browser } = await raced({ seeds: 30 });
  await browser.until(() => app.useSeedRuns.now().repeats[app.comparisonOf().lanes[1].id]?.length > 2);
  app.haltSeeds();
  await browser.rest();
  expect(countsIn(app).every((count) => count > 2 && count < 30)).toBe(true);
  app.runAllSeeds();
  await browser.rest();
  expect(countsIn(app)).toEqual([30, 30]);
});

test('two tabs that finish the seeds of one race make no copy of its graph', async () => {
  const { app, browser, wait, leave } = await raced({ seeds: 30 });
  await browser.until(() => app.useSeedRuns.now().repeats[app.comparisonOf().lanes[1].id]?.length > 2);
  leave();
  await browser.rest();
  expect(countsIn(app)[1]).toBeLessThan(30);
  const other = (await browser.open()).app;
  await browser.rest();
  compare(other);
  await browser.rest();
  expect(Object.values(other.useSeedRuns.now().repeats).map(({ length }) => length)).toEqual([30, 30]);
  compare(app);
  await browser.rest();
  expect([countsIn(app), (await wait(app.listEntries())).length]).toEqual([[30, 30], 1]);
});

test('a timed race that is replayed still says that its time ran out', async () => {
  const { app, browser, wait } = await raced({ budget: 0.05, seeds: 2 });
  await browser.rest();
  const other = await visit('grid:4,4');
  await other.wait(other.app.openRace((await wait(app.catchMoment('compare'))).moment, other.app.current()));
  for (const { useRuns } of [app, other.app])
    expect(Object.values(useRuns.now().runs).map(({ result }) => result.ending)).toEqual([
      'time-limit',
      'time-limit',
    ]);
});

test('lanes that were stored with their seeds and no race show the first seed again', () => {
  const lanes = LANES.map((lane, id) => ({
    id,
    ...lane,
    first: { seed: 9, stepLimit: 2 },
    repeats: [{ size: 3, ms: 45 }],
  }));
  const stored = { format: 'sightline-comparison', version: 1, lanes, seed: 9, budget: null, seeds: 2 };
  const comparison = parseComparison(JSON.stringify(stored));
  expect(comparison.lanes.map(({ repeats }) => repeats)).toEqual(lanes.map(({ repeats }) => repeats));
  expect(comparison.race).toMatchObject({
    seed: 9,
    lanes: LANES.map((lane) => ({ ...lane, stepLimit: 2, ms: [0, 45] })),
  });
});

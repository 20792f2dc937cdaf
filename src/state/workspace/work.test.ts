// Ordinary actions leave graphs and their results alone.
import { expect, test } from 'vitest';
import { isSimple } from '../../documents/claims';
import { decodeShare } from '../../documents/share';
import { BROWSER_LIMITS } from '../../graph/limits';
import { unpackPlan } from '../../robots/setup';
import { naiveIsValid } from '../../testing/naive';
import { drawVertex, generate, restored, visit } from '../../testing/tabs/user';

const SEARCH = { algorithm: 'search', variant: 'mutual', seed: 1 };
const POOR = { algorithm: 'random', variant: 'mutual', seed: 1, parameters: { trials: 2000 } };

const sizesIn = async ({ app, wait }) =>
  (await wait(app.listEntries())).map(({ document }) => document.graph.n);
const bestIn = (app) => app.useFindings.now().findings?.set ?? [];
const sharedBy = async ({ app, wait }, view) =>
  decodeShare((await wait(app.catchMoment(view).then(app.shareLink))).split('graph=')[1], BROWSER_LIMITS);

async function reloaded({ browser, tab }) {
  const { app } = await tab.reload();
  await browser.rest();
  return app;
}

test('Undo stays within one document', async () => {
  const user = await visit();
  const { app, browser } = user;
  for (const vertices of [3, 2]) {
    app.openBlank();
    for (let i = 0; i < vertices; i++) drawVertex(app);
    await browser.rest();
  }
  for (let i = 0; i < 20; i++) app.undo();
  expect(await sizesIn(user)).toEqual([0, 3]);
  app.redo();
  app.redo();
  expect(await sizesIn(user)).toEqual([2, 3]);
});

test('Redo outlives a look at another graph', async () => {
  const { app, wait } = await visit('cycle:5');
  drawVertex(app);
  app.undo();
  generate(app, 'cycle:9');
  app.openEntry((await wait(app.listEntries())).find(({ document }) => document.graph.n === 5));
  app.redo();
  expect(app.currentDocument().graph.n).toBe(6);
});

test('a graph that is changed during a show stays changed', async () => {
  const user = await visit('cycle:5');
  const { app, wait } = user;
  drawVertex(app);
  await wait(app.startShow({ key: 'class' }));
  app.openEntry((await wait(app.listEntries()))[0]);
  drawVertex(app);
  app.endShow();
  expect(app.currentDocument().graph.n).toBe(7);
  expect(await sizesIn(user)).toEqual([7]);
});

test('the best set outlives a worse run, Undo and a reload', async () => {
  const user = await visit('grid:9,9');
  await user.wait(user.app.solve({ ...SEARCH, stepLimit: 4 }));
  const { set, graph } = user.app.currentDocument();
  expect(naiveIsValid(graph, set)).toBe(true);
  await user.wait(user.app.solve(POOR));
  expect(user.app.currentDocument().set.length).toBeLessThan(set.length);
  user.app.undo();
  user.app.undo();
  expect(bestIn(await reloaded(user))).toEqual(set);
});

test('undoing a step that left the set alone keeps what was found since', async () => {
  const user = await visit('grid:5,5');
  user.app.ask({ question: 'patrol' });
  await user.wait(user.app.runRace());
  const best = bestIn(user.app);
  expect(best.length).toBeGreaterThan(0);
  user.app.undo();
  expect(bestIn(await reloaded(user))).toEqual(best);
});

test('a running search’s set is in the link, and in the library when another graph is opened', async () => {
  const user = await visit('grid:12,12');
  const { app, browser, wait } = user;
  void app.solve({ ...SEARCH, timeLimit: 600 });
  await browser.until(() => app.useSolving.now().solving?.result?.set.length > 5);
  const { set } = app.useSolving.now().solving.result;
  expect((await sharedBy(user)).set).toEqual(set);
  const last = app.useSolving.now().solving;
  expect(last.running).toBe(true);
  generate(app, 'cycle:5');
  await browser.rest();
  expect((await wait(app.listEntries())).at(-1).document.set).toEqual(last.result.set);
});

test('a set that was found by hand is known after it is cleared', async () => {
  const user = await visit('cycle:9');
  user.app.chooseSet([0, 3, 6]);
  await user.browser.rest();
  user.app.chooseSet([0, 1, 2, 3]);
  await user.browser.rest();
  user.app.chooseSet([]);
  expect(bestIn(await reloaded(user))).toEqual([0, 3, 6]);
});

test('the upper end of an interval is proved again after a restore', async () => {
  const { app, wait } = await visit('torus:9,9');
  await wait(app.solve({ algorithm: 'auto', variant: 'mutual', seed: 1, stepLimit: 12 }));
  const { set, upper } = app.useFindings.now().findings;
  expect([set.length < upper.value, isSimple(upper)]).toEqual([true, false]);
  const other = await restored(await wait(app.makeBackup()));
  other.app.openEntry((await other.wait(other.app.listEntries()))[0]);
  expect(other.app.currentDocument().claims).toMatchObject([{ atMost: upper.value }]);
  await other.browser.until(() => other.app.useFindings.now().findings?.upper.value <= upper.value);
  expect(bestIn(other.app).length).toBeGreaterThanOrEqual(set.length);
});

test('a patrol that is still being planned is in the link, and a shorter try does not replace it', async () => {
  const user = await visit('grid:7,7');
  const { app, browser, wait } = user;
  const robots = () => app.currentDocument().robots.plan?.start.length ?? 0;
  app.ask({ question: 'patrol' });
  app.setTimeLimit(600);
  const planning = app.plan();
  await browser.until(() => robots() > 4);
  const onScreen = app.useRobots.now().planning;
  expect(onScreen.running).toBe(true);
  expect(unpackPlan((await sharedBy(user, 'robots')).robots.plan)).toEqual(onScreen.outcome.plan);
  app.stopPlanning();
  await wait(planning);
  const most = robots();
  app.setTimeLimit(0.1);
  await wait(app.plan());
  expect(robots()).toBeGreaterThanOrEqual(most);
});

test('a plan and the moves by hand come back with their question, also after a reload', async () => {
  const user = await visit('grid:4,4');
  user.app.chooseSet([0, 1, 2, 3]);
  await user.wait(user.app.plan());
  user.app.setSlides([[1, 5]]);
  const { plan } = user.app.currentDocument().robots;
  user.app.ask({ question: 'patrol' });
  expect(user.app.currentDocument().robots).toMatchObject({ plan: undefined, slides: [] });
  const app = await reloaded(user);
  app.ask({ question: 'gather' });
  expect(plan.rounds.length).toBeGreaterThan(0);
  expect(app.currentDocument().robots).toMatchObject({ plan, slides: [[1, 5]] });
});

test.each([0, 1, 2, 3, 4, 5, 6, 8])('a click %i ms before a reload is kept, once', async (ms) => {
  const user = await visit('cycle:5');
  await user.browser.rest();
  drawVertex(user.app);
  await user.browser.pass(ms);
  drawVertex(user.app);
  const app = await reloaded(user);
  expect(app.currentDocument().graph.n).toBe(7);
  expect(await sizesIn({ ...user, app })).toEqual([7]);
});

test('a restart opens the graph that was open, not the one saved last', async () => {
  const { app, browser, tab, wait } = await visit('cycle:5');
  drawVertex(app);
  await browser.rest();
  generate(app, 'cycle:8');
  drawVertex(app);
  app.openEntry((await wait(app.listEntries()))[1]);
  await browser.rest();
  tab.close();
  expect((await browser.open()).app.currentDocument().graph.n).toBe(6);
});

test('a link adds its graph once, and again only after that has been changed', async () => {
  const maker = await visit('cycle:5');
  const link = await maker.wait(maker.app.catchMoment().then(maker.app.shareLink));
  const user = await visit();
  const follow = () => (user.tab.go(link), user.browser.rest());
  await follow();
  await follow();
  expect(await sizesIn(user)).toEqual([5]);
  drawVertex(user.app);
  await follow();
  expect(await sizesIn(user)).toEqual([5, 6]);
});

// The short, real counterpart of src/state/walk.test.ts: a seeded mix of actions in two tabs, checked against a model.
import { decodeHandIn } from '../src/documents/deck-links';
import { decodeShare } from '../src/documents/share';
import { BROWSER_LIMITS } from '../src/graph/limits';
import { createRandom } from '../src/graph/random';
import { handInLink, link, setExercises } from './deck-support';
import {
  expect,
  expectDrawn,
  expectFitted,
  newTab,
  saved,
  setStorageFull,
  sharedLink,
  test,
} from './support';

const toggled = (set, v) =>
  set.includes(v) ? set.filter((w) => w !== v) : [...set, v].sort((a, b) => a - b);
const chosenIn = async (app) => ((await app.drawn()).roles.chosen ?? []).map(Number);
// For a moment there is no number yet.
const lowerBoundIn = async (app) => Number(/\d+/.exec(await app.status('Proved bounds').textContent())?.[0]);

/** Goes back to the tab's own graph, which must be as the model has it. */
async function returnTo({ app, graph }) {
  await app.visit('Explore');
  await app.button('Run').waitFor();
  await expect(app.page.locator('.document-name')).toContainText(`3 × ${graph.columns} grid`);
  await expectDrawn(app, 'chosen', graph.set);
  await expect.poll(() => lowerBoundIn(app), 'the best size').toBeGreaterThanOrEqual(graph.best);
  await expectFitted(app);
}

/** Makes room in the storage again. */
async function makeRoom({ app }) {
  await setStorageFull(app, false);
  await app.page.getByRole('alert').getByRole('button', { name: 'Try again' }).click();
  await saved(app);
}

const ACTIONS = {
  async generate(tab, model) {
    tab.graph = { columns: 4 + model.graphs.length, set: [], best: 0 };
    tab.past = [];
    model.graphs.push(tab.graph);
    await tab.app.generate('grid', { Rows: 3, Columns: tab.graph.columns });
    await returnTo(tab);
    await ACTIONS.choose(tab, model);
  },
  async choose({ app, graph, past }, { random }) {
    const v = random.below(12);
    await app.click(v);
    past.push(graph.set);
    graph.set = toggled(graph.set, v);
  },
  async undo({ app, graph, past }) {
    await app.keys('Control+z', 'Control+z');
    graph.set = past.splice(-2)[0] ?? graph.set;
  },
  async solve({ app, graph, past }) {
    await app.press('Run');
    await expect(app.status('Result')).toContainText('size');
    await app.button('Run').waitFor();
    const set = await chosenIn(app);
    if (String(set) !== String(graph.set)) past.push(graph.set);
    Object.assign(graph, { set, best: Math.max(graph.best, set.length) });
  },
  async plan({ app, graph, past }) {
    await app.visit('Robots');
    await app.press('Patrol', 'Plan the largest patrol');
    await expect(app.status('Planner')).toContainText(/\d robots/);
    const shared = decodeShare((await sharedLink(app)).split('graph=')[1], BROWSER_LIMITS);
    expect([shared.set, shared.robots.plan.start.length > 0]).toEqual([graph.set, true]);
    // Asking and planning are undo steps too, and a reload ends the history.
    await app.page.reload();
    past.length = 0;
    await expect(app.status('Planner')).toContainText(/\d robots/);
  },
  async share({ app, graph }) {
    expect(decodeShare((await sharedLink(app)).split('graph=')[1], BROWSER_LIMITS).set).toEqual(graph.set);
  },
  async show({ app }, { deck, random }) {
    await app.page.goto(deck);
    await app.press('Present the deck');
    await expectDrawn(app, 'chosen', []);
    await app.click(random.below(6));
    await app.press('Close the deck');
  },
  async answer({ app }, model) {
    await app.page.goto(model.deck);
    await link(app, 'Student’s view').click();
    await expect(app.status('Task')).toBeVisible();
    await expectDrawn(app, 'chosen', model.answer);
    const v = model.random.below(6);
    await expectFitted(app);
    await app.click(v);
    model.answer = toggled(model.answer, v);
    const { answers } = decodeHandIn((await handInLink(app, 'Ada')).split('handin=')[1]);
    expect(answers[0]?.set ?? []).toEqual(model.answer);
  },
  async reload(tab) {
    await tab.app.page.reload();
    tab.past = [];
  },
  async fillStorage(tab, model) {
    await setStorageFull(tab.app, true);
    await ACTIONS.choose(tab, model);
    await expect(tab.app.page.getByRole('alert')).toContainText('storage is full');
    await (model.random.below(2) ? makeRoom : ACTIONS.reload)(tab);
  },
};

test('no work is lost on a walk through two tabs', async ({ app, page }) => {
  const random = createRandom(Number(process.env.TEST_SEED ?? 1));
  await setExercises(app, 'Ring');
  await saved(app);
  const model = { random, graphs: [], answer: [], deck: page.url() };
  await app.visit('Explore');
  const tabs = [{ app }, { app: await newTab(app) }];
  for (const tab of tabs) {
    tab.app.page.on('dialog', (dialog) => dialog.accept());
    await ACTIONS.generate(tab, model);
  }
  for (const name of random.shuffle([...Object.keys(ACTIONS), ...Object.keys(ACTIONS), 'choose', 'answer'])) {
    const tab = tabs[random.below(2)];
    await test.step(`${name} in tab ${tabs.indexOf(tab) + 1}`, async () => {
      await returnTo(tab);
      await ACTIONS[name](tab, model);
    });
  }
  for (const tab of tabs) await returnTo(tab).then(() => saved(tab.app));
  const last = await newTab(app);
  for (const graph of model.graphs) {
    await last.press('Library');
    await last.page.locator('.library .entry', { hasText: `3 × ${graph.columns} grid` }).click();
    await returnTo({ app: last, graph });
  }
});

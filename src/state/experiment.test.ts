import { expect, test } from 'vitest';
import { DEFAULT_PLAN } from '../experiments/plan';
import { noticesIn, restored, visit } from '../testing/tabs/user';

const SETUP = { source: 'files', plan: { ...DEFAULT_PLAN, algorithms: ['hypergraph'], runs: 2, seed: 7 } };
const SUBJECTS = ['cycle:7', 'grid:3,3'].map((spec) => ({ name: spec, group: 'Small', spec }));

const stateOf = (app) => app.useExperiment.getState();
const setsOf = (app) =>
  stateOf(app).saved.value.outcomes.map((one) => one.measurements.map(({ set }) => set));

async function finished() {
  const user = await visit();
  user.app.startExperiment('Small', SETUP, SUBJECTS);
  user.app.startExperiment('Small', SETUP, SUBJECTS);
  await user.browser.rest();
  return user;
}

test('an experiment that is started twice runs once, and a reload shows it with its settings', async () => {
  const { app, tab, wait } = await finished();
  const after = (await tab.reload()).app;
  await wait(after.loadExperiments());
  expect(stateOf(after)).toMatchObject({ setup: SETUP, listings: [{ title: 'Small' }] });
  expect(setsOf(after).flat()).toHaveLength(4);
  expect(setsOf(after)).toEqual(setsOf(app));
});

test('an experiment travels in a backup, and a set that was tampered with is not shown', async () => {
  const { app, wait } = await finished();
  const backup = await wait(app.makeBackup());
  const opened = async (text) => {
    const other = await restored(text);
    await other.wait(other.app.loadExperiments());
    await other.browser.rest();
    return setsOf(other.app);
  };
  expect(await opened(backup)).toEqual(setsOf(app));
  const forged = await opened(backup.replace(/(\\"set\\":)\[[\d,]+\]/, '$1[0,1,2,3,4]'));
  expect(forged).toEqual([[], setsOf(app)[1]]);
});

test('a deleted experiment can be brought back', async () => {
  const { app, browser, wait } = await finished();
  const sets = setsOf(app);
  await wait(app.removeExperiment(stateOf(app).saved));
  expect(stateOf(app)).toMatchObject({ saved: null, listings: [] });
  noticesIn(app).at(-1).action.run();
  await browser.rest();
  expect([setsOf(app), stateOf(app).listings.length]).toEqual([sets, 1]);
});

test('an experiment that is deleted while it runs stays deleted', async () => {
  const { app, browser, wait } = await visit();
  app.startExperiment('Long', { ...SETUP, plan: { ...SETUP.plan, runs: 500 } }, SUBJECTS);
  await browser.pass(450);
  await wait(app.removeExperiment(stateOf(app).saved));
  await browser.rest();
  expect(await browser.records('sightline-experiments-2', 'experiments')).toEqual(new Map());
});

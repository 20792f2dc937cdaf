// Ordinary actions leave graphs and their results alone. src/state has the same faults with their timing pinned down.
import { decodeShare } from '../src/documents/share';
import { BROWSER_LIMITS } from '../src/graph/limits';
import { downloaded, expect, expectDrawn, saved, sharedLink, test } from './support';

test('holding Ctrl+Z empties only the graph that is open', async ({ app, page }) => {
  for (const places of [
    [450, 550, 650],
    [450, 650],
  ]) {
    await app.press('Blank graph');
    for (const x of places) await page.mouse.click(x, 350);
    await expect.poll(async () => (await app.drawn()).labels).toHaveLength(places.length);
  }
  await app.keys(...Array(12).fill('Control+z'));
  await app.press('Library');
  await expect(page.locator('.library li')).toHaveText([/0 vertices/, /3 vertices/]);
});

test('a link and an export hold the set of a run that is going on', async ({ app }) => {
  await app.generate('grid', { Rows: 12, Columns: 12 });
  await app.fill({ Algorithm: 'search' });
  await app.page.getByText('Parameters and seed').click();
  await app.page.getByLabel(/^Time limit/).fill('600');
  await app.press('Run');
  await expect.poll(async () => (await app.drawn()).roles.chosen?.length).toBe(24);
  const { chosen } = (await app.drawn()).roles;
  expect(decodeShare((await sharedLink(app)).split('graph=')[1], BROWSER_LIMITS).set.map(String)).toEqual(
    chosen,
  );
  await app.press('Export');
  expect(JSON.parse(await downloaded(app, () => app.press('Sightline document'))).set.map(String)).toEqual(
    chosen,
  );
  expect(JSON.parse(await downloaded(app, () => app.press('Set and bounds as JSON'))).set).toEqual(chosen);
  await app.press('Close', 'Stop');
});

test('a look at another question keeps the plan and the moves by hand, and Robots has Undo', async ({
  app,
}) => {
  await app.visit('Robots');
  await app.generate('cycle');
  await app.click(0, 1, 2);
  await app.press('Slide by hand');
  await app.click(2, 3);
  await app.press('Plan the moves');
  await expect(app.status('Planner')).toContainText('Optimal, proved');
  const [plan, moves] = await Promise.all(
    ['Planner', 'Your moves'].map((name) => app.status(name).textContent()),
  );
  for (const back of ['Get into sight', 'Undo']) {
    await app.press('Patrol');
    await expect(app.status('Your moves')).toHaveCount(0);
    await app.press(back);
    await expect(app.status('Planner')).toContainText(plan.slice(0, 15));
    await expect(app.status('Your moves')).toHaveText(moves);
  }
});

test('a reload keeps the lanes of Compare, their race and their seeds', async ({ app, page }) => {
  await app.visit('Compare');
  await app.fill({ 'Algorithm of lane B': 'annealing', Seeds: 2 });
  await app.press('Run all', 'Last step');
  const rows = page.getByRole('row', { name: /^[ABC] \(/ });
  await expect(rows).toHaveText([/of 2$/, /of 2$/, /of 2$/]);
  await expect(page.locator('.lane-caption')).toHaveCount(0);
  const [table, { chosen }] = [await rows.allTextContents(), await app.drawnByNumber(1)];
  await page.reload();
  await expect(app.field('Algorithm of lane B')).toHaveValue('annealing');
  await expect(rows).toHaveText(table);
  await expectDrawn(app, 'chosen', chosen, 1);
});

test('a double click makes one experiment, and a reload shows the form that made it', async ({
  app,
  page,
}) => {
  await app.visit('On many graphs');
  await app.fill({ Runs: 3, Seed: 5 });
  await app.button('Run the experiment').dblclick();
  await expect(app.status('Progress')).toHaveText(/^[1-9]\d* of 41 graphs, about/);
  await app.press('Stop');
  await expect(app.status('Progress')).toContainText('stopped');
  await saved(app);
  await page.reload();
  await expect(app.field('Runs')).toHaveValue('3');
  await expect(app.field('Seed')).toHaveValue('5');
  await app.press('Delete this experiment');
  await expect(page.getByLabel('Messages')).toContainText('Deleted the experiment');
  await expect(app.status('Progress')).toHaveCount(0);
});

test('the last click before a reload is kept', async ({ app, page }) => {
  const { x, y } = await app.placeOf(0);
  await page.evaluate(() => addEventListener('pointerup', () => location.reload()));
  await Promise.all([page.waitForEvent('load'), page.mouse.click(x, y)]);
  await expectDrawn(app, 'chosen', [0, 1, 10, 12, 14, 23]);
});

test('a link keeps a picked individual, and shows the stored picture when the replay differs', async ({
  app,
  page,
}) => {
  await app.press('Watch', 'Pause', 'Result');
  await app.field('Step').fill('9');
  await expect(app.status('Narration')).toContainText('Generation 9:');
  await app.fill({ 'View of the population': 'matrix' });
  const population = app.field('Individual shown on the graph');
  await population.click({ position: { x: 100, y: 0.6 * (await population.boundingBox()).height } });
  await expect(app.status('Narration')).toContainText(/number \d\d, with/);
  const [words, { chosen }] = [await app.status('Narration').textContent(), await app.drawnByNumber()];
  const address = await sharedLink(app);
  for (const [link, told] of [
    [address, words],
    [address.replace('revision=1', 'revision=0').replace('frame=', 'frame=1'), 'this is the stored picture'],
  ]) {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(app.status('Narration')).toContainText(told);
    await expectDrawn(app, 'chosen', chosen);
  }
});

import { readFileSync } from 'node:fs';
import { Planner } from '../src/robots/planner';
import { naivePlanIsSound } from '../src/testing/naive-robots';
import { downloaded, expect, expectDrawn, graphOf, test } from './support';

async function place(app, family, values, ...robots) {
  await app.visit('Robots');
  await app.generate(family, values);
  await app.click(...robots);
  await expectDrawn(app, 'chosen', robots);
}

const stepsOn = async (app) => (await app.drawnByNumber()).step?.sort();

test('the tools fit at every width', async ({ app, page }) => {
  await app.visit('Robots');
  await app.press('Random goal');
  await app.button('Clear the goal').waitFor();
  await app.press('Slide by hand');
  const tooNarrow = [];
  for (let width = 360; width <= 1400; width += 20) {
    await page.setViewportSize({ width, height: 800 });
    const excess = await page.locator('.toolbar').evaluate((bar) => bar.scrollWidth - bar.clientWidth);
    if (excess > 0) tooNarrow.push([width, excess]);
  }
  expect(tooNarrow).toEqual([]);
});

test('robots get into sight by the plan of the command line, which is kept, shared and exported', async ({
  app,
  page,
}) => {
  const from = [6, 7, 8, 11, 12, 13, 17];
  await place(app, 'grid', { Rows: 5, Columns: 5 }, ...from);
  await app.fill({ Aim: 'distance' });
  await app.press('Plan the moves');
  await expect(app.status('Planner')).toContainText(/4 moves.*Optimal, proved/);
  const mission = { kind: 'gather', from, objective: 'distance' };
  const { plan } = new Planner(graphOf('grid:5,5'), mission, { seed: 1 }).advance().outcome();
  await expect(app.status('Narration')).toContainText('Every robot sees every other');
  await expectDrawn(app, 'chosen', plan.at(-1));

  await app.press('Export');
  const report = JSON.parse(await downloaded(app, () => app.press('Plan as JSON')));
  expect(report).toMatchObject({
    distance: 4,
    optimal: true,
    plan: plan.map((position) => position.map(String)),
  });
  expect(String(await downloaded(app, () => app.press('Plan as CSV')))).toContain(`\n0,${from}\n`);
  expect(String(await downloaded(app, () => app.press('SVG')))).toContain('just moved');
  await app.press('Close', 'Why no fewer?');
  await expect(app.status('Caption')).toContainText('within 3 moves');
  await app.press('Close the explanation', 'Share');
  const link = await app.field('Link').inputValue();

  await page.reload();
  await expect(app.status('Planner')).toContainText('Optimal, proved');
  await page.goto('about:blank');
  await page.goto(link);
  await expectDrawn(app, 'chosen', plan.at(-1));
  expect(await app.picturesIn(await downloaded(app, () => app.press('Save GIF')))).toBe(plan.length);
  await app.press('Place robots');
  await app.click(0);
  await expect(app.button('Watch the plan')).toBeDisabled();
});

test('slides by hand are marked, refused with the reason, and compared with the planner’s', async ({
  app,
}) => {
  await place(app, 'grid', { Rows: 4, Columns: 4 }, 0, 1, 8, 11, 13, 15);
  await app.press('Stay in sight', 'Plan the moves');
  await expect(app.page.getByRole('alert')).toContainText('needs a goal');
  await app.click(0, 1, 9, 11, 12);
  await app.press('Plan the moves');
  await expect(app.page.getByRole('alert')).toContainText('The goal has 5 vertices for 6 robots');
  await app.click(15);
  await app.press('Slide by hand');
  await app.click(8);
  await expectDrawn(app, 'barred', ['×4', '×9', '×12']);
  await app.click(9);
  await expect(app.status('Caption')).toContainText(/to 9 is refused.* 1 and 13 .*blocked by vertex 9/);
  await expectDrawn(app, 'chosen', [0, 1, 8, 11, 13, 15]);
  await expectDrawn(app, 'barred', ['×9']);
  await app.keys('Escape');
  await expect(app.status('Caption')).not.toContainText('to 9 is refused');
  await app.click(1);
  await expectDrawn(app, 'addable', [2]);
  await app.click(2, 8, 9, 13, 12);
  await app.drag(await app.placeOf(2), await app.placeOf(1));
  await expect.poll(() => stepsOn(app)).toEqual(['2-1']);
  await expect(app.status('Your moves')).toContainText('On the goal after 4 slides');
  await expect(app.status('Caption')).toContainText('Every robot is on the goal');
  await app.press('Plan the moves');
  await expect(app.status('Your moves')).toContainText('Nobody can do better');
});

test('what cannot be done is said with its reason', async ({ app }) => {
  await place(app, 'cycle', {}, 0, 1, 2, 3);
  await app.press('Plan the moves');
  await expect(app.status('Planner')).toContainText('Impossible');
  await expect(app.status('Caption')).toContainText(/There are 4 robots, but μ . 3\. The graph is a cycle/);
  await app.openFile('apart.edges', 'a b\nc d\n');
  await app.click(0, 2);
  await app.press('Plan the moves');
  await expect(app.status('Caption')).toContainText('a and c are in different components');
});

test('a patrol is proved, and goes into a deck at its step', async ({ app, page }) => {
  await place(app, 'petersen', {});
  await app.press('Patrol', 'Plan the largest patrol');
  await expect(app.status('Planner')).toContainText('Mobile number = 4, proved');
  await app.press('Pause');
  await app.field('Step').fill('3');
  await expect(app.status('Narration')).toContainText('7 of the 10 vertices');
  const steps = await stepsOn(app);
  await app.press('Add to deck', 'Add the scene');
  await app.generate('cycle');
  await app.visit('Teach');
  await page.getByRole('link', { name: /My deck/ }).click();
  await app.press('Open or change');
  await expect(app.status('Narration')).toContainText('7 of the 10 vertices');
  await expect.poll(() => stepsOn(app)).toEqual(steps);
});

test('a long search can be stopped, and keeps its best tour', async ({ app }) => {
  await app.visit('Robots');
  await app.generate('grid', { Rows: 14, Columns: 14 });
  await app.press('Patrol', 'Plan the largest patrol');
  await expect(app.status('Planner')).toContainText('≤ mobile number ≤');
  await app.press('Stop', 'Export');
  const { plan } = JSON.parse(await downloaded(app, () => app.press('Plan as JSON')));
  expect(new Set(plan.flat()).size).toBe(196);
});

test('a stored plan is shown only if it passes the check', async ({ app, page }) => {
  const text = readFileSync('fixtures/documents/version-3.sightline.json', 'utf8');
  await app.openFile('sound.sightline.json', text);
  await app.visit('Robots');
  await expect(app.status('Planner')).toContainText('Optimal, proved');
  await app.press('Export');
  const { plan } = JSON.parse(await downloaded(app, () => app.press('Plan as JSON')));
  const mission = { kind: 'stay', from: [0, 1, 8, 11, 13, 15], to: [0, 1, 9, 11, 12, 15] };
  expect(
    naivePlanIsSound(
      graphOf('grid:4,4'),
      mission,
      plan.map((position) => position.map(Number)),
    ),
  ).toBe(true);
  await app.press('Close');
  await app.openFile(
    'forged.sightline.json',
    text.replace(/"rounds":\[.*\]\]\]/, '"rounds":[[[8,9]],[[13,12]]]'),
  );
  await app.visit('Robots');
  await expect(page.getByRole('alert')).toContainText('does not pass the check: after round 1');
  await expect(app.button('Watch the plan')).toBeDisabled();
});

test('the reason for a bound gives way to Escape, and to the tool in hand', async ({ app }) => {
  await place(app, 'grid', { Rows: 4, Columns: 4 }, 0, 1, 2);
  await app.press('Plan the moves');
  await expect(app.status('Planner')).toContainText('no plan has fewer rounds');
  await app.press('Set the goal', 'Why no fewer?');
  await expect(app.button('Close the explanation')).toBeVisible();
  await app.keys('Escape');
  await expect(app.status('Caption')).toContainText('0 of 3 places marked');
  await app.press('Why no fewer?');
  await app.click(15);
  await expect(app.status('Caption')).toContainText('1 of 3 places marked');
});

test('too many robots to scatter are refused by μ, in words that fit the board', async ({ app, page }) => {
  await place(app, 'grid', { Rows: 4, Columns: 4 }, 0, 5);
  await app.press('Stay in sight');
  await app.fill({ 'How many': 12 });
  await app.press('Scatter');
  await expect(page.getByRole('alert')).toHaveText(
    'There is no position in sight for 12 robots: no more than 8 can see each other here. Nothing was changed; try fewer.',
  );
  await expectDrawn(app, 'chosen', [0, 5]);
});

test('a new graph keeps the question', async ({ app }) => {
  await app.visit('Robots');
  await app.press('Patrol');
  await app.fill({ Rule: 'general-position' });
  await app.generate('cycle');
  await app.press('Plan the largest patrol');
  await expect(app.status('Planner')).toContainText('Mobile gp number');
});

test('a plan to a goal that is out of sight says so, on the screen of a phone too', async ({ app, page }) => {
  await place(app, 'grid', { Rows: 4, Columns: 4 }, 4, 5, 6);
  await app.press('Set the goal');
  await app.click(0, 1, 2);
  await page.setViewportSize({ width: 390, height: 700 });
  await page.evaluate(() => scrollTo(0, 0));
  await expect(app.button('Plan the moves')).toBeInViewport({ ratio: 1 });
  await app.press('Plan the moves');
  await expect(app.status('Planner')).toContainText('1 round, 3 moves, but not in sight');
  await expect(app.status('Planner')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.verdict.valid')).toHaveCount(0);
  await app.press('Set the goal', 'Clear the goal', 'Plan the moves');
  await expect(page.locator('.verdict.valid')).toContainText('no plan has fewer rounds');
});

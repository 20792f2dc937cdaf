import { downloaded, expect, expectDrawn, newTab, sharedLink, solvedInNode, test } from './support';

const PAPER = ['random', 'hypergraph', 'genetic'];
const lane = (page, letter) => page.getByRole('region', { name: `Lane ${letter}` });

test('one click runs the paper’s three, on linked canvases', async ({ app, page }) => {
  await app.generate('grid', { Rows: 7, Columns: 7 });
  await app.visit('Compare');
  await app.press('Run all', 'Last step');
  await app.fill({ 'Keep the lanes in step by': 'time' });
  const results = PAPER.map((algorithm) => solvedInNode('grid:7,7', algorithm));
  for (const [i, { set }] of results.entries()) {
    await expectDrawn(app, 'chosen', set, i);
    await expect(lane(page, 'ABC'[i])).toContainText(`of μ = 14${Math.round((100 * set.length) / 14)}%`);
  }
  await expect(page.locator('.recharts-line')).toHaveCount(6);
  expect(String(await downloaded(app, () => app.press('Save the chart as SVG')))).toMatch(
    /ms of computing[^]*B: Hypergraph[^]*not valid yet/,
  );

  const [from, linked] = [await app.placeOf(24), await app.placeOf(24, 2)];
  await app.drag(from, { x: from.x + 20, y: from.y });
  expect((await app.placeOf(24, 2)).x).toBeCloseTo(linked.x + 20, 0);
  await page.mouse.move(from.x + 21, from.y);
  await expectDrawn(app, 'focus', [24], 2);

  await app.press('Show it unrepaired');
  await expectDrawn(app, 'chosen', results[2].unrepaired.set, 2);
  await app.field('Show where the lanes agree').check();
  const votes = (v) => results.filter(({ set }) => set.includes(v)).length;
  await expect
    .poll(async () => (await app.drawn()).labels)
    .toEqual([...Array(49).keys()].map((v) => (votes(v) ? `${votes(v)}/3` : '')));

  await app.press('Lane B: options', 'Open in Explore');
  await expect(app.status('Result')).toContainText('Hypergraph');
  await expectDrawn(app, 'chosen', results[1].set);
});

test('two settings of one algorithm meet over many seeds', async ({ app, page }) => {
  await app.visit('Compare');
  await app.fill({ 'Algorithm of lane B': 'random', Seeds: 5 });
  await app.press('Lane B: options', 'Parameters');
  await app.fill({ Trials: 20 });
  await app.press('Run all');
  for (const [name, trials] of [
    ['A (Random)', 10_000],
    ['B (Random, Trials 20)', 20],
  ]) {
    const sizes = [1, 2, 3, 4, 5].map(
      (seed) => solvedInNode('grid:5,5', 'random', { seed, parameters: { trials } }).set.length,
    );
    const mean = (sizes.reduce((a, b) => a + b) / 5).toFixed(1);
    const cells = [5, Math.min(...sizes), mean, Math.max(...sizes)].map(String);
    await expect(page.getByRole('row', { name }).getByRole('cell')).toHaveText([
      ...cells,
      /ms$/,
      `${sizes.filter((size) => size === 10).length} of 5`,
    ]);
  }
});

test('the graphs get the room, and Space pauses the race that it has started', async ({ app, page }) => {
  await app.generate('grid', { Rows: 10, Columns: 10 });
  await app.visit('Compare');
  await app.press('Run all');
  await expect(app.button('Pause')).toBeVisible();
  await app.keys('Space');
  await expect(app.button('Play')).toBeVisible();
  await expect(app.status('Who is ahead')).toContainText(
    'C (Genetic) is ahead of A (Random) by 2.2 vertices',
  );
  await expect(app.status('Who is ahead')).toBeInViewport({ ratio: 0.99 });
  const width = async () => (await app.placeOf(9)).x - (await app.placeOf(0)).x;
  expect(await width()).toBeGreaterThanOrEqual(280);

  await app.fill({ Seed: 2 });
  await expect(page.locator('.result, .lane-now, .spread-chart, .transport')).toHaveCount(0);
  await app.press('Add a lane');
  await expect.poll(width).toBeGreaterThanOrEqual(280);
});

test('under an equal budget a lane is not named by its generations, and a link says that time ran out', async ({
  app,
  page,
}) => {
  await app.visit('Compare');
  await app.press('Lane C: options', 'Parts and parameters');
  await app.fill({ Generations: 5 });
  await app.press('Done');
  await expect(lane(page, 'C')).toContainText('Generations 5');
  await app.fill({ Budget: 'equal', 'Seconds each': 0.2 });
  await app.press('Run all', 'Last step');
  await expect(lane(page, 'C')).toContainText('Time ran out');
  await expect(page.getByText('Generations 5')).toHaveCount(0);
  const other = await newTab(app, await sharedLink(app));
  await expect(lane(other.page, 'C')).toContainText('Time ran out');
});

test('changing the clock does not change an animation that is being saved', async ({ app }) => {
  await app.visit('Compare');
  await app.press('One part changed', 'Last step');
  const plain = await downloaded(app, () => app.press('Save GIF'));
  const disturbed = await downloaded(app, async () => {
    await app.press('Save GIF');
    await app.fill({ 'Keep the lanes in step by': 'time' });
    await expect(app.button(/^Saving/)).toBeVisible();
  });
  expect(disturbed.equals(plain)).toBe(true);
});

test('an equal time budget keeps lanes going until they are stopped', async ({ app, page }) => {
  await app.visit('Compare');
  await app.fill({ Budget: 'equal', 'Seconds each': 600 });
  await app.press('Add a lane', 'Run all');
  await expectDrawn(app, 'chosen', solvedInNode('grid:5,5', 'hypergraph').set, 1);
  await expect(lane(page, 'D')).toContainText('best 10');
  await app.keys('Space');
  await app.press('Stop');
  await expect(page.getByText('Stopped early')).toHaveCount(3);
  await app.press('Lane C: options', 'See this lane alone in the player');
  await expect(app.status('Narration')).toContainText('Generation');
});

test('one timeline plays, steps and scrubs all lanes, and a link opens the same moment', async ({
  app,
  page,
}) => {
  await app.generate('grid', { Rows: 6, Columns: 6 });
  await app.visit('Compare');
  await app.press('Genetic vs Memetic');
  await expect(app.field('Step')).not.toHaveValue('0');
  await app.press('Pause');
  await app.field('Step').fill('12');
  const drawn = () => Promise.all([0, 1].map(async (i) => (await app.drawnByNumber(i)).chosen));
  for (const letter of 'AB') await expect(lane(page, letter)).toContainText('Gen. 12');
  const playhead = () => page.locator('.playhead').evaluate((line) => line.getBoundingClientRect().x);
  const [before, cursor] = [await drawn(), await playhead()];
  await app.press('Step forward');
  for (const letter of 'AB') await expect(lane(page, letter)).toContainText('Gen. 13');
  (await drawn()).forEach((set, i) => expect(set).not.toEqual(before[i]));
  expect(await playhead()).toBeGreaterThan(cursor);
  for (const part of [lane(page, 'A'), page.getByRole('figure', { name: /The race/ })])
    await expect(part).toBeInViewport({ ratio: 0.99 });

  await app.fill({ 'Keep the lanes in step by': 'time' });
  // From a known frame, so that the one before is not taken for the one at 60.
  await app.press('Last step');
  const captions = page.locator('.lane-caption');
  await expect(captions).toHaveCount(0);
  await app.field('Step').fill('60');
  await expect(captions).not.toHaveCount(0);
  const [sets, sentences] = [await drawn(), await captions.allTextContents()];
  const clocks = () => page.locator('.counter, .lane-now').allTextContents();
  const shared = await clocks();
  await app.press('Share');
  await page.goto(await app.field('Link').inputValue());
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.getByText('Times are as shared')).toBeVisible();
  await expect.poll(clocks).toEqual(shared);
  await expect(app.field('Step')).toHaveValue('60');
  await expect(app.field('Keep the lanes in step by')).toHaveValue('time');
  await expect(captions).toHaveText(sentences);
  await expect.poll(drawn).toEqual(sets);
});

test('two settings are one click, and their race is saved as an animation', async ({ app, page }) => {
  await app.visit('Compare');
  await app.press('Two settings', 'Last step');
  await expect(lane(page, 'B')).toContainText('Starting density 0.05');
  await expectDrawn(
    app,
    'chosen',
    solvedInNode('grid:5,5', 'genetic', { parameters: { density: 0.05 } }).set,
    1,
  );
  const gif = await downloaded(app, async () => {
    await app.press('Save GIF');
    await app.press(/^Saving, [1-9]/);
  });
  expect(await app.picturesIn(gif)).toBeGreaterThan(1);
});

test('what a lane proves is known in Explore, even after an older link to the graph', async ({
  app,
  page,
}) => {
  await app.press('Share');
  const link = await app.field('Link').inputValue();
  await app.keys('Escape');
  await app.visit('Compare');
  await app.fill({ 'Algorithm of lane B': 'exact' });
  await app.press('Run all', 'Last step');
  await app.visit('Explore');
  await expect(app.status('Proved bounds')).toHaveText('μ = 10');
  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.status('Proved bounds')).toHaveText('μ = 10');
});

import { naiveIsValid, naivePairs } from '../src/testing/naive';
import { expect, expectDrawn, graphOf, solvedInNode, test } from './support';

const chosen = async (app) => ((await app.drawn()).roles.chosen ?? []).map(Number);

test('the first screen shows an invisible pair, and a click mends it', async ({ app }) => {
  await expectDrawn(app, 'invisible', ['10-14']);
  await expectDrawn(app, 'blocker', [12]);
  await expect(app.status('Verdict')).toContainText('Not mutually visible5 chosen, 1 invisible pair');
  await app.click(12);
  await expect(app.status('Verdict')).toContainText('Mutually visible4 chosen; not maximal');
  await expectDrawn(app, 'chosen', [1, 10, 14, 23]);
  await expectDrawn(app, 'invisible', []);
  await app.field('Mark vertices that can be added').check();
  const addable = [...Array(25).keys()].filter(
    (v) => ![1, 10, 14, 23].includes(v) && naiveIsValid(graphOf('grid:5,5'), [1, 10, 14, 23, v]),
  );
  await expectDrawn(app, 'addable', addable);
});

test('the first screen says what μ is and what to do', async ({ app, page }) => {
  const largest = page.getByRole('region', { name: 'The largest set' });
  await expect(largest).toContainText('μ is the most vertices that can be chosen');
  await expect(app.status('Proved bounds')).toHaveText('μ = 10');
  await expect(app.status('Caption')).toContainText('Click 12 to drop it');
});

test('a value that is known for the family is quoted where it has not been proved here', async ({
  app,
  page,
}) => {
  await app.generate('rook', { Rows: 15, Columns: 15 });
  await expect(page.getByRole('region', { name: 'The largest set' })).toContainText(
    'the answer is known to be 61',
  );
  await expect(app.status('Proved bounds')).toContainText('≤ μ ≤');
});

test('a disconnected graph’s facts are those of its components', async ({ app, page }) => {
  await app.openFile('two.txt', 'a b\nb c\nc d\ne f\n');
  await app.press(/^More/);
  const facts = page.getByRole('region', { name: 'This graph' });
  await expect(facts).toContainText('top diameter3');
  await expect(facts).toContainText('≤ 2 (a component’s size − its diameter + 1)');
  await expect(facts).not.toContainText('∞');
});

test('panels fold away, and the verdict and μ stay in view', async ({ app }) => {
  await app.fill({ Rows: 9 });
  await app.press('Change graph', 'Hide the right panel');
  await expect(app.button('Generate')).toBeHidden();
  expect((await app.canvas().boundingBox()).width).toBe(1280);
  await expect(app.status('Proved bounds')).toHaveText('μ = 10');
  await app.keys('m');
  await expect(app.status('Verdict')).toContainText('10 chosen; maximum');
  await expect(app.status('Proved bounds')).toHaveText('μ = 10');
  await app.keys(',');
  await expect(app.field('Rows')).toHaveValue('9');
});

test('the set is listed, and copied in the form that --set reads', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await expect(app.field('Chosen vertices')).toHaveText('1, 10, 12, 14, 23');
  await app.openFile('names.csv', 'source,target\n"Doe, J.",<b>\n<b>,c\n');
  await app.click(0, 1);
  await expect(app.field('Chosen vertices')).toHaveText('"Doe, J.", <b>');
  await app.press('Copy the set');
  await expect(app.button('Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('"Doe, J.", <b>');
});

test('any pair has its reason, and hovering shows what a vertex cannot see', async ({ app, page }) => {
  await app.press('10 – 14 blocked by 12');
  await expectDrawn(app, 'blocked', ['10-11', '11-12', '12-13', '13-14']);
  await expect(app.status('Caption')).toHaveText(
    '10 and 14 cannot see each other: their only shortest path is blocked by vertex 12.',
  );
  await app.press('Sight');
  await app.click(0, 6);
  await expectDrawn(app, 'sight', ['0-5', '5-6']);
  await app.press('Pick');
  const { x, y } = await app.placeOf(10);
  await page.mouse.move(x, y);
  await expectDrawn(app, 'hidden', [13, 14]);
});

for (const algorithm of ['random', 'hypergraph', 'genetic', 'memetic', 'annealing', 'search']) {
  test(`${algorithm} highlights the set that it finds outside the browser`, async ({ app, page }) => {
    await app.generate('grid', { Rows: 7, Columns: 7 });
    await page.getByText('Parameters and seed').click();
    await app.fill({ Algorithm: algorithm, Seed: 7, 'Step limit': 60 });
    await app.press('Run');
    const { set } = solvedInNode('grid:7,7', algorithm, { seed: 7, stepLimit: 60 });
    await expect(app.status('Result')).toHaveAttribute('aria-busy', 'false');
    await expectDrawn(app, 'chosen', set);
    await expect(app.status('Result')).toContainText(`of μ = 14${Math.round((100 * set.length) / 14)}%`);
  });
}

test('the integer programme loads HiGHS on use and proves μ', async ({ app }) => {
  await app.generate('petersen');
  await app.fill({ Algorithm: 'ilp' });
  await app.press('Run');
  await expect(app.status('Result')).toContainText(/size6.*Proved optimal/);
});

test('the unrepaired individual is one click away, with its invisible pairs', async ({ app }) => {
  await app.generate('grid', { Rows: 7, Columns: 7 });
  await app.press('Run', 'Show it unrepaired');
  const { set, unrepaired } = solvedInNode('grid:7,7', 'genetic');
  await expectDrawn(app, 'chosen', unrepaired.set);
  const pairs = naivePairs(graphOf('grid:7,7'), unrepaired.set).map((pair) => pair.join('-'));
  await expect(app.status('Verdict')).toContainText(`${pairs.length} invisible pairs`);
  expect(pairs).toEqual(expect.arrayContaining((await app.drawn()).roles.invisible));
  await app.press('Show the valid result');
  await expectDrawn(app, 'chosen', set);
});

test('a largest set can be chosen, and each bound draws its evidence', async ({ app }) => {
  await app.press(/^More/, '≥ 4 (Δ)');
  await expectDrawn(app, 'chosen', [1, 5, 7, 11]);
  await app.chooseLargest();
  await expect(app.status('Proved bounds')).toHaveText('μ = 10');
  await expect.poll(async () => (await chosen(app)).length).toBe(10);
  expect(naiveIsValid(graphOf('grid:5,5'), await chosen(app))).toBe(true);
  await app.press('Why at most 10?');
  await expect.poll(async () => (await app.drawn()).roles.group?.length).toBe(20);
});

test('variants have their own check and value, and other algorithms decline them', async ({ app, page }) => {
  await app.generate('grid', { Rows: 3, Columns: 4 });
  await app.press(/^More/);
  await app.fill({ Variant: 'dual' });
  await expect(page.getByRole('alert')).toContainText('Genetic does not support dual');
  await app.click(1);
  await expectDrawn(app, 'invisible', ['0-2', '0-3']);

  await expect(app.status('Proved bounds')).toHaveText('μᵈ = 5');
});

test('counting charts the polynomial and pages through the μ-sets', async ({ app, page }) => {
  await app.generate('petersen');
  await app.press(/^More/, 'Count sets');
  await expect(app.status('Count')).toHaveText('261 valid sets; 5 of the largest size, 6.');
  await expect(page.locator('.recharts-bar-rectangle')).toHaveCount(7);
  await expect(app.status('Proved bounds')).toHaveText('μ = 6');
  const seen = new Set();
  for (let i = 1; i <= 5; i++) {
    await app.press('Next largest set');
    await expect.poll(async () => seen.add(String(await chosen(app))).size - Number(seen.has(''))).toBe(i);
  }
});

test('a stopped run keeps its best set', async ({ app }) => {
  await app.generate('hypercube', { Dimension: 8 });
  await app.fill({ Algorithm: 'auto' });
  await app.press('Run');
  await expect.poll(async () => (await chosen(app)).length).toBeGreaterThan(60);
  await app.press('Stop');
  await expect(app.status('Result')).toContainText('Stopped early');
  await expect(app.status('Verdict')).toContainText('Mutually visible');
  expect((await chosen(app)).length).toBeGreaterThan(60);
});

/** Runs in the page. From now on, keeps the calls that a living worker has yet to answer. */
function trackCalls() {
  const { postMessage, terminate } = Worker.prototype;
  const open = new Map();
  // Comlink writes to a terminated worker once more, whenever its proxy is garbage-collected.
  const dead = new WeakSet();
  const answered = ({ data }) => open.delete(data?.id);
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message?.id && !dead.has(this)) open.set(message.id, this);
    this.addEventListener('message', answered);
    postMessage.call(this, message, ...rest);
  };
  Worker.prototype.terminate = function () {
    dead.add(this);
    for (const [id, worker] of open) if (worker === this) open.delete(id);
    terminate.call(this);
  };
  return open;
}

test('a run is never painted on the next graph', async ({ app, page }) => {
  const calls = await page.evaluateHandle(trackCalls);
  await app.generate('hypercube', { Dimension: 8 });
  await app.fill({ Algorithm: 'auto' });
  await app.press('Run');
  await expect(app.status('Result')).toContainText('size');
  await expect.poll(() => calls.evaluate(({ size }) => size)).toBeGreaterThan(0);
  await app.generate('cycle');
  // A run always has a call open, so with none left its last answer has arrived.
  await page.waitForFunction(({ size }) => size === 0, calls);
  await expect(app.status('Result')).toHaveCount(0);
  await expectDrawn(app, 'chosen', []);
  await expect(app.status('Proved bounds')).toHaveText('μ = 3');
});

test('impossible and oversized graphs are refused with their cause', async ({ app, page }) => {
  await app.fill({ Rows: 101, Columns: 100 });
  await app.press('Generate');
  await expect(page.getByRole('alert')).toHaveText('The graph has 10,100 vertices; the limit is 10,000.');
  await expectDrawn(app, 'chosen', [1, 10, 12, 14, 23]);
  await app.generate('erdos-renyi', { 'Edge probability': 0 });
  await expect(page.getByRole('alert')).toContainText('never connected');
});

test('empty, disconnected and 2,000-vertex graphs work', async ({ app }) => {
  await app.press('Blank graph');
  await expect(app.status('Proved bounds')).toHaveText('μ = 0');
  await app.fill({ Algorithm: 'auto' });
  await app.press('Run');
  await expect(app.status('Result')).toContainText('Proved optimal');
  await app.openFile('two.txt', 'a b\nc d\nd e\n');
  await app.press('Pick');
  await app.click(0, 2);
  await expect(app.button('a – c no path joins them')).toBeVisible();
  await app.generate('grid', { Rows: 40, Columns: 50 });
  await app.fill({ Algorithm: 'random' });
  await app.press('Run');
  await expect(app.status('Result')).toHaveAttribute('aria-busy', 'false');
  await expectDrawn(app, 'chosen', solvedInNode('grid:40,50', 'random').set);
});

test('a worker that fails to load gives a message and is replaced', async ({ app, page, faults }) => {
  await page.route('**/worker-*.js', (route) => route.abort());
  await page.reload();
  await expect(app.status('Verdict')).toContainText('Not checked');
  await app.press('Run');
  await expect(page.getByLabel('Messages')).toContainText(
    'A background worker failed (it could not be loaded)',
  );
  await page.unrouteAll();
  await app.press('Check again', 'Run');
  await expectDrawn(app, 'chosen', solvedInNode('grid:5,5', 'genetic').set);
  faults.length = 0;
});

test('a worker that crashes mid-run gives a message, and its best set stays', async ({
  app,
  page,
  faults,
}) => {
  await app.generate('hypercube', { Dimension: 8 });
  await app.fill({ Algorithm: 'search' });
  await app.press('Run');
  await expect.poll(async () => (await chosen(app)).length).toBeGreaterThan(60);
  const crash = () =>
    setTimeout(() => {
      throw new Error('out of luck');
    });
  await Promise.all(page.workers().map((worker) => worker.evaluate(crash).catch(() => null)));
  await expect(page.getByLabel('Messages')).toContainText('out of luck');
  await expect(app.status('Result')).toContainText('Stopped early');
  await app.generate('cycle');
  await expect(app.status('Proved bounds')).toHaveText('μ = 3');
  faults.length = 0;
});

import { createGraph, edgesOf } from '../src/graph/graph';
import { createRandom } from '../src/graph/random';
import { naiveMu } from '../src/testing/naive';
import { downloaded, expect, expectDrawn, expectEdges, graphOf, middleOf, test } from './support';

const WHAT_IF = 'What if an edge is deleted?';
const bounds = (app) => app.status('Proved bounds');

async function erase(app, u, v) {
  const { x, y } = await middleOf(app, u, v);
  await app.page.mouse.click(x, y);
}

test('μ is proved unasked, follows an edit and its Undo, and leaves the chosen set alone', async ({
  app,
  page,
}) => {
  await expect(bounds(app)).toHaveText('μ = 10');
  await app.press('Erase');
  await erase(app, 7, 12);
  await expect(app.status('Change')).toHaveText('10 → 9');
  await expect(bounds(app)).toHaveText('μ = 9');
  await app.visit('Compare');
  await expect(page.getByText('39 edges, μ = 9.')).toBeVisible();
  await app.visit('Explore');
  await app.press('Undo');
  await expect(app.status('Change')).toHaveText('9 → 10');
  await erase(app, 0, 1);
  await expect(app.status('Change')).toHaveText('unchanged');
  await expectDrawn(app, 'chosen', [1, 10, 12, 14, 23]);
  await page.reload();
  await expect(bounds(app)).toHaveText('μ = 10');
});

test('over a run of deletions, the screen gives the values of brute force and never an old one', async ({
  app,
  page,
}) => {
  await app.generate('grid', { Rows: 3, Columns: 3 });
  await app.field(WHAT_IF).check();
  await app.press('Erase');
  // Notes each value of μ with the number of edges that the page tells of at that instant.
  const seen = await page.evaluateHandle(() => {
    const pairs = new Set();
    const text = (name) => document.querySelector(`[aria-label="${name}"]`).textContent;
    new MutationObserver(() => {
      const [mu, edges] = [/= (\d+)/.exec(text('Proved bounds')), /Of (\d+)/.exec(text('Deletions'))];
      if (mu && edges) pairs.add(`${edges[1]} ${mu[1]}`);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    return pairs;
  });
  const [random, truths] = [createRandom(5), []];
  for (let edges = edgesOf(graphOf('grid:3,3')); edges.length > 3;) {
    const mu = naiveMu(createGraph(9, edges));
    truths.push(`${edges.length} ${mu}`);
    await expect(app.status('Deletions')).toHaveText(new RegExp(`^Of ${edges.length} edges.*[^…]$`));
    await expect(bounds(app)).toHaveText(`μ = ${mu}`);
    const changes = edges.map((_, i) => Math.sign(naiveMu(createGraph(9, edges.toSpliced(i, 1))) - mu));
    const named = (sign) => edges.filter((_, i) => changes[i] === sign).map((edge) => edge.join('-'));
    await expectDrawn(app, 'lowers', named(-1));
    await expectDrawn(app, 'raises', named(1));
    const i = random.below(edges.length);
    if (edges.length > 4) await erase(app, ...edges[i]);
    edges = edges.toSpliced(i, 1);
  }
  expect(await seen.evaluate((pairs) => [...pairs].slice(-8))).toEqual(truths.slice(1));
});

test('the marks go into a figure, with their legend', async ({ app }) => {
  await app.field(WHAT_IF).check();
  await expect(app.status('Deletions')).toHaveText(
    'Of 40 edges, 8 would lower μ and 32 would change nothing.',
  );
  await app.press('Export');
  const svg = String(await downloaded(app, () => app.press('SVG')));
  expect(svg).toContain('deleting it lowers μ');
  expect(svg).toContain('>−1<');
});

test('on a hard graph the interval narrows, the work ends, and one control goes on with it', async ({
  app,
}) => {
  await app.field(WHAT_IF).check();
  await app.generate('hypercube', { Dimension: 7 });
  await expect(bounds(app)).toHaveText(/^5\d ≤ μ ≤ \d+$/);
  await expect(app.status('Deletions')).toHaveText('The edges stay dotted until μ itself is proved.');
  await app.press('Keep proving');
  await expect(bounds(app)).toHaveAttribute('aria-busy', 'true');
  await app.press('Stop proving');
  await expect(app.button('Keep proving')).toBeVisible();
  await expectDrawn(app, 'chosen', []);
});

test('an edge that is being drawn says what it would do, and Esc calls it off', async ({ app, page }) => {
  await app.generate('path', { Vertices: 5 });
  await app.click(0, 2, 4);
  await app.press('Draw');
  const [from, to] = [await app.placeOf(0), await app.placeOf(4)];
  const words = 'Joining 0 and 4 would change μ: 2 → 3. The chosen set would become valid.';
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 8 });
  await expect(app.status('Caption')).toHaveText(words);
  await app.keys('Escape');
  await page.mouse.up();
  await expect(app.status('Caption')).not.toContainText('Joining');
  await expectEdges(app, ['0-1', '1-2', '2-3', '3-4']);
  await app.click(0);
  await page.mouse.move(to.x, to.y);
  await expect(app.status('Caption')).toHaveText(words);
  await app.click(4);
  await expect(app.status('Change')).toHaveText('2 → 3');
});

test('a hidden μ stays hidden through edits, marks, keys and a reload', async ({ app, page }) => {
  await app.field(WHAT_IF).check();
  await app.press('Hide μ', 'Draw');
  await app.keys('m');
  await app.click(0);
  const { x, y } = await app.placeOf(6);
  await page.mouse.move(x, y);
  await expect(app.status('Caption')).toContainText('Joining 0 and 6 would add an edge.');
  await app.click(6);
  await expectDrawn(app, 'lowers', []);
  await expectDrawn(app, 'chosen', [1, 10, 12, 14, 23]);
  await page.reload();
  await expect(bounds(app)).toHaveText('μ is hidden');
  await expect(page.getByRole('main')).not.toContainText(/μ =|≤|Why at/);
  await app.press('Show μ');
  await expect(bounds(app)).toContainText('μ = ');
});

test('an exercise that is taken to Explore is not answered there unasked', async ({ app }) => {
  await app.open('#/learn/trees');
  await app.press('Open in Explore');
  await expect(bounds(app)).toHaveText('μ is hidden');
  await app.page.reload();
  await app.fill({ Algorithm: 'exact' });
  await app.press('Run');
  await expect(app.status('Result')).toContainText('size');
  await expect(app.page.getByRole('main')).not.toContainText(/μ =|≤|optimal|maximum/);
  await app.generate('petersen');
  await expect(bounds(app)).toHaveText('μ = 6');
});

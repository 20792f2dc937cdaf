import { createGraph } from '../src/graph/graph';
import { createRandom } from '../src/graph/random';
import { naivePairs } from '../src/testing/naive';
import { expect, expectDrawn, test } from './support';

const STEPS = Number(process.env.WALK_STEPS ?? 120);
const KEYS =
  '1 1 2 3 4 4 5 n n j u d g c a m s w k b f t Delete Escape Escape Control+z Control+z Control+y Control+a ArrowRight PageDown End'.split(
    ' ',
  );

/** The verdict's words and the drawing, read at one instant. */
function onScreen() {
  const verdict = document.querySelector('.explore .verdict:not(.pending)');
  const variant = document.querySelector('.variant-row select')?.value;
  if (!verdict || !variant || document.querySelector('.caption.explaining')) return null;
  const { cy } = document.querySelector('.canvas-picture')._cyreg;
  const number = (node) => Number(node.id().slice(1));
  return {
    words: verdict.textContent,
    variant,
    n: cy.nodes().length,
    edges: cy.edges('[id ^= "edge"]').map((edge) => [number(edge.source()), number(edge.target())]),
    set: cy.nodes('[roles *= "chosen"]').map(number),
  };
}

for (const seed of [1, 2]) {
  test(`a random walk raises no error and shows only true verdicts (seed ${seed})`, async ({ app, page }) => {
    test.setTimeout(180_000 + 1000 * STEPS);
    const random = createRandom(seed + Number(process.env.TEST_SEED ?? 0));
    const any = (items) => items[random.below(items.length)];
    const spot = () => ({ x: 300 + random.below(640), y: 200 + random.below(450) });
    const choose = (label, values) => async () => {
      await app.keys('Escape', 'Escape');
      if (await app.field(label).isVisible()) await app.fill({ [label]: any(values) });
    };
    const clickVertex = async () => {
      const { labels } = await app.drawn();
      const place = labels.length > 0 && (await app.placeOf(random.below(labels.length)).catch(() => null));
      if (place && place.x > 280 && place.x < 960 && place.y > 190 && place.y < 660)
        await page.mouse.click(place.x, place.y);
    };
    const moves = [
      ...Array(5).fill(clickVertex),
      ...Array(5).fill(() =>
        page.evaluate(() => document.activeElement.blur()).then(() => app.keys(any(KEYS))),
      ),
      () => app.drag(spot(), spot()),
      choose('Family', [
        'cycle',
        'petersen',
        'tree',
        'rook',
        'mycielskian',
        'erdos-renyi',
        'complete-bipartite',
      ]),
      choose('Variant', ['mutual', 'mutual', 'outer', 'dual', 'total', 'general-position']),
      choose('Algorithm', ['random', 'hypergraph', 'genetic', 'exact', 'search']),
      () => app.visit(any(['Compare', 'On many graphs', 'Learn'])).then(() => app.visit('Explore')),
    ];
    await app.press(/^More/);
    await app.field('Variant').waitFor();
    let verdicts = 0;
    for (let step = 0; step < STEPS; step++) {
      await any(moves)();
      if (await page.getByRole('dialog').isVisible()) await app.keys('Escape');
      await expect(page.locator('.fault')).toHaveCount(0);
      const shown = await page.evaluate(onScreen);
      if (!shown) continue;
      const pairs = naivePairs(createGraph(shown.n, shown.edges), shown.set, shown.variant).length;
      expect(shown.words, `step ${step}`).toMatch(
        new RegExp(
          pairs > 0
            ? `^Not \\D*${shown.set.length} chosen, ${pairs} invisible`
            : `^(?!Not)\\D*${shown.set.length} chosen(;|$)`,
        ),
      );
      verdicts++;
    }
    expect(verdicts).toBeGreaterThan(STEPS / 10);
  });
}

test('the page’s own words, dragged onto the canvas, are not opened as a graph', async ({ app, page }) => {
  await page.evaluate(() =>
    addEventListener('drop', ({ dataTransfer }) => (document.title = dataTransfer.getData('text/plain'))),
  );
  await app.status('Caption').selectText();
  await app.status('Caption').dragTo(page.locator('.canvas-surface'), { sourcePosition: { x: 20, y: 10 } });
  await expect(page).toHaveTitle(/cannot see each other/);
  await app.settle();
  await app.click(0);
  await expectDrawn(app, 'chosen', [0, 1, 10, 12, 14, 23]);
});

test('a fault in one panel leaves the others, and the work, alone', async ({ app, page, faults }) => {
  await page.route('**/EdgeText-*.js', (route) => route.abort());
  await app.click(0);
  await app.press('Text');
  await expect(page.getByRole('alert')).toContainText('“Graph” could not be shown. Your work is safe.');
  await app.click(4);
  await page.locator('[data-saved=true]').waitFor();
  await app.press('Reload the page');
  await expectDrawn(app, 'chosen', [0, 1, 4, 10, 12, 14, 23]);
  faults.length = 0;
});

test('“Try again” loads a part that once failed, without a reload', async ({ app, page, faults }) => {
  await page.route('**/*.js', (route) => route.abort());
  await app.visit('Learn');
  await expect(page.getByRole('alert')).toContainText('Its code could not be loaded');
  await page.unrouteAll();
  await page.evaluate(() => (window.samePage = true));
  await app.press('Try again');
  await expect(page.getByRole('main').getByRole('link').first()).toBeVisible();
  expect(await page.evaluate(() => window.samePage)).toBe(true);
  faults.length = 0;
});

test('“Try again” does not leave the page while the app cannot be reached', async ({ app, page, faults }) => {
  await page.route('**', (route) => route.abort());
  await app.visit('Learn');
  const probe = page.waitForEvent('requestfailed', (request) => request.url() === app.address);
  await app.press('Try again');
  await probe;
  await expect(page.getByRole('alert')).toContainText('Check the connection');
  await app.visit('Explore');
  await expectDrawn(app, 'chosen', [1, 10, 12, 14, 23]);
  faults.length = 0;
});

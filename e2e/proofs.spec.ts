import { readFileSync } from 'node:fs';
import { Driver } from '../scripts/driver';
import { serialiseDocument } from '../src/documents/document';
import { createDocument } from '../src/documents/graph-document';
import { drawFamily } from '../src/graph/families/registry';
import { BROWSER_LIMITS } from '../src/graph/limits';
import { downloaded, expect, expectDrawn, solvedInNode, store, test } from './support';

const bounds = (app) => app.status('Proved bounds');

/** A file that says its graph's μ is the size of this set. */
function claiming(spec, set) {
  const claims = [{ variant: 'mutual', set, atMost: set.length }];
  return serialiseDocument({ ...createDocument('Theirs', drawFamily(spec, BROWSER_LIMITS)), claims });
}

/** Gathers every interval that the page shows from now on. */
const watchBounds = (app) =>
  bounds(app).evaluateHandle((element) => {
    const seen = new Set();
    const all = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => seen.add(element.textContent)).observe(element, all);
    return seen;
  });

test('a generated graph that was watched or compared stays in the library', async ({ app, page }) => {
  await app.generate('cycle');
  await app.press('Watch');
  await app.status('Narration').waitFor();
  await app.keys('Escape');
  await app.generate('path');
  await app.generate('petersen');
  await app.visit('Compare');
  await app.press('Run all');
  await app.visit('Explore');
  await app.generate('tree');
  await app.press('Library');
  await expect(page.locator('.library li')).toHaveText([/^Random tree/, /^Petersen/, /^Cycle/]);
});

test('a proved μ comes back with its evidence, but not on a changed graph', async ({ app, page }) => {
  await app.chooseLargest();
  await expect(bounds(app)).toHaveText('μ = 10');
  await app.press('Clear the set');
  await app.generate('grid');

  await page.locator('[data-saved=true]').waitFor();
  await page.reload();
  await app.press('Library');
  await page.locator('.library .entry').last().click();
  await expect(bounds(app)).toHaveText('μ = 10');
  await expect(app.status('Claim'), 'our own proof needs no second one').toHaveCount(0);
  await app.press('Why at most 10?');
  await expect.poll(async () => (await app.drawn()).roles.group?.length).toBe(20);
  await app.press('Erase');
  await app.click(12);
  await expect(app.status('Change')).toHaveText(/^(10 → \d+|unchanged)$/);
  await expect(app.button('Close the explanation')).toHaveCount(0);
  await app.press('Undo');
  await expect(bounds(app)).toHaveText('μ = 10');
});

test('another browser proves a link’s or a backup’s μ again, and leaves the set alone', async ({
  app,
  browser,
}) => {
  await app.chooseLargest();
  await expect(bounds(app)).toHaveText('μ = 10');
  await app.press('Clear the set', 'Share');
  const link = await app.field('Link').inputValue();
  await app.press('Close', 'Library');
  const buffer = await downloaded(app, () => app.press('Back up the library'));
  const ways = [
    (other) => other.page.goto(link),
    async (other) => {
      await other.open();
      await other.press('Library');
      await other.page
        .locator('dialog input[type=file]')
        .setInputFiles({ name: 'b.json', mimeType: 'text/plain', buffer });
      await other.press(/^5 × 5 grid.*chosen/);
    },
  ];
  for (const arrive of ways) {
    const other = new Driver(await browser.newPage(), app.address);
    await arrive(other);
    await expect(other.status('Claim')).toContainText('μ is 10. It has been proved again here.');
    await expect(bounds(other)).toHaveText('μ = 10');
    await expectDrawn(other, 'chosen', []);
    await other.page.close();
  }
});

test('a false claim is never shown as proved, and is corrected', async ({ app, page }) => {
  await expect(bounds(app)).toHaveText('μ = 10');
  const seen = await watchBounds(app);
  const best = solvedInNode('grid:6,6', 'auto').set;
  for (const set of [best.slice(1), [...Array(13).keys()]]) {
    await app.openFile('theirs.json', claiming('grid:6,6', set));
    await expect(app.status('Claim')).toContainText(`μ is ${set.length}. That is wrong.`);
    await expect(bounds(app)).toHaveText('μ = 12');
  }
  expect(await seen.evaluate((all) => [...all].filter((text) => text.includes('=')))).toEqual(['μ = 12']);
  await page.locator('[data-saved=true]').waitFor();
  await page.reload();
  await expect(bounds(app)).toHaveText('μ = 12');
  await expect(app.status('Claim')).toHaveCount(0);
});

test('a claim that cannot be proved in time stays a claim', async ({ app }) => {
  const { set } = solvedInNode('hypercube:7', 'search', { target: 59, stepLimit: 1e6 });
  await app.openFile('theirs.json', claiming('hypercube:7', set));
  await expect(app.status('Claim')).toContainText('μ is 59.');
  await expect(app.status('Claim')).toContainText('could not be proved here', { timeout: 90_000 });
  await expect(bounds(app)).toHaveText(/^59 ≤ μ ≤ /);
});

test('a proof that version 1 of the records stored is still taken', async ({ app, page }) => {
  const records = JSON.parse(readFileSync('fixtures/proofs-v1.json', 'utf8'));
  await store(page, 'sightline-proofs', 'proofs', records);
  const [{ set }] = Object.values(records);
  await app.openFile('mine.json', claiming('cycle:9', set));
  await expect(bounds(app)).toHaveText('μ = 3');
  await expect(app.status('Claim')).toHaveCount(0);
});

import { readFileSync } from 'node:fs';
import { downloaded, expect, expectDrawn, newTab, saved, setStorageFull, store, test } from './support';

const library = (page) => page.locator('.library li');

test('a reload restores the graph, the set and the settings', async ({ app, page }) => {
  await app.generate('petersen');
  await app.press(/^More/);
  await app.fill({ Algorithm: 'random', Variant: 'outer' });
  await app.click(0, 7);
  await saved(app);
  await page.reload();
  await expectDrawn(app, 'chosen', [0, 7]);
  await expect(app.field('Algorithm')).toHaveValue('random');
  await app.press(/^More/);
  await expect(app.field('Variant')).toHaveValue('outer');
});

test('the library renames, duplicates, and deletes with undo', async ({ app, page }) => {
  await app.click(0);
  await app.generate('cycle');
  await app.press('Library', 'Rename 5 × 5 grid');
  await app.field('New name').fill('<i>Mine</i>');
  await app.press('Save the name', 'Duplicate <i>Mine</i>');
  await expect(library(page)).toHaveCount(3);
  await app.press('Delete <i>Mine</i>');
  await expect(library(page)).toHaveCount(2);
  await app.press('Close', 'Library');
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await app.press(/^<i>Mine<\/i> 25/);
  await expectDrawn(app, 'chosen', [0, 1, 10, 12, 14, 23]);
});

test('two tabs keep both their changes', async ({ app, page }) => {
  await app.click(0);
  await saved(app);
  const other = await newTab(app);
  await other.click(24);
  await saved(other);
  await app.click(4);
  await expect(page.getByLabel('Messages')).toContainText('Both are kept');
  await saved(app);
  await Promise.all([page.reload(), other.page.reload()]);
  await expectDrawn(app, 'chosen', [0, 1, 4, 10, 12, 14, 23]);
  await expectDrawn(other, 'chosen', [0, 1, 10, 12, 14, 23, 24]);
});

test('a failed save is shown, and can be tried again', async ({ app, page }) => {
  await setStorageFull(app, true);
  await app.click(0);
  await expect(page.getByRole('alert')).toContainText('not being saved. The browser’s storage is full');
  expect(JSON.parse(await downloaded(app, () => app.press('Download it'))).set).toContain(0);
  await setStorageFull(app, false);
  await app.press('Try again');
  await saved(app);
});

test('blocked storage is shown, and the app still works', async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException('denied', 'SecurityError');
        },
      });
    }
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
  await app.click(12);
  await expectDrawn(app, 'chosen', [1, 10, 14, 23]);
});

test('a damaged entry is kept and offered for download', async ({ app, page }) => {
  await store(page, 'sightline-library', 'graphs', {
    broken: { version: 1, revision: 3, savedAt: 5, text: '{"format": "sightl' },
  });
  await page.reload();
  await app.click(0);
  await app.press('Open the library');
  expect(String(await downloaded(app, () => app.press('Download it')))).toBe('{"format": "sightl');
  await expect(library(page)).toHaveCount(2);
});

test('what version 1 stored in the browser still opens', async ({ app, page }) => {
  const { graphs, experiments, preferences, link } = JSON.parse(
    readFileSync('fixtures/storage-v1.json', 'utf8'),
  );
  await store(page, 'sightline-library', 'graphs', graphs);
  await store(page, 'sightline-experiments', 'experiments', experiments);
  await page.evaluate(
    (value) => localStorage.setItem('sightline-preferences', JSON.stringify(value)),
    preferences,
  );
  await page.reload();
  await expectDrawn(app, 'chosen', [0, 2]);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.visit('Learn');
  await expect(page.getByText(/^1 of \d+ done/)).toBeVisible();
  await app.visit('On many graphs');
  await expect(app.status('Progress')).toHaveText('1 of 2 graphs, stopped');
  await app.press('Resume');
  await expect(app.status('Progress')).toHaveText('2 of 2 graphs, finished');
  await app.open(link);
  await expect(app.status('Narration')).toContainText('Generation 7:');
});

test('a shared link opens beside local work, and a cut one says so', async ({ app, page }) => {
  await app.generate('petersen');
  await app.click(3, 8);
  await app.press('Share');
  const link = await app.field('Link').inputValue();
  await app.press('Close');
  await app.click(5);
  await page.goto(link.slice(0, -12));
  await expect(page.getByRole('alert')).toContainText(/cut|truncated|incomplete/);
  await expectDrawn(app, 'chosen', [3, 5, 8]);
  await page.goto(link);
  await expectDrawn(app, 'chosen', [3, 8]);
  await app.press('Library');
  await expect(library(page)).toHaveText([/2 chosen/, /3 chosen/]);
});

test('a graph too large for a link says what to do instead', async ({ app, page }) => {
  await app.generate('erdos-renyi', { Vertices: 1000, 'Edge probability': 0.09 });
  await app.press('Share');
  await expect(page.getByRole('alert')).toContainText('Export a file');
});

test('Undo does not leave an import, and untouched graphs do not pile up', async ({ app, page }) => {
  await app.generate('cycle');
  await app.generate('path');
  await app.openFile('mine.txt', 'a b\n');
  await expect(app.button('Undo')).toBeDisabled();
  await app.press('Library');
  await expect(library(page)).toHaveText([/^mine/]);
});

test('Undo never overwrites what another tab saved meanwhile', async ({ app, page }) => {
  await app.click(0);
  await saved(app);
  const other = await newTab(app);
  await other.click(4, 24);
  await saved(other);
  await app.press('Undo');
  await expect(page.getByLabel('Messages')).toContainText('Both are kept');
  await expectDrawn(app, 'chosen', [1, 10, 12, 14, 23]);
  await other.page.reload();
  await expectDrawn(other, 'chosen', [0, 1, 4, 10, 12, 14, 23, 24]);
});

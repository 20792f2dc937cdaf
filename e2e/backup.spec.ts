import { readFileSync } from 'node:fs';
import { Driver } from '../scripts/driver';
import { downloaded, expect, expectDrawn, setStorageFull, test } from './support';

const FIXTURE = readFileSync('fixtures/documents/version-1.backup.json', 'utf8');
const library = (app) => app.page.locator('.library li');
const backUp = (app) => downloaded(app, () => app.press('Back up the library'));
const restore = (app, content) =>
  app.page
    .locator('dialog input[type=file]')
    .setInputFiles({ name: 'backup.json', mimeType: 'application/json', buffer: Buffer.from(content) });

test('a backup brings the library to another browser, and only ever adds', async ({ app, browser }) => {
  await app.click(0);
  await app.openFile('mine.txt', 'a b\n');
  await app.generate('cycle');
  await app.press('Library');
  const backup = await backUp(app);
  await restore(app, backup);
  await expect(app.status('Backup')).toHaveText('Nothing was added. 3 items were here already.');

  const other = new Driver(await browser.newPage(), app.address);
  await other.open();
  await other.click(4, 24);
  await other.press('Library');
  await restore(other, backup);
  await expect(other.status('Backup')).toHaveText('Restored 3 graphs.');
  await expect(library(other)).toHaveText([
    /^5 × 5 grid.* 7 chosen/,
    /^Cycle/,
    /^mine/,
    /^5 × 5 grid.* 6 chosen/,
  ]);
  await other.press(/ 6 chosen/);
  await expectDrawn(other, 'chosen', [0, 1, 10, 12, 14, 23]);
  await other.page.close();
});

test('a backup of version 1 restores graphs and lessons, past an item of a later kind', async ({
  app,
  page,
}) => {
  await app.press('Library');
  await restore(app, FIXTURE.replace('"items": [', '"items": [{ "kind": "<b>atlas", "text": "" },'));
  await expect(app.status('Backup')).toContainText(
    /^Restored 2 graphs and 1 finished lesson\. 1 item could not be restored:.*<b>atlas/,
  );
  expect(JSON.parse(await backUp(app)).items).toContainEqual({ kind: 'lesson', text: 'trees' });
  await app.press('Close');
  await app.visit('Learn');
  await expect(page.getByText(/^1 of \d+ done/)).toBeVisible();
});

test('a backup that is cut, finds no room or is opened as a graph says so', async ({ app, page }) => {
  await app.press('Library');
  await restore(app, FIXTURE.slice(0, -40));
  await expect(page.getByRole('alert')).toContainText('The backup is damaged');
  await setStorageFull(app, true);
  await restore(app, FIXTURE);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(library(app)).toHaveCount(0);
  await app.press('Close');
  await app.openFile('backup.json', FIXTURE);
  await expect(page.getByRole('alert')).toContainText('Restore a backup');
});

test('a backup holds the work that a full storage refused', async ({ app }) => {
  await setStorageFull(app, true);
  await app.click(0);
  await app.press('Library');
  const { items } = JSON.parse(await backUp(app));
  expect(items.map(({ text }) => JSON.parse(text).set)).toEqual([[0, 1, 10, 12, 14, 23]]);
});

test('the browser is asked to keep the library once there is work in it', async ({ app, page }) => {
  await page.evaluate(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
    navigator.storage.persisted = async () => window.asked > 0;
  });
  await app.generate('cycle');
  await app.press('Library');
  await expect(library(app)).toHaveCount(1);
  await expect(page.getByRole('dialog')).toContainText('A browser may clear them');
  await app.press('Close');
  await app.click(0, 1);
  await page.locator('[data-saved=true]').waitFor();
  await app.press('Library');
  await expect(page.getByRole('dialog')).toContainText('has agreed to keep them');
  expect(await page.evaluate(() => window.asked)).toBe(1);
});

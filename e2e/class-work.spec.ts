// Ordinary actions leave decks, answers and hand-ins alone.
import { decodeHandIn } from '../src/documents/deck-links';
import { expectAccessible, goToScene, handInLink, link, scene, setExercises, visitor } from './deck-support';
import { downloaded, expect, expectDrawn, newTab, setStorageFull, sharedLink, test } from './support';

async function answer(student, number, set) {
  await goToScene(student, new RegExp(`^${number}\\. `));
  await expectDrawn(student, 'chosen', []);
  await student.click(...set);
  await expectDrawn(student, 'chosen', set);
}

test('a changed exercise keeps both answers, and the author, the student and the marks say so', async ({
  app,
  page,
  browser,
  site,
}) => {
  await setExercises(app, 'Kept', 'Dropped');
  const oldLink = await sharedLink(app, 'Share the deck');
  const student = await visitor(browser, site, oldLink);
  await answer(student, 1, [0, 2, 5]);
  await answer(student, 2, [0, 1, 2]);
  const handIn = await handInLink(student, 'Ada');

  await scene(app, 1).getByLabel('Size', { exact: true }).fill('2');
  await expect(app.status('Changed exercise')).toContainText('Students may have an earlier version');
  await expectAccessible(app);
  await scene(app, 2).getByRole('button', { name: 'Remove the scene' }).click();
  await expect(page.getByLabel('Messages')).toContainText('Students may have this exercise');

  await student.page.goto(await sharedLink(app, 'Share the deck'));
  await expect(student.status('Changed exercise')).toContainText(/the task was “.*3.*0, 2 and 5\) is kept/);
  await expectAccessible(student);
  await answer(student, 1, [1, 4]);
  await student.page.goto(oldLink);
  await expectDrawn(student, 'chosen', [0, 2, 5]);
  await student.click(0);
  await link(student, 'Open that version').click();
  await expectDrawn(student, 'chosen', [1, 4]);
  await student.press('Start again', 'Undo');
  await expectDrawn(student, 'chosen', [1, 4]);
  await link(student, 'Hand in').click();
  await expect(student.page.getByText('You also answered 1 exercise')).toBeVisible();

  await page.goto(handIn);
  const marks = page.getByRole('table', { name: 'Marks' });
  await expect(marks.getByRole('columnheader')).toHaveText([
    /Name/,
    /Right/,
    /^1. Kept /,
    /^1. Kept, earlier/,
    /^Dropped, removed/,
  ]);
  await expect(marks.locator('tbody td')).toContainText(['0 of 1', /earlier|another/, '✓ right', '✗ wrong']);
  await expectAccessible(app);
});

test('a student in two tabs hands in what the pages show, and links in new tabs make one pile', async ({
  app,
  page,
  browser,
  site,
}) => {
  await setExercises(app, 'One', 'Two');
  const student = await visitor(browser, site, await sharedLink(app, 'Share the deck'));
  await answer(student, 1, [0, 2, 5]);
  const early = await handInLink(student, 'Bo');
  const second = await newTab(student, student.page.url());
  await second.field('Your name').fill('Ada');
  await link(second, '2. Two').click();
  await answer(second, 2, [1, 3, 6]);
  const setsOnLink = async () =>
    decodeHandIn((await student.field('Hand-in link').inputValue()).split('handin=')[1]).answers.map(
      ({ set }) => set,
    );
  await expect(async () =>
    expect(await setsOnLink()).toEqual([
      [0, 2, 5],
      [1, 3, 6],
    ]),
  ).toPass();

  await link(app, 'Mark hand-ins').click();
  for (const address of [early, await student.field('Hand-in link').inputValue()]) await newTab(app, address);
  const rows = page.getByRole('table', { name: 'Marks' }).locator('tbody tr');
  await expect(rows).toHaveText([/^Ada2 of 2/, /^Bo1 of 2/]);
  await page.reload();
  await expect(rows).toHaveText([/^Ada2 of 2/, /^Bo1 of 2/]);

  await student.button('Start afresh').dblclick();
  await expect(student.page.getByRole('alert')).toContainText('Delete 2 answers by Ada');
  await expectAccessible(student);
  await student.press('Cancel');
  await expect(student.field('Your name')).toHaveValue('Ada');
  await student.press('Start afresh', 'Delete and start afresh');
  await expect(student.field('Your name')).toHaveValue('');
  await expectDrawn(second, 'chosen', []);
});

test('an update lands on its own scene after a reorder, and Close offers to keep changes', async ({
  app,
  page,
}) => {
  await setExercises(app, 'One', 'Two');
  const open = async (number) => {
    await scene(app, number).getByRole('button', { name: 'Open or change' }).click();
    await app.canvas().waitFor();
  };
  await open(1);
  await app.click(0);
  await page.goBack();
  await scene(app, 1).getByRole('button', { name: 'Move down' }).click();
  await app.visit('Explore');
  await app.press('Update the scene', 'Close the deck');
  await open(1);
  await expect(app.status('Scene')).toContainText('Two');
  await expectDrawn(app, 'chosen', []);
  await app.click(4);
  await app.press('Close the deck', 'Keep the changes');
  for (const [number, set] of [
    [1, [4]],
    [2, [0]],
  ]) {
    await open(number);
    await expectDrawn(app, 'chosen', set);
    await app.press('Close the deck');
  }
});

test('a student who reloads during a run stays in the deck', async ({ app, page }) => {
  await app.open('#/learn/work/class/10');
  await app.press('See the run');
  await expect(app.status('Narration')).toContainText('Two parents');
  await page.reload();
  await expect(app.status('Narration')).toContainText('Two parents');
  await app.press('Back to the deck');
  await expect(page).toHaveURL(/work\/class\/10$/);
});

test('a double click makes one deck, which a full storage offers as a backup', async ({ app, page }) => {
  await app.visit('Teach');
  await app.button('New deck').waitFor();
  await setStorageFull(app, true);
  await app.button('New deck').dblclick();
  await expect(page.getByRole('alert')).toContainText('storage is full');
  const { items } = JSON.parse(await downloaded(app, () => app.press('Download a backup')));
  expect(items.map(({ kind }) => kind)).toEqual(['deck']);
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await Promise.all([page.waitForEvent('load'), (await asked).accept()]);
  await app.visit('Teach');
  await expect(page.getByRole('link', { name: /^My deck/ })).toHaveCount(1);
});

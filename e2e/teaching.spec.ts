import { readFileSync } from 'node:fs';
import { addToDeck, expectAccessible, file, link, scene, visitor } from './deck-support';
import { downloaded, expect, expectDrawn, test } from './support';

const SOLVING =
  /^(Run|Watch|Choose a largest set|Keep proving|Settings|Use the result|Run all|Open in Explore|Back|Draw)$/;

test('a student’s run, race and proof lead only back to the deck', async ({ app, page }) => {
  const ways = [
    [10, 'See the run', 'Narration', () => app.press('Back to the deck')],
    [7, 'See the proof', 'Caption', () => app.keys('Escape', 'Escape')],
    [12, 'See the race', 'Scene', () => page.goBack()],
  ];
  for (const [number, see, status, leave] of ways) {
    await app.open(`#/learn/work/class/${number}`);
    await app.press(see);
    await expect(app.button('Back to the deck')).toHaveText('Back to the deck');
    await expect(app.status(status)).toContainText(
      { 10: 'Two parents', 7: 'At most 10', 12: 'One part changed' }[number],
    );
    await app.canvas().waitFor();
    await app.keys('m', 's', 'w', 'y', 'e');
    await expect(page.getByRole('button', { name: SOLVING })).toHaveCount(0);
    await expect(page.getByRole('link', { name: /Explore|Change the graph/ })).toHaveCount(0);
    await expect(page.getByRole('combobox', { name: /Algorithm/ }).or(page.getByRole('dialog'))).toHaveCount(
      0,
    );
    await expect(page.locator('.player')).toHaveCount(number === 10 ? 1 : 0);
    if (number === 7) await expectDrawn(app, 'chosen', []);
    if (number === 10) await expectAccessible(app);
    await leave();
    await expect(page).toHaveURL(new RegExp(`work/class/${number}$`));
    await expect(page.locator('.deck-bar')).toHaveCount(0);
  }
  await app.open('#/learn/work/lessons/8');
  await app.press('Watch Genetic');
  await expect(app.status('Narration')).toBeVisible();
  await expect(page.getByRole('button', { name: SOLVING })).toHaveCount(0);
  await app.press('Back to the deck');
  await app.visit('Explore');
  await expectDrawn(app, 'chosen', [1, 10, 12, 14, 23]);
});

test('a hand-in that comes before its deck waits, and is marked when the deck is opened', async ({
  app,
  browser,
  site,
}) => {
  await app.generate('grid', { Rows: 3, Columns: 3 });
  await app.press('Add to deck');
  await app.fill({ Exercise: 'largest' });
  await expect(app.status('Can it be done')).toContainText('μ = 5');
  await expectAccessible(app);
  await app.press('Add the scene', 'Open the deck', 'Share the deck');
  const deckLink = await app.field('Link').inputValue();
  const deck = file('a.deck.json', await downloaded(app, () => app.press('Save the deck as a file')));
  await app.press('Enlarge');
  expect((await app.page.getByRole('img', { name: /^QR code/ }).boundingBox()).height).toBe(720);
  await app.press('Shrink', 'Close');
  await link(app, 'Student’s view').click();
  await expect(app.status('Task')).toBeVisible();
  await app.click(0, 2, 5, 6, 7);
  await expect(app.status('Task')).toContainText(/as large as possible.*Well done/);
  await link(app, 'Hand in').click();
  await app.field('Your name').fill('Zoë');
  await expect(app.field('Hand-in link')).toHaveValue(/handin=/);
  const handIn = await app.field('Hand-in link').inputValue();

  const openings = [
    ({ page }) => page.locator('.awaited input').setInputFiles(deck),
    ({ page }) => page.goto(deckLink),
  ];
  for (const openDeck of openings) {
    const other = await visitor(browser, site, handIn);
    await expect(other.status('Waiting hand-ins')).toContainText('Zoë’s hand-in for “My deck” is waiting');
    await openDeck(other);
    await expect(other.page.getByRole('table', { name: 'Marks' })).toContainText('Zoë1 of 1');
    await other.visit('Teach');
    await expect(other.page.getByText('Teach with decks')).toBeVisible();
    await expect(other.status('Waiting hand-ins')).toHaveCount(0);
    await other.page.close();
  }
});

test('a deck file opened for teaching has the lecturer’s page', async ({ app, page }) => {
  await app.visit('Teach');
  await page
    .getByRole('region', { name: 'Your decks' })
    .locator('input')
    .setInputFiles(file('a.deck.json', readFileSync('fixtures/documents/version-1.deck.json')));
  await link(app, 'Mark hand-ins').waitFor();
  await page.goto(page.url().replace(/#.*/, '#/explore'));
  await app.openFile('b.json', readFileSync('fixtures/documents/version-1.hand-in.json'));
  await expect(app.status('Marking')).toHaveText('1 hand-in marked.');
});

test('arrows walk a deck as a clicker does, and Reveal gives μ, proved', async ({ app, page }) => {
  const count = page.locator('.deck-count');
  await app.open('#/learn/deck/class');
  await app.press('Present the deck');
  await expect(app.status('Proved bounds')).toHaveText('μ is hidden');
  await expect(page.getByText('or a clicker')).toBeVisible();
  await app.keys('ArrowRight');
  await expect(app.status('Proved bounds')).toHaveText('μ = 8');
  await expect(app.status('Verdict')).toContainText('1 invisible pair');
  await expectDrawn(app, 'chosen', [1, 10, 12, 14, 18]);
  await app.keys('ArrowRight');
  await expect(count).toHaveText('2 / 13');
  await app.keys('ArrowLeft');
  await expect(count).toHaveText('1 / 13');

  // An exercise hides μ without being told to.
  await app.press('Next scene', 'Next scene', 'Next scene');
  await expect(app.status('Proved bounds')).toHaveText('μ is hidden');
  await app.press('Reveal');
  await expect(app.status('Proved bounds')).toHaveText('μ = 5');

  for (let number = 5; number <= 10; number++) await app.press('Next scene');
  await expect(app.status('Narration')).toContainText('Two parents');
  await app.keys('Shift+ArrowRight');
  await expect(app.status('Narration')).not.toContainText('Two parents');
  await app.keys('ArrowRight');
  await expect(app.button('Pause')).toBeVisible();
  await app.keys('ArrowRight');
  await expect(count).toHaveText('11 / 13');
});

test('a run’s scene is pictured at its moment, for the lecturer and the student', async ({ app, page }) => {
  await app.press('Watch', 'Pause', 'Result');
  await app.field('Step').fill('7');
  await expect(app.status('Narration')).toContainText('Generation 7:');
  const narration = await app.status('Narration').textContent();
  const { chosen } = await app.drawnByNumber();
  await addToDeck(app);
  const [notice, told] = await Promise.all(
    [page.locator('.notice'), app.status('Narration')].map((one) => one.boundingBox()),
  );
  expect(notice.y + notice.height).toBeLessThan(told.y);
  await app.press('Open the deck');
  await expect(scene(app, 1).getByRole('img')).toHaveAccessibleName(narration);
  await link(app, 'Student’s view').click();
  await expect(app.status('Caption')).toHaveText(narration);
  await expect.poll(async () => (await app.drawnByNumber()).chosen).toEqual(chosen);
});

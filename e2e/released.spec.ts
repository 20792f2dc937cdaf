// What the app of commit fe6db71 stored and shared, opened in the present one. The fixtures were made by that app.
import { readFileSync } from 'node:fs';
import { Driver } from '../scripts/driver';
import { isSameRun } from '../src/solvers/playback/revisions';
import { goToScene, link, scene } from './deck-support';
import { expect, expectDrawn, store, test } from './support';

const STORAGE = JSON.parse(readFileSync('fixtures/storage-fe6db71.json', 'utf8'), (_, value) =>
  value?.typedArray === 'Int32Array' ? Int32Array.from(value.values) : value,
);
const LINKS = JSON.parse(readFileSync('fixtures/documents/links-fe6db71.json', 'utf8'));
const DATABASES = {
  graphs: 'sightline-library',
  proofs: 'sightline-proofs',
  decks: 'sightline-decks',
  experiments: 'sightline-experiments',
};

const expectChosen = (app, chosen, canvas = 0) =>
  expect
    .poll(async () => ((await app.drawnByNumber(canvas)).chosen ?? []).map(Number).sort((a, b) => a - b))
    .toEqual(chosen);

async function openEntry(app, name) {
  await app.press('Library');
  await app.page.locator('.library .entry', { hasText: name }).click();
  await expect(app.page.locator('.document-name')).toContainText(name);
}

/** Its app finds the storage there on its first load. */
const returning = test.extend({
  app: async ({ page, site, faults }, use) => {
    const empty = `${site.address}empty`;
    await page.route(empty, (route) =>
      route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
    );
    await page.goto(empty);
    for (const [name, database] of Object.entries(DATABASES))
      await store(page, database, name, STORAGE[name]);
    await page.evaluate((items) => void Object.assign(localStorage, items), STORAGE.localStorage);
    const app = new Driver(page, site.address);
    await app.open();
    await use(app);
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect(faults).toEqual([]);
  },
});

returning('the library, the preferences and a finished lesson are there', async ({ app, page }) => {
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.press('Move', 'Arrange');
  await expect(app.button('Snap to grid')).toHaveAttribute('aria-pressed', 'true');
  await app.press('Library');
  await expect(page.locator('.library .entry').filter({ hasText: 'vertices' })).toHaveText([
    /^Petersen graph10 vertices, 15 edges, 6 chosen/,
    /^village7 vertices, 7 edges, 4 chosen/,
    /^rooms17 vertices, 22 edges, 3 chosen/,
    /^4 × 5 grid20 vertices, 31 edges, 6 chosen/,
  ]);
  await app.press('Close');
  await app.visit('Learn');
  await expect(page.getByRole('link', { name: /^Done: Lines of sight/ })).toBeVisible();
});

returning('a claim stands on its stored proof', async ({ app }) => {
  await expectChosen(app, [0, 2, 4, 6, 7, 8]);
  await expect(app.status('Proved bounds')).toHaveText('μ = 6');
  await expect(app.status('Claim')).toHaveCount(0);
  await app.press('Why at most 6?');
  await expect(app.status('Caption')).toContainText('At most 6');
});

returning('a floor keeps its walls, and a street map its credit and its μ', async ({ app, page }) => {
  await openEntry(app, 'rooms');
  await expectChosen(app, [0, 3, 16]);
  await expect(app.button('Wall')).toBeVisible();
  expect((await app.drawn()).labels).toHaveLength(17);
  await openEntry(app, 'village');
  await expect(page.locator('.canvas-note')).toContainText('OpenStreetMap contributors');
  await expect(app.status('Verdict')).toContainText(/Mutually visible.*4 chosen/);
  await expect(app.status('Proved bounds')).toHaveText('μ = 4');
});

returning('the robots keep their plan', async ({ app }) => {
  await openEntry(app, '4 × 5 grid');
  await app.visit('Robots');
  await expect(app.status('Planner')).toContainText('2 moves, 1 round');
  await app.press('Watch the plan');
  await expectChosen(app, [2, 6, 8, 11, 13, 17]);
});

returning('an own deck keeps its exercise and its moment', async ({ app, page }) => {
  await app.visit('Teach');
  await page.getByRole('link', { name: /^My lecture Your deck, 2 scenes/ }).click();
  await expect(scene(app, 1).getByLabel('Title', { exact: true })).toHaveValue('Petersen');
  await expect(scene(app, 1).getByLabel('Exercise', { exact: true })).toHaveValue('largest');
  await app.press('Present the deck', 'Next scene');
  await expect(app.status('Narration')).toContainText(/^Generation 7: \d+ of 100 births survived/);
  await expectChosen(app, [1, 2, 4, 5, 8, 9]);
});

returning('a received deck keeps its answers, which are marked as before', async ({ app, page }) => {
  await app.visit('Learn');
  await page.getByRole('link', { name: /^Week 5 Received deck, 2 scenes/ }).click();
  await goToScene(app, '1. Nine, answered');
  await expectDrawn(app, 'chosen', [0, 2, 5, 6, 7]);
  await expect(app.status('Task')).toContainText('Well done');
  await goToScene(app, '2. Ring, answered');
  await expectDrawn(app, 'chosen', [0, 3]);
  await link(app, 'Hand in').click();
  await expect(app.field('Your name')).toHaveValue('Zoë');
  await expect(app.field('Hand-in link')).toHaveValue(/handin=/);
  await page.goto(await app.field('Hand-in link').inputValue());
  await expect(app.status('Waiting hand-ins')).toContainText('Zoë');
  await page.getByRole('link', { name: /^Week 5 Received deck/ }).click();
  await page.goto(page.url().replace('/work/', '/marks/'));
  await expect(page.getByRole('table', { name: 'Marks' })).toContainText('Zoë1 of 2');
});

returning('an experiment keeps its results', async ({ app, page }) => {
  await app.visit('On many graphs');
  await expect(app.status('Progress')).toHaveText('3 of 3 graphs, finished');
  const findings = page.getByRole('list', { name: 'Findings' });
  await expect(findings).toContainText('Genetic needed repair in 1 of 3 runs');
  await expect(findings).toContainText('2.9 ms a run on average, against 13 ms for Random');
});

/** The captions of a generation have other words than they had, and the same individual. */
const gistOf = (caption) =>
  /\d+ vertices and [\d,]+ invisible pairs?(?=, so fitness)/.exec(caption)?.[0] ?? caption;

for (const { what, hash, captions, chosen } of LINKS) {
  const watch = new URLSearchParams(hash.split('?')[1]).get('watch');
  const isUnchanged = watch === null || isSameRun(watch, undefined, false);

  test(`a link to ${what} ${isUnchanged ? 'shows what its maker saw' : 'still opens'}`, async ({
    app,
    page,
  }) => {
    await app.open(hash);
    const told = hash.includes('race=') ? page.locator('.lane-caption') : app.status('Narration');
    await expect(told).toHaveCount(captions.length);
    if (!isUnchanged) return;
    await expect(told).toContainText(captions.map(gistOf));
    for (const [canvas, set] of chosen.entries()) await expectChosen(app, set, canvas);
  });
}

import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { parseDeck } from '../src/documents/deck';
import { questionOf, serialiseHandIn } from '../src/documents/hand-in';
import { BROWSER_LIMITS } from '../src/graph/limits';
import { createRandom } from '../src/graph/random';
import { naiveIsValid } from '../src/testing/naive';
import { addToDeck, expectAccessible, file, goToScene, link, scene, visitor } from './deck-support';
import { downloaded, expect, expectDrawn, test } from './support';

const MARKUP = '<img src=x onerror=alert(1)> & [co]';

test('a lecturer sets an exercise, three students hand in, and the table is right', async ({
  app,
  page,
  browser,
  site,
}) => {
  await app.generate('grid', { Rows: 3, Columns: 3 });
  await addToDeck(app, { Title: 'Nine', Caption: MARKUP, 'Name of the new deck': 'Week 1' });
  await app.press('Open the deck');
  await app.fill({ Exercise: 'reach', Size: 6 });
  await expect(app.status('Can it be done')).toContainText('It cannot be done. No valid set has more than 5');
  await app.fill({ Exercise: 'largest', 'Feedback for students': 'none' });
  await expect(app.status('Can it be done')).toContainText('It can be done. μ = 5');
  await expectAccessible(app);
  await app.press('Share the deck');
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  await expect(page.getByText('works only on this computer')).toBeVisible();
  const address = await app.field('Link').inputValue();
  await app.press('Close');

  const work = async (name, set) => {
    const student = await visitor(browser, site, address, { width: 390, height: 667 });
    await expect(student.page.getByText(MARKUP)).toBeVisible();
    await expect(
      student.page.getByRole('button', { name: /^Run|Choose a largest|Open in Explore/ }),
    ).toHaveCount(0);
    await student.click(...set);
    await expect(student.status('Task')).toContainText(`${set.length} chosen. Your answer is saved`);
    await student.page.reload();
    await expect(student.status('Task')).toContainText(`${set.length} chosen`);
    await expectDrawn(student, 'chosen', set);
    await expectDrawn(student, 'invisible', []);
    await expectAccessible(student);
    await link(student, 'Hand in').click();
    await student.field('Your name').fill(name);
    await expect(student.field('Hand-in link')).toHaveValue(/handin=/);
    return student;
  };
  const ada = await work('Ada', [0, 2, 5, 6, 7]);
  const bo = await work('=Bo<b>', [0, 2, 6]);
  const cy = await work('Cy', [0, 1, 2]);
  await expectAccessible(cy);
  const forged = JSON.parse(await downloaded(cy, () => cy.press('Save as a file')));
  Object.assign(forged.answers[0], { set: [0, 1, 2, 3, 4], outcome: 'right', valid: true });
  const adasLink = await ada.field('Hand-in link').inputValue();

  await link(app, 'Mark hand-ins').click();
  await app.field('Or paste links, as many as you like').fill(`${adasLink}\n${adasLink.replace(/.$/, 'x')}`);
  await app.press('Add the links');
  const zip = zipSync({
    'Bo/answers.json': await downloaded(bo, () => bo.press('Save as a file')),
    'Cy/answers.json': strToU8(JSON.stringify({ ...forged, score: 1 })),
    'Di/answers.json': readFileSync('fixtures/documents/version-1.hand-in.json'),
  });
  await page.locator('.hand-in-intake input').setInputFiles(file('class.zip', zip));
  await expect(app.status('Marking')).toHaveText('3 hand-ins marked; 2 could not be used.');
  await expect(page.getByRole('table', { name: 'Marks' }).locator('tbody tr')).toHaveText([
    /^=Bo<b>0 of 1✗ wrongA valid set of 3, but there is a larger one$/,
    /^Ada1 of 1✓ rightA valid set of 5$/,
    /^Cy0 of 1✗ wrongNot valid: 5 vertices/,
  ]);
  await expect(page.getByRole('table', { name: 'Not used' }).locator('tbody tr')).toHaveText([
    /link 2.*damaged/,
    /Di\/answers.json.*another deck/,
  ]);
  await expect(page.getByRole('list', { name: 'Answers' }).getByRole('img')).toHaveCount(3);
  await expectAccessible(app);
  const csv = String(await downloaded(app, () => app.press('Save as CSV'))).split('\n');
  expect(csv.slice(1, 4).map((row) => row.split(',').slice(0, 4).join())).toEqual([
    `"'=Bo<b>",0,1,wrong`,
    'Ada,1,1,right',
    'Cy,0,1,wrong',
  ]);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('a deck keeps a pair, a proof, a run and a race; a clicker walks them, live', async ({ app, page }) => {
  await app.click(0);
  await app.press(/ blocked by /, 'Add to deck');
  await app.field('Hide μ and the verdict until revealed').check();
  await app.press('Add the scene');
  await app.chooseLargest();
  await app.press('Why at most 10?');
  await addToDeck(app, { Title: 'Rows' });
  await app.press('Watch', 'Pause', 'Result');
  await app.field('Step').fill('7');
  await expect(app.status('Narration')).toContainText('Generation 7:');
  await addToDeck(app, { Title: 'Run' });
  await app.press('Back');
  const own = (await app.drawnByNumber()).chosen;
  await app.visit('Compare');
  await app.press('Genetic vs Memetic', 'Pause');
  await app.field('Step').fill('20');
  await expect(page.getByRole('region', { name: 'Lane B' })).toContainText('Gen. 20');
  await addToDeck(app, { Title: 'Race' });
  await app.press('Open the deck');

  const titles = page.getByLabel('Title', { exact: true });
  await scene(app, 4).getByRole('button', { name: 'Move up' }).click();
  await scene(app, 2).getByRole('button', { name: 'Remove the scene' }).click();
  await expect(titles.nth(1)).toHaveValue('Race');
  await app.press('Undo', 'Undo');
  await expect
    .poll(() => titles.evaluateAll((all) => all.map(({ value }) => value)))
    .toEqual(['', 'Rows', 'Run', 'Race']);

  await app.press('Present the deck');
  await expect(app.status('Verdict')).toContainText('Is it valid?');
  await expect(app.status('Proved bounds')).toHaveText('μ is hidden');
  await expectDrawn(app, 'invisible', []);
  await expectAccessible(app);
  await app.keys('PageDown');
  await expect(app.status('Caption')).toContainText('cannot see each other');
  await app.click(12);
  await expectDrawn(app, 'chosen', [0, 1, 10, 14, 23]);
  await app.press('Reset');
  await expectDrawn(app, 'chosen', [0, 1, 10, 12, 14, 23]);
  await app.press('Next scene');
  await expect(app.status('Caption')).toContainText('5 × 2 = 10');
  await app.keys('PageDown');
  await expect(app.status('Narration')).toContainText('Generation 7:');
  await page.reload();
  await expect(app.status('Narration')).toContainText('Generation 7:');
  await app.keys('PageDown');
  await expect(app.button('Pause')).toBeVisible();
  await app.keys('PageDown');
  await expect(app.status('Scene')).toContainText('Race');
  await expect(app.field('Step')).toHaveValue('20');
  await expect(page.getByRole('region', { name: 'Lane B' })).toContainText('Gen. 20');

  // The lecturer's own graph is as it was, and the library holds it and the deck alone.
  await app.press('Close the deck');
  await app.visit('Explore');
  await expectDrawn(app, 'chosen', own);
  await app.press('Library');
  await expect(page.locator('dialog .library li')).toHaveText([
    /^My deck ?Your deck, 4 scenes/,
    /^5 × 5 grid/,
  ]);
});

test('every scene of the ready class opens, and a copy can be changed and sent as a file', async ({
  app,
  page,
  browser,
  site,
}) => {
  await app.open('#/learn/deck/class');
  await app.press('Edit a copy');
  await scene(app, 1).getByRole('button', { name: 'Open or change' }).click();
  await expect(app.status('Scene')).toBeVisible();
  await app.click(12);
  await app.press('Update the scene');
  for (let number = 2; number <= 13; number++) {
    await app.press('Next scene');
    await expect(page.locator('.deck-count')).toHaveText(`${number} / 13`);
    if (number === 5) await app.press('An answer');
    if (number === 5) await expect(app.status('Verdict')).toContainText('Mutually visible');
    if (number === 7) await expect(app.status('Caption')).toContainText('At most 10');
    if (number >= 8 && number <= 11)
      await expect(app.status('Narration')).toContainText(
        [/chosen/, /Each trial will draw/, /Two parents/, /Generation 100/][number - 8],
      );
    if (number === 12) await expect(app.field('Step')).toHaveValue('0', { timeout: 90_000 });
  }
  await expect(page.locator('.notice.error')).toHaveCount(0);
  await app.press('Close the deck', 'Share the deck');
  const saved = await downloaded(app, () => app.press('Save the deck as a file'));

  const student = await visitor(browser, site, site.address);
  await student.openFile('class.deck.json', saved);
  await expect(student.page.getByRole('heading', { name: 'Can they all see each other?' })).toBeVisible();
  await expectDrawn(student, 'chosen', [1, 10, 14, 18]);
  await goToScene(student, '3. Your turn: who cannot see whom?, exercise');
  await student.click(5, 7);
  await expect(student.status('Task')).toContainText('1 pair named. Not right yet.');
  await goToScene(student, '5. Change the graph, exercise');
  await student.click(0, 2);
  await expect(student.status('Task')).toContainText('The edge leaves 1 invisible pair');
  await student.click(0, 6);
  await expect(student.status('Task')).toContainText('Well done');
});

test('a proof that a deck only claims is not shown', async ({ app, page }) => {
  const text = readFileSync('fixtures/documents/version-1.deck.json', 'utf8');
  await app.openFile(
    'a.deck.json',
    text.replace('"kind":"cut-vertices","value":2', '"kind":"cut-vertices","value":1'),
  );
  await goToScene(app, '2. Scene 2');
  await app.press('See the proof');
  await expect(page.getByRole('alert')).toContainText('at most 1, which could not be proved here');
});

test('200 hand-ins are marked as brute force would', async ({ app, page }) => {
  const text = readFileSync('fixtures/documents/version-1.deck.json', 'utf8');
  const deck = parseDeck(text, BROWSER_LIMITS);
  const exercise = deck.scenes.find(({ task }) => task?.goal.kind === 'largest');
  const random = createRandom(1);
  const sets = Array.from({ length: 200 }, () => [0, 1, 2, 3].filter(() => random.below(2)));
  const files = sets.map((set, i) => {
    const answers = [{ scene: exercise.id, question: questionOf(exercise), set, pairs: [] }];
    return [
      `${i}.json`,
      strToU8(serialiseHandIn({ deck: { id: deck.id, title: '' }, name: `Student ${i}`, answers })),
    ];
  });
  await app.openFile('a.deck.json', text);
  await page.waitForURL(/learn\/work/);
  await page.goto(page.url().replace('/work/', '/marks/'));
  await page
    .locator('.hand-in-intake input')
    .setInputFiles(file('class.zip', zipSync(Object.fromEntries(files))));
  await expect(app.status('Marking')).toHaveText('200 hand-ins marked.');
  const rows = String(await downloaded(app, () => app.press('Save as CSV')))
    .trim()
    .split('\n')
    .slice(1);
  expect(rows.map((row) => row.split(',')[1])).toEqual(
    sets.map((set) => String(Number(set.length === 2 && naiveIsValid(exercise.document.graph, set)))),
  );
});

test('an embed link shows one live scene inside another page, and stores no graph', async ({
  app,
  page,
  browser,
  site,
}) => {
  await app.press('Share', 'Embed in a page');
  const code = await app.field('Embed code').inputValue();
  const other = await visitor(browser, site, `${site.address}icon.svg`);
  await other.page.route('**/course.html', (route) =>
    route.fulfill({ contentType: 'text/html; charset=utf-8', body: `<h1>Course</h1>${code}` }),
  );
  await other.page.goto(`${site.address}course.html`);
  const frame = other.page.frameLocator('iframe');
  await expect(frame.getByRole('status', { name: 'Verdict' })).toContainText('Not mutually visible');
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await frame.getByRole('button', { name: /^More/ }).click();
  await frame.getByRole('button', { name: 'Choose a largest set' }).click();
  await expect(frame.getByRole('status', { name: 'Verdict' })).toContainText('10 chosen');
  await expect(frame.getByRole('status', { name: 'Proved bounds' })).toHaveText('μ = 10');
  await frame.getByRole('button', { name: 'Reset' }).click();
  await expect(frame.getByRole('status', { name: 'Verdict' })).toContainText('Not mutually visible');
  await other.open();
  await other.press('Library');
  await expect(other.page.getByText('No graph is saved yet')).toBeVisible();

  await app.press('Close');
  await app.keys('p', 'h');
  expect((await page.getByRole('img', { name: 'QR code of the link' }).boundingBox()).height).toBeGreaterThan(
    400,
  );
});

test('a backup carries decks and answers to another browser', async ({ app, browser, site }) => {
  await addToDeck(app);
  await app.open('#/learn/trees');
  await expect(app.status('Task')).toBeVisible();
  await app.click(0);
  await app.press('Library');
  const backup = await downloaded(app, () => app.press('Back up the library'));
  const other = await visitor(browser, site, site.address);
  await other.press('Library');
  await other.page.locator('dialog input[type=file]').setInputFiles(file('backup.json', backup));
  await expect(other.status('Backup')).toContainText('Restored 1 deck and 1 answer sheet.');
  await expect(other.page.getByRole('link', { name: /My deck/ })).toBeVisible();
});

test('a deck and answers that version 1 stored still open', async ({ app, page }) => {
  await page.evaluate(
    async (stored) => {
      for (const [key, text] of Object.entries(stored.localStorage)) localStorage.setItem(key, text);
      const opening = indexedDB.open('sightline-decks');
      opening.onupgradeneeded = () => {
        const store = opening.result.createObjectStore('decks');
        for (const [key, record] of Object.entries(stored.decks)) store.put(record, key);
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
    },
    JSON.parse(readFileSync('fixtures/storage-decks-v1.json', 'utf8')),
  );
  await app.visit('Learn');
  await page.getByRole('link', { name: /^Week 3: <b>Črt<\/b> & co/ }).click();
  await goToScene(app, '6. Scene 6, answered');
  await expect(app.status('Task')).toContainText('Well done');
  await link(app, 'Hand in').click();
  await expect(app.field('Your name')).toHaveValue('=Student “A”');
});

test('Present, on a deck’s page, presents the deck, and the students’ link ends the show', async ({
  app,
  page,
  site,
}) => {
  await app.open('#/learn/deck/class');
  await app.button('Present the deck').waitFor();
  await app.press('Present');
  await expect(page.locator('.presenting .deck-bar')).toContainText('1 / 13');
  await page.goto(`${site.address}#/learn/work/class`);
  await expect(link(app, 'Hand in')).toBeVisible();
  await expect(page.locator('.deck-bar')).toHaveCount(0);
});

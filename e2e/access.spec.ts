import AxeBuilder from '@axe-core/playwright';
import { expect, expectDrawn, test } from './support';

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Visits every view and dialog, and calls `look` on each. */
async function tour(app, look) {
  const { page } = app;
  const narrow = page.viewportSize().width < 1024;
  const sheet = (name) =>
    narrow && page.getByRole('group', { name: 'Panels' }).getByRole('button', { name }).click();
  await app.settle();
  await look('Explore');
  await app.field('What if an edge is deleted?').check();
  await app.status('Deletions').getByText('8 would lower').waitFor();
  await app.press('Why at most 10?');
  await look('a reason');
  await app.press('Close the explanation', 'Menu');
  await look('the menu');
  await app.keys('Escape');
  await sheet('Graph');
  for (const pane of ['Transform', 'Text']) {
    await app.press(pane);
    await look(pane);
  }
  await app.press(/^More/);
  await app.press('Count sets', 'Move', 'Select all');
  await app.button('Show a μ-set').waitFor();
  await look('counting and editing');
  await app.press('Arrange');
  await look('arranging');
  await app.keys('Escape');
  await app.press('Rename all', 'My own');
  await look('renaming all');
  await app.press('Close');
  await page.getByRole('listbox').focus();
  await app.keys('Escape', 'F2', '1', 'Enter');
  await look('renaming one');
  await app.keys('Escape');
  if (!narrow) {
    await app.keys(',', '.');
    await look('folded');
    await app.keys(',', '.');
  }
  await app.openFile('counts.txt', '5 4\n1 2\n2 3\n3 4\n2 4\n');
  await look('import note');
  await app.press('Library');
  await page.locator('.library .entry', { hasText: '5 × 5 grid' }).click();
  await sheet('Algorithms');
  await page.getByText('Parameters and seed').click();
  await app.keys('s');
  await app.status('Result').getByText('size').waitFor();
  await look('result');
  for (const dialog of ['Open', 'Library', 'Export', 'Share', 'Help']) {
    await app.press(dialog);
    await page.getByRole('dialog').waitFor();
    await look(dialog);
    if (dialog !== 'Help') await app.press('Close');
  }
  await app.press('glossary');
  await look('glossary');
  await app.press('Close', 'Watch', 'Pause', 'Result');
  await app.field('Step').fill('3');
  await page.locator('.recharts-line').first().waitFor({ state: 'attached' });
  await look('player');
  await app.press('Open this generation');
  await app.fill({ Crossover: 'uniform' });
  await app.status('Outcome').getByText('Before').waitFor();
  await look('phases');
  await app.press('Present');
  await look('presenting');
  await app.press('Stop presenting');
  await app.visit('Compare');
  await app.press('Run all');
  await app.status('Who is ahead').locator('strong').waitFor();
  await look('Compare');
  await app.visit('On many graphs');
  await app.fill({ Graphs: 'sweep', To: 6 });
  await app.press('Run the experiment');
  await page.getByText('2 of 2 graphs, finished').waitFor();
  for (const tab of ['Summary', 'Tables', 'Runs']) {
    await app.press(tab);
    await look(tab);
  }
  await app.visit('Robots');
  await app.press('Clear robots');
  await app.click(10, 12, 14);
  await app.press('Random goal');
  await app.button('Clear the goal').waitFor();
  await look('a goal for robots');
  await app.press('Slide by hand');
  await app.click(12, 13);
  await app.status('Your moves').waitFor();
  await look('sliding by hand');
  await app.press('Plan the moves');
  await app.status('Narration').waitFor();
  await look('a plan');
  await app.open('#/learn/patrol');
  await app.button('Take back').waitFor();
  await look('robot lesson');
  await app.visit('Teach');
  await page.getByRole('link', { name: /45-minute class/ }).waitFor();
  await look('Teach');
  await app.open('#/learn/deck/class');
  await app.button('Present the deck').waitFor();
  await look('a deck');
  await app.visit('Learn');
  await look('Learn');
  await page.getByRole('link', { name: 'Why OR' }).click();
  await app.press('Hint');
  await look('lesson');
}

/** Controls that stick out of the window sideways, whose text is cut off, or that lie under something. */
function clipped() {
  const faults = document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : [];
  for (const element of document.querySelectorAll('button, a, input, select, h1, h2, h3, dd')) {
    const { left, right, width } = element.getBoundingClientRect();
    if (width === 0 || element.closest('.table-scroll')) continue;
    const cut =
      element.matches('button') && element.scrollWidth > element.clientWidth + 1 && element.clientWidth > 0;
    if (left < -1 || right > innerWidth + 1 || cut) faults.push(element.outerHTML.slice(0, 120));
  }
  for (const panel of document.querySelectorAll('.panel, .page, .player-side, dialog')) {
    if (panel.scrollWidth > panel.clientWidth + 1) faults.push(`${panel.className} scrolls sideways`);
  }
  const layer =
    document.querySelector('.menu-list:not([hidden])') ?? document.querySelector('dialog[open]') ?? document;
  for (const element of layer.querySelectorAll(
    ':is(button, a, input, select, textarea, summary):not(:disabled)',
  )) {
    if (!element.checkVisibility()) continue;
    element.scrollIntoView({ block: 'nearest' });
    const [{ left, top, width, height }] = element.getClientRects();
    const over = document.elementFromPoint(left + width / 2, top + height / 2);
    if (!element.contains(over) && !over?.closest('.notice'))
      faults.push(`${element.outerHTML.slice(0, 120)} lies under ${over?.className}`);
  }
  return faults;
}

// 640 × 360 is 1280 × 720 at 200% zoom.
const SCREENS = [
  [1280, 720, 'light'],
  [1280, 720, 'dark'],
  [390, 844, 'light'],
  [390, 844, 'dark'],
  [1920, 1080],
  [1024, 768],
  [820, 1180],
  [640, 360],
  [768, 1024],
  [740, 360],
  [320, 568],
];

for (const [width, height, colorScheme] of SCREENS) {
  test.describe(`${width} × ${height} ${colorScheme ?? ''}`, () => {
    test.use({ viewport: { width, height }, colorScheme });

    test(`nothing is clipped or covered${colorScheme ? ', and axe finds no violation' : ''}`, async ({
      app,
      page,
    }) => {
      await tour(app, async (name) => {
        await page.locator('.loading').waitFor({ state: 'detached' });
        expect.soft(await page.evaluate(clipped), name).toEqual([]);
        if (!colorScheme) return;
        const { violations } = await new AxeBuilder({ page }).withTags(TAGS).setLegacyMode().analyze();
        expect
          .soft(
            violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 150)}`)),
            name,
          )
          .toEqual([]);
      });
    });
  });
}

/** Tabs to the control and presses Enter, as someone without a pointer would. */
async function reach(page, control, key = 'Enter') {
  await control.first().waitFor();
  for (
    let tabs = 0;
    !(await control.first().evaluate((element) => element === document.activeElement));
    tabs++
  ) {
    expect(tabs, `tabbing to ${control}`).toBeLessThan(120);
    await page.keyboard.press('Tab');
  }
  if (key) await page.keyboard.press(key);
}

test('by keyboard alone: explain a pair, choose a largest set, and save the figure', async ({
  app,
  page,
}) => {
  await reach(page, app.button(/^10 – 14/));
  await expect(app.status('Caption')).toContainText('cannot see each other');
  await expect(app.status('Proved bounds')).toHaveText('μ = 10');
  await reach(page, app.button('Choose a largest set'));
  await expect(app.status('Verdict')).toContainText('10 chosen');
  await reach(page, app.button('Menu'));
  await app.keys('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  const [download] = await Promise.all([page.waitForEvent('download'), reach(page, app.button('PNG'))]);
  expect(download.suggestedFilename()).toBe('5-x-5-grid.png');
  await app.keys('Escape');
  await expect(app.button('Menu')).toBeFocused();
});

test('by keyboard alone: do a lesson', async ({ app, page }) => {
  await reach(page, page.getByRole('link', { name: 'Learn' }));
  await reach(page, page.getByRole('link', { name: 'Lines of sight' }));
  await reach(page, page.getByRole('listbox'), 'ArrowRight');
  await app.keys('Enter', 'ArrowLeft', 'ArrowDown', 'Enter');
  await expect(app.status('Task')).toContainText('Well done');
});

test('by keyboard alone: watch the genetic algorithm, change it, and compare the two', async ({
  app,
  page,
}) => {
  await reach(page, app.button('Watch'));
  await app.button('Result').waitFor();
  await app.keys('Space', 'End');
  await expect(app.status('Narration')).toContainText('The result');
  await app.keys('Escape');
  await reach(page, page.getByText('Parameters and seed'));
  await reach(page, app.field('Starting density'), null);
  await page.keyboard.type('0.2');
  await reach(page, page.getByRole('link', { name: 'Compare' }));
  await reach(page, app.button('Lanes'));
  await reach(page, app.button('Add a lane'));
  await reach(page, app.button('Run all'));
  await reach(page, app.button(/^More/));
  await reach(page, app.button('Last step'));
  await expect(page.getByRole('region', { name: 'Lane D' })).toContainText(/Starting density 0.2.*size\d/);
});

test('by keyboard alone: open a file and export its interval', async ({ app, page }) => {
  await app.keys('o');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    reach(page, app.button('Choose a file')),
  ]);
  await chooser.setFiles('fixtures/imports/no-labels.gml');
  await expect(app.status('Import')).toContainText('3 vertices');
  await expect(app.status('Proved bounds')).toHaveText('μ = 2');
  await app.keys('m');
  await expectDrawn(app, 'chosen', [1, 7]);
  await app.keys('e');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    reach(page, app.button('Set and bounds as JSON').and(page.locator(':enabled'))),
  ]);
  expect(download.suggestedFilename()).toBe('no-labels.result.json');
});

test('no view scrolls sideways at any width from 320 to 1920 px', async ({ app, page }) => {
  const faults = [];
  for (const hash of [
    '#/explore',
    'player',
    '#/compare',
    '#/experiments',
    '#/robots',
    '#/learn',
    '#/learn/grids',
    '#/teach',
  ]) {
    if (hash === 'player') await app.press('Watch', 'Pause');
    else await app.open(hash);
    await page.locator('main :is(.canvas, .contents, form)').first().waitFor();
    await page.locator('.loading').waitFor({ state: 'detached' });
    for (const width of [
      320, 360, 419, 420, 559, 560, 640, 700, 739, 740, 768, 900, 1023, 1024, 1100, 1240, 1380, 1600, 1920,
    ]) {
      await page.setViewportSize({ width, height: 800 });
      await page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
      );
      faults.push(...(await page.evaluate(clipped)).map((fault) => `${hash} at ${width}: ${fault}`));
    }
  }
  expect(faults).toEqual([]);
});

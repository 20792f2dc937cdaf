import { addToDeck, link, visitor } from './deck-support';
import { expect, test } from './support';

/** Runs in the page. All that can be pressed, typed in or worked by keys, whether on screen or scrolled out of it. */
const countControls = () =>
  [
    ...document.querySelectorAll(
      'a, button, input, select, textarea, summary, [role=listbox], [role=slider]',
    ),
  ].filter((element) => element.checkVisibility()).length;

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
]) {
  test(`Explore, the player and Compare start with at most 30 controls at ${viewport.width} px`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await app.button('Why at most 10?').waitFor();
    await page.locator('.loading').waitFor({ state: 'detached' });
    expect(await page.evaluate(countControls), 'Explore').toBeLessThanOrEqual(30);
    await expect(page.locator('.header .icon-only, .toolbar .icon-only')).toHaveCount(0);
    await app.press('Watch', 'Pause');
    await page.locator('.recharts-line').first().waitFor({ state: 'attached' });
    for (const step of ['the start', 'a birth']) {
      expect(await page.evaluate(countControls), step).toBeLessThanOrEqual(30);
      await app.press('Step forward');
      await expect(app.status('Narration')).toContainText(/parent/i);
    }
    await app.visit('Compare');
    await app.button('Run all').waitFor();
    expect(await page.evaluate(countControls), 'Compare').toBeLessThanOrEqual(30);
  });
}

test('a long name is shown whole', async ({ app, page }) => {
  await app.openFile('The karate club of Zachary, with two edges added.txt', 'a b\n');
  const name = page.locator('.document-name');
  await expect(name).toContainText('two edges added');
  expect(await name.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth)).toBe(true);
});

test('every released route leads to its work, under its section', async ({ app, page }) => {
  for (const [hash, section, control] of [
    ['#/experiments', 'Compare', 'Run the experiment'],
    ['#/compare', 'Compare', 'Run all'],
    ['#/robots', 'Robots', 'Plan the moves'],
    ['#/learn', 'Learn', 'Glossary'],
    ['#/learn/trees', 'Learn', 'Hint'],
    ['#/learn/deck/class', 'Teach', 'Present the deck'],
    ['#/teach', 'Teach', 'New deck'],
    ['#/explore', 'Explore', 'Watch'],
  ]) {
    await app.open(hash);
    await expect(app.button(control)).toBeVisible();
    await expect(page.getByRole('navigation', { name: 'Views' }).locator('[aria-current]')).toHaveText(
      section,
    );
  }
  await addToDeck(app);
  await app.visit('Teach');
  await expect(link(app, /^My deck/)).toBeVisible();
});

test('the paper is named with its three algorithms, and the advanced ones are one level down', async ({
  app,
}) => {
  const options = app.field('Algorithm').locator('option');
  await expect(app.field('Algorithm').locator('optgroup').first()).toHaveAttribute('label', /Stojanović/);
  await expect(options).toHaveText([
    'Random',
    'Hypergraph',
    'Genetic',
    /./,
    /./,
    /./,
    /./,
    'Your own',
    'Advanced algorithms…',
  ]);
  await app.fill({ Algorithm: 'sat' });
  await expect(options).toHaveCount(11);
});

test('Esc closes the innermost thing only', async ({ app, page }) => {
  const closes = async (inner, outer) => {
    await expect(inner).toBeVisible();
    await app.keys('Escape');
    await expect(inner).toBeHidden();
    await expect(outer).toBeVisible();
  };
  await app.press('Why at most 10?', 'Menu');
  await closes(app.button('Library'), app.button('Close the explanation'));
  await expect(app.button('Menu')).toBeFocused();
  await app.press('Share', 'Enlarge');
  await closes(app.button('Shrink'), page.getByRole('dialog'));
  await closes(page.getByRole('dialog'), app.button('Close the explanation'));
  await closes(app.button('Close the explanation'), app.button('Watch'));

  await app.press('Help', 'glossary');
  await closes(page.getByRole('dialog', { name: 'Glossary' }), page.getByRole('dialog', { name: 'Help' }));
  await closes(page.getByRole('dialog'), app.button('Watch'));

  await app.press('Watch', 'Pause', 'Settings');
  await app.field('Seed').focus();
  await closes(app.button('Run again'), app.button('Back'));
  await app.press(/^More/);
  await closes(app.button('Save GIF'), app.button('Back'));
  await closes(app.button('Back'), app.button('Watch'));
});

test('a mistyped list is carried from the Text panel to Open, to be corrected', async ({ app, page }) => {
  await app.press('Change graph');
  await page.getByText('Text', { exact: true }).click();
  await page.getByRole('textbox', { name: 'Edge list' }).fill('[(0,1),(1,');
  await page.getByRole('button', { name: 'Open the list as a new graph' }).click();
  await expect(page.getByRole('alert', { name: 'Import' })).toContainText('Could not read');
  await app.press('Correct the text');
  const box = page.getByRole('textbox', { name: 'Or paste a graph' });
  await expect(box).toHaveValue('[(0,1),(1,');
  await expect(box).toBeFocused();
  await page.keyboard.type('2)]');
  await app.press('Open the text');
  await expect(app.status('Import')).toContainText('3 vertices, 2 edges');
});

test('correcting a list in the Text panel ends the note on its typo', async ({ app, page }) => {
  await app.press('Change graph');
  await page.getByText('Text', { exact: true }).click();
  const box = page.getByRole('textbox', { name: 'Edge list' });
  const open = page.getByRole('button', { name: 'Open the list as a new graph' });
  await box.fill('[(0,1),(1,');
  await open.click();
  await expect(page.getByRole('alert', { name: 'Import' })).toBeVisible();
  await box.fill('[(0,1),(1,2)]');
  await expect(page.getByRole('alert', { name: 'Import' })).toBeHidden();
  await open.click();
  await expect(app.status('Import')).toContainText('3 vertices, 2 edges');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test('a reason opens in view, beside the whole graph', async ({ app }) => {
    await app.press('Why at most 10?');
    await expect(app.status('Caption')).toContainText('At most 10');
    for (const part of [app.status('Caption'), app.canvas(), app.status('Proved bounds')])
      await expect(part).toBeInViewport({ ratio: 0.99 });
  });

  test('a lesson starts with its story', async ({ app, page }) => {
    await app.open('#/learn/grids');
    await expect(page.locator('.story')).toBeInViewport({ ratio: 0.99 });
  });

  test('the player has a large graph, one row of controls, and the birth in view', async ({ app, page }) => {
    await app.press('Watch', 'Pause', 'Step forward');
    await expect(app.status('Narration')).toContainText(/parent/i);
    expect((await app.canvas().boundingBox()).height).toBeGreaterThanOrEqual(270);
    expect((await page.locator('.transport').boundingBox()).height).toBeLessThan(50);
    const { y, height } = await page.locator('.inset-room').boundingBox();
    expect([y < 700 - 110, height >= 300]).toEqual([true, true]);
  });
});

for (const width of [360, 760]) {
  test(`an embed of ${width} px covers no vertex, shows a run in two columns at most, and lets its page scroll`, async ({
    app,
    browser,
    site,
  }) => {
    const codes = [];
    for (const isRun of [false, true]) {
      if (isRun) await app.press('Watch', 'Pause');
      await app.press('Share', 'Embed in a page');
      codes.push(await app.field('Embed code').inputValue());
      await app.press('Close');
    }
    const { page } = await visitor(browser, site, `${site.address}icon.svg`, { width, height: 700 });
    await page.route('**/course.html', (route) =>
      route.fulfill({ contentType: 'text/html; charset=utf-8', body: codes.join('') }),
    );
    await page.goto(`${site.address}course.html`);
    const [graph, run] = [0, 1].map((i) => page.locator('iframe').nth(i).contentFrame());
    await expect(graph.getByRole('status', { name: 'Proved bounds' })).toHaveText('μ = 10');
    const [tools, canvas] = [
      await graph.locator('.toolbar').boundingBox(),
      await graph.locator('.canvas').boundingBox(),
    ];
    expect(tools.y + tools.height).toBeLessThanOrEqual(canvas.y + 1);
    await page.mouse.move(width / 2, canvas.y + 100);
    await page.mouse.wheel(0, 300);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
    await expect(run.locator('.player-side')).toBeAttached();
    await expect(run.locator('.player-side')).toBeHidden();
    expect((await run.locator('.canvas').boundingBox()).width).toBeGreaterThan(330);
  });
}

import { expect, expectFitted, expectSize, test } from './support';

test('a dialog that grows leaves its buttons where they are', async ({ app, page }) => {
  await app.click(0);
  await app.press('Library');
  await expect(page.locator('dialog .library li')).toHaveCount(1);
  const before = await app.button('Back up the library').boundingBox();
  await app.press(/^Duplicate 5/);
  await expect(page.locator('dialog .library li')).toHaveCount(2);
  expect(await app.button('Back up the library').boundingBox()).toEqual(before);
});

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 1280, height: 640 },
  { width: 390, height: 844 },
]) {
  test(`Stop stands where Run was, with the progress in view, at ${viewport.width} × ${viewport.height}`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await app.generate('Hypercube', { Dimension: 8 });
    await app.fill({ Algorithm: 'exact' });
    // μ's own proof may still move the button, so its place is read in the last frame before the click.
    await app.button('Run').evaluate((button) => {
      let y;
      const watch = () => ((y = button.getBoundingClientRect().y), requestAnimationFrame(watch));
      watch();
      button.addEventListener('click', () => (window.clickedAt = y));
    });
    for (const turn of ['first', 'second'])
      await test.step(`${turn} run`, async () => {
        await app.press('Run');
        await expect(app.status('Result')).toContainText('size');
        await expect(app.status('Verdict')).toContainText(/\d\d chosen/);
        expect((await app.button('Stop').boundingBox()).y).toBeCloseTo(await page.evaluate('clickedAt'), 0);
        await expect(page.getByRole('progressbar', { name: 'Solving' })).toBeInViewport();
        await app.press('Stop');
        await expect(app.status('Result')).toContainText('Stopped early');
        await expect(app.status('Result')).toBeInViewport();
      });
  });
}

test('a double click on Run starts one run, and one on Stop ends it', async ({ app }) => {
  await app.generate('Hypercube', { Dimension: 8 });
  await app.fill({ Algorithm: 'exact' });
  await app.button('Run').dblclick();
  await expect(app.status('Verdict')).toContainText(/\d\d chosen/);
  await app.button('Stop').dblclick();
  await expect(app.status('Result')).toContainText('Stopped early');
});

for (const view of ['fitted', 'zoomed']) {
  test(`the first edit after a reading leaves a ${view} drawing under the pointer`, async ({ app, page }) => {
    await app.openFile('triangle.txt', '0 1\n1 2\n2 0\n');
    await app.press('Draw');
    await expect(app.status('Import')).toBeVisible();
    await expectFitted(app);
    if (view === 'zoomed') await app.keys('-');
    await page.mouse.click(200, 450);
    await expectSize(app, 4, 3);
    await expect(app.status('Import')).toBeHidden();
    await expectFitted(app);
    const { x, y } = await app.placeOf(3);
    expect(Math.hypot(x - 200, y - 450)).toBeLessThan(2);
  });
}

// A student's phone, which reaches the lecturer's computer over plain http.
import { launchOptions } from '../scripts/browser';
import { Driver } from '../scripts/driver';
import { expect, test } from './support';

// Browsers trust 127.0.0.1 as they do https, but not another name for it.
const launch = launchOptions();
test.use({
  launchOptions: { ...launch, args: [...launch.args, '--host-resolver-rules=MAP room.test 127.0.0.1'] },
  viewport: { width: 390, height: 844 },
  hasTouch: true,
  isMobile: true,
});

async function join(page, site) {
  const app = new Driver(page, site.address.replace('127.0.0.1', 'room.test'));
  await app.open();
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  return app;
}

test('over plain http, a link is copied, and an image says why it is not', async ({ page, site }) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const app = await join(page, site);
  await app.press('Export', 'Copy the image');
  await expect(page.getByRole('alert')).toContainText('plain http. Download the PNG instead.');
  await app.press('Close', 'Share', 'Copy the link');
  await expect(app.button('Copied')).toBeFocused();
  const link = await app.field('Link').inputValue();
  await app.press('Close', 'Open');
  const box = page.getByRole('dialog').getByRole('textbox');
  await box.press('ControlOrMeta+v');
  await expect(box).toHaveValue(link);
  expect(errors).toEqual([]);
});

test('no field is so small that an iPhone would zoom in on it', async ({ page, site }) => {
  const app = await join(page, site);
  const sizes = [];
  const measure = async () => {
    await expect(page.locator('.loading')).toHaveCount(0);
    const fields = page.locator('input, select, textarea');
    sizes.push(...(await fields.evaluateAll((all) => all.map((one) => getComputedStyle(one).fontSize))));
  };
  for (const view of await page.getByRole('navigation').getByRole('link').allTextContents()) {
    await app.visit(view);
    await measure();
  }
  await app.press('Open');
  await page.getByRole('dialog').getByRole('textbox').waitFor();
  await measure();
  expect(Math.min(...sizes.map(parseFloat))).toBe(16);
});

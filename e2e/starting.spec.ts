import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import { expect, test } from './support';

const LACKS = {
  'Chrome 110': () => (CSS.supports = (_, value) => !value.includes('color-mix')),
  'Firefox 114': () => delete Array.prototype.toSorted,
  'Safari 16.3': () => delete window.OffscreenCanvas,
};

for (const [browser, lack] of Object.entries(LACKS)) {
  test(`a browser that lacks what ${browser} does is told that it is too old`, async ({ page, site }) => {
    await page.addInitScript(lack);
    await page.goto(site.address, { waitUntil: 'networkidle' });
    await expect(page.getByRole('alert')).toContainText(
      /too old.*Chrome or Edge 111, Firefox 115, or Safari 16.4/,
    );
    await expect(page.getByRole('navigation')).toHaveCount(0);
  });
}

test('the script that says so can be read by the oldest browsers', () => {
  const [, script] = readFileSync('dist/index.html', 'utf8').match(/<script>([^]*?)<\/script>/);
  expect(new Linter().verify(script, { languageOptions: { ecmaVersion: 5, sourceType: 'script' } })).toEqual(
    [],
  );
});

test('a page whose code does not arrive says so', async ({ page, site }) => {
  await page.route('**/*.js', (route) => route.abort());
  await page.goto(site.address);
  await expect(page.getByRole('alert')).toContainText('Sightline could not be loaded');
});

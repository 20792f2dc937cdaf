import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Driver } from '../scripts/driver';
import { serveSite } from '../scripts/site';
import { ALGORITHMS } from '../src/solvers/registry';
import { expect, expectDrawn, test } from './support';

test.use({ serviceWorkers: 'allow' });

async function install(page, site) {
  const app = new Driver(page, site.address);
  await app.open();
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  return app;
}

test('after one visit, every view and solver works with the server gone', async ({
  page,
  context,
  faults,
}) => {
  const site = await serveSite();
  const app = await install(page, site);
  const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect([errors, JSON.parse(data).display, JSON.parse(data).icons.length]).toEqual([[], 'standalone', 2]);
  site.close();
  await context.setOffline(true);
  await page.reload();

  await app.openFile(
    'c5.graphml',
    '<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>',
  );
  await expect(app.status('Import')).toContainText('2 vertices');
  await app.generate('cycle', { Vertices: 7 });
  for (const { name, title } of ALGORITHMS) {
    await app.fill({ Algorithm: name });
    await app.press('Run');
    await expect(app.status('Result')).toContainText(`${title}, seed 1size3`);
    await app.keys('Escape');
  }
  await expect(app.field('Program')).toContainText('set.canAdd(v)');
  await app.press('Watch', 'Result', 'Back');
  await app.visit('Compare');
  await app.press('Run all', 'Last step');
  await expect(page.locator('.lane').getByText('100%')).toHaveCount(3);
  await app.visit('On many graphs');
  await app.fill({ Graphs: 'sweep', To: 5 });
  await app.press('Run the experiment');
  await expect(page.locator('.recharts-bar-rectangle')).toHaveCount(3);
  await app.open('#/learn/invisible-pairs');
  await expectDrawn(app, 'blocker', [5]);
  expect(faults).toEqual([]);
});

test('other pages in the app’s folder stay in sight', async ({ page }, { outputDir }) => {
  cpSync('dist', outputDir, { recursive: true });
  writeFileSync(`${outputDir}/notes.html`, '<h1>Lecture notes</h1>');
  mkdirSync(`${outputDir}/week-2`);
  writeFileSync(`${outputDir}/week-2/index.html`, '<h1>Week 2</h1>');
  const site = await serveSite(outputDir);
  await install(page, site);
  await page.goto(`${site.address}notes.html`);
  await expect(page.getByRole('heading')).toHaveText('Lecture notes');
  expect(await (await page.goto(`${site.address}licenses.md`)).text()).toContain('## react');
  await page.goto(`${site.address}week-2/`);
  await expect(page.getByRole('heading')).toHaveText('Week 2');
  site.close();
  for (const address of ['?from=course', 'index.html#/learn'])
    await new Driver(page, site.address).open(address);
});

/** Replaces the build in the folder by one in which every script has another name, as a new release has. */
function release(folder) {
  const renamed = (text) => text.replace(/-([\w-]{8})\.js/g, '-$1-new.js');
  const scripts = readdirSync(`${folder}/assets`).filter((name) => name.endsWith('.js'));
  for (const path of ['index.html', 'sw.js', ...scripts.map((name) => `assets/${name}`)]) {
    const text = renamed(readFileSync(`${folder}/${path}`, 'utf8'));
    rmSync(`${folder}/${path}`);
    writeFileSync(`${folder}/${renamed(path)}`, text.replace(/("revision":")(\w+)/g, '$1$2new'));
  }
}

const oldScripts = (page) =>
  page.evaluate(async () => {
    const requests = await (await caches.open((await caches.keys())[0])).keys();
    return requests.filter(({ url }) => /(?<!-new)\.js$/.test(url)).length;
  });

test('an update asks before it reloads, and other tabs go on working', async ({ page, context, faults }, {
  outputDir,
}) => {
  cpSync('dist', outputDir, { recursive: true });
  const site = await serveSite(outputDir);
  const app = await install(page, site);
  const other = await install(await context.newPage(), site);
  await app.click(0);
  for (const tab of [page, other.page]) await tab.evaluate(() => (window.beforeUpdate = true));
  release(outputDir);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByLabel('Messages')).toContainText('A new version');
  expect(await page.evaluate(() => window.beforeUpdate)).toBe(true);
  await Promise.all([page.waitForEvent('load'), app.press('Reload now')]);
  await expectDrawn(app, 'chosen', [0, 1, 10, 12, 14, 23]);
  await expect(page.locator('script[src]')).toHaveAttribute('src', /-new\.js$/);

  await other.fill({ Algorithm: 'ilp' });
  await other.press('Run');
  await expect(other.status('Result')).toContainText(/size\s*10/);
  await other.press('Share');
  await expect(other.field('Link')).toHaveValue(/graph=/);
  await other.press('Close');
  await expect(other.page.getByLabel('Messages')).toContainText('A new version');
  expect([await other.page.evaluate(() => window.beforeUpdate), faults]).toEqual([true, []]);

  expect(await oldScripts(page)).toBeGreaterThan(0);
  await other.page.close();
  await page.reload();
  await expect.poll(() => oldScripts(page)).toBe(0);
  site.close();
});

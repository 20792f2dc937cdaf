import { appendFileSync, cpSync } from 'node:fs';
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
    await app.press('Solve');
    await expect(app.status('Result')).toContainText(`${title}, seed 1size3`);
    await app.keys('Escape');
  }
  await app.press('Watch', 'Result', 'Back');
  await app.visit('Compare');
  await app.press('Run all');
  await expect(page.getByText('100%')).toHaveCount(3);
  await app.visit('Experiments');
  await app.fill({ Graphs: 'sweep', To: 5 });
  await app.press('Run the experiment');
  await expect(page.locator('.recharts-bar-rectangle')).toHaveCount(3);
  await app.open('#/learn/invisible-pairs');
  await expectDrawn(app, 'blocker', [5]);
  expect(faults).toEqual([]);
});

test('an update asks before it reloads', async ({ page }, { outputDir }) => {
  cpSync('dist', outputDir, { recursive: true });
  const site = await serveSite(outputDir);
  const app = await install(page, site);
  await app.click(0);
  await page.evaluate(() => (window.beforeUpdate = true));
  appendFileSync(`${outputDir}/sw.js`, '// a new release');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByLabel('Messages')).toContainText('A new version');
  expect(await page.evaluate(() => window.beforeUpdate)).toBe(true);
  await Promise.all([page.waitForEvent('load'), app.press('Reload now')]);
  await expectDrawn(app, 'chosen', [0, 1, 10, 12, 14, 23]);
  site.close();
});

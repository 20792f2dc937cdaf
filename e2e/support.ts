import { test as base, expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { Driver } from '../scripts/driver';
import { serveSite } from '../scripts/site';
import { between } from '../src/graph/diagram';
import { generateFamily } from '../src/graph/families/registry';
import { BROWSER_LIMITS } from '../src/graph/limits';
import { findAlgorithm } from '../src/solvers/registry';
import { Run } from '../src/solvers/run';

/** Every test gets the production build under a sub-path, and fails on a console error or a request to elsewhere. */
export const test = base.extend({
  site: [
    async ({ browserName }, use) => {
      expect(browserName).toBe('chromium');
      const site = await serveSite();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  faults: async ({ context, site }, use) => {
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on(
      'request',
      (request) =>
        /^(blob:)?http:\/\/127\.0\.0\.1:|^data:/.test(request.url()) ||
        faults.push(`${request.url()} is not on ${site.address}`),
    );
    await use(faults);
    expect(faults).toEqual([]);
  },
  app: async ({ page, site, faults }, use) => {
    const app = new Driver(page, site.address);
    await app.open();
    expect(faults).toEqual([]);
    await use(app);
  },
});

export { expect };

/** The player and the lanes write counts on the vertices, so there they go by number. */
async function drawnIn(app, canvas) {
  const isPlayed = (await app.page.locator('.player, .lane').count()) > 0;
  return isPlayed ? app.drawnByNumber(canvas) : (await app.drawn(canvas)).roles;
}

/** Waits until exactly these vertices or lines are drawn in the role. */
export async function expectDrawn(app, role, expected, canvas = 0) {
  await expect
    .poll(async () => ((await drawnIn(app, canvas))[role] ?? []).sort(), role)
    .toEqual(expected.map(String).sort());
}

export const expectEdges = (app, edges) => expect.poll(async () => (await app.drawn()).edges).toEqual(edges);

/** Waits until the picture has followed the size of its canvas, so that places on screen hold. */
export const expectFitted = (app) =>
  expect
    .poll(() =>
      app.readCanvas(0, ({ _cyreg: { cy }, clientWidth, clientHeight }) => {
        return Math.abs(cy.width() - clientWidth) < 1 && Math.abs(cy.height() - clientHeight) < 1;
      }),
    )
    .toBe(true);

export async function downloaded(app, action) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), action()]);
  return readFileSync(await download.path());
}

export const graphOf = (spec) => generateFamily(spec, BROWSER_LIMITS).graph;

/** The same job outside the browser. */
export function solvedInNode(spec, algorithm, more = {}) {
  return new Run(graphOf(spec), findAlgorithm(algorithm), { algorithm, variant: 'mutual', seed: 1, ...more })
    .advance()
    .result();
}

/** Writes straight into the browser's storage, as an earlier visit would have. */
export function store(page, database, name, records) {
  return page.evaluate(
    ([database, name, records]) =>
      new Promise((resolve) => {
        const request = indexedDB.open(database);
        request.onupgradeneeded = () => request.result.createObjectStore(name);
        request.onsuccess = () => {
          const transaction = request.result.transaction(name, 'readwrite');
          for (const [key, value] of Object.entries(records)) transaction.objectStore(name).put(value, key);
          transaction.oncomplete = resolve;
        };
      }),
    [database, name, records],
  );
}

export const saved = ({ page }) => page.locator('[data-saved=true]').waitFor({ state: 'attached' });

/** While it is full, this page can store no record. */
export const setStorageFull = ({ page }, isFull) =>
  page.evaluate((isFull) => {
    window.realPut ??= IDBObjectStore.prototype.put;
    const refuse = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
    IDBObjectStore.prototype.put = isFull ? refuse : window.realPut;
  }, isFull);

/** The link in the Share dialog, which it closes again. */
export async function sharedLink(app, button = 'Share') {
  await app.press(button);
  const address = await app.field('Link').inputValue();
  await app.press('Close');
  return address;
}

export async function newTab(app, address = app.address) {
  const page = await app.page.context().newPage();
  await page.goto(address);
  await page.getByRole('navigation').first().waitFor();
  return new Driver(page, app.address);
}

/** Drags by touch: each finger from its first point to its second. `meanwhile` runs before they are lifted. */
export async function swipe({ page }, fingers, meanwhile = () => undefined) {
  const session = await page.context().newCDPSession(page);
  const at = (share) => fingers.map(([from, to], id) => ({ id, ...between(from, to, share) }));
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
  // The finger rests before it is lifted. After a fling, the browser would swallow the next tap.
  for (const share of [0.3, 0.6, 1, 1, 1]) {
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(share) });
    await page.waitForTimeout(40);
  }
  await meanwhile();
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

export const middleOf = async (app, u, v) => between(await app.placeOf(u), await app.placeOf(v));

const sizeOf = (app) => app.drawn().then(({ labels, edges }) => [labels.length, edges.length]);
export const expectSize = (app, n, m) => expect.poll(() => sizeOf(app)).toEqual([n, m]);

/** What the command line makes of a program. */
export function solvedByCommand(program, ...flags) {
  const file = test.info().outputPath('mine.js');
  writeFileSync(file, program);
  return JSON.parse(
    execFileSync(process.execPath, ['bin/sightline.js', 'solve', '--algorithm', file, '--json', ...flags]),
  );
}

// The main job in the other two engines. Everything else is tested in Chromium.
import { test } from '@playwright/test';
import { firefox } from '../scripts/engines/firefox';
import { webkit } from '../scripts/engines/webkit';
import { excuse } from '../scripts/programs';
import { serveSite } from '../scripts/site';
import { serialiseDocument } from '../src/documents/document';
import { DEFAULT_SOLVER } from '../src/documents/graph-document';
import { familyDocument } from '../src/lessons/lesson';
import { search } from '../src/testing/class';
import { ALGORITHMS } from '../src/solvers/registry';
import { expect, solvedByCommand } from './support';
import { Visitor } from './visitor';

const CYCLE = 'graph { a -- b -- c -- d -- e -- f -- g -- a }';

function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

function testIn(engine, title, body) {
  test(`${engine.name}: ${title}`, async () => {
    if (!engine.isInstalled) test.skip(true, excuse(engine.name, engine.debianPackages));
    const network = { admit: () => true };
    const site = await serveSite('dist', (path) => network.admit(path));
    const tab = await engine.launch();
    try {
      const app = new Visitor(tab);
      await body({ app, tab, network, open: () => app.load(() => tab.visit(site.address)) });
      await app.expectNoFault();
    } finally {
      await tab.close();
      site.close();
    }
  });
}

for (const engine of [firefox, webkit]) {
  testIn(engine, 'open, click, solve, watch, export, share and reload', async ({ app, tab, open }) => {
    await open();
    await app.drop('ring.dot', CYCLE);
    await app.status('Import').toContain('7 vertices');
    await app.chosen().toBe('');
    for (const vertex of [0, 1, 2]) await app.click(vertex);
    await app.chosen().toBe('a,b,c');
    await app.status('Verdict').toContain('1 invisible pair');

    for (const { name, title } of ALGORITHMS) {
      await app.choose('Algorithm', name);
      await app.press('Run');
      await app.status('Result').toMatch(new RegExp(`^${title}, seed 1.*size\\s*3`));
    }
    await app.status('Verdict').toMatch(/^(?!Not).*3 chosen/);

    await app.choose('Algorithm', 'genetic');
    await app.press('Watch');
    const narration = () => document.querySelector('[aria-label=Narration]')?.textContent;
    const first = await app.until(narration);
    await app.press('Step forward');
    await app.status('Narration').not.toBe(first);
    await app.press('Back', 'Export');

    expect(await app.download('SVG')).toContain('<svg');
    expect((await app.download('PNG')).slice(1, 4)).toBe('PNG');
    const saved = JSON.parse(await app.download('Sightline document'));
    const chosen = saved.set.map((v) => saved.vertices[v].label).join();
    expect(saved.set).toHaveLength(3);

    await app.press('Close', 'Share');
    const link = await app.until(() => document.querySelector('[aria-label=Link]')?.value);
    await app.press('Close');
    await app.click(saved.set[0]);
    await app.chosen().toBe(chosen.slice(2));
    await app.until(() => !!document.querySelector('[data-saved=true]'));
    await app.load(() => tab.reload());
    await app.chosen().toBe(chosen.slice(2));
    await tab.visit(link);
    await app.chosen().toBe(chosen);

    await app.press('Library');
    const backup = await app.download('Back up the library');
    await app.pick('backup.json', backup.replaceAll('ring', 'wheel'));
    await app.status('Backup').toContain('Restored 2 graphs.');
  });

  testIn(engine, 'a program does the same work as in Node, and calls as deep', async ({ app, tab, open }) => {
    const program = search(`let depth = 0;
      const dive = () => [depth++].forEach(dive);
      try { dive(); } catch { console.log('depth', depth); }
      for (let i = 1; ; i++) if (set.canAdd(random.below(graph.n)) && i % 5000 === 0) console.log(i, Math.sin(i));`);
    const { printed } = solvedByCommand(program, '--family', 'grid:5,5');
    await open();
    const solver = { ...DEFAULT_SOLVER, algorithm: 'own', parameters: { own: { program } } };
    await app.drop('mine.sightline.json', serialiseDocument({ ...familyDocument('grid:5,5'), solver }));
    await app.until(() => document.querySelector('.cm-content')?.textContent.includes('dive'));
    await app.press('Run');
    await app.status('Result').toContain('is used up');
    expect(await tab.evaluate('document.querySelector(".output").textContent')).toBe(
      printed.map(({ line, text }) => `line ${line} ${text}`).join(''),
    );
  });

  testIn(engine, 'a typed name is kept, or refused with its cause', async ({ app, tab, open }) => {
    await open();
    await app.drop('ring.dot', CYCLE);
    await app.status('Import').toContain('7 vertices');
    await app.press('Move');
    await app.click(0);
    await app.press('Rename');
    await app.rename('a', 'ann');
    await app.click(3);
    await app.rename('d', 'b');
    await app.click(5);
    await app.poll(() => window.seen.faults.join()).toBe('Another vertex is already called "b".');
    await tab.type('o');
    await app.click(5);
    await app.rename('f', 'flo\n');
    await app.labels().toBe('ann,b,c,bo,e,flo,g');
    await app.run(() => void window.seen.faults.splice(0));
    await app.click(6);
    await app.press('Rename');
    await app.rename('g', 'gus');
    await app.press('Pick');
    await app.labels().toBe('ann,b,c,bo,e,flo,gus');
  });

  testIn(engine, 'μ follows a selection that is cut and pasted', async ({ app, open }) => {
    await open();
    await app.status('Proved bounds').toBe('μ = 10');
    await app.drop('ring.dot', CYCLE);
    await app.status('Import').toContain('7 vertices');
    await app.status('Proved bounds').toBe('μ = 3');
    await app.press('Move');
    await app.click(0);
    await app.press('Cut');
    await app.status('Change').toBe('3 → 2');
    // Without a person to allow it, the clipboard's answer would never come.
    await app.run(() => void (navigator.clipboard.readText = () => Promise.reject(new Error('Denied'))));
    await app.press('Paste');
    await app.labels().toBe('b,c,d,e,f,g,a');
  });

  testIn(engine, 'a race’s link opens on the same frames', async ({ app, tab, open }) => {
    const lanes = () =>
      [...document.querySelectorAll('.lane')].map((lane) => [
        lane.textContent,
        lane
          .querySelector('.canvas-picture')
          ?._cyreg?.cy.nodes('[roles *= "chosen"]')
          .map((node) => node.id())
          .sort()
          .join(),
      ]);
    await open();
    await app.run(() => void (location.hash = '#/compare'));
    // The bounds come late, and move the buttons.
    await app.until(() => /edges, .*μ/.test(document.querySelector('main').textContent));
    await app.press('Genetic vs Memetic', 'Last step');
    await app.until(() => document.querySelector('[aria-label=Step]').value === '120');
    await app.slide('Step', 20);
    await app
      .poll(lanes)
      .toEqual(Array(2).fill([expect.stringContaining('Gen. 20'), expect.stringContaining('v')]));
    const shared = await app.run(lanes);
    await app.press('Share');
    const link = await app.until(() => document.querySelector('[aria-label=Link]')?.value);
    await tab.visit('about:blank');
    await app.load(() => tab.visit(link));
    await app.poll(lanes).toEqual(shared);
  });

  testIn(
    engine,
    '“Try again” recovers from code that failed to load',
    async ({ app, tab, network, open }) => {
      network.admit = (path) => !/\/(Learn-|sw\.js)/.test(path);
      await open();
      await app.run(() => void (location.hash = '#/learn'));
      await app.poll(() => window.seen.faults.splice(0).join()).toContain('could not be loaded');
      network.admit = () => true;
      await app.press('Try again');
      // Firefox gets there by a reload, which ends any question put to the page meanwhile.
      const lessons = () => tab.evaluate(`document.querySelectorAll('main a').length`).catch(() => 0);
      await expect.poll(lessons).toBeGreaterThan(0);
      await app.run(() => void window.seen?.faults.splice(0));
    },
  );

  testIn(
    engine,
    'a reload during the first install announces no update',
    async ({ app, tab, network, open }) => {
      // The page itself never asks for this file, so the install waits here.
      const [asked, allowed] = [deferred(), deferred()];
      network.admit = (path) => !path.endsWith('.wasm') || (asked.resolve(), allowed.promise);
      await open();
      await asked.promise;
      await app.load(() => tab.reload());
      await app.press('Export', 'Close');
      allowed.resolve(true);
      await app.until(() => navigator.serviceWorker.controller?.state === 'activated');
      await app.press('Export', 'Close');
      await app.status('Messages').toBe('');
    },
  );
}

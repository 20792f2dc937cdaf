import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Driver } from '../../scripts/driver';
import { withApp } from '../../scripts/with-app';
import { median } from '../../src/experiments/statistics';
import { writeGraph } from '../../src/formats/write';
import { generateFamily } from '../../src/graph/families/registry';
import { BROWSER_LIMITS } from '../../src/graph/limits';
import { printTable, type Benchmark } from '../report';
import { marking } from './marking';
import { inMs, longest, panning, smoothness, timeUntil } from './probes';

type Rows = (string | number)[][];

/** The workers' script is held back, so that what loads before the first verdict can be told from what follows. */
async function firstScreen(app: Driver): Promise<Rows> {
  const { page } = app;
  const paths = new Set<string>();
  const fetched = (): string => {
    const scripts = [...paths].filter((path) => path.endsWith('.js'));
    return `${Math.round(scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/${path}`)).length, 0) / 1000)} kB`;
  };
  // Or the last requests of the visit before would count among the first of this one.
  await app.button('Run').waitFor();
  page.context().on('request', (request) => paths.add(request.url().slice(app.address.length)));
  let first = '';
  await page.route('**/worker-shared-*.js', async (route) => {
    await page.waitForTimeout(500);
    first ||= fetched();
    await route.continue();
  });
  await page.reload();
  await app.button('Run').waitFor();
  // Another worker's request may still be held back.
  await page.unrouteAll({ behavior: 'wait' });
  await app.status('Proved bounds').getByText('μ =').waitFor();
  return [
    [
      'Gzipped JavaScript for the first graph and its verdict; with the solvers that follow',
      `${first}; ${fetched()}`,
    ],
  ];
}

/** Points at and toggles vertices after a solver has chosen a full set, so that most clicks make invisible pairs. */
async function clickToVerdict(app: Driver, what: string): Promise<Rows> {
  await app.fill({ Algorithm: 'auto' });
  await app.press('Run');
  await app.page.waitForTimeout(1500);
  await app.keys('Escape');
  // A click during a run would only stop it.
  await app.button('Run').waitFor();
  await app.page.locator('[aria-label="Proved bounds"][aria-busy=false]').waitFor();
  await app.page.waitForTimeout(800);
  const times: number[] = [];
  for (let i = 0; i < 11; i++) {
    const { x, y } = await app.placeOf(40 + i);
    await app.page.mouse.move(x, y);
    await app.page.waitForTimeout(250);
    const size = /(\d+) chosen/.exec((await app.status('Verdict').textContent()) ?? '')?.[1];
    times.push(
      await timeUntil(app.page, 'pointerup', '.verdict:not(.pending) p', `^(?!${size} ).`, async () => {
        await app.page.mouse.down();
        await app.page.mouse.up();
      }),
    );
    await app.page.waitForTimeout(400);
  }
  return [
    [`Click to verdict, ${what}: median, worst`, `${inMs(median(times))}, ${inMs(Math.max(...times))}`],
  ];
}

async function smallGraph(app: Driver): Promise<Rows> {
  await app.generate('grid', { Rows: 10, Columns: 10 });
  return clickToVerdict(app, '100 vertices');
}

const largeGraph =
  (spec: string) =>
  async (app: Driver): Promise<Rows> => {
    const { page } = app;
    const member = generateFamily(spec, BROWSER_LIMITS);
    const gml = await writeGraph(member, 'gml');
    const opening = await timeUntil(page, 'change', '.import-note', '^Read', () =>
      app.openFile('large.gml', gml),
    );
    await page.waitForTimeout(1000);
    const framesPerSecond = await panning(page);
    await app.press('Close the import note');
    return [
      [`Open \`${spec}\` from GML without positions`, inMs(opening)],
      [`Pan \`${spec}\``, `${Math.round(framesPerSecond)} frames/s`],
      ...(await clickToVerdict(app, `\`${spec}\``)),
    ];
  };

async function stopping(app: Driver): Promise<Rows> {
  await app.generate('grid', { Rows: 25, Columns: 40 });
  await app.page.getByText('Parameters and seed').click();
  const times: number[] = [];
  const runs: Record<string, string | number>[] = [
    { Algorithm: 'genetic', Generations: 1e6 },
    { Algorithm: 'random', Trials: 1e9 },
    { Algorithm: 'search' },
  ];
  for (const settings of runs) {
    await app.fill(settings);
    await app.press('Run');
    await app.page.waitForTimeout(1500);
    times.push(
      await timeUntil(app.page, 'pointerup', '[aria-label=Result]', 'Stopped early', () => app.press('Stop')),
    );
  }
  return [['Stop on 1,000 vertices: genetic, random, search', times.map(inMs).join(', ')]];
}

/** Plays from the start, and counts the different texts of an element, each of which must also have been painted. */
async function framesShown(app: Driver, selector: string, ms: number): Promise<string> {
  const { page } = app;
  await app.fill({ Speed: '60' });
  await app.press('First step');
  const shown = await page
    .locator(selector)
    .first()
    .evaluateHandle((element) => {
      const texts = new Set<string | null>();
      void (async () => {
        for (;;) {
          await new Promise(requestAnimationFrame);
          texts.add(element.textContent);
        }
      })();
      return texts;
    });
  await app.press('Play');
  const before = await shown.evaluate((texts) => texts.size);
  const { seconds, longTask } = await smoothness(page, () => page.waitForTimeout(ms));
  const count = (await shown.evaluate((texts) => texts.size)) - before;
  return `${Math.round(count / seconds)}/s, ${longest(longTask)}`;
}

async function playback(app: Driver): Promise<Rows> {
  const { page } = app;
  await app.generate('grid', { Rows: 10, Columns: 10 });
  await page.getByText('Parameters and seed').click();
  await app.fill({ Generations: 1000 });
  await app.press('Watch', 'Pause');
  await app.button('Result').waitFor();
  await app.fill({ 'What to chart': 'cloud' });
  await page.locator('.cloud').waitFor({ state: 'attached' });
  const generations = await framesShown(app, '.narration', 5000);
  await app.fill({ Speed: '2' });
  const sliding = await smoothness(page, () => page.waitForTimeout(5000));
  return [
    ['Genetic playback, 10 × 10 grid, population of 50: generations shown, longest task', generations],
    ['The same at 2 generations a second, sliding', `${Math.round(sliding.framesPerSecond)} frames/s`],
  ];
}

async function race(app: Driver): Promise<Rows> {
  await app.generate('grid', { Rows: 10, Columns: 10 });
  await app.visit('Compare');
  await app.press('Add a lane', 'Run all');
  await app.button('Pause').waitFor({ timeout: 120_000 });
  await app.page.waitForTimeout(1500);
  return [
    ['Four lanes on the 10 × 10 grid: moments shown, longest task', await framesShown(app, '.lanes', 1500)],
  ];
}

export const playbackBenchmark: Benchmark = async () =>
  printTable('Playing', ['Measure', 'Result'], [...(await withApp(playback)), ...(await withApp(race))]);

async function handIns(app: Driver): Promise<Rows> {
  const { seconds, longTask } = await marking(app, 200);
  return [
    [
      '200 hand-ins of 5 exercises, from a zip: time, longest task',
      `${seconds.toFixed(1)} s, ${longest(longTask)}`,
    ],
  ];
}

async function paperSuite(app: Driver): Promise<Rows> {
  await app.visit('On many graphs');
  await app.fill({ Graphs: 'paper' });
  const { seconds, longTask } = await smoothness(app.page, async () => {
    await app.press('Run the experiment');
    await app.status('Progress').getByText('finished').waitFor({ timeout: 600_000 });
  });
  return [
    [
      'The `paper` suite, 656 graphs × 3 algorithms: time, longest task',
      `${seconds.toFixed(1)} s, ${longest(longTask)}`,
    ],
  ];
}

export const browserBenchmark: Benchmark = async () => {
  const rows: Rows = [];
  const large = ['grid:25,40', 'erdos-renyi:1000,0.03'].map(largeGraph);
  for (const part of [firstScreen, smallGraph, ...large, stopping, handIns, paperSuite])
    rows.push(...(await withApp(part)));
  printTable('In the browser', ['Measure', 'Result'], rows);
};

export const enduranceBenchmark: Benchmark = () =>
  withApp(async (app) => {
    const { page } = app;
    const session = await page.context().newCDPSession(page);
    const rows: Rows = [];
    for (let cycle = 1; cycle <= 500; cycle++) {
      await app.fill({ Family: cycle % 2 ? 'torus' : 'grid', Algorithm: 'search' });
      await app.settle();
      await app.press('Run');
      await app.status('Result').getByText('size').waitFor();
      await app.keys('Escape');
      await app.visit(['Compare', 'On many graphs', 'Learn'][cycle % 3]);
      await app.visit('Explore');
      if (cycle % 100 !== 0) continue;
      await page.waitForTimeout(500);
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize } = await session.send('Runtime.getHeapUsage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      rows.push([cycle, (usedSize / 1e6).toFixed(1), nodes, jsEventListeners, page.workers().length]);
    }
    printTable(
      'Generate, solve, stop, switch view',
      ['Cycles', 'Heap (MB)', 'DOM nodes', 'Listeners', 'Workers'],
      rows,
    );
  });

import type { Driver } from '../../scripts/driver';
import { withApp } from '../../scripts/with-app';
import { median } from '../../src/experiments/statistics';
import { readGraph } from '../../src/formats/read';
import { between } from '../../src/graph/diagram';
import { generateFamily } from '../../src/graph/families/registry';
import { edgesOf, type Graph } from '../../src/graph/graph';
import { BROWSER_LIMITS as limits } from '../../src/graph/limits';
import { printTable, type Benchmark } from '../report';
import { timeUntil } from './probes';

/** Zachary's karate club (1977), in graph6. */
const KARATE =
  'a~aC^a_GCWO?c?{??????@_B?????E??????o?????????????????@_???@???KG???????Ca@???C???EO__qkF?K[zNw\n';
const EDITS = 21;

const proved = (app: Driver): Promise<void> => app.status('Proved bounds').getByText('=').waitFor();

/** Erases one edge after another, each from the whole graph. */
async function editing(app: Driver, graph: Graph): Promise<string> {
  const { page } = app;
  await app.click(0);
  await app.press('Undo', 'Erase');
  const times: number[] = [];
  const edges = edgesOf(graph);
  for (let i = 0; times.length < EDITS; i++) {
    const [u, v] = edges[(7 * i) % edges.length];
    await proved(app);
    const { x, y } = between(await app.placeOf(u), await app.placeOf(v));
    await page.mouse.move(x, y);
    await page.waitForTimeout(300);
    // Redo is on offer until the edit has been made, so the value that goes with it is never the old one.
    const ms = await timeUntil(
      page,
      'pointerup',
      '.explore:has([aria-label=Redo]:disabled) .interval',
      '=',
      () => page.mouse.click(x, y),
    );
    const { labels } = await app.drawn();
    if (labels.length === graph.n) times.push(ms);
    await app.press('Undo');
  }
  return `${Math.round(median(times))}, ${Math.round(Math.max(...times))}`;
}

async function marking(app: Driver): Promise<number> {
  await proved(app);
  const toggle = app.field('What if an edge is deleted?');
  const ms = await timeUntil(
    app.page,
    'pointerup',
    '[aria-label=Deletions]',
    '^Of (?!.*not be proved).*[^…]$',
    () => toggle.check(),
  );
  await toggle.uncheck();
  return Math.round(ms);
}

export const liveBenchmark: Benchmark = async () => {
  const grid = await withApp(async (app) => [
    await marking(app),
    await editing(app, generateFamily('grid:5,5', limits).graph),
  ]);
  const karate = await withApp(async (app) => {
    await app.openFile('karate.g6', KARATE);
    await app.press('Close the import note');
    return [await marking(app), await editing(app, (await readGraph(KARATE, { limits })).graph)];
  });
  const rows = [
    ['5 × 5 grid', ...grid],
    ['Karate club', ...karate],
  ];
  for (let seed = 1; seed <= 5; seed++) {
    const ms = await withApp(async (app) => {
      await app.generate('erdos-renyi', { Vertices: 30, 'Edge probability': 0.2, 'Graph seed': seed });
      return marking(app);
    });
    rows.push([`\`erdos-renyi:30,0.2,${seed}\``, ms, '']);
  }
  printTable('Live μ', ['Graph', 'All edge marks (ms)', 'Edit to proved μ: median, worst (ms)'], rows);
};

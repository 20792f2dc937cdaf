import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Driver } from '../../scripts/driver';
import { withApp } from '../../scripts/with-app';
import { median } from '../../src/experiments/statistics';
import { readGraph } from '../../src/formats/read';
import { writeGraph } from '../../src/formats/write';
import type { LabelledGraph } from '../../src/graph/diagram';
import { generateFamily } from '../../src/graph/families/registry';
import { BROWSER_LIMITS as limits } from '../../src/graph/limits';
import { grouped } from '../../src/graph/wording';
import { printTable, type Benchmark } from '../report';
import { panning, timeUntil } from './probes';

const WAREHOUSE = 'warehouse-10-20-10-2-1.map';

function asGridMap({ labels, ground }: LabelledGraph): string {
  const { rows, columns } = ground?.kind === 'floor' ? ground : { rows: 0, columns: 0 };
  const open = new Set(labels);
  const row = (y: number): string =>
    Array.from({ length: columns }, (_, x) => (open.has(`x${x}y${y}`) ? '.' : '@')).join('');
  return `type octile\nheight ${rows}\nwidth ${columns}\nmap\n${Array.from({ length: rows }, (_, y) => row(y)).join('\n')}\n`;
}

/** The median time from a click on a vertex until the verdict has changed. */
async function clicking(app: Driver, { positions = [] }: LabelledGraph, first: number): Promise<string> {
  const times: number[] = [];
  for (const point of positions.filter((_, v) => v % 400 === first).slice(3, 8)) {
    const { x, y } = await app.pixelOf(point);
    await app.page.mouse.move(x, y);
    await app.page.waitForTimeout(400);
    const before = await app.page.locator('.verdict p').first().textContent();
    times.push(
      await timeUntil(app.page, 'pointerup', '.verdict:not(.pending) p', `^(?!${before}$).`, () =>
        app.page.mouse.click(x, y),
      ),
    );
  }
  return times.length > 0 ? String(Math.round(median(times))) : '';
}

async function measure(app: Driver, file: string, text: string): Promise<(string | number)[]> {
  const reading = await readGraph(text, { limits });
  const opening = await timeUntil(app.page, 'change', '.import-note', '^Read', () =>
    app.openFile(file, text),
  );
  await app.page.getByText('Why at most').waitFor();
  const pan = Math.round(await panning(app.page));
  await app.page.waitForTimeout(500);
  const pick = await clicking(app, reading, 50);
  // With nothing chosen, every wall changes how many vertices could be added.
  if (reading.ground) await app.press('Clear the set', 'Wall');
  const wall = reading.ground ? await clicking(app, reading, 250) : '';
  return [grouped(reading.graph.n), Math.round(opening), pan, pick, wall];
}

/** The folder holds the MovingAI maps. Without it, only generated graphs are measured. */
export const mapsBenchmark: Benchmark = async ({ folder }) => {
  const files = [
    ...(folder ? [[WAREHOUSE, WAREHOUSE, readFileSync(join(folder, WAREHOUSE), 'utf8')]] : []),
    ['rooms:23,24,4', 'rooms.map', asGridMap(generateFamily('rooms:23,24,4', limits))],
    ['grid:100,100', 'grid.gml', await writeGraph(generateFamily('grid:100,100', limits), 'gml')],
  ];
  const rows = [];
  for (const [name, file, text] of files)
    rows.push([`\`${name}\``, ...(await withApp((app) => measure(app, file, text)))]);
  printTable(
    'Large maps in the app',
    ['Graph', 'Vertices', 'Open (ms)', 'Pan (frames/s)', 'Pick (ms)', 'Wall (ms)'],
    rows,
  );
};

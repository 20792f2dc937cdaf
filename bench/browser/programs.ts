import { strToU8, zipSync } from 'fflate';
import type { Driver } from '../../scripts/driver';
import { withApp } from '../../scripts/with-app';
import { isExercise } from '../../src/documents/deck';
import { askedBy, serialiseHandIn } from '../../src/documents/hand-in';
import { median } from '../../src/experiments/statistics';
import { labDeck } from '../../src/lessons/lab-deck';
import { programAnswer } from '../../src/lessons/programs';
import { STARTERS } from '../../src/solvers/programs/starters';
import { printTable, type Benchmark } from '../report';
import { inMs, longest, smoothness, timeUntil } from './probes';

const STUDENTS = 100;
const VISITS = 5;

/** The first run of a visit, half a second after the editor has appeared. */
async function firstFrame(app: Driver): Promise<number> {
  await app.generate('grid', { Rows: 10, Columns: 10 });
  await app.fill({ Algorithm: 'own' });
  await app.field('Program').waitFor();
  await app.page.waitForTimeout(500);
  return timeUntil(app.page, 'pointerdown', '.narration', 'The set is empty', () => app.press('Watch'));
}

/** Equal programs are run only once, so each student's differs in its name. */
function classZip(): Buffer {
  const { id, title, scenes } = labDeck();
  const [, exercise] = scenes.filter(isExercise);
  const files = Array.from({ length: STUDENTS }, (_, i) => {
    const answers = [
      { ...askedBy(exercise), ...programAnswer(STARTERS.search[0].replace('Greedy', `Greedy ${i}`)) },
    ];
    return [`${i}.json`, strToU8(serialiseHandIn({ deck: { id, title }, name: `Student ${i}`, answers }))];
  });
  return Buffer.from(zipSync(Object.fromEntries(files)));
}

/** Ten graphs of exactly 100 vertices. */
const GRAPHS = [
  ...['grid:10,10', 'grid:5,20', 'torus:10,10', 'cylinder:10,10', 'king:10,10', 'triangular:10,10'],
  ...['petersen:50,7', 'tree:random,100,3', 'erdos-renyi:100,0.05,7', 'erdos-renyi:100,0.1,7'],
];

async function tournament(app: Driver): Promise<string> {
  const { page } = app;
  await app.open('#/learn/marks/lab');
  await page
    .locator('.hand-in-intake input')
    .setInputFiles({ name: 'class.zip', mimeType: 'application/zip', buffer: classZip() });
  const label = /^Graphs, one family/;
  await (await app.reach(label, page.getByLabel(label))).fill(GRAPHS.join('\n'));
  const { seconds, framesPerSecond, longTask } = await smoothness(page, async () => {
    await app.press('Run the tournament');
    await app
      .status('Tournament')
      .getByText(`${STUDENTS} programs and the paper’s three have run`)
      .waitFor({ timeout: 600_000 });
  });
  return `${seconds.toFixed(1)} s, ${Math.round(framesPerSecond)} frames a second, ${longest(longTask)}`;
}

export const programsBenchmark: Benchmark = async () => {
  const times: number[] = [];
  for (let i = 0; i < VISITS; i++) times.push(await withApp(firstFrame));
  printTable(
    'Programs',
    ['Measure', 'Result'],
    [
      [
        `From Watch to the first frame, first run of a visit: median, slowest of ${VISITS}`,
        `${inMs(median(times))}, ${inMs(Math.max(...times))}`,
      ],
      [
        `${STUDENTS} greedy programs on 10 graphs of 100 vertices with 3 seeds: time, smoothness, longest task`,
        await withApp(tournament),
      ],
    ],
  );
};

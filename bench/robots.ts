import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../src/experiments/statistics';
import { printTable, type Benchmark } from './report';

interface Answer {
  readonly rounds?: number | null;
  readonly distance?: number | null;
  readonly lowerBound?: number | null;
  readonly size?: number;
  readonly upperBound?: number;
  readonly optimal: boolean;
  readonly plan: string[][] | null;
  readonly seconds: number;
}

/** Runs the built command in a process of its own, start-up and reading included. */
function run(...args: string[]): Answer {
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, ['bin/sightline.js', ...args, '--json'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  return { ...(JSON.parse(stdout) as Answer), seconds: (performance.now() - start) / 1000 };
}

const SEEDS = [1, 2, 3, 4, 5];
const ROOM = 'room-32-32-4.map';
const BERLIN = 'Berlin_1_256.map';

/** The goal is the end of a plan into sight from another random start. */
const MOVES: readonly (readonly [
  graph: string,
  robots: number,
  question: 'goal' | 'sight' | 'stay',
  flags?: string,
])[] = [
  [ROOM, 50, 'goal'],
  [ROOM, 50, 'goal', '--objective distance'],
  [ROOM, 50, 'sight'],
  [ROOM, 50, 'sight', '--objective distance'],
  [BERLIN, 50, 'goal'],
  [BERLIN, 50, 'sight'],
  ['grid:10,10', 16, 'sight'],
  ['grid:6,6', 9, 'stay', '--keep-visible'],
];
const QUESTIONS = { goal: 'to a given goal', sight: 'into sight', stay: 'staying in sight' };
const PATROLS = ['grid:5,5', 'grid:6,6', 'grid:10,10', ROOM];

export const robotsBenchmark: Benchmark = async ({ folder = '' }) => {
  const inputOf = (graph: string): string[] | null =>
    !graph.endsWith('.map')
      ? ['--family', graph]
      : folder && existsSync(join(folder, graph))
        ? [join(folder, graph)]
        : null;
  if (!inputOf(ROOM)) console.log(`\nFor the rows on maps, name a folder that holds ${ROOM} and ${BERLIN}.`);

  const goals = new Map<string, string>();
  const moves = MOVES.flatMap(([graph, robots, question, flags = '']) => {
    const input = inputOf(graph);
    if (!input) return [];
    const move = (seed: number, ...more: string[]): Answer =>
      run('move', ...input, '--robots', String(robots), '--seed', String(seed), ...more);
    const answers = SEEDS.map((seed) => {
      const key = `${graph} ${seed}`;
      if (question !== 'sight' && !goals.has(key))
        goals.set(key, String(move(100 + seed, '--keep-visible').plan?.[0]));
      return move(
        seed,
        ...(question === 'sight' ? [] : ['--to', goals.get(key) ?? '']),
        ...flags.split(' ').filter(Boolean),
      );
    });
    const seconds = answers.map((answer) => answer.seconds);
    const results = answers.map(({ rounds, distance, lowerBound, optimal }) => {
      const value = flags.includes('distance') ? distance : rounds;
      return optimal ? value : `${lowerBound}–${value ?? '?'}`;
    });
    const counts = question === 'stay' ? 'slides' : flags.includes('distance') ? 'distance' : 'rounds';
    return [
      [
        `\`${graph}\``,
        `${robots} ${QUESTIONS[question]}`,
        `${counts} ${results.join(', ')}`,
        median(seconds).toFixed(2),
        Math.max(...seconds).toFixed(2),
      ],
    ];
  });
  printTable(
    '`move`, seeds 1 to 5',
    ['Graph', 'Robots', 'Optimum, or bound–plan', 'Median seconds', 'Slowest'],
    moves,
  );

  const patrols = PATROLS.flatMap((graph) => {
    const input = inputOf(graph);
    if (!input) return [];
    const { size, upperBound, optimal, plan, seconds } = run('patrol', ...input);
    return [
      [
        `\`${graph}\``,
        optimal ? `${size}, proved` : `${size}–${upperBound}`,
        (plan?.length ?? 1) - 1,
        seconds.toFixed(2),
      ],
    ];
  });
  printTable('`patrol`', ['Graph', 'Mobile number', 'Slides', 'Seconds'], patrols);
};

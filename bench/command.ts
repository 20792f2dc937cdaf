import { spawnSync } from 'node:child_process';
import { median } from '../src/experiments/statistics';
import { encodeGraph6 } from '../src/formats/nauty/graph6';
import { generateFamily } from '../src/graph/families/registry';
import { COMMAND_LINE_LIMITS } from '../src/graph/limits';
import { grouped } from '../src/graph/wording';
import { printTable, type Benchmark } from './report';

const PRINT_PEAK =
  'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

interface Solved {
  readonly sizes: number[];
  /** The whole answer for the first graph. */
  readonly first: { readonly n: number; readonly size: number; readonly upperBound: number };
  readonly seconds: number;
  readonly megabytes: number;
}

/** Runs the built command in a process of its own, start-up included. */
export function solve(flags: string, input = ''): Solved {
  const args = ['--import', PRINT_PEAK, 'bin/sightline.js', 'solve', '--json', ...flags.split(' ')];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    input,
    maxBuffer: 2 ** 29,
  });
  const seconds = (performance.now() - start) / 1000;
  const answers = String(stdout)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Solved['first']);
  return {
    sizes: answers.map(({ size }) => size),
    first: answers[0],
    seconds,
    megabytes: Math.round(Number(String(stderr)) / 1024),
  };
}

/** Every connected graph on n vertices where nauty is installed, and otherwise that many random ones. */
function smallGraphs(n: number, length: number): { name: string; lines: string } {
  const listed = ['geng', 'nauty-geng']
    .map((geng) => spawnSync(geng, ['-cq', `${n}`], { encoding: 'utf8', maxBuffer: 2 ** 24 }).stdout)
    .find(Boolean);
  if (listed) return { name: `geng -c ${n}`, lines: listed };
  const draw = (seed: number): string =>
    encodeGraph6(generateFamily(`erdos-renyi:${n},0.5,${seed}`, COMMAND_LINE_LIMITS).graph);
  return { name: `G(${n}, 0.5)`, lines: Array.from({ length }, (_, seed) => `${draw(seed)}\n`).join('') };
}

const LARGE = [
  'grid:4,300 --algorithm hypergraph',
  'grid:30,30 --algorithm hypergraph',
  'erdos-renyi:1000,0.01 --algorithm search --time-limit 5',
  'grid:50,100 --algorithm random',
  'grid:50,100 --algorithm hypergraph',
  'grid:50,100 --algorithm genetic',
  'grid:50,100 --algorithm auto',
];

export const commandBenchmark: Benchmark = async () => {
  const rows = LARGE.map((flags) => {
    const { sizes, seconds, megabytes } = solve(`--family ${flags}`);
    return [`\`${flags}\``, sizes[0], seconds.toFixed(2), megabytes];
  });
  printTable('Large graphs on the command line', ['`solve --family …`', 'Size', 'Seconds', 'Peak MB'], rows);
};

export const censusBenchmark: Benchmark = async () => {
  const inputs = [smallGraphs(8, 11_117), smallGraphs(9, 261_080)];
  const counts = inputs.map(({ name, lines }) => {
    const { sizes } = solve('-', lines);
    return [
      name,
      [2, 3, 4, 5, 6, 7, 8, 9].map((mu) => sizes.filter((size) => size === mu).length).join(', '),
    ];
  });
  printTable('A census', ['Input', 'Graphs with μ = 2…9'], counts);

  const { name, lines } = inputs[1];
  const rows = ['--algorithm exact', '--algorithm exact --jobs 2', '--jobs 1', '--jobs 2'].map((flags) => {
    const runs = [0, 1, 2].map(() => solve(`- ${flags}`, lines));
    const seconds = median(runs.map((run) => run.seconds));
    return [
      `\`${flags}\``,
      seconds.toFixed(2),
      grouped(Math.round(runs[0].sizes.length / seconds / 1000) * 1000),
    ];
  });
  printTable(
    `${name}, start-up included, median of three`,
    ['`solve - --json`', 'Seconds', 'Graphs a second'],
    rows,
  );
};

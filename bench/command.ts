import { spawnSync } from 'node:child_process';
import { encodeGraph6 } from '../src/formats/graph6';
import { generateFamily } from '../src/graph/families/registry';
import { COMMAND_LINE_LIMITS } from '../src/graph/limits';
import { grouped } from '../src/graph/wording';
import { printTable, type Benchmark } from './report';

const PRINT_PEAK =
  'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

/** Runs the built command in a process of its own, start-up included. */
function solve(flags: string, input = ''): { sizes: number[]; seconds: number; megabytes: number } {
  const args = ['--import', PRINT_PEAK, 'bin/sightline.js', 'solve', '--json', ...flags.split(' ')];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  const seconds = (performance.now() - start) / 1000;
  const sizes = stdout
    .trim()
    .split('\n')
    .map((line) => (JSON.parse(line) as { size: number }).size);
  return { sizes, seconds, megabytes: Math.round(Number(stderr) / 1024) };
}

/** Every connected graph on 8 vertices where nauty is installed, and otherwise as many random ones. */
function smallGraphs(): { name: string; lines: string } {
  const listed = ['geng', 'nauty-geng']
    .map((geng) => spawnSync(geng, ['-cq', '8'], { encoding: 'utf8' }).stdout)
    .find(Boolean);
  if (listed) return { name: 'geng -c 8', lines: listed };
  const draw = (seed: number): string =>
    encodeGraph6(generateFamily(`erdos-renyi:8,0.5,${seed}`, COMMAND_LINE_LIMITS).graph);
  return {
    name: 'G(8, 0.5)',
    lines: Array.from({ length: 11_117 }, (_, seed) => `${draw(seed)}\n`).join(''),
  };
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

  const { name, lines } = smallGraphs();
  const [once, often] = [1, 21].map((copies) => solve('- --algorithm exact', lines.repeat(copies)));
  const rate = (often.sizes.length - once.sizes.length) / (often.seconds - once.seconds);
  const counts = [2, 3, 4, 5, 6, 7, 8].map((mu) => once.sizes.filter((size) => size === mu).length);
  printTable(
    'A stream through `exact`',
    ['Input', 'Graphs with μ = 2…8', 'Seconds, start-up included', 'Graphs a second once running'],
    [[name, counts.join(', '), once.seconds.toFixed(2), grouped(Math.round(rate / 1000) * 1000)]],
  );
};

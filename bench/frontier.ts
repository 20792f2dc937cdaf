import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../scripts/programs';
import { median } from '../src/experiments/statistics';
import { suiteSubjects } from '../src/experiments/suites';
import { readGraph } from '../src/formats/read';
import { generateFamily } from '../src/graph/families/registry';
import type { Graph } from '../src/graph/graph';
import { COMMAND_LINE_LIMITS as limits } from '../src/graph/limits';
import { duration, grouped } from '../src/graph/wording';
import type { Job, Result } from '../src/solvers/job';
import { writeCnf } from '../src/solvers/proof/learning/dimacs';
import { findAlgorithm } from '../src/solvers/registry';
import { Run } from '../src/solvers/run';
import type { Variant } from '../src/visibility/variants';
import { solve as solveByCommand } from './command';
import { frontier, shuffled } from './known-values';
import { printTable, type Benchmark } from './report';

const SEEDS = [1, 2, 3];
const PEER_SECONDS = 10;

/** The seed shuffles the vertices too. */
function solve(graph: Graph, job: Partial<Job>, seed = 1): Result {
  const whole: Job = { algorithm: 'auto', variant: 'mutual', seed, timeLimit: 10, ...job };
  return new Run(shuffled(graph, seed), findAlgorithm(whole.algorithm), whole).advance().result();
}

/** CaDiCaL's time on the formula that `convert --to cnf` writes, without the writing. */
function peerTime(graph: Graph, variant: Variant, size: number): string {
  if (!findProgram('cadical')) return 'not installed';
  const input = writeCnf(shuffled(graph, 1), [], variant, size);
  const start = performance.now();
  const { status } = spawnSync('cadical', ['-q', '-n', '-t', String(PEER_SECONDS)], { input });
  return status === 10 || status === 20 ? duration(performance.now() - start) : `over ${PEER_SECONDS} s`;
}

const times = (results: readonly Result[]): string[] => {
  const ms = results.map((result) => result.ms);
  return [duration(median(ms)), duration(Math.max(...ms))];
};

export const frontierBenchmark: Benchmark = async () => {
  printTable(
    `auto finding and proving, ${SEEDS.length} seeds; CaDiCaL refuting one more`,
    ['Graph', 'Variant', 'n', 'Value', 'Proved', 'Evidence', 'Median', 'Slowest', 'CaDiCaL'],
    frontier('prove').map(({ name, graph, variant, value }) => {
      const results = SEEDS.map((seed) => solve(graph, { variant }, seed));
      const proved = results.filter(({ optimal, set }) => optimal && set.length === value).length;
      const peer = peerTime(graph, variant, value + 1);
      return [name, variant, graph.n, value, proved, results[0].upper.kind, ...times(results), peer];
    }),
  );
  printTable(
    `auto reaching a size, ${SEEDS.length} seeds; CaDiCaL finding one`,
    ['Graph', 'Variant', 'n', 'Size', 'Reached', 'Median', 'Slowest', 'CaDiCaL'],
    frontier('find').map(({ name, graph, variant, value }) => {
      const results = SEEDS.map((seed) => solve(graph, { variant, target: value }, seed));
      const reached = results.filter(({ set }) => set.length >= value).length;
      return [name, variant, graph.n, value, reached, ...times(results), peerTime(graph, variant, value)];
    }),
  );
};

export const petersenBenchmark: Benchmark = async () => {
  const runs = suiteSubjects('paper')
    .flatMap(({ spec = '' }) =>
      spec.startsWith('petersen:') ? [{ spec, graph: generateFamily(spec, limits).graph }] : [],
    )
    .filter(({ graph }) => graph.n > 10)
    .map(({ spec, graph }) => ({ spec, graph, result: solve(graph, {}) }))
    .sort((a, b) => b.result.ms - a.result.ms);
  const inTime = runs.filter(({ result }) => result.optimal && result.ms <= 1000).length;
  printTable(
    `The large generalized Petersen graphs: ${inTime} of ${runs.length} proved within 1 s, median ${times(runs.map(({ result }) => result))[0]}. The slowest:`,
    ['Graph', 'μ', 'Evidence', 'auto', 'CaDiCaL'],
    runs
      .slice(0, 4)
      .map(({ spec, graph, result: { set, upper, ms } }) => [
        spec,
        set.length,
        upper.kind,
        duration(ms),
        peerTime(graph, 'mutual', set.length + 1),
      ]),
  );
};

const MAPS = ['room-32-32-4', 'maze-32-32-2', 'random-32-32-10'];

/** The folder must hold the MovingAI maps. */
export const gapsBenchmark: Benchmark = async ({ folder }) => {
  if (folder === undefined) return console.error('The gaps part needs a folder with the MovingAI maps.');
  const rows: (string | number)[][] = [];
  for (const name of MAPS) {
    const fileName = join(folder, `${name}.map`);
    const { graph } = await readGraph(readFileSync(fileName), { limits, fileName });
    const { set, upper, ms } = solve(graph, {});
    rows.push([name, graph.n, set.length, upper.value, duration(ms), '']);
  }
  const berlin = readFileSync(join(folder, 'Berlin_1_256.map'), 'utf8');
  const { first, seconds, megabytes } = solveByCommand('- --time-limit 25', berlin);
  const { n, size, upperBound } = first;
  rows.push(['Berlin_1_256', grouped(n), size, grouped(upperBound), duration(1000 * seconds), megabytes]);
  printTable('auto on maps', ['Map', 'n', 'Set', 'Upper bound', 'Time', 'Peak MB'], rows);
};

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_PLAN } from '../src/experiments/plan';
import { groupBy, median } from '../src/experiments/statistics';
import { groupOf, sizeClassOf } from '../src/experiments/subject';
import { suiteSubjects } from '../src/experiments/suites';
import { readGraph } from '../src/formats/read';
import { messageOf } from '../src/graph/errors';
import { generateFamily } from '../src/graph/families/registry';
import type { Graph } from '../src/graph/graph';
import { COMMAND_LINE_LIMITS as limits } from '../src/graph/limits';
import type { Result } from '../src/solvers/job';
import { findAlgorithm } from '../src/solvers/registry';
import { Run } from '../src/solvers/run';
import { printTable, type Benchmark } from './report';

interface Sample {
  readonly group: string;
  readonly graph: Graph;
}

/** The graphs under a folder, or else our own 646 in the paper's classes and sizes. */
async function loadSuite(folder?: string): Promise<Sample[]> {
  if (folder === undefined) {
    const subjects = suiteSubjects('paper').filter(({ group }) => group !== 'Tori');
    return subjects.map(({ group, spec = '' }) => ({ group, graph: generateFamily(spec, limits).graph }));
  }
  const samples: Sample[] = [];
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    const fileName = join(folder, name);
    if (!statSync(fileName).isFile()) continue;
    try {
      samples.push({
        group: groupOf(name),
        graph: (await readGraph(readFileSync(fileName), { limits, fileName })).graph,
      });
    } catch (error) {
      console.error(`${name} is left out: ${messageOf(error)}`);
    }
  }
  return samples;
}

function solve(graph: Graph, algorithm: string, seed: number, timeLimit?: number): Result {
  return new Run(graph, findAlgorithm(algorithm), { algorithm, variant: 'mutual', seed, timeLimit })
    .advance()
    .result();
}

/** What the authors' script takes on the 10 × 10 grid on a machine like ours, in milliseconds. */
const SCRIPT_MS: Record<string, number> = { random: 3200, hypergraph: 1500, genetic: 10_300 };

export const paperBenchmark: Benchmark = async ({ folder }) => {
  const suite = await loadSuite(folder);
  let all = 0;
  const rows = DEFAULT_PLAN.algorithms.map((algorithm) => {
    const start = performance.now();
    suite.forEach(({ graph }, seed) => solve(graph, algorithm, seed));
    const seconds = (performance.now() - start) / 1000;
    all += seconds;
    const ms = median(
      Array.from(
        { length: 11 },
        (_, seed) => solve(generateFamily('grid:10,10', limits).graph, algorithm, seed).ms,
      ),
    );
    return [algorithm, seconds.toFixed(1), ms.toFixed(1), `${Math.round(SCRIPT_MS[algorithm] / ms)}×`];
  });
  const header = [
    'Algorithm',
    `${suite.length} graphs (s)`,
    '10 × 10 grid, median (ms)',
    'Against the script',
  ];
  printTable('The paper’s algorithms, one thread', header, [...rows, ['all three', all.toFixed(1), '', '']]);
};

export const autoBenchmark: Benchmark = async ({ folder }) => {
  const classes = groupBy(await loadSuite(folder), ({ group, graph }) => `${group} ${sizeClassOf(graph.n)}`);
  const rows = [...classes].map(([name, samples]) => {
    const results = samples.map(({ graph }) => solve(graph, 'auto', 1, 1));
    return [
      name,
      samples.length,
      results.filter(({ optimal }) => optimal).length,
      results.reduce((sum, { set }) => sum + set.length, 0),
    ];
  });
  printTable('auto with 1 s a graph', ['Class', 'Graphs', 'Proved', 'Sum of sizes'], rows);
};

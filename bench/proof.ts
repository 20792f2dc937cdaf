import { generateFamily } from '../src/graph/families/registry';
import type { Graph } from '../src/graph/graph';
import { COMMAND_LINE_LIMITS } from '../src/graph/limits';
import { duration, grouped } from '../src/graph/wording';
import type { Algorithm } from '../src/solvers/algorithm';
import { auto } from '../src/solvers/algorithms/auto/auto';
import { exact } from '../src/solvers/algorithms/exact';
import type { Result } from '../src/solvers/job';
import { Run } from '../src/solvers/run';
import { VARIANT_NAMES, type Variant } from '../src/visibility/variants';
import { knownValues, shuffled } from './known-values';
import { printTable, type Benchmark } from './report';

const HARD_GRAPHS = { 'C7□C7': 'torus:7,7', 'C8□C8': 'torus:8,8', 'GP(45,7)': 'petersen:45,7' };
const OUTCOME_HEADER = ['Interval', 'Evidence', 'Nodes', 'Time'];

function solve(graph: Graph, algorithm: Algorithm, variant: Variant, timeLimit: number): Result {
  return new Run(graph, algorithm, { algorithm: algorithm.name, variant, seed: 1, timeLimit })
    .advance()
    .result();
}

function outcome({ set, upper, optimal, ms }: Result): string[] {
  return [
    optimal ? `μ = ${set.length}` : `${set.length} ≤ μ ≤ ${upper.value}`,
    upper.kind,
    upper.nodes === undefined ? '' : grouped(upper.nodes),
    duration(ms),
  ];
}

export const proofBenchmark: Benchmark = async () => {
  printTable(
    'auto on the graphs to prove, 10 s each',
    ['Graph', 'n', 'Known μ', ...OUTCOME_HEADER],
    knownValues('prove').map(({ name, graph, variant, value }) => [
      name,
      graph.n,
      value,
      ...outcome(solve(graph, auto, variant, 10)),
    ]),
  );
  const small = knownValues('small');
  printTable(
    'exact on the small graphs',
    ['Variant', 'Proved at the known value', 'Slowest'],
    VARIANT_NAMES.map((variant) => {
      const rows = small.filter((row) => row.variant === variant);
      const results = rows.map(({ graph }) => solve(graph, exact, variant, 10));
      const proved = results.filter(({ optimal, set }, i) => optimal && set.length === rows[i].value);
      return [
        variant,
        `${proved.length} of ${rows.length}`,
        duration(Math.max(...results.map(({ ms }) => ms))),
      ];
    }),
  );
};

export const hardProofBenchmark: Benchmark = async () => {
  printTable(
    'auto on harder graphs, vertices shuffled, 60 s each',
    ['Graph', 'n', ...OUTCOME_HEADER],
    Object.entries(HARD_GRAPHS).map(([name, spec]) => {
      const { graph } = generateFamily(spec, COMMAND_LINE_LIMITS);
      return [name, graph.n, ...outcome(solve(shuffled(graph, 1), auto, 'mutual', 60))];
    }),
  );
};

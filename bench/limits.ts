import { InputError } from '../src/graph/errors';
import { generateFamily } from '../src/graph/families/registry';
import { createGraph, edgesOf, type Graph, type Pair } from '../src/graph/graph';
import { COMMAND_LINE_LIMITS } from '../src/graph/limits';
import type { Algorithm } from '../src/solvers/algorithm';
import { OWN } from '../src/solvers/programs/program';
import { ALGORITHMS, loadAlgorithm } from '../src/solvers/registry';
import { Run } from '../src/solvers/run';
import type { Variant } from '../src/visibility/variants';
import { printTable, type Benchmark } from './report';

const LIMIT_MS = 1000;

const family = (spec: string): Graph => generateFamily(spec, COMMAND_LINE_LIMITS).graph;

/** K990 with a path hanging from it: every search from the path goes through the whole clique by itself. */
function lollipop(n: number, pathEnd: number): Graph {
  const path = Array.from({ length: pathEnd - 990 }, (_, i): Pair => [989 + i, 990 + i]);
  return createGraph(n, [...edgesOf(family('complete:990')), ...path]);
}

const LARGE_GRAPHS: Record<string, () => Graph> = {
  ...Object.fromEntries(
    [
      'path:5000',
      'tree:star,5000',
      'grid:50,100',
      'erdos-renyi:5000,0.002',
      'erdos-renyi:5000,0.03',
      'erdos-renyi:1400,0.5',
      'complete-bipartite:100,4900',
      'rook:70,70',
    ].map((spec) => [`\`${spec}\``, () => family(spec)]),
  ),
  'K990 with a tail': () => lollipop(5000, 5000),
  'The same, in two parts': () => lollipop(5000, 4999),
};

/** Seconds past the limit, all set-up included, and the size found; nothing if the algorithm refuses the graph. */
function overrun(graph: Graph, algorithm: Algorithm, variant: Variant): { late: number; size: number }[] {
  const job = { algorithm: algorithm.name, variant, seed: 1, timeLimit: LIMIT_MS / 1000 };
  const start = performance.now();
  try {
    // A copy, since distances are remembered for each graph.
    const { set } = new Run({ ...graph }, algorithm, job).advance().result();
    return [{ late: Math.max(0, performance.now() - start - LIMIT_MS) / 1000, size: set.length }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

export const limitsBenchmark: Benchmark = async () => {
  const algorithms = await Promise.all(
    ALGORITHMS.filter(({ name }) => name !== OWN).map(({ name }) => loadAlgorithm(name)),
  );
  const rows = Object.entries(LARGE_GRAPHS).map(([name, build]) => {
    const graph = build();
    const runs = algorithms.flatMap((algorithm) =>
      algorithm.variants.flatMap((variant) =>
        overrun(graph, algorithm, variant).map((run) => ({ ...run, variant, by: algorithm.name })),
      ),
    );
    const worst = runs.reduce((a, b) => (b.late > a.late ? b : a));
    const empty = new Set(runs.filter(({ size }) => size === 0).map(({ variant }) => variant));
    return [name, runs.length, worst.late.toFixed(2), `${worst.by}, ${worst.variant}`, [...empty].join(', ')];
  });
  const header = ['Graph', 'Runs', 'Worst overrun (s)', 'By', 'Variants with an empty set'];
  printTable('Every algorithm and variant, with a limit of 1 s', header, rows);
};

import { median } from '../src/experiments/statistics';
import { search } from '../src/solvers/algorithms/search/search';
import { Run } from '../src/solvers/run';
import { knownValues, type KnownValue } from './known-values';
import { printTable, type Benchmark } from './report';

/** Runs the search once for each seed, until it reaches the known value or the time is up. */
function timeToValue(title: string, rows: readonly KnownValue[], seeds: number, timeLimit: number): void {
  const cells = rows.map(({ name, graph, value }) => {
    const results = Array.from({ length: seeds }, (_, i) =>
      new Run(graph, search, {
        algorithm: search.name,
        variant: 'mutual',
        seed: i + 1,
        timeLimit,
        target: value,
      })
        .advance()
        .result(),
    );
    const sizes = results.map(({ set }) => set.length);
    const times = results.map(({ ms }) => ms).sort((a, b) => a - b);
    const reached = `${sizes.filter((size) => size >= value).length} of ${seeds}`;
    return [
      name,
      graph.n,
      value,
      reached,
      Math.max(...sizes),
      median(times).toFixed(0),
      times[seeds - 1].toFixed(0),
    ];
  });
  const header = ['Graph', 'Vertices', 'Known', 'Seeds that reach it', 'Largest', 'Median ms', 'Slowest ms'];
  printTable(`${title}, at most ${timeLimit} s a run`, header, cells);
}

export const searchBenchmark: Benchmark = async () => {
  timeToValue('Local search: known values', knownValues('find'), 10, 2);
  timeToValue('Local search: best known sets', knownValues('record'), 10, 10);
};

export const stretchBenchmark: Benchmark = async () => {
  timeToValue('Local search: the hardest known sets', knownValues('stretch'), 5, 60);
};

import { mean, median } from '../src/experiments/statistics';
import { generateFamily } from '../src/graph/families/registry';
import { COMMAND_LINE_LIMITS } from '../src/graph/limits';
import { singleChanges, type GivenValues } from '../src/graph/parameters';
import { genetic, memetic } from '../src/solvers/algorithms/evolution/algorithms';
import { Run } from '../src/solvers/run';
import { printTable, type Benchmark } from './report';

const SEEDS = 20;

/** Genetic on the 10 × 10 grid, with one thing changed at a time. */
export const partsBenchmark: Benchmark = async () => {
  const { graph } = generateFamily('grid:10,10', COMMAND_LINE_LIMITS);
  const singles = singleChanges(genetic.parameters).map(({ key, choice }) => ({ [key]: choice }));
  const changes: GivenValues[] = [
    { generations: 0 },
    {},
    { density: 0.1 },
    ...singles,
    { cross: 'uniform', mutate: 'flip' },
  ];
  const settings = [
    ...changes.map((parameters) => ({ algorithm: genetic, parameters })),
    { algorithm: memetic, parameters: {} },
  ];
  const rows = settings.map(({ algorithm, parameters }) => {
    const job = { algorithm: algorithm.name, variant: 'mutual', parameters } as const;
    const results = Array.from({ length: SEEDS }, (_, i) =>
      new Run(graph, algorithm, { ...job, seed: i + 1 }).advance().result(),
    );
    const origins = results.flatMap(({ provenance }) => provenance ?? []);
    const sizes = results.map(({ set }) => set.length);
    const valid = origins.filter(({ largestValid }) => largestValid > 0);
    return [
      Object.entries(parameters)
        .map((change) => `\`${change.join('=')}\``)
        .join(' ') || algorithm.title,
      valid.length > 0 ? mean(valid.map(({ largestValid }) => largestValid)).toFixed(1) : 'none',
      `${mean(sizes).toFixed(1)} (${Math.min(...sizes)}–${Math.max(...sizes)})`,
      origins.filter(({ origin }) => origin === 'bred').length,
      mean(origins.map(({ withoutGenerations }) => withoutGenerations)).toFixed(1),
      median(results.map(({ ms }) => ms)).toFixed(0),
    ];
  });
  const header = [
    'Change',
    'Largest valid individual',
    'Result',
    'Results bred',
    'With no generations',
    'Median ms',
  ];
  printTable(`One change to Genetic on the 10 × 10 grid, means of ${SEEDS} seeds`, header, rows);
};

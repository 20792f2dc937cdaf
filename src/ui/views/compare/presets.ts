// Comparisons that take one click.
import { PAPER_ALGORITHMS } from '../../../documents/comparison';
import type { GivenValues } from '../../../graph/parameters';
import { droppingLanes, replaceLanes } from '../../../state/workspace/comparison';
import { runRace } from '../../../state/workspace/race';

type Setting = readonly [algorithm: string, parameters?: GivenValues];

export const PRESETS: readonly {
  readonly title: string;
  readonly hint: string;
  readonly lanes: readonly Setting[];
}[] = [
  {
    title: 'The paper’s three',
    hint: 'Random, Hypergraph and Genetic',
    lanes: PAPER_ALGORITHMS.map((name) => [name]),
  },
  {
    title: 'One part changed',
    hint: 'Genetic with OR crossover and with uniform crossover',
    lanes: [['genetic'], ['genetic', { cross: 'uniform' }]],
  },
  {
    title: 'Genetic vs Memetic',
    hint: 'The paper’s genetic algorithm against one with every part changed',
    lanes: [['genetic'], ['memetic']],
  },
  {
    title: 'Two settings',
    hint: 'Genetic from a half-full start and from a sparse one',
    lanes: [['genetic'], ['genetic', { density: 0.05 }]],
  },
];

export function runPreset(lanes: readonly Setting[]): void {
  droppingLanes(() => replaceLanes(lanes.map(([algorithm, parameters = {}]) => ({ algorithm, parameters }))));
  void runRace();
}

// Genetic and Memetic: two settings of one evolution.
import { readValues, type NumberParameter } from '../../../graph/parameters';
import { defineAlgorithm, type Algorithm } from '../../algorithm';
import { programParameter } from '../../programs/interpreter';
import { OWN } from '../../programs/program';
import { evolve } from './evolve';
import { partParameters, pseudocodeOf, recipeOf, type Slot } from './recipe';

const whole = (label: string, usual: number, min: number, max: number, help: string): NumberParameter => ({
  ...{ kind: 'integer', label, default: usual },
  ...{ min, max, help },
});
const real = (label: string, usual: number, max: number, help: string): NumberParameter => ({
  ...whole(label, usual, 0, max, help),
  kind: 'real',
});

const NUMBERS = {
  population: whole('Population', 50, 2, 1000, 'How many individuals survive each generation.'),
  generations: whole('Generations', 100, 0, 1_000_000, 'How many rounds of breeding to run.'),
  penalty: { ...real('Penalty M', 10, 1e6, 'The cost of an invisible pair.'), needs: { mend: 'none' } },
  crossover: real('Crossover chance', 1, 1, 'How often two parents are crossed; otherwise one is copied.'),
  mutation: real('Mutation chance', 1, 1, 'How often a child gives a mutant.'),
  density: {
    ...real('Starting density', 0.5, 1, 'The share of vertices in a random start; the paper uses 0.5.'),
    needs: { start: 'random' },
  },
  flips: {
    ...whole('Flips', 2, 0, 1000, 'The most genes that one flip mutation flips.'),
    needs: { mutate: 'flip' },
  },
};

const PROGRAMS = {
  crossoverProgram: { ...programParameter('crossover', 'Your crossover'), needs: { cross: OWN } },
  mutationProgram: { ...programParameter('mutation', 'Your mutation'), needs: { mutate: OWN } },
};

function evolution(
  about: Pick<Algorithm, 'name' | 'title' | 'summary'>,
  parts: Readonly<Record<Slot, string>>,
): Algorithm {
  const table = { ...partParameters(parts), ...NUMBERS, ...PROGRAMS };
  return defineAlgorithm({
    ...about,
    variants: ['mutual'],
    tellsAll: true,
    effort: 'generations',
    parameters: table,
    pseudocode: (given) => pseudocodeOf(readValues(about.title, table, given)),
    run: (context) => evolve(context, recipeOf(context.parameters)),
  });
}

export const genetic = evolution(
  {
    name: 'genetic',
    title: 'Genetic',
    summary:
      'Breeds sets by OR crossover and swap mutation, penalising invisible pairs (Algorithm 2 of Stojanović and Pangeršič). Each part can be changed.',
  },
  { start: 'random', select: 'random', cross: 'or', mutate: 'swap', mend: 'none', survive: 'best' },
);

export const memetic = evolution(
  {
    name: 'memetic',
    title: 'Memetic',
    summary:
      'The genetic algorithm with every part changed: uniform crossover, flips, and every child mended.',
  },
  { start: 'maximal', select: 'distinct', cross: 'uniform', mutate: 'flip', mend: 'fill', survive: 'varied' },
);

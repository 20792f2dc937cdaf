import type { Random } from '../../../../graph/random';
import { twoDifferent, type Individual, type Parents } from '../population';
import type { Part } from './part';

export interface Selection extends Part {
  /** How two parents came to be chosen. */
  readonly caption: string;
  /** The population is fittest first. */
  pick(population: readonly Individual[], random: Random): Parents;
}

function winner(population: readonly Individual[], random: Random): Individual {
  const { length } = population;
  return population[Math.min(random.below(length), random.below(length), random.below(length))];
}

export const SELECTIONS = {
  random: {
    title: 'Random parents',
    line: 'pick N pairs of parents at random',
    effect: 'Random parents give every individual the same chance.',
    caption: 'Two parents are drawn at random.',
    pick: (population, random) => [
      population[random.below(population.length)],
      population[random.below(population.length)],
    ],
  },
  distinct: {
    title: 'Distinct parents',
    line: 'pick N pairs of distinct parents',
    effect: 'Distinct parents are random too, but never one individual twice.',
    caption: 'Two distinct parents are drawn at random.',
    pick(population, random) {
      const [a, b] = twoDifferent(random, population.length);
      return [population[a], population[b]];
    },
  },
  tournament: {
    title: 'Tournament',
    line: 'each parent ← the fittest of three',
    effect: 'A tournament favours the fitter individuals as parents.',
    caption: 'Each parent is the fittest of three that are drawn at random.',
    pick: (population, random) => [winner(population, random), winner(population, random)],
  },
} satisfies Record<string, Selection>;

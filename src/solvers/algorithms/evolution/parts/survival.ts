import { fittest, originalsOf, type Individual } from '../population';
import type { Part } from './part';

export interface Survival extends Part {
  /** A child competes beside its mutant. Otherwise the mutant takes its place. */
  readonly keepsChildren?: boolean;
  /** Why a child survives, and why it does not; each follows "Its fitness is 7". */
  readonly captions: readonly [survives: string, culled: string];
  /** Gives `count` individuals, fittest first, as `elders` are. There are none of those at the start. */
  survivors(elders: readonly Individual[], newborn: readonly Individual[], count: number): Individual[];
}

export const SURVIVALS = {
  best: {
    title: 'Best survive',
    line: 'keep the best N, old and new',
    effect: 'When the best survive, copies of one set soon fill the population.',
    keepsChildren: true,
    captions: ['which earns it a place among the best', 'which is not enough for a place among the best'],
    survivors(elders, newborn, count) {
      // Among equals the elder stays ahead, so only a newborn that beats the last of them can survive.
      const bar = elders.at(-1)?.fitness ?? -Infinity;
      return fittest(elders.concat(newborn.filter(({ fitness }) => fitness > bar)), count);
    },
  },
  varied: {
    title: 'Varied survive',
    line: 'keep the best N, copies last',
    effect: 'When the varied survive, copies go last and newcomers win ties, so the population keeps moving.',
    captions: ['which earns it a place', 'but the places go to fitter sets, or to others like it'],
    survivors(elders, newborn, count) {
      const ranked = fittest([...newborn, ...elders], Infinity);
      const originals = originalsOf(ranked);
      const copies = ranked.filter((individual, i) => individual !== originals[i]);
      return fittest([...new Set(originals), ...copies].slice(0, count), count);
    },
  },
  young: {
    title: 'Young survive',
    line: 'keep the newborn and the best elder',
    effect: 'When the young survive, a generation replaces the last even if it is less fit.',
    captions: ['and the newborn replace the old', 'the lowest of all, so it makes way for the best elder'],
    survivors: (elders, newborn, count) => fittest([...elders.slice(0, 1), ...newborn], count),
  },
} satisfies Record<string, Survival>;

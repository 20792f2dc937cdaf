import type { Steps } from '../../../algorithm';
import { Genome } from '../genome';
import { randomGenes, twoDifferent } from '../population';
import type { Part, Tools } from './part';

export interface Start extends Part {
  /** What the first population is, after its number: "50 random sets". */
  readonly sets: string;
  /** Its sets are valid by the way in which they are made. */
  readonly isValid?: boolean;
  make(tools: Tools): Genome | Steps<Genome>;
}

export const STARTS = {
  random: {
    title: 'Random start',
    line: 'start with N random bit strings',
    effect: 'A random start chooses each vertex by chance, however few a valid set can hold.',
    sets: 'random sets',
    make: ({ graph, random, density }) => Genome.of(randomGenes(random, graph.n, density)),
  },
  small: {
    title: 'Small start',
    line: 'start with N sets of two vertices',
    effect: 'A small start lets sets grow towards the limit from below.',
    sets: 'sets of two random vertices',
    make: ({ graph, random }) => Genome.holding(graph.n, twoDifferent(random, graph.n)),
  },
  maximal: {
    title: 'Maximal start',
    line: 'start with N random maximal sets',
    effect: 'A maximal start has large valid sets before any child is born.',
    sets: 'random maximal sets',
    isValid: true,
    make: ({ graph, filler }) => filler.fill(Genome.holding(graph.n, [])),
  },
} satisfies Record<string, Start>;

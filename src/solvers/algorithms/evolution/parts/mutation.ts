import { neighboursOf } from '../../../../graph/graph';
import { Sweep } from '../../../../visibility/sweep';
import type { Steps } from '../../../algorithm';
import { allNamed, named } from '../../../playback/frame';
import { Genome } from '../genome';
import { twoDifferent } from '../population';
import type { Operator, Tools } from './part';

export interface Mutation extends Operator {
  /** It searches the graph, which a run counts as work. */
  readonly searches?: boolean;
  /** It takes a vertex from one place to another, which is drawn as an arrow. */
  readonly moves?: boolean;
  mutate(genome: Genome, tools: Tools): Genome | Steps<Genome>;
  /** For a mutation that added or dropped something. */
  caption(added: readonly number[], dropped: readonly number[]): string;
}

const some = (vertices: readonly number[]): string => allNamed(vertices) || 'nothing';

export const MUTATIONS = {
  swap: {
    title: 'Swap mutation',
    line: 'mutant ← child, two genes swapped',
    effect: 'Swap mutation moves a vertex, so it never changes the size.',
    neverShrinks: true,
    alwaysDraws: true,
    moves: true,
    mutate(genome, { graph, random }) {
      const places = twoDifferent(random, graph.n);
      return genome.swap(places[0], places[1]);
    },
    caption: ([to], [from]) =>
      `Two genes are swapped, which moves a vertex from ${named(from)} to ${named(to)}. A swap always keeps the size.`,
  },
  flip: {
    title: 'Flip mutation',
    line: 'mutant ← child, a few genes flipped',
    effect: 'Flip mutation adds or drops a vertex or two at random, so the size can change a little.',
    mutate: (genome, { graph, random, flips }) =>
      genome.flip(Array.from({ length: random.below(flips + 1) }, () => random.below(graph.n))),
    caption: (added, dropped) =>
      `Mutation flips genes at random: it adds ${some(added)} and drops ${some(dropped)}.`,
  },
  slide: {
    title: 'Slide mutation',
    line: 'mutant ← child, one vertex slid',
    effect: 'Slide mutation moves a vertex along an edge, so it never changes the size.',
    neverShrinks: true,
    moves: true,
    mutate(genome, { graph, random }) {
      if (genome.size === 0) return genome;
      const from = genome.members[random.below(genome.size)];
      const around = neighboursOf(graph, from);
      return around.length > 0 ? genome.swap(from, around[random.below(around.length)]) : genome;
    },
    caption: ([to], [from]) =>
      `A vertex slides along an edge, from ${named(from)} to ${named(to)}. A slide always keeps the size.`,
  },
  guided: {
    title: 'Guided mutation',
    line: 'mutant ← drop if blocked, else add',
    effect:
      'Guided mutation drops a vertex that cannot see another and otherwise adds one, so the size moves towards what is valid.',
    searches: true,
    mutate(genome, { graph, random }) {
      const { members } = genome;
      const looker = members.at(random.below(members.length));
      const sweep = looker === undefined ? undefined : new Sweep(graph, genome.genes).from(looker);
      if (looker !== undefined && !members.every((v) => sweep?.sees(v))) return genome.flip([looker]);
      return genome.flip([random.below(graph.n)].filter((v) => !genome.gene(v)));
    },
    caption: ([added], [dropped]) =>
      dropped === undefined
        ? `Mutation looks from one chosen vertex and finds none out of sight, so it adds a random vertex, ${named(added)}.`
        : `Mutation looks from vertex ${named(dropped)}, which cannot see all the others, and so drops it.`,
  },
  own: {
    title: 'Your own mutation',
    line: 'mutant ← your mutation of the child',
    effect: 'Your own mutation is a program, which changes the child.',
    *mutate(genome, { graph, own }) {
      return Genome.holding(graph.n, yield* own('mutation')(genome.members));
    },
    caption: (added, dropped) => `Your program adds ${some(added)} and drops ${some(dropped)}.`,
  },
} satisfies Record<string, Mutation>;

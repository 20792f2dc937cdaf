import { vertexCount } from '../../../../graph/wording';
import type { Steps } from '../../../algorithm';
import { allNamed } from '../../../playback/frame';
import { Genome } from '../genome';
import { repaired } from '../repair';
import type { Part, Tools } from './part';

/** One stage of mending, which leaves a valid set. */
export interface Stage {
  readonly title: string;
  apply(genome: Genome, tools: Tools): Steps<Genome>;
  caption(added: readonly number[], dropped: readonly number[], size: number): string;
}

export interface Mending extends Part {
  /** A repair comes first, if there are any. */
  readonly stages: readonly Stage[];
}

const REPAIR: Stage = {
  title: 'Repair',
  // The set is shuffled so that the repair breaks its ties at random.
  *apply(genome, { graph, random }) {
    return Genome.holding(graph.n, yield* repaired(graph, random.shuffle(genome.members)));
  },
  caption: (_, dropped, size) =>
    dropped.length > 0
      ? `Repair drops ${allNamed(dropped)}, each in its turn the vertex in most invisible pairs. That leaves a valid set of ${vertexCount(size)}.`
      : `No pair is invisible, so repair leaves the ${vertexCount(size)} as they are.`,
};

const FILL: Stage = {
  title: 'Fill',
  apply: (genome, { filler }) => filler.fill(genome),
  caption: (added, _, size) =>
    `Filling adds ${allNamed(added) || 'nothing'}. The child is valid and maximal, with ${vertexCount(size)}.`,
};

export const MENDINGS = {
  none: {
    title: 'No mending',
    line: 'leave each newborn as it is',
    effect: 'Without mending, only the penalty works against invisible pairs.',
    stages: [],
  },
  repair: {
    title: 'Repair each child',
    line: 'drop vertices until it is valid',
    effect: 'Repairing each child shrinks it until it is valid, so only valid sets compete.',
    stages: [REPAIR],
  },
  fill: {
    title: 'Repair and fill',
    line: 'drop until valid, then add what fits',
    effect: 'Repair and fill makes every newborn valid and then maximal, so only large valid sets compete.',
    stages: [REPAIR, FILL],
  },
} satisfies Record<string, Mending>;

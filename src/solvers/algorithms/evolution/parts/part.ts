// What the parts of an evolution have in common. Each kind of part has a table of its own in this folder.
import type { Graph } from '../../../../graph/graph';
import type { Random } from '../../../../graph/random';
import type { Still } from '../../../playback/frame';
import type { Operation } from '../../../programs/running';
import type { Filler } from '../filler';

export interface Part {
  /** Its name in menus, as in "OR crossover". */
  readonly title: string;
  /** Its line of the pseudocode. */
  readonly line: string;
  /** What it does to a population, in one sentence that starts with its name. */
  readonly effect: string;
}

/** A part that acts on a child, by chance. */
export interface Operator extends Part {
  /** No child comes out of it smaller than it went in. */
  readonly neverShrinks?: boolean;
  /** A number is drawn against its chance even when that is 1. The runs that links replay depend on this. */
  readonly alwaysDraws?: boolean;
}

/** All that a part may use in one run. */
export interface Tools {
  readonly graph: Graph;
  readonly random: Random;
  readonly filler: Filler;
  readonly density: number;
  readonly flips: number;
  /** The user's program for that part. */
  own(role: 'crossover' | 'mutation'): Operation;
}

/** A part's caption and picture. */
export type Told = Pick<Still, 'caption' | 'marks' | 'words'>;

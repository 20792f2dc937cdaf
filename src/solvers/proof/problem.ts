import type { Graph } from '../../graph/graph';
import type { Variant } from '../../visibility/variants';
import type { Report, Standing } from '../algorithm';
import type { Audience } from '../playback/audience';

/** The interval that a proof has to close. Whoever runs the proof keeps it current between steps. */
export interface Interval {
  /** Only larger sets are of interest. It never falls. */
  readonly lower: number;
  readonly upper: number;
}

/** How a proof goes about its work. */
export interface Manner {
  /** What follows the bounds. Branching, unless given. */
  readonly method?: 'branching' | 'learning' | 'both';
  /** The method alone, as it is taught: no other bound, no cut vertices, no symmetry. */
  readonly plain?: boolean;
  readonly audience?: Audience;
}

/** A whole graph, or a part of one that is solved on its own. */
export interface Problem extends Manner {
  readonly graph: Graph;
  readonly variant: Variant;
  readonly interval: Interval;
}

/** The interval of a part, which no driver keeps. */
export class PartInterval implements Interval {
  lower = 0;

  constructor(public upper: number) {}

  take({ set, upper }: Report): void {
    this.lower = Math.max(this.lower, set?.length ?? 0);
    this.upper = Math.min(this.upper, upper?.value ?? Infinity);
  }
}

export function gap({ lower, upper }: Interval): number {
  return upper - lower;
}

export function intervalOf(standing: Standing): Interval {
  return {
    get lower() {
      return standing.set.length;
    },
    get upper() {
      return standing.upper.value;
    },
  };
}

/** Whether a fifth of all pairs are edges, with an allowance for small graphs, where any graph comes close. */
export function isDense({ n, m }: Graph): boolean {
  return m > (n * n) / 10 + 100;
}

// What a still shows beside the graph. Plain data; scene/insets draws it.
export type Inset = PopulationInset | TreeInset | GaugesInset;

/** One individual, to be drawn small. */
export interface Card {
  /** Stays with the individual from one generation to the next. */
  readonly id: number;
  readonly born: number;
  readonly genes: Uint8Array;
  readonly size: number;
  readonly pairs: number;
  readonly fitness: number;
  /** Born in the generation on show, but only as a copy of another. */
  readonly copy?: boolean;
  /** Born in the generation on show: how it differs from the parent that it is most like. */
  readonly news?: { readonly gained: readonly number[]; readonly lost: readonly number[] };
}

/** One birth from left to right, as far as it has got. */
export interface Bench {
  readonly parents: readonly [Card, Card];
  /** The names of the two operators. */
  readonly operators: readonly [string, string];
  readonly crossed?: Uint8Array;
  readonly child?: Card;
  /** The child's fitness is known. */
  readonly scored: boolean;
  /** Once the child has left the bench, its rank; the size of the population if it falls off the end. */
  readonly rank?: number;
}

/** What became of a generation's births. */
export interface Births {
  readonly count: number;
  readonly survived: number;
  readonly unchanged: number;
  /** Size and invisible pairs of each, end to end. */
  readonly points: Uint32Array;
}

export interface Ancestry {
  /** The individual, its parents, their parents, as far as there is room. */
  readonly levels: readonly (readonly Card[])[];
  /** From child to parent, by id. */
  readonly links: readonly (readonly [number, number])[];
  /** Back through the parent that each is most like: the sizes and pairs on the way, and the oldest known. */
  readonly line: readonly (readonly [size: number, pairs: number])[];
  readonly oldest: Card;
}

export interface PopulationInset {
  readonly kind: 'population';
  /** Fittest first. */
  readonly cards: readonly Card[];
  /** The one on the graph. */
  readonly shown?: Card;
  /** The child on the bench, if it did not survive. */
  readonly culled?: Card;
  readonly bench?: Bench;
  readonly births?: Births;
  readonly ancestry?: Ancestry;
}

export interface Case {
  readonly id: number;
  /** -1 for the root. */
  readonly parent: number;
  /** In the notation of captions. */
  readonly label: string;
  readonly state: 'ahead' | 'open' | 'done' | 'cut';
  /** It holds the largest set so far. */
  readonly record: boolean;
  /** The frame that tells of it. */
  readonly number?: number;
}

export interface TreeInset {
  readonly kind: 'tree';
  /** Parents before their children. */
  readonly cases: readonly Case[];
  readonly current: number;
  /** How many cases there have been, drawn or not. */
  readonly total: number;
}

export interface Gauge {
  readonly label: string;
  readonly text: string;
  /** How full the bar is, from 0 to 1. */
  readonly share: number;
  readonly tone: 'plain' | 'good' | 'bad' | 'warm';
  readonly marker?: { readonly share: number; readonly label: string };
}

export interface GaugesInset {
  readonly kind: 'gauges';
  readonly gauges: readonly Gauge[];
}

/** A count with no upper limit, which fills half its bar at 5. */
export function countGauge(label: string, count: number, tone: Gauge['tone']): Gauge {
  return { label, text: String(count), share: count / (count + 5), tone };
}

/** The size of a set, against the best so far. */
export function sizeGauge(
  size: number,
  best: number,
  isValid: boolean,
  scale = 1.3 * Math.max(size, best) + 1,
): Gauge {
  const marker = { share: best / scale, label: `best ${best}` };
  return {
    label: 'Chosen',
    text: String(size),
    share: size / scale,
    tone: isValid ? 'good' : 'plain',
    marker,
  };
}

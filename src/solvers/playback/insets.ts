// What a still shows beside the graph. Plain data; ui/player/insets draws it.
export type Inset = PopulationInset | TreeInset | ClausesInset | GaugesInset;

/** One individual, to be drawn small. */
export interface Card {
  /** Stays with the individual from one generation to the next. */
  readonly id: number;
  readonly born: number;
  readonly genes: Uint8Array;
  readonly size: number;
  readonly pairs: number;
  readonly fitness: number;
  /** In a population, the id of the first with the same genes. Copies are drawn stacked on that one. */
  readonly stack?: number;
  /** Born in the generation on show, but only as a copy of another. */
  readonly copy?: boolean;
  /** Born in the generation on show: how it differs from the parent that it is most like. */
  readonly news?: { readonly gained: readonly number[]; readonly lost: readonly number[] };
}

/** One birth from left to right, as far as it has got. */
export interface Bench {
  /** The child's. */
  readonly id: number;
  readonly parents: readonly [Card, Card];
  /** What stands between the parents. */
  readonly sign: string;
  /** The child after each part. One that is still to come has no set. */
  readonly stages: readonly {
    readonly title: string;
    readonly set?: NonNullable<Card['news']> & {
      readonly chosen: readonly number[];
      /** What came from each parent. */
      readonly from?: readonly [a: readonly number[], b: readonly number[]];
    };
  }[];
  readonly isCulled?: boolean;
}

/** What became of a generation's births. */
export interface Births {
  readonly count: number;
  readonly survived: number;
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
  /** The largest size that its scale must hold. */
  readonly span: number;
  /** None is valid, and no child can be smaller than a parent. */
  readonly isStuck?: boolean;
  /** During the final repair, what is left of the fittest. */
  readonly repaired?: Pick<Card, 'size' | 'pairs'>;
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
  /** No set in this case is larger. */
  readonly bound?: number;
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
  /** The most that the present case could give, against the best. */
  readonly gauge?: Gauge;
}

/** One thing that a guess or a clause says, such as that a vertex is chosen. */
export interface Term {
  /** In the notation of captions. */
  readonly text: string;
  readonly isChosen: boolean;
}

export interface ClausesInset {
  readonly kind: 'clauses';
  readonly gauge: Gauge;
  /** Oldest first. The last `undone` are being taken back. */
  readonly guesses: readonly Term[];
  readonly undone: number;
  /** The last few of `total`, newest first. Each forbids its terms together, in what `aim` names. */
  readonly clauses: readonly (readonly Term[])[];
  readonly total: number;
  readonly aim: string;
  /** The still is about the newest of these. */
  readonly news?: 'guess' | 'clause';
}

export interface Gauge {
  readonly label: string;
  readonly text: string;
  /** How full the bar is, from 0 to 1. */
  readonly share: number;
  /** Of that, the part that is not sure yet, and is drawn pale. */
  readonly unsure?: number;
  readonly tone: 'plain' | 'good' | 'bad' | 'warm';
  readonly marker?: { readonly share: number; readonly label: string };
}

/** A mark on a gauge, such as the best so far. */
export type Level = readonly [word: string, value: number];

export interface GaugesInset {
  readonly kind: 'gauges';
  readonly gauges: readonly Gauge[];
  /** Asks `withGauges` for those of the drawn set: its size, against the best. */
  readonly ofSet?: {
    readonly scale?: number;
    readonly countsPairs?: boolean;
  };
}

// The types of the library. They are published as they stand, so this file imports nothing.

/** A simple undirected graph. It is plain data, so it can be sent to a worker. */
export interface Graph {
  readonly n: number;
  readonly m: number;
  /** The label of each vertex. */
  readonly vertices: readonly string[];
  readonly edges: readonly (readonly [string, string])[];
  /** What `read` has left out or guessed, a sentence each. */
  readonly warnings?: readonly string[];
}

/** A vertex, by its label. A number stands for the label that it is written as. */
export type Vertex = string | number;

export type Variant = 'mutual' | 'outer' | 'dual' | 'total' | 'general-position';
export type Ending = 'finished' | 'time-limit' | 'step-limit' | 'target' | 'stopped';

export interface ReadOptions {
  /** The name of a format, in place of detection. */
  readonly format?: string;
  /** The other readings to take of an ambiguous file. */
  readonly readings?: readonly string[];
  /** The two columns of a table that hold the ends, by name or by number from 1. */
  readonly columns?: readonly string[];
  /** Which graph of a file that holds many, from 0. */
  readonly index?: number;
}

export interface VariantOption {
  /** The kind of visibility; `mutual` unless given. */
  readonly variant?: Variant;
}

/** For work that takes time. It pauses every few hundredths of a second, and runs on the thread that calls it. */
export interface Control<Answer> {
  /** In seconds. */
  readonly timeLimit?: number;
  /** Stops the work. The promise then resolves to the best answer so far. */
  readonly signal?: AbortSignal;
  /** Hears of the answer so far at each pause, with the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (answer: Answer, done: number) => void;
}

export interface Budget {
  /** The seed of all randomness; 1 unless given. */
  readonly seed?: number;
  /** A limit in counted work. Unlike a time limit, it gives the same result on every machine. */
  readonly steps?: number;
}

export interface SolveOptions extends VariantOption, Budget, Control<Solution> {
  /** A name from `sightline solve --help`; `auto` unless given. */
  readonly algorithm?: string;
  /** The text of a program, to run as the algorithm. */
  readonly program?: string;
  readonly parameters?: Readonly<Record<string, number | string>>;
  /** Stops at a set of this size. */
  readonly target?: number;
}

export interface PlanOptions extends Budget, Control<Plan> {
  /** Where the robots start. */
  readonly from: readonly Vertex[];
  /** Where they are to end, in any order. Without it, any mutual-visibility set will do. */
  readonly to?: readonly Vertex[];
  /** What to keep least; `rounds` unless given. */
  readonly objective?: 'rounds' | 'distance';
  /** One robot moves at a time, and every position is valid. */
  readonly keepVisible?: boolean;
}

export interface PatrolOptions extends Budget, Control<Patrol> {
  readonly variant?: 'mutual' | 'general-position';
}

export interface DrawOptions extends VariantOption {
  /** The vertices to draw as chosen, with their invisible pairs. */
  readonly set?: readonly Vertex[];
}

interface Size {
  readonly n: number;
  readonly m: number;
}

/** The fields of `sightline check --json`. */
export interface Verdict extends Size {
  readonly variant: Variant;
  readonly size: number;
  readonly set: string[];
  readonly valid: boolean;
  /** Valid, and no single vertex can be added. */
  readonly maximal: boolean;
  readonly invisiblePairs: string[][];
  /** The list of pairs was cut short. */
  readonly morePairs?: boolean;
  readonly addable: string[];
}

/** The fields of `sightline solve --json`. */
export interface Solution extends Size {
  readonly algorithm: string;
  readonly variant: Variant;
  readonly seed: number;
  readonly size: number;
  /** It has passed the check. */
  readonly set: string[];
  /** Proved: no valid set is larger. */
  readonly upperBound: number;
  /** The size meets the upper bound. */
  readonly optimal: boolean;
  readonly ms: number;
  readonly steps: number;
  /** Null while it runs. */
  readonly ending: Ending | null;
  readonly boundKind: string;
  /** Not even the empty set is valid. */
  readonly noValidSet?: true;
  /** Other threads of the command line helped. */
  readonly partnered?: true;
  /** Of a genetic algorithm: its fittest individual, valid or not, and where its result came from. */
  readonly unrepaired?: { size: number; set: string[]; invisiblePairs: number; valid: boolean };
  readonly provenance?: {
    origin: 'start' | 'bred' | 'repair';
    largestValid: number;
    withoutGenerations: number;
  };
  /** Of a program: what it printed, and why it did not run to its end. Only `budget` is no fault. */
  readonly printed?: readonly { line: number; text: string }[];
  readonly halt?: {
    cause: 'syntax' | 'error' | 'memory' | 'hang' | 'budget';
    message: string;
    line?: number;
    role: 'search' | 'crossover' | 'mutation';
  };
}

/** The fields of `sightline count --json`. */
export interface Count extends Size {
  readonly variant: Variant;
  /** The number of valid sets of each size, from 0. */
  readonly counts: number[];
  readonly total: number;
  /** False if it was cut short, so that the figures are lower bounds. */
  readonly complete: boolean;
}

interface Planned extends Size {
  readonly optimal: boolean;
  /** The proof of the bound, or that there is no plan. */
  readonly reason: string;
  readonly seed: number;
  readonly ms: number;
  readonly steps: number;
  readonly ending: Ending | null;
  /** Where each robot stands, round by round. Null if none was found. */
  readonly plan: string[][] | null;
}

/** The fields of `sightline move --json`. */
export interface Plan extends Planned {
  readonly robots: number;
  readonly objective: 'rounds' | 'distance';
  readonly rounds: number | null;
  readonly distance: number | null;
  readonly lowerBound: number | null;
  /** It is proved that there is no plan. */
  readonly impossible: boolean;
}

/** The fields of `sightline patrol --json`. */
export interface Patrol extends Planned {
  readonly variant: 'mutual' | 'general-position';
  readonly size: number;
  readonly upperBound: number;
}

import { reportEach } from '../../algorithm';

export type Stage =
  'start' | 'swaps' | 'growth' | 'symmetry' | 'orbits' | 'polish' | 'rules' | 'refill' | 'outskirts';

/** What a strategy yields after each step: the largest valid set of its current attempt. */
export interface Find {
  readonly set: readonly number[];
  readonly stage: Stage;
}

export type Finds<Return = void> = Generator<Find, Return>;

/** A search over unions of orbits, one move at a time. */
export interface Trial {
  /** The largest valid union so far. */
  readonly best: readonly number[];
  /** How many vertices the usable orbits hold together. */
  readonly room: number;
  /** Whether it has been too long without a gain, given the best of any trial. */
  isStale(record: number): boolean;
  /** Returns the work that it took. */
  move(): number;
  chosen(): number[];
}

/** Passes on the steps of some work, each with the searcher's best set at that moment. */
export function reporting<Return>(
  work: Generator<undefined, Return>,
  searcher: { readonly best: readonly number[] },
  stage: Stage,
): Finds<Return> {
  return reportEach(work, () => ({ set: searcher.best, stage }));
}

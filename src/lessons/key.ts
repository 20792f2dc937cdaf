import type { Answer } from '../documents/hand-in';
import type { Pair } from '../graph/graph';

export interface Key {
  /** "unknown" when the budget ran out first. */
  readonly status: 'possible' | 'impossible' | 'unknown';
  /** For the author, in a sentence. */
  readonly reason: string;
  /** The size that marking goes by: μ, the fewest removals or moves, or the least set that wins. */
  readonly target?: number;
  /** The size of the rival's set. */
  readonly rival?: number;
  readonly example?: Answer;
}

/** What an examiner makes of an answer. "void" is one that does not fit the exercise. */
export interface Finding {
  readonly outcome: 'right' | 'wrong' | 'void' | 'unmarked';
  readonly note: string;
  /** The set that the answer leads to, where it is none itself. */
  readonly set?: readonly number[];
}

export type Work<Return> = Generator<undefined, Return>;

export const MOST_STEPS = 3000;

export const possible = (reason: string, set: readonly number[], pairs: readonly Pair[] = []): Key => ({
  status: 'possible',
  reason,
  example: { set, pairs },
});
/** The key of an exercise that is marked from the answer alone. */
export const NOTHING_NEEDED = possible('', []);
export const impossible = (reason: string): Key => ({ status: 'impossible', reason });
export const unknown = (what: string): Key => ({
  status: 'unknown',
  reason: `A few seconds were not enough to ${what}.`,
});

/** Undefined when the work takes too many steps. */
export function* within<Return>(work: Work<Return>): Work<Return | undefined> {
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const next = work.next();
    if (next.done) return next.value;
    yield;
  }
  return undefined;
}

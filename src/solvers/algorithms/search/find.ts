export type Stage = 'start' | 'swaps' | 'growth' | 'symmetry' | 'orbits' | 'polish';

/** What a strategy yields after each step: the largest valid set of its current attempt. */
export interface Find {
  readonly set: readonly number[];
  readonly stage: Stage;
}

export type Finds<Return = void> = Generator<Find, Return>;

/** Passes on the steps of some work, each with a fresh report. */
export function* reportEach<Report, Return>(
  work: Generator<undefined, Return>,
  report: () => Report,
): Generator<Report, Return> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    yield report();
  }
}

/** The same, with the searcher's best set at each moment. */
export function reporting<Return>(
  work: Generator<undefined, Return>,
  searcher: { readonly best: readonly number[] },
  stage: Stage,
): Finds<Return> {
  return reportEach(work, () => ({ set: searcher.best, stage }));
}

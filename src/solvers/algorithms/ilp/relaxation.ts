import type { Highs, Model as HighsModel } from 'highs';
import type { Model } from './model';

/** One call to HiGHS may take about this much work, counted as simplex iterations times terms. */
const WORK_PER_CALL = 4_000_000;
/** Added to each optimum before it is rounded down; far more than HiGHS's tolerances of 10⁻⁷ add up to. */
const SAFETY_MARGIN = 0.05;

export interface Optimum {
  /** No set within the given limits is larger. Infinite if HiGHS could not confirm its optimum. */
  readonly bound: number;
  /** The value of each variable. */
  readonly values: Float64Array;
}

let loaded: Highs | undefined;

/** HiGHS finds its WebAssembly file relative to its own module, in Node and in a bundle alike. */
export async function loadHighs(): Promise<void> {
  loaded ??= await (await import('highs')).default();
}

/** The programme with 0 ≤ x ≤ 1 in place of binary x. HiGHS keeps its basis, so each solve goes on from the last. */
export class Relaxation {
  private readonly highs: Highs;
  private readonly lp: HighsModel;

  constructor(
    { names, constraints }: Model,
    private readonly n: number,
  ) {
    if (!loaded) throw new Error('HiGHS must be loaded before the integer programme is run.');
    const highs = (this.highs = loaded);
    const starts = [0];
    for (const { plus, minus } of constraints)
      starts.push(starts[starts.length - 1] + plus.length + minus.length);
    const [numCols, numRows] = [names.length, constraints.length];
    this.lp = highs.createModel({
      numCols,
      numRows,
      sense: highs.constants.objectiveSense.maximize,
      colCost: names.map((_, i) => (i < n ? 1 : 0)),
      colLower: names.map(() => 0),
      colUpper: names.map(() => 1),
      rowLower: constraints.map(() => -highs.infinity),
      rowUpper: constraints.map(({ limit }) => limit),
      matrix: {
        format: 'csr',
        numCols,
        numRows,
        starts,
        indices: constraints.flatMap(({ plus, minus }) => [...plus, ...minus]),
        values: constraints.flatMap(({ plus, minus }) => [...plus.map(() => 1), ...minus.map(() => -1)]),
      },
    });
    const iterations = Math.ceil(WORK_PER_CALL / (1 + starts[numRows]));
    this.lp.options.set({ output_flag: false, presolve: 'off', simplex_iteration_limit: iterations });
  }

  /** Solves with each x[v] between `lower[v]` and `upper[v]`, which must be feasible. Yields after each call. */
  *solve(lower: Uint8Array, upper: Uint8Array): Generator<undefined, Optimum> {
    const { lp, n } = this;
    const { optimal, iterationLimit } = this.highs.constants.modelStatus;
    lp.changeColsBounds({ kind: 'range', from: 0, to: n - 1 }, [...lower], [...upper]);
    do {
      lp.run();
      yield;
    } while (lp.getModelStatus() === iterationLimit);
    return {
      bound: lp.getModelStatus() === optimal ? Math.floor(lp.getObjectiveValue() + SAFETY_MARGIN) : Infinity,
      values: lp.getSolution().colValue,
    };
  }

  /** Frees the WebAssembly memory, which no garbage collector sees. */
  dispose(): void {
    this.lp.dispose();
  }
}

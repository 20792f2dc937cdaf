// Long work on the caller's own thread, a slice at a time.
import type { LabelledGraph } from '../graph/diagram';
import type { Mission } from '../robots/mission';
import { Planner } from '../robots/planner';
import { reportOf } from '../robots/report';
import { countSets } from '../solvers/counting/count';
import { Run } from '../solvers/run';
import { readVariant } from '../visibility/variants';
import { countOf, solutionOf } from './answers';
import { budgetOf, jobOf } from './settings';
import type { Budget, Control, Count, Solution, SolveOptions, VariantOption } from './types';

const SLICE_MS = 30;

interface Work {
  readonly ended: boolean;
  advance(ms: number): unknown;
  stop(): unknown;
}

async function paced<Answer>(
  work: Work,
  standing: () => [Answer, done: number],
  { signal, onProgress }: Control<Answer>,
): Promise<Answer> {
  while (!work.ended) {
    if (signal?.aborted) work.stop();
    else work.advance(SLICE_MS);
    onProgress?.(...standing());
    if (!work.ended) await new Promise((resolve) => setTimeout(resolve));
  }
  return standing()[0];
}

export async function solving(source: LabelledGraph, options: SolveOptions): Promise<Solution> {
  const run = new Run(source.graph, ...(await jobOf(options)));
  const standing = (): [Solution, number] => {
    const result = run.result();
    return [solutionOf(source, result), result.done];
  };
  return paced(run, standing, options);
}

/** `Answer` is the type that `reportOf` gives for that kind of mission. */
export function planning<Answer>(
  source: LabelledGraph,
  mission: Mission,
  options: Budget & Control<Answer>,
): Promise<Answer> {
  const budget = budgetOf(options);
  const planner = new Planner(source.graph, mission, budget);
  const standing = (): [Answer, number] => {
    const outcome = planner.outcome();
    return [reportOf(source, mission, outcome, budget.seed) as Answer, outcome.done];
  };
  return paced(planner, standing, options);
}

export function counting(source: LabelledGraph, options: VariantOption & Control<Count>): Promise<Count> {
  const variant = readVariant(options.variant ?? 'mutual');
  const deadline = performance.now() + 1000 * (budgetOf(options).timeLimit ?? Infinity);
  const counter = countSets(source.graph, variant, 0);
  let next = counter.next();
  const work = {
    ended: next.done === true,
    advance(ms: number): void {
      const pauseAt = Math.min(deadline, performance.now() + ms);
      while (!next.done && performance.now() < pauseAt) next = counter.next();
      work.ended = next.done === true || performance.now() >= deadline;
    },
    stop: (): boolean => (work.ended = true),
  };
  return paced(
    work,
    () => [countOf(source, variant, next.value.counts, next.done === true), next.value.done],
    options,
  );
}

import { inUse, type GivenValues, type NumberParameter } from '../graph/parameters';
import { MAX_SEED } from '../graph/random';
import type { Job } from '../solvers/job';
import { findAlgorithm } from '../solvers/registry';
import type { Subject } from './subject';

/** What to run on every graph. Plain data. */
export interface Plan {
  readonly algorithms: readonly string[];
  readonly runs: number;
  readonly seed: number;
  /** For algorithms that would otherwise run against the clock, so that sizes do not depend on the machine. */
  readonly steps: number;
  /** By algorithm name, where they differ from the defaults. */
  readonly parameters?: Readonly<Record<string, GivenValues>>;
}

export const RUNS: NumberParameter = { kind: 'integer', label: 'Runs', default: 1, min: 1, max: 1000 };

export const DEFAULT_PLAN: Plan = {
  algorithms: ['random', 'hypergraph', 'genetic'],
  runs: 1,
  seed: 1,
  steps: 300,
};

export function jobsOf(plan: Plan, subject: Subject): Job[] {
  const firstSeed = plan.seed + (subject.copy ?? 0) * plan.runs;
  return plan.algorithms.flatMap((name) => {
    const { parameters, defaultSeconds } = findAlgorithm(name);
    const used = inUse(parameters, plan.parameters?.[name]);
    const defaults = Object.fromEntries(
      Object.entries(parameters)
        .filter(([key, { kind }]) => kind !== 'program' || key in used)
        .map(([key, parameter]) => [key, parameter.default]),
    );
    return Array.from({ length: plan.runs }, (_, run) => ({
      algorithm: name,
      variant: 'mutual' as const,
      seed: (firstSeed + run) % (MAX_SEED + 1),
      parameters: { ...defaults, ...plan.parameters?.[name] },
      stepLimit: defaultSeconds === undefined ? undefined : plan.steps,
    }));
  });
}

/** Goes through the subjects with a stride, so that every class fills early and the time left can be trusted. */
export function spreadOrder(count: number): number[] {
  const order = Array.from({ length: count }, (_, i) => i);
  return order.sort((a, b) => ((a * 0.618034) % 1) - ((b * 0.618034) % 1));
}

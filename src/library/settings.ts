// From the library's options to what a solver or a planner is given, with every value checked.
import { InputError } from '../graph/errors';
import { readNumber, readValues, type NumberParameter } from '../graph/parameters';
import type { Algorithm } from '../solvers/algorithm';
import { SEED, STEP_LIMIT, TIME_LIMIT, type Job } from '../solvers/job';
import { OWN } from '../solvers/programs/program';
import { findAlgorithm, loadAlgorithm } from '../solvers/registry';
import { checkVariant } from '../solvers/run';
import { readVariant } from '../visibility/variants';
import type { Budget, SolveOptions } from './types';

export const TARGET: NumberParameter = { ...STEP_LIMIT, label: 'Target', min: 0 };

const optional = (parameter: NumberParameter, label: string, given?: number): number | undefined =>
  given === undefined ? undefined : readNumber({ ...parameter, label }, given);

export const budgetOf = ({
  seed,
  steps,
  timeLimit,
}: Budget & { readonly timeLimit?: number }): Pick<Job, 'seed' | 'timeLimit' | 'stepLimit'> => ({
  seed: optional(SEED, 'seed', seed) ?? SEED.default,
  timeLimit: optional(TIME_LIMIT, 'timeLimit', timeLimit),
  stepLimit: optional(STEP_LIMIT, 'steps', steps),
});

/** The job, and its algorithm loaded. */
export async function jobOf(options: SolveOptions): Promise<[Algorithm, Job]> {
  const {
    program,
    algorithm: name = program === undefined ? 'auto' : OWN,
    variant = 'mutual',
    target,
  } = options;
  if (program !== undefined && name !== OWN)
    throw new InputError('Give an algorithm or a program, not both.');
  const { title, parameters: table } = findAlgorithm(name);
  const parameters = readValues(title, table, {
    ...options.parameters,
    ...(program !== undefined && { program }),
  });
  const job = {
    ...{ algorithm: name, variant: readVariant(variant), parameters },
    ...{ ...budgetOf(options), target: optional(TARGET, 'target', target) },
  };
  const algorithm = await loadAlgorithm(name, parameters);
  checkVariant(algorithm, job);
  return [algorithm, job];
}

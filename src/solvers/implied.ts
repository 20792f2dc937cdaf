// Parameters that a job gets from the way in which it is run, and not from its user.
import type { Job } from './job';
import { findAlgorithm } from './registry';

/** The parameter that only says how long to go on, at its most; none if the algorithm has no such. */
export function endlessEffort(algorithm: string): Record<string, number> {
  const { effort = '', parameters } = findAlgorithm(algorithm);
  const parameter = parameters[effort] ?? {};
  return 'max' in parameter ? { [effort]: parameter.max } : {};
}

/** Where a limit is what ends the job, without the effort that was raised to let it. */
export function withoutEndlessEffort<Some extends Omit<Job, 'variant' | 'seed'>>(job: Some): Some {
  if (job.timeLimit === undefined && job.stepLimit === undefined) return job;
  const endless = endlessEffort(job.algorithm);
  const kept = Object.entries(job.parameters ?? {}).filter(([key, value]) => value !== endless[key]);
  return { ...job, parameters: Object.fromEntries(kept) };
}

export function asWatched(job: Job): Job {
  const { whenWatched } = findAlgorithm(job.algorithm);
  return whenWatched ? { ...job, parameters: { ...whenWatched, ...job.parameters } } : job;
}

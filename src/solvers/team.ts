// Several runs of `auto` on one graph. The browser and the command line each bring their own kind of thread.
import type { Graph } from '../graph/graph';
import { MAX_SEED } from '../graph/random';
import type { Job, Result } from './job';

export interface Control {
  readonly signal: AbortSignal;
  readonly onProgress?: (result: Result) => void;
  /** A set found elsewhere, to hand over between slices. */
  readonly offer?: () => readonly number[];
}

/** Runs a job in one thread. When stopped it resolves to its best so far, or to null if it had not begun. */
export type Runner = (graph: Graph, job: Job, control: Control) => Promise<Result | null>;

/** A run that ends sooner than this never gets company. */
const ALONE_MS = 400;

/** A step limit promises the same result everywhere, which partners would spoil. */
export const takesPartners = (job: Job): boolean => job.algorithm === 'auto' && job.stepLimit === undefined;

/** The lead's result, which comes first, with the best set and bound of all. */
function merge(results: readonly Result[]): Result {
  const [lead] = results;
  const { set } = results.reduce((a, b) => (b.set.length > a.set.length ? b : a));
  const { upper } = results.reduce((a, b) => (b.upper.value < a.upper.value ? b : a));
  const optimal = set.length === upper.value;
  const isOnTarget = set.length >= (lead.job.target ?? Infinity);
  return {
    ...lead,
    set,
    upper,
    optimal,
    partnered: set !== lead.set || upper !== lead.upper,
    ending: lead.ending && (isOnTarget ? 'target' : optimal ? 'finished' : lead.ending),
  };
}

/**
 * Like `run`, but a long `auto` run is joined by partners, each with its own seed and focus, up to that many threads
 * in all. The lead takes nothing from them, so it stays the very run that one thread makes.
 */
export function asTeam(run: Runner, threads: number): Runner {
  return async (graph, job, control) => {
    if (!takesPartners(job)) return run(graph, job, control);
    const team = new AbortController();
    const disband = (): void => team.abort();
    control.signal.addEventListener('abort', disband);
    if (control.signal.aborted) disband();
    const results: Result[] = [];
    let members = 1;
    let isOver = false;

    const report = (member: number) => (result: Result) => {
      if (isOver) return;
      results[member] = result;
      const merged = merge(results);
      if (merged.optimal || merged.set.length >= (job.target ?? Infinity)) disband();
      control.onProgress?.(merged);
      while (result.ms > ALONE_MS && !team.signal.aborted && members < threads) join(members++);
    };
    const join = (member: number): void => {
      const parameters = { focus: member === 2 ? 'search' : graph.n > 150 ? 'both' : 'proof' };
      const partnerJob = { ...job, parameters, seed: (job.seed + member) % (MAX_SEED + 1) };
      const offer = (): readonly number[] => merge(results).set;
      // The lead carries on without a partner that fails.
      run(graph, partnerJob, { signal: team.signal, onProgress: report(member), offer }).catch(
        () => undefined,
      );
    };

    try {
      const lead = await run(graph, job, { ...control, signal: team.signal, onProgress: report(0) });
      if (lead) results[0] = lead;
      return lead && merge(results);
    } finally {
      isOver = true;
      control.signal.removeEventListener('abort', disband);
      disband();
    }
  };
}

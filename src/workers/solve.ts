import type { Graph } from '../graph/graph';
import { MAX_SEED } from '../graph/random';
import type { Job, Result } from '../solvers/job';
import { CORES, inTurn, withWorker } from './pool';

export const SLICE_MS = 30;
/** How long a worker gets to answer a stop before it is terminated. */
const GRACE_MS = 130;
/** The same while it has no set to show, which its answer would bring. */
const EMPTY_GRACE_MS = 1000;

interface Control {
  readonly signal: AbortSignal;
  readonly onProgress?: (result: Result) => void;
  /** A set found elsewhere, to hand over before each slice. */
  readonly offer?: () => readonly number[];
}

/** Runs a job in one worker. When stopped it resolves to its best so far, or to null if it had not begun. */
export function runInWorker(
  graph: Graph,
  job: Job,
  { signal, onProgress, offer }: Control,
): Promise<Result | null> {
  return withWorker(async (worker) => {
    let result: Result | null = null;
    let grace: ReturnType<typeof setTimeout> | undefined;
    const startGrace = (): void => {
      grace = setTimeout(() => worker.terminate(), result?.set.length ? GRACE_MS : EMPTY_GRACE_MS);
    };
    signal.addEventListener('abort', startGrace);
    try {
      result = await worker.call((api) => api.startRun(graph, job));
      while (result.ending === null) {
        result = await inTurn(() =>
          worker.call((api) => (signal.aborted ? api.stopRun() : api.advanceRun(SLICE_MS, offer?.()))),
        );
        onProgress?.(result);
      }
      return result;
    } catch (error) {
      if (!signal.aborted) throw error;
      return result && { ...result, ending: 'stopped' };
    } finally {
      clearTimeout(grace);
      signal.removeEventListener('abort', startGrace);
    }
  });
}

/** A run that ends sooner than this never gets company. */
const ALONE_MS = 400;
const MOST_PARTNERS = 3;

/**
 * Like `runInWorker`, but a long `auto` run is joined by partners on the other cores, each with its own seed and
 * focus. The lead takes nothing from them, so it stays the very run that the command line makes.
 */
export async function solveInWorkers(graph: Graph, job: Job, control: Control): Promise<Result | null> {
  if (job.algorithm !== 'auto' || job.stepLimit !== undefined) return runInWorker(graph, job, control);
  const team = new AbortController();
  const disband = (): void => team.abort();
  control.signal.addEventListener('abort', disband);
  const results: Result[] = []; // the lead's comes first
  const partners: Promise<unknown>[] = [];

  const merged = (): Result => {
    const { set } = results.reduce((a, b) => (b.set.length > a.set.length ? b : a));
    const { upper } = results.reduce((a, b) => (b.upper.value < a.upper.value ? b : a));
    const optimal = set.length === upper.value;
    return {
      ...results[0],
      set,
      upper,
      optimal,
      partnered: set !== results[0].set || upper !== results[0].upper,
      ending: optimal && results[0].ending ? 'finished' : results[0].ending,
    };
  };
  const report = (member: number) => (result: Result) => {
    results[member] = result;
    if (merged().optimal) disband();
    control.onProgress?.(merged());
    while (
      result.ms > ALONE_MS &&
      !team.signal.aborted &&
      partners.length < Math.min(CORES - 1, MOST_PARTNERS)
    )
      join();
  };
  const join = (): void => {
    const member = partners.length + 1;
    const parameters = { focus: member === 2 ? 'search' : graph.n > 150 ? 'both' : 'proof' };
    const partnerJob = { ...job, parameters, seed: (job.seed + member) % (MAX_SEED + 1) };
    const partner = runInWorker(graph, partnerJob, {
      signal: team.signal,
      onProgress: report(member),
      offer: () => merged().set,
    });
    partners.push(partner.catch(() => undefined)); // the lead carries on without it
  };

  try {
    const lead = await runInWorker(graph, job, { signal: team.signal, onProgress: report(0) });
    if (lead) results[0] = lead;
    return lead && merged();
  } finally {
    control.signal.removeEventListener('abort', disband);
    disband();
  }
}

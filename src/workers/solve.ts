import type { Graph } from '../graph/graph';
import type { Job, Result } from '../solvers/job';
import { asTeam, type Control } from '../solvers/team';
import { CORES, inTurn, withWorker } from './pool';

export const SLICE_MS = 30;
/** How long a worker gets to answer a stop before it is terminated. */
const GRACE_MS = 130;
/** The same while it has no set to show, which its answer would bring. */
const EMPTY_GRACE_MS = 1000;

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

const MOST_IN_TEAM = 4;

/** Like `runInWorker`, but a long `auto` run is joined by partners on the other cores. */
export const solveInWorkers = asTeam(runInWorker, Math.min(CORES, MOST_IN_TEAM));

// The run that Explore shows.
import { isAbout } from '../../documents/claims';
import type { Job, Result } from '../../solvers/job';
import { solveInWorkers } from '../../workers/task';
import { dismissErrors, reportError } from '../app/notices';
import { throttled } from '../pacing';
import { current, hookOf } from './current';
import { chooseSet } from './editing';
import { addFindings } from './findings';
import { focusOn } from './focus';
import type { Part } from './workspace';

export interface Solving {
  readonly job: Job;
  readonly running: boolean;
  readonly result: Result | null;
}

const SOLVING: Part<{ readonly solving: Solving | null }> = {
  start: { solving: null },
  fleeting: true,
};
export const useSolving = hookOf(SOLVING);

export const stopSolving = (): void => current().stop('solve');

/** Puts a run's set on the graph, unless it was cut short before it found anything. */
export function showResult(result: Result, workspace = current(), gesture?: unknown): void {
  if (result.set.length > 0 || result.optimal) chooseSet(result.set, workspace, { gesture });
  workspace.set(SOLVING, { solving: { job: result.job, running: result.ending === null, result } });
}

/** The run's best set so far is the chosen set, and all of the run is one undo step. */
export async function solve(job: Job): Promise<void> {
  const workspace = current();
  const { document } = workspace;
  let [chosen, isChoosing, best] = [document.set, false, null as Result | null];
  // A change of the set by any other hand ends the run, and stands.
  const task = workspace.begin('solve', (now) => {
    const isWanted = isAbout(document, now) && (isChoosing || now.set === chosen);
    if (!isWanted && workspace.get(SOLVING).solving?.running) workspace.set(SOLVING, { solving: null });
    return isWanted;
  });
  const show = (result: Result): void => {
    if (!task.isCurrent()) return;
    isChoosing = true;
    showResult(result, workspace, task);
    [chosen, isChoosing] = [workspace.document.set, false];
  };
  const showSoon = throttled((result: Result) => (addFindings(workspace, document, result), show(result)));
  dismissErrors();
  focusOn();
  workspace.keep();
  workspace.set(SOLVING, { solving: { job, running: true, result: null } });
  try {
    const onProgress = (result: Result): void => void ((best = result).ending ?? showSoon(result));
    best = await solveInWorkers(document.graph, job, { signal: task.signal, onProgress });
  } catch (error) {
    reportError(error);
    best &&= { ...best, ending: 'stopped' };
  }
  if (best) addFindings(workspace, document, best);
  if (best) show(best);
  else task.set(SOLVING, { solving: null });
}

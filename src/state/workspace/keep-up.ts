import { coalesced } from '../pacing';
import type { Workspace } from './workspace';

/**
 * Does the work whenever it `isDue`, one go at a time, so that a stroke of many edits takes one worker. The function
 * that it returns ends this, and stops the task of that name.
 */
export function keepUp(
  workspace: Workspace,
  name: string,
  isDue: () => boolean,
  work: (workspace: Workspace) => Promise<void>,
): () => void {
  let isOn = true;
  const isWanted = (): boolean => isOn && !workspace.isDisposed && isDue();
  const catchUp = coalesced(async () => (isWanted() ? work(workspace) : undefined));
  // The parts and the tasks follow an edit only after the store has told of it.
  const unsubscribe = workspace.store.subscribe(() => isWanted() && void Promise.resolve().then(catchUp));
  catchUp();
  return () => {
    if (isWanted()) workspace.stop(name);
    isOn = false;
    unsubscribe();
  };
}

// A program that came with a link, a deck or a saved race never runs by itself. It waits here until the user says so.
import { runsProgram, type Setting } from '../../solvers/programs/program';
import { hookOf } from './current';
import type { Part, Workspace } from './workspace';

/** By the task that is to run: what starts it. */
const WAITING: Part<Partial<Record<'watch' | 'race', () => void>>> = { start: {} };
export const useWaiting = hookOf(WAITING);

/** Runs at once unless there is a program. Waiting counts as the task, so whatever would stop that ends the offer. */
export function withConsent<Return>(
  workspace: Workspace,
  name: 'watch' | 'race',
  settings: readonly Setting[],
  run: () => Return,
): Return | undefined {
  if (!settings.some(runsProgram)) return run();
  workspace.begin(name).signal.addEventListener('abort', () => workspace.set(WAITING, { [name]: undefined }));
  workspace.set(WAITING, { [name]: run });
}

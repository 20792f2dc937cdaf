import { isAbout } from '../../documents/claims';
import type { Tally } from '../../solvers/counting/count';
import { reviewOf } from '../../workers/pool';
import { runTask } from '../../workers/task';
import { reportError } from '../app/notices';
import { current, hookOf } from './current';
import { addFindings } from './findings';
import type { Part } from './workspace';

/** How many of the largest sets can be paged through. */
const KEPT = 5000;

const COUNTING: Part<{ readonly state?: 'running' | 'stopped' | 'complete'; readonly tally?: Tally }> = {
  start: { state: undefined, tally: undefined },
  follow: (workspace, before) =>
    isAbout(before, workspace.document) || workspace.set(COUNTING, COUNTING.start),
};
export const useCounting = hookOf(COUNTING);

export const stopCounting = (): void => current().stop('count');

export async function count(): Promise<void> {
  const workspace = current();
  const { graph, variant } = workspace.document;
  const { signal, isCurrent } = workspace.begin('count');
  const tell = (changes: typeof COUNTING.start): void =>
    void (isCurrent() && workspace.set(COUNTING, changes));
  workspace.keep();
  tell({ state: 'running', tally: undefined });
  try {
    const onProgress = (tally: Tally): void => tell({ tally });
    const tally = await runTask('count', [graph, variant, KEPT], { signal, onProgress, sliceMs: 100 });
    tell({ state: signal.aborted ? 'stopped' : 'complete' });
    const set = !signal.aborted && tally?.largest[0];
    if (!set || !(await reviewOf(graph, set, variant)).valid) return;
    const reason = `Every valid set was counted, and none is larger than ${set.length}.`;
    addFindings(
      workspace,
      { graph, variant },
      { set, upper: { value: set.length, kind: 'exhaustive', reason } },
    );
  } catch (error) {
    reportError(error);
    tell({ state: 'stopped' });
  }
}

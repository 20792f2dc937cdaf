import type { Tally } from '../../solvers/counting/count';
import { runTask } from '../../workers/task';
import { reportError } from '../app/notices';
import { current, hookOf } from './current';
import { offer } from './findings';
import type { Part } from './workspace';

/** How many of the largest sets can be paged through. */
const KEPT = 5000;

const COUNTING: Part<{ readonly state?: 'running' | 'stopped' | 'complete'; readonly tally?: Tally }> = {
  start: {},
  fleeting: true,
};
export const useCounting = hookOf(COUNTING);

export const stopCounting = (): void => current().stop('count');

export async function count(): Promise<void> {
  const workspace = current();
  const { graph, variant } = workspace.document;
  const { signal, set: tell } = workspace.begin('count');
  workspace.keep();
  tell(COUNTING, { state: 'running', tally: undefined });
  try {
    const onProgress = (tally: Tally): void => tell(COUNTING, { tally });
    const tally = await runTask('count', [graph, variant, KEPT], { signal, onProgress, sliceMs: 100 });
    tell(COUNTING, { state: signal.aborted ? 'stopped' : 'complete' });
    const set = !signal.aborted && tally?.largest[0];
    if (!set) return;
    const reason = `Every valid set was counted, and none is larger than ${set.length}.`;
    await offer(
      workspace,
      { graph, variant },
      { set, upper: { value: set.length, kind: 'exhaustive', reason } },
    );
  } catch (error) {
    reportError(error);
    tell(COUNTING, { state: 'stopped' });
  }
}

import { create } from 'zustand';
import type { Tally } from '../solvers/counting/count';
import { inTurn, withWorker } from '../workers/pool';
import { reportError } from './notices';
import { addFindings, isAbout, type About } from './solving';
import { currentDocument, keepSheet } from './workspace';

export interface Counting extends About {
  readonly state: 'running' | 'stopped' | 'complete';
  readonly tally?: Tally;
}

/** How many of the largest sets can be paged through. */
const KEPT = 5000;
const SLICE_MS = 100;

export const useCounting = create<{ counting: Counting | null }>(() => ({ counting: null }));

export function stopCounting(): void {
  useCounting.setState(({ counting }) => ({
    counting: counting?.state === 'running' ? { ...counting, state: 'stopped' } : counting,
  }));
}

export async function count(): Promise<void> {
  keepSheet();
  const { graph, variant } = currentDocument();
  let mine: Counting = { graph, variant, state: 'running' };
  useCounting.setState({ counting: mine });
  const isMine = (): boolean => useCounting.getState().counting === mine;
  try {
    await withWorker(async (worker) => {
      await worker.call((api) => api.startCount(graph, variant, KEPT));
      while (mine.state === 'running' && isAbout(mine, currentDocument())) {
        const { tally, complete } = await inTurn(() => worker.call((api) => api.advanceCount(SLICE_MS)));
        if (!isMine()) return;
        useCounting.setState({
          counting: (mine = { ...mine, tally, state: complete ? 'complete' : 'running' }),
        });
      }
      const set = mine.state === 'complete' && mine.tally?.largest[0];
      if (!set || !(await worker.call((api) => api.review(graph, set, variant))).valid) return;
      const reason = `Every valid set was counted, and none is larger than ${set.length}.`;
      addFindings(mine, { set, upper: { value: set.length, kind: 'exhaustive', reason } });
    });
  } catch (error) {
    reportError(error);
  }
  if (isMine()) stopCounting();
}

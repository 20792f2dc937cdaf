import type { Graph } from '../graph/graph';
import type { Mission } from '../robots/mission';
import type { Budget, Outcome } from '../robots/planner';
import { inTurn, withWorker } from './pool';
import { SLICE_MS } from './solve';

/** Plans in one worker. When stopped it resolves to its best so far. */
export function planInWorker(
  graph: Graph,
  mission: Mission,
  budget: Budget,
  signal: AbortSignal,
  onProgress?: (outcome: Outcome) => void,
): Promise<Outcome> {
  return withWorker(async (worker) => {
    let outcome = await worker.call((api) => api.startPlanning(graph, mission, budget));
    while (outcome.ending === null) {
      const news = await inTurn(() =>
        worker.call((api) => api.advancePlanning(signal.aborted ? 0 : SLICE_MS)),
      );
      outcome = { ...news, plan: news.plan ?? outcome.plan };
      onProgress?.(outcome);
    }
    return outcome;
  });
}

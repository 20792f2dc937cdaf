import type { Steps } from '../algorithm';
import { branchAndBound } from './branch-and-bound';
import { coverBounds } from './cover-bound';
import { firstUpperBound } from './first-bounds';
import { localBound } from './local-bound';
import { gap, type Problem } from './problem';
import { STAGES } from './stages';

/** Lowers the upper bound of a connected graph, by ever costlier means, until it meets the largest set. */
export function* proveConnected(problem: Problem): Steps {
  yield { ...STAGES.bounds, upper: firstUpperBound(problem.graph, problem.variant) };
  for (const stage of [coverBounds, localBound, branchAndBound]) {
    if (gap(problem.interval) <= 0) return;
    for (const report of stage(problem)) {
      yield report;
      if (gap(problem.interval) <= 0) return;
    }
  }
}

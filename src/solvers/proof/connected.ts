import type { Steps } from '../algorithm';
import { coverBounds } from './bounds/cover-bound';
import { firstUpperBound } from './bounds/first-bounds';
import { localBound } from './bounds/local-bound';
import { branchAndBound } from './branching/branch-and-bound';
import { leaveOut } from './branching/leave-out';
import { gap, isDense, type Problem } from './problem';
import { STAGES } from './stages';

/** Of two searches, the one that last lowered the bound gets this many steps for each of the other's. */
const LEADER_TURNS = 4;

/** Lowers the upper bound of a connected graph, by ever costlier means, until it meets the largest set. */
export function* proveConnected(problem: Problem): Steps {
  if (problem.plain) return yield* branchAndBound(problem);
  yield { ...STAGES.bounds, upper: firstUpperBound(problem.graph, problem.variant) };
  for (const stage of [coverBounds, localBound, raceSearches]) {
    if (gap(problem.interval) <= 0) return;
    for (const report of stage(problem)) {
      yield report;
      if (gap(problem.interval) <= 0) return;
    }
  }
}

/** Branches on what to choose and, where most vertices are likely to be chosen, also on what to leave out. */
function* raceSearches(problem: Problem): Steps {
  const { graph, interval } = problem;
  const choosing = branchAndBound(problem);
  const leaving = leaveOut(problem);
  let [leader, other] = [leaving, choosing];
  for (let turn = 1; ; turn++) {
    const isCrowded = isDense(graph) || 2 * interval.lower > graph.n;
    const search = !isCrowded ? choosing : turn % (LEADER_TURNS + 1) === 0 ? other : leader;
    const next = search.next();
    if (next.done) {
      if (search === leaving) yield* choosing;
      return;
    }
    if (search === other && (next.value.upper?.value ?? Infinity) < interval.upper)
      [leader, other] = [other, leader];
    yield next.value;
  }
}

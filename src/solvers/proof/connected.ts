import { MOST_TABLED_VERTICES } from '../../graph/limits';
import type { PathCover } from '../../visibility/convex/path-cover';
import type { Steps } from '../algorithm';
import { coverBounds, everBetterCovers } from './bounds/cover-bound';
import { firstUpperBound } from './bounds/first-bounds';
import { localBound } from './bounds/local-bound';
import { branchAndBound } from './branching/branch-and-bound';
import { MOST_BRANCHING_VERTICES } from './branching/geodesics';
import { leaveOut } from './branching/leave-out';
import { learnClauses } from './learning/learning';
import { suitsLearning } from './learning/pose';
import { gap, isDense, type Problem } from './problem';
import { STAGES } from './stages';

/** Of two searches, the one that last lowered the bound gets this many steps for each of the other's. */
const LEADER_TURNS = 4;
/** Branching has so many steps to itself, which is all that most small graphs need. */
const HEAD_START = 20;

/** Lowers the upper bound of a connected graph, by ever costlier means, until it meets the largest set. */
export function* proveConnected(problem: Problem): Steps {
  for (const report of stagesOf(problem)) {
    yield report;
    if (gap(problem.interval) <= 0) return;
  }
}

function* stagesOf(problem: Problem): Steps {
  const { graph, variant, plain, method } = problem;
  if (plain) return yield* method === 'learning' ? learnClauses(problem) : branchAndBound(problem);
  yield { ...STAGES.bounds, upper: firstUpperBound(graph, variant) };
  if (graph.n > MOST_TABLED_VERTICES) return yield* everBetterCovers(problem);
  const cover = yield* coverBounds(problem);
  if (method === 'learning') return yield* learnClauses(problem, cover);
  yield* localBound(problem);
  yield* method === 'both' && suitsLearning(graph) ? raceMethods(problem, cover) : raceSearches(problem);
}

/**
 * Branching and clause learning take turns, and the one that last lowered the bound leads. Branching gains quickly
 * at first even where it will never finish, so its lead counts for little until the gap is narrow.
 */
function* raceMethods(problem: Problem, cover?: PathCover): Steps {
  const { graph, interval } = problem;
  const [branching, learning] = [raceSearches(problem), learnClauses(problem, cover)];
  // Without its tables, branching is weak.
  let leader = graph.n > MOST_BRANCHING_VERTICES && !isDense(graph) ? learning : branching;
  for (let waited = -HEAD_START; ; waited++) {
    const other = leader === learning ? branching : learning;
    const turns =
      leader === learning || isDense(graph) || gap(interval) <= 3 ? 10 : gap(interval) <= 5 ? 4 : 1;
    const search = waited >= turns ? other : leader;
    const next = search.next();
    if (next.done) return;
    if (search === other) waited = -1;
    const { upper } = next.value;
    if (upper && upper.value < interval.upper && upper.kind !== 'convex-cover') leader = search;
    yield next.value;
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

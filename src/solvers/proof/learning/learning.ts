import { InputError } from '../../../graph/errors';
import { grouped } from '../../../graph/wording';
import { PathCover } from '../../../visibility/convex/path-cover';
import type { Steps } from '../../algorithm';
import { pathCoverBound } from '../bounds/cover-bound';
import { gap, type Problem } from '../problem';
import { inSteps, STAGES } from '../stages';
import { Inquiry } from './inquiry';
import { MOST_LEARNING_VERTICES, pose, suitsLearning } from './pose';

/** The cover is improved until so much work for each vertex has brought no gain. */
const COVER_PATIENCE = 10_000;
/** In the first round a question about a region gets this much work. It doubles from round to round. */
const FIRST_BUDGET = 50_000;

/** Closes the interval of a connected graph by clause learning. */
export function* learnClauses(problem: Problem, known?: PathCover): Steps {
  const { graph, interval } = problem;
  if (!suitsLearning(graph)) {
    throw new InputError(
      `Clause learning takes up to ${grouped(MOST_LEARNING_VERTICES)} vertices, and fewer where the degrees run to hundreds. Use auto.`,
    );
  }
  const cover = known ?? (yield* inSteps(PathCover.of(graph), STAGES.cover));
  yield* inSteps(cover.improve(COVER_PATIENCE * graph.n, interval.lower), STAGES.cover);
  const paths = cover.paths();
  if (!problem.plain) yield { ...STAGES.cover, upper: pathCoverBound(paths) };
  if (gap(interval) <= 0) return;
  const inquiry = new Inquiry(problem, yield* inSteps(pose(problem, paths), STAGES.learn));
  for (let budget = FIRST_BUDGET; gap(interval) > 0; budget *= 2) yield* inquiry.round(budget);
}

import { WorkMeter } from '../../graph/work-meter';
import type { Work } from '../../visibility/convex/convexity';
import type { Report, Steps } from '../algorithm';

/** The pseudocode of `exact`, `auto` and `sat` tells of these in this order, so all can point at the same lines. */
export const STAGES = {
  start: { line: 0, phase: 'taking a first set' },
  bounds: { line: 1, phase: 'working out bounds' },
  cover: { line: 2, phase: 'covering the graph with convex parts' },
  local: { line: 2, phase: 'working through small groups' },
  search: { line: 3, phase: 'searching for a larger set' },
  choose: { line: 4 },
  cut: { line: 6 },
  mirror: { line: 7 },
  branch: { line: 5, phase: 'branching and bounding' },
  leaveOut: { line: 4, phase: 'branching on what to leave out' },
  exhausted: { line: 8, phase: 'branching and bounding' },
  learn: { line: 9, phase: 'learning clauses' },
  learnt: { line: 8, phase: 'learning clauses' },
} as const satisfies Record<string, Report>;

/** The line that proves each kind of bound. */
export const BOUND_LINES: Readonly<Record<string, number>> = {
  ...Object.fromEntries(
    ['order', 'cut-vertices', 'diameter', 'cycle', 'disconnected'].map((kind) => [kind, STAGES.bounds.line]),
  ),
  'convex-cover': STAGES.cover.line,
  'local-groups': STAGES.local.line,
  exhaustive: STAGES.exhausted.line,
  'clause-learning': STAGES.learnt.line,
};

/** Does the work in steps, each of which makes that report. */
export function* inSteps<Return>(work: Work<Return>, report: Report, meter = new WorkMeter()): Steps<Return> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    if (meter.isFull(2 * next.value)) yield report;
  }
}

import type { Report } from '../algorithm';

/** The pseudocode of `exact` and of `auto` tells of these in this order, so both can point at the same lines. */
export const STAGES = {
  start: { line: 0, phase: 'taking a first set' },
  bounds: { line: 1, phase: 'working out bounds' },
  cover: { line: 2, phase: 'covering the graph with convex parts' },
  search: { line: 3, phase: 'searching for a larger set' },
  branch: { line: 5, phase: 'branching and bounding' },
  exhausted: { line: 8, phase: 'branching and bounding' },
} as const satisfies Record<string, Report>;

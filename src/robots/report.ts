// An outcome as data, for the command line and for a file from the app.
import type { LabelledGraph } from '../graph/diagram';
import { fillNames } from '../solvers/playback/frame';
import type { Mission } from './mission';
import { distanceOf, roundsOf } from './plan';
import type { Outcome } from './planner';

export function reportOf(
  { graph: { n, m }, labels }: LabelledGraph,
  mission: Mission,
  outcome: Outcome,
  seed: number,
): object {
  const { plan, bound, optimal, obstacle, ms, steps, ending } = outcome;
  const answer =
    mission.kind === 'patrol'
      ? {
          variant: mission.variant,
          size: plan?.[0].length ?? 0,
          upperBound: (obstacle ?? bound).value,
          optimal: optimal || obstacle !== undefined,
        }
      : {
          robots: mission.from.length,
          objective: mission.kind === 'gather' ? mission.objective : 'rounds',
          rounds: plan && roundsOf(plan),
          distance: plan && distanceOf(plan),
          lowerBound: obstacle ? null : bound.value,
          optimal,
          impossible: obstacle !== undefined,
        };
  return {
    ...{ n, m, ...answer },
    reason: fillNames((obstacle ?? bound).reason, labels),
    ...{ seed, ms: Math.round(ms * 1000) / 1000, steps, ending },
    plan: plan && plan.map((position) => position.map((v) => labels[v])),
  };
}

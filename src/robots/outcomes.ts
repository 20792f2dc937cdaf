// What is made of the planner's news.
import type { Bound } from '../visibility/bound';
import { isBetter, valueOf, type Mission } from './mission';
import type { Plan } from './plan';
import type { Outcome } from './planner';

/**
 * The better plan and the tighter bound of the news and of what was known. The planner tells of no plan before the
 * `given` one has passed its check; with `onlyChecks`, that one gives way to no other.
 */
export function bestOutcome(
  mission: Mission,
  news: Outcome,
  old?: Outcome,
  given?: Plan,
  onlyChecks = false,
): Outcome {
  const held = old?.plan ?? given;
  const isNew = !!news.plan && (!held || (!onlyChecks && isBetter(mission, news.plan, held)));
  const plan = (isNew ? news.plan : news.plan ? held : old?.plan) ?? null;
  const oldBound = old?.bound ?? news.bound;
  const isTighter = (news.bound.value - oldBound.value) * (mission.kind === 'patrol' ? -1 : 1) >= 0;
  const bound = isTighter ? news.bound : oldBound;
  return { ...news, plan, bound, optimal: !!plan && valueOf(mission, plan) === bound.value };
}

/** An obstacle's own reason speaks of robots and marks that a failed scattering does not put on the graph. */
export function noRoom(robots: number, most: number, obstacle?: Bound): string {
  if (!obstacle) return `No position in sight was found for ${robots} robots.`;
  const lead = `There is no position in sight for ${robots} robots`;
  if (obstacle.kind === 'components') return `${lead}: they do not fit into one component.`;
  return `${lead}: no more than ${Math.min(obstacle.value, most)} can see each other here.`;
}

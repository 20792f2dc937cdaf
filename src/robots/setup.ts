// What a document holds about robots. They start on its chosen set.
import type { Pair } from '../graph/graph';
import type { Mission, Objective, PatrolVariant } from './mission';
import { checkPlanSize, movesBetween, type Plan, type Position } from './plan';

/** A plan as its start and its moves, which is far shorter where few robots move at a time. */
export interface PackedPlan {
  readonly start: Position;
  readonly rounds: readonly (readonly Pair[])[];
}

export interface RobotSetup {
  readonly question: Mission['kind'];
  /** In ascending order. For getting into sight it may be empty, and then the goal is free. */
  readonly goal: Position;
  readonly objective: Objective;
  readonly variant: PatrolVariant;
  /** The moves that were made by hand. */
  readonly slides: readonly Pair[];
  /** Anyone can write one, so it is checked again before it is shown. */
  readonly plan?: PackedPlan;
}

export const FIRST_SETUP: RobotSetup = {
  question: 'gather',
  goal: [],
  objective: 'rounds',
  variant: 'mutual',
  slides: [],
};

export const QUESTION_TITLES: Readonly<Record<Mission['kind'], string>> = {
  gather: 'Get into sight',
  stay: 'Stay in sight',
  patrol: 'Patrol',
};

export function missionOf(
  from: Position,
  { question, goal, objective, variant }: Omit<RobotSetup, 'slides'>,
): Mission {
  if (question === 'patrol') return { kind: question, variant };
  if (question === 'stay') return { kind: question, from, to: goal };
  return { kind: question, from, to: goal.length > 0 ? goal : undefined, objective };
}

export const packPlan = (plan: Plan): PackedPlan => ({
  start: plan[0],
  rounds: plan.slice(1).map((position, t) => movesBetween(plan[t], position)),
});

export function unpackPlan({ start, rounds }: PackedPlan): Plan {
  checkPlanSize(start.length, rounds.length + 1);
  const plan = [start];
  for (const moves of rounds) {
    const next = new Map(moves);
    plan.push(plan[plan.length - 1].map((v) => next.get(v) ?? v));
  }
  return plan;
}

// What a document holds about robots. They start on its chosen set.
import type { Pair } from '../graph/graph';
import type { Mission, Objective, PatrolVariant } from './mission';
import { checkPlanSize, movesBetween, type Plan, type Position } from './plan';

/** A plan as its start and its moves, which is far shorter where few robots move at a time. */
export interface PackedPlan {
  readonly start: Position;
  readonly rounds: readonly (readonly Pair[])[];
}

/** One question, with the work that has been done on it. */
export interface Attempt {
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

export interface RobotSetup extends Attempt {
  /** The work on questions that were asked before, the newest first, each with the start that it had. */
  readonly earlier?: readonly (Attempt & { readonly start: Position })[];
}

export const MOST_EARLIER = 20;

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

/**
 * Asks another question, or the same from another start. The plan and the moves by hand are put aside, and those
 * that were put aside for the new question come back. Moves by hand serve for either objective.
 */
export function reask(
  from: Position,
  { earlier = [], ...old }: RobotSetup,
  start: Position,
  changes: Partial<Attempt> = {},
): RobotSetup {
  const asked = { ...old, ...changes };
  const all = [{ ...old, start: from }, ...earlier];
  const wanted = JSON.stringify(missionOf(start, asked));
  const fitsPlan = (one: (typeof all)[number]): boolean =>
    JSON.stringify(missionOf(one.start, one)) === wanted;
  const fitsSlides = (one: (typeof all)[number]): boolean =>
    String(one.start) === String(start) && fitsPlan({ ...one, objective: asked.objective });
  const aside = all
    .map((one) => ({
      ...one,
      slides: fitsSlides(one) ? [] : one.slides,
      plan: fitsPlan(one) ? undefined : one.plan,
    }))
    .filter(({ slides, plan }) => plan ?? slides.length > 0);
  return {
    ...asked,
    slides: all.find((one) => one.slides.length > 0 && fitsSlides(one))?.slides ?? [],
    plan: all.find((one) => one.plan && fitsPlan(one))?.plan,
    ...(aside.length > 0 && { earlier: aside.slice(0, MOST_EARLIER) }),
  };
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

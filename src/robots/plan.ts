import { InputError } from '../graph/errors';
import type { Pair } from '../graph/graph';
import { counted, grouped } from '../graph/wording';

/** The vertex of each robot, robot i at index i. */
export type Position = readonly number[];
/** Positions one round apart, the start first. */
export type Plan = readonly Position[];

/** The most robots times positions that a plan may hold. */
export const MOST_PLAN_ENTRIES = 20_000_000;

export function checkPlanSize(robots: number, positions: number): void {
  if (robots * positions <= MOST_PLAN_ENTRIES) return;
  throw new InputError(
    `A plan for ${counted(robots, 'robot')} over more than ${counted(positions - 1, 'round')} is too long to write down; the limit is ${grouped(MOST_PLAN_ENTRIES)} robots times rounds.`,
  );
}

export const roundsOf = (plan: Plan): number => plan.length - 1;

/** The edges that are crossed between two positions, each in its direction. */
export function movesBetween(before: Position, after: Position): Pair[] {
  return before.flatMap((v, robot): Pair[] => (v === after[robot] ? [] : [[v, after[robot]]]));
}

/** How many edges the robots cross in all. */
export function distanceOf(plan: Plan): number {
  let distance = 0;
  for (let t = 1; t < plan.length; t++)
    for (let robot = 0; robot < plan[t].length; robot++)
      if (plan[t][robot] !== plan[t - 1][robot]) distance++;
  return distance;
}

export const slid = (position: Position, [from, to]: Pair): Position =>
  position.map((v) => (v === from ? to : v));

/** The plan that makes these slides, one in each round. */
export function planOfSlides(start: Position, slides: readonly Pair[]): Plan {
  const plan = [start];
  for (const slide of slides) plan.push(slid(plan[plan.length - 1], slide));
  return plan;
}

/** The slides that undo these. */
export const undoing = (slides: readonly Pair[]): Pair[] => slides.map(([u, v]): Pair => [v, u]).reverse();

export const sorted = (position: Position): number[] => [...position].sort((a, b) => a - b);

/** Robots are alike, so two positions on the same vertices have the same key. */
export function keyOf(position: Position): string {
  const codes: number[] = [];
  for (const v of Int32Array.from(position).sort())
    if (v < 0x8000) codes.push(v);
    else codes.push(0x8000 | (v >> 15), v & 0x7fff);
  return codes.length < 10_000 ? String.fromCharCode(...codes) : codes.join();
}

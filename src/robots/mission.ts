import { InputError } from '../graph/errors';
import type { Graph } from '../graph/graph';
import type { Random } from '../graph/random';
import { components } from '../graph/structure';
import { counted, listed, vertexCount } from '../graph/wording';
import type { Bound } from '../visibility/bound';
import { distanceOf, roundsOf, sorted, type Plan, type Position } from './plan';

export const QUESTIONS = ['gather', 'stay', 'patrol'] as const;
export const OBJECTIVES = ['rounds', 'distance'] as const;
export type Objective = (typeof OBJECTIVES)[number];
export const PATROL_VARIANTS = ['mutual', 'general-position'] as const;
export type PatrolVariant = (typeof PATROL_VARIANTS)[number];

/** Get into sight. Without `to`, any mutual-visibility position will do. */
export interface Gather {
  readonly kind: 'gather';
  readonly from: Position;
  readonly to?: Position;
  readonly objective: Objective;
}

/** Stay in sight, one slide at a time. */
export interface Stay {
  readonly kind: 'stay';
  readonly from: Position;
  readonly to: Position;
}

/** Visit every vertex with as many robots as can stay in sight. */
export interface Patrol {
  readonly kind: 'patrol';
  readonly variant: PatrolVariant;
}

/** A question about robots on a graph. Plain data. */
export type Mission = Gather | Stay | Patrol;

export const variantOf = (mission: Mission): PatrolVariant =>
  mission.kind === 'patrol' ? mission.variant : 'mutual';

/** What a planner yields after a step. In a `reason`, "{7}" stands for the label of vertex 7. */
export interface News {
  /** A candidate. The driver keeps it if it is the best so far and passes the plain check. */
  readonly plan?: Plan;
  /** Proved: no plan is shorter, or no patrol larger. */
  readonly bound?: Bound;
  /** The proof that there is no plan at all. */
  readonly obstacle?: Bound;
  readonly phase?: string;
}

export type Planning<Return = void> = Generator<News | undefined, Return, undefined>;

/** What the mission counts in a plan: rounds, distance or robots. */
export function valueOf(mission: Mission, plan: Plan): number {
  if (mission.kind === 'patrol') return plan[0].length;
  return mission.kind === 'gather' && mission.objective === 'distance' ? distanceOf(plan) : roundsOf(plan);
}

/** That value in words: "3 rounds". */
export function amountOf(mission: Mission, value: number): string {
  if (mission.kind !== 'gather') return counted(value, mission.kind === 'stay' ? 'slide' : 'robot');
  return counted(value, mission.objective === 'rounds' ? 'round' : 'move');
}

/** Ties go to the plan that is shorter in the other respect. */
export function isBetter(mission: Mission, plan: Plan, than: Plan): boolean {
  const gain = (valueOf(mission, than) - valueOf(mission, plan)) * (mission.kind === 'patrol' ? -1 : 1);
  return (gain || roundsOf(than) - roundsOf(plan) || distanceOf(than) - distanceOf(plan)) > 0;
}

export function readChoice<Name extends string>(what: string, names: readonly Name[], name: string): Name {
  const known = names.find((other) => other === name);
  if (!known) throw new InputError(`${what} is ${names.join(' or ')}, not "${name}".`);
  return known;
}

/** Refuses a mission that makes no sense on this graph. One that merely has no plan passes. */
export function checkMission({ n }: Graph, mission: Mission): void {
  if (mission.kind === 'patrol') return;
  const { from, to = from } = mission;
  if (from.length === 0) throw new InputError('There are no robots to move.');
  for (const [name, position] of Object.entries({ start: from, goal: to })) {
    const strays = position.filter((v) => !(Number.isInteger(v) && v >= 0 && v < n));
    if (strays.length > 0)
      throw new InputError(`The ${name} holds ${listed(strays.map(String), 4)}, outside the graph.`);
    if (new Set(position).size < position.length)
      throw new InputError(`The ${name} puts two robots on one vertex.`);
  }
  if (to.length !== from.length)
    throw new InputError(
      `The goal has ${vertexCount(to.length)} for ${counted(from.length, 'robot')}; it needs one for each.`,
    );
}

/** Random vertices, in one component for as long as it has room: that of `near`, or else the largest. */
export function scatter(graph: Graph, robots: number, random: Random, near?: number): Position {
  if (robots > graph.n)
    throw new InputError(
      `There is no room for ${counted(robots, 'robot')} on ${vertexCount(graph.n)}: each needs its own.`,
    );
  const rank = (part: number[]): number =>
    near !== undefined && part.includes(near) ? graph.n + 1 : part.length;
  const parts = components(graph).sort((a, b) => rank(b) - rank(a));
  return sorted(parts.flatMap((part) => random.shuffle(part)).slice(0, robots));
}

import { InputError } from '../graph/errors';
import type { Graph } from '../graph/graph';
import { createRandom, type Random } from '../graph/random';
import { components } from '../graph/structure';
import { counted } from '../graph/wording';
import { WorkMeter } from '../graph/work-meter';
import type { Ending, Job } from '../solvers/job';
import type { Bound } from '../visibility/bound';
import { planFault } from './check-plan';
import { gather } from './gathering/gather';
import {
  checkMission,
  isBetter,
  valueOf,
  type Gather,
  type Mission,
  type Planning,
  type Stay,
} from './mission';
import { patrol } from './patrol/components';
import type { Plan } from './plan';
import { planToGoal } from './routing/to-goal';
import { stay } from './sliding/stay';

export interface Budget extends Pick<Job, 'seed' | 'timeLimit' | 'stepLimit'> {
  /** Any plan will do. */
  readonly takesFirst?: boolean;
  /** A plan from elsewhere. It is checked first, and the work ends as soon as it is proved optimal. */
  readonly given?: Plan;
}

/** A mission as it stands, finished or not. Plain data. */
export interface Outcome {
  /** The best that has passed the plain check. */
  readonly plan: Plan | null;
  /** Proved: no plan is shorter, or no patrol larger. */
  readonly bound: Bound;
  readonly optimal: boolean;
  /** The proof that there is no plan. Without it, a missing plan only means that none was found. */
  readonly obstacle?: Bound;
  readonly ms: number;
  readonly steps: number;
  /** The share of the budget that is used, from 0 to 1. */
  readonly done: number;
  readonly phase?: string;
  /** Null while it runs. */
  readonly ending: Ending | null;
}

export const DEFAULT_SECONDS = 10;
/** With a free goal on a larger graph, and no limit given, a plan that came quickly is improved for only this long. */
const BRISK_MS = 2000;
const SMALL_GRAPH = 100;

/** Robots never leave their component. */
function separation(graph: Graph, mission: Gather | Stay): Bound | undefined {
  const { from, to } = mission;
  const partOf = new Int32Array(graph.n);
  components(graph).forEach((part, i) => part.forEach((v) => (partOf[v] = i)));
  const obstacle = (marked: number[], reason: string): Bound => ({
    value: 0,
    kind: 'components',
    marked,
    reason,
  });
  const apart = from.find((v) => partOf[v] !== partOf[from[0]]);
  if (apart !== undefined && (!to || mission.kind === 'stay'))
    return obstacle(
      [from[0], apart],
      `The robots on {${from[0]}} and {${apart}} are in different components, so they can never see each other.`,
    );
  if (!to) return undefined;
  const [robots, places] = [from, to].map((position) => {
    const counts = new Int32Array(graph.n);
    for (const v of position) counts[partOf[v]]++;
    return counts;
  });
  const lost = to.find((v) => places[partOf[v]] > robots[partOf[v]]);
  if (lost === undefined) return undefined;
  return obstacle(
    [lost],
    `The component of {${lost}} has ${counted(places[partOf[lost]], 'place')} of the goal but ${counted(robots[partOf[lost]], 'robot')}, and no robot can come from a different component.`,
  );
}

function* planning(graph: Graph, mission: Mission, random: Random): Planning {
  if (mission.kind === 'patrol') return yield* patrol(graph, mission.variant, random);
  const obstacle = separation(graph, mission);
  if (obstacle) yield { obstacle };
  else if (mission.kind === 'stay') yield* stay(graph, mission, random);
  else if (mission.to) yield* planToGoal(graph, mission.from, mission.to, mission.objective, new WorkMeter());
  else yield* gather(graph, mission, random);
}

/** The one driver of every mission: it holds the clock and the limits, and checks each plan that it is given. */
export class Planner {
  private readonly work: Generator<undefined, void>;
  private msLimit: number;
  private readonly isBrisk: boolean;
  private plan: Plan | null = null;
  private bound: Bound;
  private obstacle?: Bound;
  private phase?: string;
  private isChecking = false;
  private ms = 0;
  private steps = 0;
  private ending: Ending | null = null;

  constructor(
    private readonly graph: Graph,
    private readonly mission: Mission,
    private readonly budget: Budget,
  ) {
    checkMission(graph, mission);
    // The way to a given goal is always worked out to the end.
    const isOpenEnded = budget.stepLimit === undefined && !(mission.kind === 'gather' && mission.to);
    this.msLimit = 1000 * (budget.timeLimit ?? (isOpenEnded ? DEFAULT_SECONDS : Infinity));
    this.isBrisk = isOpenEnded && !budget.timeLimit && mission.kind === 'gather' && graph.n > SMALL_GRAPH;
    this.bound =
      mission.kind === 'patrol'
        ? { value: graph.n, kind: 'order', reason: 'There are no more robots than vertices.' }
        : { value: 0, kind: 'none', reason: 'No plan is shorter than standing still.' };
    this.work = this.follow();
  }

  get ended(): boolean {
    return this.ending !== null;
  }

  /** Works for about that long, and for at least one step, unless the mission ends first. */
  advance(sliceMs = Infinity): this {
    const [start, before] = [performance.now(), this.ms];
    while (this.ending === null) {
      const { done } = this.work.next();
      this.steps++;
      this.ms = before + performance.now() - start;
      this.ending = done ? 'finished' : this.limitReached();
      if (this.ms - before >= sliceMs) break;
    }
    return this;
  }

  stop(): this {
    this.ending ??= 'stopped';
    return this;
  }

  outcome(): Outcome {
    const { plan, bound, obstacle, ms, steps, phase, ending } = this;
    const optimal = plan !== null && valueOf(this.mission, plan) === bound.value;
    const used = Math.max(ms / this.msLimit, steps / (this.budget.stepLimit ?? Infinity));
    return { plan, bound, optimal, obstacle, ms, steps, done: ending ? 1 : Math.min(1, used), phase, ending };
  }

  private *follow(): Generator<undefined, void> {
    const { graph, mission } = this;
    const sense = mission.kind === 'patrol' ? -1 : 1;
    const { given } = this.budget;
    if (given) {
      this.isChecking = true;
      const fault = yield* planFault(graph, mission, given);
      if (fault) throw new InputError(`The stored plan does not pass the check: ${fault}. Plan again.`);
      [this.plan, this.isChecking] = [given, false];
    }
    for (const news of planning(graph, mission, createRandom(this.budget.seed))) {
      const { plan, bound, obstacle, phase = this.phase } = news ?? {};
      this.phase = phase;
      this.obstacle ??= obstacle;
      if (bound && sense * (bound.value - this.bound.value) > 0) this.bound = bound;
      if (plan && (!this.plan || isBetter(mission, plan, this.plan))) {
        this.isChecking = true;
        const fault = yield* planFault(graph, mission, plan);
        if (fault) throw new Error(`A plan failed the check: ${fault}.`);
        if (!this.plan && this.isBrisk)
          this.msLimit = Math.min(this.msLimit, Math.max(BRISK_MS, 3 * this.ms));
        [this.plan, this.isChecking] = [plan, false];
      }
      if (news && this.plan && (obstacle || sense * (this.bound.value - valueOf(mission, this.plan)) > 0))
        throw new Error(
          `The ${(obstacle ?? this.bound).kind} bound rules out a plan that has passed the check.`,
        );
      if (obstacle || (given && valueOf(mission, given) === this.bound.value)) return;
      yield;
    }
  }

  private limitReached(): Ending | null {
    // A first plan is not thrown away half checked, and a patrol by one robot is always there to be had.
    if (!this.plan && (this.isChecking || this.mission.kind === 'patrol')) return null;
    if (this.plan && this.budget.takesFirst) return 'target';
    if (this.steps >= (this.budget.stepLimit ?? Infinity)) return 'step-limit';
    return this.ms >= this.msLimit ? 'time-limit' : null;
  }
}

import type { GivenValues, NumberParameter } from '../graph/parameters';
import { MAX_SEED } from '../graph/random';
import type { Bound } from '../visibility/bound';
import type { Variant } from '../visibility/variants';
import type { Unrepaired } from './algorithm';
import type { Halt, Printed } from './programs/halt';
import type { Provenance } from './provenance';

/** Everything that decides a run, apart from the graph. Plain data. */
export interface Job {
  readonly algorithm: string;
  readonly variant: Variant;
  readonly seed: number;
  readonly parameters?: GivenValues;
  /** In seconds of the run's own computing. */
  readonly timeLimit?: number;
  /** Unlike a time limit, gives the same result on every machine. It replaces the default time limit. */
  readonly stepLimit?: number;
  /** Stop at a set of this size. */
  readonly target?: number;
}

export const SEED: NumberParameter = { kind: 'integer', label: 'Seed', default: 1, min: 0, max: MAX_SEED };
export const TIME_LIMIT: NumberParameter = {
  kind: 'real',
  label: 'Time limit (s)',
  default: 10,
  min: 0.001,
  max: 10_000_000,
};

export const STEP_LIMIT: NumberParameter = {
  kind: 'integer',
  label: 'Step limit',
  default: 1000,
  min: 1,
  max: 1e12,
  help: 'Unlike a time limit, it gives the same result on every machine.',
};

export type Ending = 'finished' | 'time-limit' | 'step-limit' | 'target' | 'stopped';

/** The interval at a moment when it changed. */
export interface Milestone {
  readonly ms: number;
  readonly step: number;
  readonly size: number;
  readonly upperBound: number;
}

/** A run as it stands, finished or not. Plain data. */
export interface Result {
  readonly job: Job;
  /** In ascending order. It has passed the plain check, unless `noValidSet`. */
  readonly set: readonly number[];
  readonly upper: Bound;
  /** The set meets the proved upper bound. */
  readonly optimal: boolean;
  /** Not even the empty set is valid, as with total visibility on a disconnected graph. */
  readonly noValidSet: boolean;
  readonly unrepaired?: Unrepaired;
  readonly provenance?: Provenance;
  /** Of a user's program: what it printed, and why it did not run to its end. */
  readonly printed?: readonly Printed[];
  readonly halt?: Halt;
  /** The set or the bound came from a partner worker, so the job alone does not give this result. */
  readonly partnered?: boolean;
  /** The run's own computing time, without its waiting. */
  readonly ms: number;
  readonly steps: number;
  readonly milestones: readonly Milestone[];
  /** The share of the work or of the budget that is used, from 0 to 1. */
  readonly done: number;
  readonly phase?: string;
  /** Null while it runs. */
  readonly ending: Ending | null;
}

/** The job that retraces a run exactly, even one that the clock or the user cut short. */
export function retracing({ job, ending, steps }: Result): Job {
  return ending === 'finished' ? job : { ...job, timeLimit: undefined, stepLimit: Math.max(1, steps) };
}

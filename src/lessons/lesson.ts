import type { Pair } from '../graph/graph';
import type { GivenValues } from '../graph/parameters';
import type { Job } from '../solvers/job';
import { unpackPairs } from '../visibility/check';
import type { Verdict } from '../visibility/verdict';

/** A run with seed 1, on the lesson's graph unless another is named. */
export interface Demo {
  readonly algorithm: string;
  readonly parameters?: GivenValues;
  readonly graph?: string;
}

/** How the tests work out a number that a lesson states. */
export type Measure =
  | {
      readonly of: 'vertices' | 'leaves' | 'mu' | 'start size' | 'start pairs' | 'goal size';
      readonly graph?: string;
    }
  | { readonly of: 'paths' | 'distance'; readonly pair: Pair }
  | { readonly of: 'valid sets' | 'all sets'; readonly size: number }
  | { readonly of: 'valid size' | 'maximal size'; readonly set: readonly number[] }
  | { readonly of: 'found' | 'addable' | 'unrepaired size' | 'unrepaired ratio'; readonly run: Demo }
  | { readonly of: 'default'; readonly algorithm: string; readonly parameter: string };

/** What the chosen set must be. Unless it `hides` a pair, it must be valid. */
export interface Goal {
  readonly atLeast?: number;
  readonly atMost?: number;
  readonly maximal?: boolean;
  readonly hides?: Pair;
  /** Be larger than this run's set, or as large when that is proved optimal. */
  readonly beats?: Demo;
}

/**
 * A lesson or a challenge. In its sentences, {name} is a fact, #7 is a vertex, and [term] or [shown words|term]
 * links to the glossary. No other digits may appear, so that the tests see every number.
 */
export interface Lesson {
  /** Its address, and its key in the saved progress: never change it. */
  readonly id: string;
  readonly title: string;
  readonly teaser: string;
  /** A family spec. */
  readonly graph: string;
  readonly start: readonly number[];
  readonly story: readonly string[];
  readonly task: string;
  readonly goal: Goal;
  readonly hint: string;
  readonly moral: string;
  /** A set that meets the goal. The tests play it; without one they use a μ-set. */
  readonly solution?: readonly number[];
  readonly facts?: Readonly<Record<string, readonly [value: number, measure: Measure]>>;
  /** Runs to open in the player. */
  readonly demos?: readonly Demo[];
  /** Vertex sets to colour apart. */
  readonly groups?: readonly (readonly number[])[];
}

export function demoJob({ algorithm, parameters }: Demo): Job {
  return { algorithm, parameters, variant: 'mutual', seed: 1 };
}

/** `toBeat` is the size that `goal.beats` asks for. */
export function meetsGoal(goal: Goal, set: readonly number[], verdict: Verdict, toBeat = 0): boolean {
  const { atLeast = 0, atMost = Infinity, maximal, hides } = goal;
  if (set.length < Math.max(atLeast, toBeat) || set.length > atMost) return false;
  if (hides) return unpackPairs(verdict.pairs).some((pair) => pair.every((end) => hides.includes(end)));
  return maximal ? verdict.maximal : verdict.valid;
}

export const MARKUP = /(\{\w+\}|#\d+|\[[^\]]+\])/;

// The lanes of Compare, and the terms on which they run.
import { useMemo } from 'react';
import { withoutRuns, type Comparison, type Lane, type Repeat } from '../../documents/comparison';
import { nextLane } from '../../documents/lanes';
import type { GivenValues } from '../../graph/parameters';
import type { Result } from '../../solvers/job';
import { runsProgram } from '../../solvers/programs/program';
import { findAlgorithm } from '../../solvers/registry';
import { keepDropped } from '../storage/programs';
import { current, hookOf, useWorkspace } from './current';
import type { Part, Workspace } from './workspace';

/** By the id of a lane. */
export type Each<Value> = Readonly<Record<number, Value | undefined>>;

/** The run on show in a lane. */
export interface LaneRun {
  readonly result?: Result;
  readonly error?: string;
}

export const RUNS: Part<{ readonly runs: Each<LaneRun> }> = { start: { runs: {} }, fleeting: true };
export const useRuns = hookOf(RUNS);

/** The address of the leaderboard that the race was started from. */
export const LEADERBOARD: Part<{ readonly hash?: string }> = { start: {} };
export const useLeaderboard = hookOf(LEADERBOARD);

interface SeedRuns {
  /** Where they have got further than those that are stored with the lane. */
  readonly repeats: Each<readonly Repeat[]>;
  readonly pace: 'unasked' | 'asked' | 'halted';
  /** The user started them here, so they are saved. Merely looking at a race must not change its graph. */
  readonly areOwn: boolean;
}

export const SEED_RUNS: Part<SeedRuns> = {
  start: { repeats: {}, pace: 'unasked', areOwn: false },
  fleeting: true,
};
export const useSeedRuns = hookOf(SEED_RUNS);

export const comparisonOf = (workspace = current()): Comparison => workspace.store.getState().comparison;
export const useComparison = (): Comparison => useWorkspace(({ comparison }) => comparison);

export function useLanes(): readonly (Lane & LaneRun)[] {
  const [{ lanes }, { runs }] = [useComparison(), useRuns()];
  return useMemo(() => lanes.map((lane) => ({ ...lane, ...runs[lane.id] })), [lanes, runs]);
}

export const showRun = (workspace: Workspace, id: number, run?: LaneRun): void =>
  workspace.set(RUNS, { runs: { ...workspace.get(RUNS).runs, [id]: run } });

/** No result outlives the seed or the budget that it was run with. */
export function setTerms(
  terms: Partial<Pick<Comparison, 'seed' | 'budget' | 'seeds'>>,
  workspace = current(),
): void {
  const old = comparisonOf(workspace);
  const { seed = old.seed, budget = old.budget } = terms;
  if (seed !== old.seed || budget !== old.budget) {
    abandon(workspace);
    workspace.set(RUNS, RUNS.start);
    workspace.set(SEED_RUNS, SEED_RUNS.start);
    workspace.compare(withoutRuns(comparisonOf(workspace)));
  } else if (terms.seeds) workspace.set(SEED_RUNS, { pace: 'unasked', areOwn: true });
  workspace.compare(terms);
}

/** Drops the race and the seeds under way, so that their answers land nowhere. */
export function abandon(workspace: Workspace): void {
  workspace.stop('race');
  workspace.begin('seeds');
  if (comparisonOf(workspace).race) workspace.compare({ race: undefined });
}

/** A lane that is new or changed starts with no run. */
function setLanes(lanes: readonly Lane[], workspace = current()): void {
  abandon(workspace);
  for (const { id } of comparisonOf(workspace).lanes.filter((lane) => !lanes.includes(lane))) {
    showRun(workspace, id);
    workspace.set(SEED_RUNS, { repeats: { ...workspace.get(SEED_RUNS).repeats, [id]: undefined } });
  }
  workspace.set(LEADERBOARD, { hash: undefined });
  workspace.compare({ lanes });
}

const freeId = (workspace = current()): number =>
  Math.max(...comparisonOf(workspace).lanes.map(({ id }) => id)) + 1;

export function replaceLanes(wanted: readonly Omit<Lane, 'id'>[], workspace = current()): void {
  const lanes = wanted.map(({ algorithm, parameters }, i) => {
    return { id: freeId(workspace) + i, algorithm: findAlgorithm(algorithm).name, parameters };
  });
  setLanes(lanes, workspace);
}

export function configureLane(id: number, algorithm: string, parameters: GivenValues = {}): void {
  if (runsProgram({ algorithm, parameters })) current().keep();
  setLanes(comparisonOf().lanes.map((lane) => (lane.id === id ? { id, algorithm, parameters } : lane)));
}

/** Makes a change that may drop lanes. A program that was only in one of those goes to the Library. */
export function droppingLanes(change: () => void): void {
  const { lanes } = comparisonOf();
  change();
  const own = Object.entries(current().document.solver.parameters).map(([algorithm, parameters]) => ({
    algorithm,
    parameters,
  }));
  keepDropped(lanes, [...comparisonOf().lanes, ...own]);
}

export const removeLane = (id: number): void =>
  setLanes(comparisonOf().lanes.filter((lane) => lane.id !== id));

export const addLane = (): void =>
  setLanes([
    ...comparisonOf().lanes,
    { id: freeId(), ...nextLane(comparisonOf().lanes, current().document.solver) },
  ]);

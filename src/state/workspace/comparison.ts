// The lanes of Compare, and their runs over many seeds.
import { useMemo } from 'react';
import type { Comparison, Lane } from '../../documents/comparison';
import { laneJob, nextLane } from '../../documents/lanes';
import { messageOf } from '../../graph/errors';
import type { GivenValues } from '../../graph/parameters';
import { MAX_SEED } from '../../graph/random';
import { retracing, type Result } from '../../solvers/job';
import { findAlgorithm } from '../../solvers/registry';
import { runInWorker } from '../../workers/task';
import { reportError } from '../app/notices';
import { throttled } from '../pacing';
import { current, hookOf, useWorkspace } from './current';
import { addFindings } from './findings';
import type { Part, Workspace } from './workspace';

/** By the id of a lane. */
export type Each<Value> = Readonly<Record<number, Value | undefined>>;

/** The run on show in a lane: the race's, or the first of a repetition. */
export interface LaneRun {
  readonly result?: Result;
  readonly error?: string;
}

export const RUNS: Part<{ readonly runs: Each<LaneRun>; readonly repeating: boolean }> = {
  start: { runs: {}, repeating: false },
  fleeting: true,
};
export const useRuns = hookOf(RUNS);

export const comparisonOf = (workspace = current()): Comparison => workspace.store.getState().comparison;
export const useComparison = (): Comparison => useWorkspace(({ comparison }) => comparison);

export function useLanes(): readonly (Lane & LaneRun)[] {
  const [{ lanes }, { runs }] = [useComparison(), useRuns()];
  return useMemo(() => lanes.map((lane) => ({ ...lane, ...runs[lane.id] })), [lanes, runs]);
}

export const showRun = (workspace: Workspace, id: number, run?: LaneRun): void =>
  workspace.set(RUNS, { runs: { ...workspace.get(RUNS).runs, [id]: run } });

export const setTerms = (terms: Partial<Pick<Comparison, 'seed' | 'budget' | 'seeds'>>): void =>
  current().compare(terms);
export const stopRepeating = (): void => current().stop('repeat');

/** Drops the race and the repetition under way, so that their answers land nowhere. */
export function abandon(workspace: Workspace): void {
  workspace.stop('race');
  workspace.begin('repeat');
  workspace.set(RUNS, { repeating: false });
  if (comparisonOf(workspace).race) workspace.compare({ race: undefined });
}

/** A lane that is new or changed starts with no run. */
function setLanes(lanes: readonly Lane[], workspace = current()): void {
  abandon(workspace);
  for (const lane of comparisonOf(workspace).lanes) if (!lanes.includes(lane)) showRun(workspace, lane.id);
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

export const configureLane = (id: number, algorithm: string, parameters: GivenValues = {}): void =>
  setLanes(comparisonOf().lanes.map((lane) => (lane.id === id ? { id, algorithm, parameters } : lane)));

export const removeLane = (id: number): void =>
  setLanes(comparisonOf().lanes.filter((lane) => lane.id !== id));

export const addLane = (): void =>
  setLanes([
    ...comparisonOf().lanes,
    { id: freeId(), ...nextLane(comparisonOf().lanes, current().document.solver) },
  ]);

/** Runs every lane on the seed and on each of those that follow it. */
export async function repeat(): Promise<void> {
  const workspace = current();
  abandon(workspace);
  workspace.keep();
  const { signal, isCurrent } = workspace.begin('repeat');
  const [{ document }, { lanes, seed, budget, seeds }] = [workspace, comparisonOf(workspace)];
  workspace.set(RUNS, { runs: {}, repeating: true });

  const runLane = async (lane: Lane): Promise<void> => {
    const repeats: NonNullable<Lane['repeats']>[number][] = [];
    let first: Lane['first'];
    const show = (): void => {
      const changed = (one: Lane): Lane =>
        one.id === lane.id ? { ...one, first, repeats: [...repeats] } : one;
      if (isCurrent()) workspace.compare({ lanes: comparisonOf(workspace).lanes.map(changed) });
    };
    const onProgress = throttled(show, 250);
    try {
      for (let i = 0; i < seeds && !signal.aborted; i++) {
        const job = laneJob(lane, document, { seed: (seed + i) % (MAX_SEED + 1), budget });
        const result = await runInWorker(document.graph, job, { signal, onProgress });
        if (!result) break;
        addFindings(workspace, document, result);
        if (i === 0 && isCurrent()) showRun(workspace, lane.id, { result });
        if (result.ending === 'stopped') break;
        first ??= { seed: job.seed, parameters: job.parameters, stepLimit: retracing(result).stepLimit };
        repeats.push({ size: result.set.length, ms: result.ms });
      }
    } catch (error) {
      if (isCurrent()) showRun(workspace, lane.id, { error: messageOf(error) });
    }
    show();
  };

  await Promise.all(lanes.map(runLane));
  if (isCurrent()) workspace.set(RUNS, { repeating: false });
}

/** Shows again what the lanes showed after their repetition, when the graph was last open. */
export function resumeRepeats(workspace: Workspace): void {
  const [{ graph, variant }, { runs, repeating }] = [workspace.document, workspace.get(RUNS)];
  if (repeating || Object.keys(runs).length > 0) return;
  const { signal } = workspace.begin('repeat');
  comparisonOf(workspace).lanes.forEach(async ({ id, algorithm, first, repeats }) => {
    const result =
      first && (await runInWorker(graph, { ...first, algorithm, variant }, { signal }).catch(reportError));
    if (result && !signal.aborted)
      showRun(workspace, id, { result: { ...result, ms: repeats?.[0]?.ms ?? result.ms } });
  });
}

// Beside a race, its lanes run on the seeds that follow, unasked.
import { useMemo } from 'react';
import type { Lane, Repeat } from '../../documents/comparison';
import { laneJob } from '../../documents/lanes';
import { MAX_SEED } from '../../graph/random';
import type { Result } from '../../solvers/job';
import { runTask } from '../../workers/task';
import { reportError } from '../app/notices';
import { throttled } from '../pacing';
import { comparisonOf, RUNS, SEED_RUNS, useComparison, useRuns, useSeedRuns, type Each } from './comparison';
import { current } from './current';
import { addFindings, addPassing } from './findings';
import { keepUp } from './keep-up';
import { RACE } from './race';
import type { Workspace } from './workspace';

/** Unless the user asks for the rest, no round of seeds begins that would end after so much computing. */
const MS_UNASKED = 120_000;
const SAVE_MS = 3000;

export interface SeedsOfLane {
  readonly lane: Lane;
  /** In the order of the seeds. */
  readonly repeats: readonly Repeat[];
}

/** The lanes that can run, with their seeds so far. */
function seedsOf(
  { lanes, seeds }: ReturnType<typeof comparisonOf>,
  runs: Each<{ readonly error?: string }>,
  newest: Each<readonly Repeat[]>,
): SeedsOfLane[] {
  return lanes
    .filter(({ id }) => !runs[id]?.error)
    .map((lane) => ({ lane, repeats: (newest[lane.id] ?? lane.repeats ?? []).slice(0, seeds) }));
}

export function useSeeds(): readonly SeedsOfLane[] {
  const [comparison, { runs }, newest] = [useComparison(), useRuns(), useSeedRuns(({ repeats }) => repeats)];
  return useMemo(() => seedsOf(comparison, runs, newest), [comparison, runs, newest]);
}

const seedsIn = (workspace: Workspace): SeedsOfLane[] =>
  seedsOf(comparisonOf(workspace), workspace.get(RUNS).runs, workspace.get(SEED_RUNS).repeats);

/** The lane that is furthest behind, so that all have run the same seeds whenever the work stops. */
function nextLane(workspace: Workspace): SeedsOfLane | undefined {
  const lanes = seedsIn(workspace).filter(({ repeats }) => repeats.length < comparisonOf(workspace).seeds);
  return lanes.toSorted((a, b) => a.repeats.length - b.repeats.length).at(0);
}

/** What one seed takes on all lanes together, going by the last that each has run. */
export const roundMs = (lanes: readonly SeedsOfLane[]): number =>
  lanes.reduce((sum, { repeats }) => sum + (repeats.at(-1)?.ms ?? 0), 0);

export function haltSeeds(): void {
  current().set(SEED_RUNS, { pace: 'halted' });
  current().stop('seeds');
}

export const runAllSeeds = (): void => current().set(SEED_RUNS, { pace: 'asked', areOwn: true });

function save(workspace: Workspace): void {
  const { repeats, areOwn } = workspace.get(SEED_RUNS);
  const { lanes } = comparisonOf(workspace);
  if (areOwn && lanes.some((lane) => (repeats[lane.id] ?? lane.repeats) !== lane.repeats))
    workspace.compare({
      lanes: lanes.map((lane) => ({ ...lane, repeats: repeats[lane.id] ?? lane.repeats })),
    });
}

/** Null if it was stopped. The first seed is the race's own. */
async function resultOf(
  workspace: Workspace,
  { lane, repeats }: SeedsOfLane,
  signal: AbortSignal,
): Promise<Result | null> {
  const [{ document }, { seed, budget }] = [workspace, comparisonOf(workspace)];
  const raced = repeats.length === 0 ? workspace.get(RUNS).runs[lane.id]?.result : undefined;
  if (raced?.ending && raced.ending !== 'stopped') return raced;
  const job = laneJob(lane, document, { seed: (seed + repeats.length) % (MAX_SEED + 1), budget });
  const result = await runTask('solve', [document.graph, job], { signal, givesWay: true });
  return signal.aborted ? null : result;
}

async function runSeeds(workspace: Workspace): Promise<void> {
  const { document } = workspace;
  const { signal, set } = workspace.begin('seeds');
  const saveSoon = throttled(save, SAVE_MS);
  try {
    for (let spent = 0, next; (next = nextLane(workspace));) {
      const lanes = seedsIn(workspace);
      const done = next.repeats.length;
      const opensRound = done > 0 && lanes.every(({ repeats }) => repeats.length === done);
      if (opensRound && spent + roundMs(lanes) > MS_UNASKED && workspace.get(SEED_RUNS).pace === 'unasked')
        return set(SEED_RUNS, { pace: 'halted' });
      const result = await resultOf(workspace, next, signal);
      if (!result || signal.aborted) return;
      spent += result.ms;
      const { repeats, areOwn } = workspace.get(SEED_RUNS);
      (areOwn ? addFindings : addPassing)(workspace, document, result);
      const repeat = { size: result.set.length, ms: result.ms, provenance: result.provenance };
      set(SEED_RUNS, { repeats: { ...repeats, [next.lane.id]: [...next.repeats, repeat] } });
      saveSoon(workspace);
    }
  } catch (error) {
    set(SEED_RUNS, { pace: 'halted' });
    reportError(error);
  } finally {
    save(workspace);
  }
}

/** Runs the seeds whenever a race is ready and lacks some, until the function that it returns is called. */
export function followSeeds(workspace: Workspace): () => void {
  const isDue = (): boolean =>
    workspace.get(RACE).status === 'ready' &&
    workspace.get(SEED_RUNS).pace !== 'halted' &&
    !!nextLane(workspace);
  return keepUp(workspace, 'seeds', isDue, runSeeds);
}

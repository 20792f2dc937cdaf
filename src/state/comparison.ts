// The lanes of Compare and their runs on the current graph.
import { create } from 'zustand';
import { PAPER_ALGORITHMS } from '../experiments/published';
import { messageOf } from '../graph/errors';
import type { GivenValues } from '../graph/parameters';
import { MAX_SEED } from '../graph/random';
import type { Job, Result } from '../solvers/job';
import { ALGORITHMS, findAlgorithm } from '../solvers/registry';
import { runInWorker } from '../workers/solve';
import { addFindings, isAbout, throttled, type About } from './solving';
import { currentDocument, keepSheet, useWorkspace } from './workspace';

export interface Lane {
  readonly id: number;
  readonly algorithm: string;
  readonly parameters: GivenValues;
  /** The run on show: the race's, or the first of a repetition. */
  readonly result?: Result;
  /** One finished run for each seed of a repetition. */
  readonly repeats?: readonly Result[];
  readonly error?: string;
}

export interface Comparison {
  readonly lanes: readonly Lane[];
  readonly seed: number;
  /** The seconds that each lane gets, or null for each algorithm's own default. */
  readonly budget: number | null;
  readonly seeds: number;
  readonly repeating: boolean;
  /** Counts the changes that make a race on screen out of date. */
  readonly edition: number;
}

export const LANE_RANGE = { least: 2, most: 4 };

let laneIds = 0;
export const newLane = (algorithm: string, parameters: GivenValues = {}): Lane => ({
  id: laneIds++,
  algorithm,
  parameters,
});

export const useComparison = create<Comparison>(() => ({
  lanes: PAPER_ALGORITHMS.map((algorithm) => newLane(algorithm)),
  seed: 1,
  budget: null,
  seeds: 20,
  repeating: false,
  edition: 0,
}));

const changeLanes = (change: (lanes: readonly Lane[]) => readonly Lane[]): void =>
  useComparison.setState(({ lanes }) => ({ lanes: change(lanes) }));

export const changeLane = (id: number, changes: Partial<Lane>): void =>
  changeLanes((lanes) => lanes.map((lane) => (lane.id === id ? { ...lane, ...changes } : lane)));

let control: AbortController | null = null;

export function stopRepeating(): void {
  control?.abort();
}

/** Drops the runs under way, so that their answers land nowhere. */
export function abandon(): void {
  stopRepeating();
  control = null;
  useComparison.setState(({ edition }) => ({ repeating: false, edition: edition + 1 }));
}

const cleared = ({ id, algorithm, parameters }: Lane): Lane => ({ id, algorithm, parameters });

export function configureLane(id: number, algorithm: string, parameters: GivenValues = {}): void {
  abandon();
  changeLanes((lanes) => lanes.map((lane) => (lane.id === id ? { id, algorithm, parameters } : lane)));
}

/** A new lane takes the algorithm and parameters from Explore, unless a lane has just those already. */
export function addLane(): void {
  abandon();
  const { algorithm, parameters } = currentDocument().solver;
  const wanted = ALGORITHMS.some(({ name }) => name === algorithm)
    ? newLane(algorithm, parameters[algorithm])
    : newLane('auto');
  const describe = (lane: Lane): string => JSON.stringify([lane.algorithm, lane.parameters]);
  changeLanes((lanes) => [
    ...lanes,
    lanes.map(describe).includes(describe(wanted)) ? newLane('memetic') : wanted,
  ]);
}

export function replaceLanes(lanes: readonly Lane[]): void {
  abandon();
  useComparison.setState({ lanes });
}

export function removeLane(id: number): void {
  abandon();
  changeLanes((lanes) => lanes.filter((lane) => lane.id !== id));
}

export function laneJob(
  { algorithm, parameters }: Lane,
  { variant }: About,
  seed: number,
  budget: number | null,
): Job {
  const { effort = '', parameters: table } = findAlgorithm(algorithm);
  const unbounded =
    budget !== null && effort in table && table[effort].kind !== 'choice'
      ? { [effort]: table[effort].max }
      : {};
  return {
    algorithm,
    variant,
    seed,
    parameters: { ...parameters, ...unbounded },
    timeLimit: budget ?? undefined,
  };
}

/** Runs every lane on the seed and on each of those that follow it. */
export async function repeat(): Promise<void> {
  abandon();
  keepSheet();
  const mine = (control = new AbortController());
  const { signal } = mine;
  const document = currentDocument();
  const { lanes, seed, budget, seeds } = useComparison.getState();
  useComparison.setState({ repeating: true });

  const runLane = async (lane: Lane): Promise<void> => {
    const update = (changes: Partial<Lane>): void => void (control === mine && changeLane(lane.id, changes));
    update({ error: undefined, result: undefined, repeats: [] });
    const repeats: Result[] = [];
    const onProgress = throttled(() => update({ repeats: [...repeats] }));
    try {
      for (let i = 0; i < seeds && !signal.aborted; i++) {
        const job = laneJob(lane, document, (seed + i) % (MAX_SEED + 1), budget);
        const result = await runInWorker(document.graph, job, { signal, onProgress });
        if (!result) break;
        addFindings(document, result);
        if (i === 0) update({ result });
        if (result.ending !== 'stopped') repeats.push(result);
      }
    } catch (error) {
      update({ error: messageOf(error) });
    }
    update({ repeats });
  };

  await Promise.all(lanes.map(runLane));
  if (control === mine) abandon();
}

useWorkspace.subscribe(({ present }, { present: before }) => {
  if (isAbout(before.document, present.document)) return;
  abandon();
  changeLanes((lanes) => lanes.map(cleared));
});

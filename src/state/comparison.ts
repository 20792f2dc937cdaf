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
import { currentDocument, useWorkspace } from './workspace';

export interface Lane {
  readonly id: number;
  readonly algorithm: string;
  readonly parameters: GivenValues;
  /** The run on show, finished or not. */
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
  readonly running: 'once' | 'repeat' | null;
}

export const LANE_RANGE = { least: 2, most: 4 };

let laneIds = 0;
const newLane = (algorithm: string, parameters: GivenValues = {}): Lane => ({
  id: laneIds++,
  algorithm,
  parameters,
});

export const useComparison = create<Comparison>(() => ({
  lanes: PAPER_ALGORITHMS.map((algorithm) => newLane(algorithm)),
  seed: 1,
  budget: null,
  seeds: 20,
  running: null,
}));

const changeLanes = (change: (lanes: readonly Lane[]) => readonly Lane[]): void =>
  useComparison.setState(({ lanes }) => ({ lanes: change(lanes) }));

let control: AbortController | null = null;

export function stopComparing(): void {
  control?.abort();
}

/** Drops the runs under way, so that their answers land nowhere. */
function abandon(): void {
  stopComparing();
  control = null;
  useComparison.setState({ running: null });
  changeLanes((lanes) =>
    lanes.map((lane) =>
      lane.result?.ending === null ? { ...lane, result: { ...lane.result, ending: 'stopped' } } : lane,
    ),
  );
}

const cleared = ({ id, algorithm, parameters }: Lane): Lane => ({ id, algorithm, parameters });

export function configureLane(id: number, algorithm: string, parameters: GivenValues = {}): void {
  abandon();
  changeLanes((lanes) => lanes.map((lane) => (lane.id === id ? { id, algorithm, parameters } : lane)));
}

/** A new lane takes the algorithm and parameters from Explore, unless a lane has just those already. */
export function addLane(): void {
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

export function removeLane(id: number): void {
  abandon();
  changeLanes((lanes) => lanes.filter((lane) => lane.id !== id));
}

function laneJob(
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

/** Runs every lane at once: on the one seed, or in turn on each of the seeds that follow it. */
export async function compare(running: 'once' | 'repeat'): Promise<void> {
  abandon();
  const mine = (control = new AbortController());
  const { signal } = mine;
  const document = currentDocument();
  const { graph } = document;
  const { lanes, seed, budget, seeds } = useComparison.getState();
  useComparison.setState({ running });

  const runLane = async (lane: Lane): Promise<void> => {
    const update = (changes: Partial<Lane>): void => {
      if (control === mine)
        changeLanes((all) => all.map((other) => (other.id === lane.id ? { ...other, ...changes } : other)));
    };
    update({ error: undefined, result: undefined, ...(running === 'repeat' && { repeats: [] }) });
    const repeats: Result[] = [];
    const show = throttled((result: Result) =>
      update(running === 'once' ? { result } : { repeats: [...repeats] }),
    );
    try {
      for (let i = 0; i < (running === 'once' ? 1 : seeds) && !signal.aborted; i++) {
        const result = await runInWorker(
          graph,
          laneJob(lane, document, (seed + i) % (MAX_SEED + 1), budget),
          {
            signal,
            onProgress: show,
          },
        );
        if (!result) break;
        addFindings(document, result);
        if (i === 0) update({ result });
        if (result.ending !== 'stopped') repeats.push(result);
      }
    } catch (error) {
      update({ error: messageOf(error) });
    }
    if (running === 'repeat') update({ repeats });
  };

  await Promise.all(lanes.map(runLane));
  if (control === mine) abandon();
}

useWorkspace.subscribe(({ present }, { present: before }) => {
  if (isAbout(before.document, present.document)) return;
  abandon();
  changeLanes((lanes) => lanes.map(cleared));
});

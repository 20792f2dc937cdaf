// The one way to run long work in a worker: start it, ask for slice after slice, and stop it.
import type { Graph } from '../graph/graph';
import type { FrameRequest, PlayedFrame } from '../solvers/playback/find-frame';
import type { Subject } from '../solvers/playback/subject';
import { asTeam, type Runner } from '../solvers/team';
import type { WorkerHandle } from './handle';
import { CORES, inTurn, withWorker } from './pool';
import type { Given, NewsOf, TaskName } from './task-api';

const SLICE_MS = 30;
/** How long a worker gets to answer a stop before it is terminated, and how long while it has nothing to show. */
const GRACE_MS = { usual: 130, empty: 1000 };
const MOST_IN_TEAM = 4;

/** Work that nobody asked for gets this many slices at once, which is all that it needs on a small graph. */
const SLICES_UNASKED = 4;

/** The tasks that the user has started and that are computing. */
const asked = new Set<Promise<unknown>>();

async function giveWay(signal: AbortSignal): Promise<void> {
  while (asked.size > 0 && !signal.aborted) {
    const listening = new AbortController();
    const stopped = new Promise((resolve) =>
      signal.addEventListener('abort', resolve, { signal: listening.signal }),
    );
    await Promise.race([Promise.allSettled(asked), stopped]);
    listening.abort();
  }
}

interface Control<News> {
  readonly signal: AbortSignal;
  /** Hears of every slice, or of one in every `newsMs`, and always of the last. */
  readonly onProgress?: (news: News) => void;
  readonly sliceMs?: number;
  readonly newsMs?: number;
  /** Nobody asked for it, so it waits while any other task computes. */
  readonly givesWay?: boolean;
  /** A set found elsewhere, to hand over between slices. */
  readonly offer?: () => readonly number[];
  /** Whether the news so far is of no use without the worker's answer to a stop. */
  readonly isEmpty?: (news: News) => boolean;
}

async function pullSlices<Name extends TaskName>(
  worker: WorkerHandle,
  name: Name,
  given: Given<Name>,
  { signal, onProgress, sliceMs = SLICE_MS, newsMs = 0, offer, givesWay }: Control<NewsOf<Name>>,
): Promise<void> {
  await worker.call((api) => api.startTask(name, given));
  for (let ended = false, toldAt = -Infinity, slices = 0; !ended; slices++) {
    if (givesWay && slices >= SLICES_UNASKED) await giveWay(signal);
    const report = await inTurn(() =>
      worker.call((api) => api.advanceTask(signal.aborted ? 0 : sliceMs, offer?.())),
    );
    ended = report.ended;
    if (!ended && performance.now() - toldAt < newsMs) continue;
    toldAt = performance.now();
    onProgress?.(report.news as NewsOf<Name>);
  }
}

const pull: typeof pullSlices = (worker, name, given, control) => {
  const pulling = pullSlices(worker, name, given, control);
  if (!control.givesWay) asked.add(pulling);
  return pulling.finally(() => asked.delete(pulling));
};

/** Resolves to the last news, also when it is stopped; to null if there was none by then. */
export function runTask<Name extends TaskName>(
  name: Name,
  given: Given<Name>,
  control: Control<NewsOf<Name>>,
): Promise<NewsOf<Name> | null> {
  const { signal, onProgress, isEmpty } = control;
  return withWorker(async (worker) => {
    let last: NewsOf<Name> | null = null;
    let grace: ReturnType<typeof setTimeout> | undefined;
    const startGrace = (): void => {
      grace = setTimeout(
        () => worker.terminate(),
        last && !isEmpty?.(last) ? GRACE_MS.usual : GRACE_MS.empty,
      );
    };
    signal.addEventListener('abort', startGrace);
    try {
      await pull(worker, name, given, {
        ...control,
        onProgress: (news) => ((last = news), onProgress?.(news)),
      });
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      clearTimeout(grace);
      signal.removeEventListener('abort', startGrace);
    }
    return last;
  });
}

export const runInWorker: Runner = async (graph, job, control) => {
  const result = await runTask('solve', [graph, job], { ...control, isEmpty: ({ set }) => set.length === 0 });
  return result && { ...result, ending: result.ending ?? 'stopped' };
};

/** Like `runInWorker`, but a long `auto` run is joined by partners on the other cores. */
export const solveInWorkers = asTeam(runInWorker, Math.min(CORES, MOST_IN_TEAM));

export interface Recorder {
  /** Settles when the computing has ended. */
  readonly done: Promise<void>;
  /** Null when there is no such frame yet, or the recorder is closed. */
  findFrame(request: FrameRequest): Promise<PlayedFrame | null>;
  /** Ends the computing and keeps the frames made so far. */
  stop(): void;
}

/** Records something to watch. The frames stay in the worker, which is borrowed until `signal` closes the recorder. */
export function record(
  graph: Graph,
  subject: Subject,
  { signal, onProgress, ...pace }: Control<NewsOf<'record'>>,
): Recorder {
  const computing = new AbortController();
  const closed = new Promise((resolve) => signal.addEventListener('abort', resolve));
  void closed.then(() => computing.abort());
  let source: WorkerHandle | undefined;
  const done = new Promise<void>((resolve, reject) => {
    withWorker(async (worker) => {
      const tell = (news: NewsOf<'record'>): void =>
        void ((source = worker), signal.aborted || onProgress?.(news));
      await pull(worker, 'record', [graph, subject], { signal: computing.signal, onProgress: tell, ...pace });
      resolve();
      await closed;
    }).catch((error: unknown) => (signal.aborted ? resolve() : reject(error)));
  });
  const findFrame = async (request: FrameRequest): Promise<PlayedFrame | null> => {
    const frame = signal.aborted ? null : await source?.call((api) => api.findFrame(request));
    return (!signal.aborted && frame) || null;
  };
  return { done, findFrame, stop: () => computing.abort() };
}

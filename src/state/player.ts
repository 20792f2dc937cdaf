// Playback. The frames stay in a worker; the page pulls the one that it shows.
import { create } from 'zustand';
import type { Graph } from '../graph/graph';
import type { Job, Result } from '../solvers/job';
import type { Outline } from '../solvers/playback/trace';
import type { WorkerHandle } from '../workers/handle';
import { inTurn, withWorker } from '../workers/pool';
import type { Shot } from '../workers/task-api';
import { reportError } from './notices';
import { addFindings } from './solving';
import { currentDocument, useWorkspace } from './workspace';

export interface Playback {
  readonly graph: Graph;
  /** The run that is watched; null for the check of the chosen set. */
  readonly job: Job | null;
  readonly pseudocode: readonly string[];
  readonly outline: Outline;
  readonly result: Result | null;
  /** The worker has made every frame. */
  readonly ended: boolean;
  /** The frame and the individual that are wanted; `shot` catches up with them. */
  readonly place: number;
  readonly row: number;
  /** The phase that is shown when a generation is opened, else null. */
  readonly phase: number | null;
  readonly shot: Shot | null;
  readonly playing: boolean;
  /** In frames a second. */
  readonly speed: number;
  /** Goes back to where the viewer came from, when that was not Explore. */
  readonly onLeave?: () => void;
}

export const SPEEDS = [0.5, 1, 2, 4, 10, 30, 60];
const USUAL_SPEED = 2;
const SLICE_MS = 12;

export const usePlayer = create<{ playback: Playback | null }>(() => ({ playback: null }));

const playback = (): Playback | null => usePlayer.getState().playback;

/** The current viewing: setting `open` to false ends it, and `wake` rouses its loop. */
let viewing = { open: false, stopping: false, wake: (): void => undefined };

export function adjust(changes: Partial<Playback>): void {
  usePlayer.setState((state) => ({ playback: state.playback && { ...state.playback, ...changes } }));
  viewing.wake();
}

export function closePlayer(): void {
  viewing.open = false;
  viewing.wake();
  usePlayer.setState({ playback: null });
}

export function leavePlayer(): void {
  const onLeave = playback()?.onLeave;
  closePlayer();
  onLeave?.();
}

/** Ends the computing and keeps the frames made so far. */
export function stopRecording(): void {
  viewing.stopping = true;
}

export function seek(place: number): void {
  const last = (playback()?.outline.length ?? 0) - 1;
  adjust({ place: Math.max(0, Math.min(last, place)), row: 0, phase: null, playing: false });
}

/** Steps through an opened generation's phases, and otherwise from frame to frame. */
export function step(by: 1 | -1): void {
  const now = playback();
  if (!now) return;
  const phase = now.phase === null ? -1 : now.phase + by;
  if (phase >= 0 && phase < (now.shot?.phases.length ?? 0)) adjust({ phase });
  else seek(now.place + (now.phase !== null && by < 0 ? 0 : by));
}

const isAtEnd = ({ ended, place, outline }: Playback): boolean => ended && place >= outline.length - 1;

export function togglePlaying(): void {
  const now = playback();
  if (now)
    adjust({
      playing: !now.playing,
      row: 0,
      phase: null,
      place: !now.playing && isAtEnd(now) ? 0 : now.place,
    });
}

/** Moves the playhead on; it waits at the newest frame while the worker computes, and stops on the last. */
export function tick(frames: number): void {
  const now = playback();
  if (!now?.playing) return;
  const place = Math.max(0, Math.min(now.outline.length - 1, now.place + frames));
  adjust({ place, playing: !isAtEnd({ ...now, place }) });
}

/** From the first slice's frames: a handful need time to be read, and thousands need haste. */
function fittingSpeed({ length }: Outline, ended: boolean): number {
  return ended && length < 15 ? 0.5 : length > 400 ? 4 : USUAL_SPEED;
}

/** Serves the wanted frame first, and computes in between, until the player closes. */
async function serve(
  worker: WorkerHandle,
  mine: typeof viewing,
  startStep: number | undefined,
): Promise<void> {
  const update = (changes: Partial<Playback>): void => void (mine.open && adjust(changes));
  let served = '';
  for (let now = playback(); mine.open && now; now = playback()) {
    const { place, row, phase, outline, ended, graph } = now;
    if (startStep !== undefined && (ended || outline.steps > startStep)) {
      const step = startStep;
      update({ place: await worker.call((api) => api.placeOfStep(step)) });
      startStep = undefined;
      continue;
    }
    const wanted = [place, row, phase !== null, outline.stride].join();
    if (wanted !== served && outline.length > 0 && startStep === undefined) {
      update({ shot: await worker.call((api) => api.shoot(place, row, phase !== null)) });
      served = wanted;
    } else if (ended) await new Promise<void>((resolve) => (mine.wake = resolve));
    if (ended || !mine.open) continue;
    const progress = await inTurn(() =>
      worker.call((api) => api.advanceRecording(mine.stopping ? 0 : SLICE_MS)),
    );
    update(progress);
    if (outline.length === 0 && playback()?.speed === USUAL_SPEED)
      update({ speed: fittingSpeed(progress.outline, progress.ended) });
    if (progress.result) addFindings({ graph, variant: progress.result.job.variant }, progress.result);
    // Thinning moves the frames, so the playhead follows the one it was on.
    if (progress.outline.stride !== outline.stride) startStep ??= playback()?.shot?.step;
  }
}

/** Watches a job on the current graph, or with null the check of the chosen set. Given a step, it opens paused there. */
export async function watch(
  job: Job | null,
  { startStep, onLeave }: { startStep?: number; onLeave?: () => void } = {},
): Promise<void> {
  closePlayer();
  const mine = (viewing = { open: true, stopping: false, wake: () => undefined });
  const { graph, set } = currentDocument();
  const outline: Outline = { length: 0, steps: 0, stride: 1, chapters: [], improvements: [], series: [] };
  const playing = startStep === undefined && !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const start = {
    pseudocode: [],
    result: null,
    ended: false,
    place: 0,
    row: 0,
    phase: null,
    shot: null,
    speed: USUAL_SPEED,
  };
  usePlayer.setState({ playback: { ...start, graph, job, outline, playing, onLeave } });
  const unsubscribe = useWorkspace.subscribe(
    ({ present }) => mine.open && present.document.graph !== graph && closePlayer(),
  );
  try {
    await withWorker(async (worker) => {
      const pseudocode = await worker.call((api) => api.startRecording(graph, job ?? set));
      if (mine.open) adjust({ pseudocode });
      await serve(worker, mine, startStep);
    });
  } catch (error) {
    if (mine.open) {
      reportError(error);
      closePlayer();
    }
  } finally {
    unsubscribe();
  }
}

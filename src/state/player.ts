// Playback of one run, check or proof. The frames stay in a worker; the page pulls the one that it shows.
import { create } from 'zustand';
import type { Graph } from '../graph/graph';
import type { Job } from '../solvers/job';
import type { Pick, Still } from '../solvers/playback/frame';
import type { FrameRequest, PlayedFrame } from '../solvers/playback/find-frame';
import { jobIn, type Subject } from '../solvers/playback/subject';
import type { FrameRef, Outline } from '../solvers/playback/frame-list';
import { BLANK_TAPE, coalesced, Reel, type Tape } from '../workers/reel';
import { reportError } from './notices';
import { addFindings } from './solving';
import { prefersStillness, type Speed } from './timeline';
import { currentDocument, keepSheet, useWorkspace } from './workspace';

/** What the chart keeps of the run before this one. */
export interface EarlierRun {
  readonly job: Job;
  readonly outline: Outline;
  readonly samples: Still['samples'];
}

export interface Playback extends Tape {
  readonly graph: Graph;
  readonly subject: Subject;
  /** The frame that is wanted; `frame` catches up with it. */
  readonly wanted: FrameRequest;
  readonly frame: PlayedFrame | null;
  /** The frame is the answer to `wanted`. */
  readonly current: boolean;
  /** Show the ancestors of the individual on the graph. */
  readonly traced: boolean;
  readonly playing: boolean;
  readonly speed: Speed;
  readonly earlier?: EarlierRun;
  /** Goes back to where the viewer came from, when that was not Explore. */
  readonly onLeave?: () => void;
}

/** Short slices, since a frame that is wanted waits for the one under way. */
const PACE = { slice: 14, news: 120 };
/** Faster than this, playing passes over the phases. */
const FASTEST_WITH_PHASES = 4;

/** In frames a second. There is less to read in a plan than in a run. */
const SLOWEST_ROBOTS = 0.9;

export const usePlayer = create<{ playback: Playback | null }>(() => ({ playback: null }));

const playback = (): Playback | null => usePlayer.getState().playback;

let reel: Reel | null = null;
/** Steps that were asked for while a frame was on its way. Where a step leads depends on that frame. */
let stepsOwed = 0;

function update(changes: Partial<Playback>): void {
  usePlayer.setState((state) => ({ playback: state.playback && { ...state.playback, ...changes } }));
}

function fail(from: Reel | null, error: unknown): void {
  if (reel !== from) return;
  reportError(error);
  closePlayer();
}

const refresh = coalesced(async () => {
  const [from, now] = [reel, playback()];
  if (!from || !now || now.current) return;
  const { wanted, traced } = now;
  const pick: Pick = { id: wanted.pick?.id ?? null, traced };
  const frame = await from.findFrame({ ...wanted, pick }).catch((error: unknown) => fail(from, error));
  if (!frame || reel !== from) return;
  update({ frame, current: playback()?.wanted === wanted });
  if (stepsOwed === 0 || !playback()?.current) return;
  const by = stepsOwed > 0 ? 1 : -1;
  stepsOwed -= by;
  move(by);
});

function want(wanted: FrameRequest, changes: Partial<Playback> = {}): void {
  update({ ...changes, wanted, current: false });
  refresh();
}

export function closePlayer(): void {
  reel?.close();
  reel = null;
  usePlayer.setState({ playback: null });
}

export function leavePlayer(): void {
  const onLeave = playback()?.onLeave;
  closePlayer();
  onLeave?.();
}

export const stopRecording = (): void => reel?.stop();
export const setSpeed = (speed: Speed): void => update({ speed });
export const pause = (): void => update({ playing: false });
export const playedFrame = async (request: FrameRequest): Promise<PlayedFrame | null> =>
  (await reel?.findFrame(request)) ?? null;

/** The place that is wanted or, where a frame was asked for by its number, the one on show. */
export const placeIn = ({ wanted: { at }, frame }: Playback): number =>
  'place' in at ? at.place : (frame?.place ?? 0);

/** Pauses on a frame, or on one of its phases. */
export function goTo(at: FrameRequest['at'], phase: FrameRequest['phase'] = null): void {
  stepsOwed = 0;
  want({ at, phase }, { playing: false });
}

export function seek(place: number): void {
  goTo({ place: Math.max(0, Math.min((playback()?.outline.length ?? 0) - 1, place)) });
}

/** Puts an individual on the graph. After the last generation, that is the generation to pick from. */
export function pickIndividual(id: number | null, traced = playback()?.traced ?? false): void {
  const now = playback();
  if (!now?.frame) return;
  // During the phases, the population on show is still that of the generation before.
  const place = Math.min(now.frame.place - (now.frame.phase === null ? 0 : 1), now.outline.mainEnd);
  want({ at: { place }, pick: { id, traced } }, { playing: false, traced });
}

export function stopTracing(): void {
  update({ traced: false });
}

function move(by: 1 | -1): void {
  const now = playback();
  if (!now?.frame) return;
  const { place, phase, phases } = now.frame;
  const at = { place };
  if (by > 0 && phase !== null) want({ at, phase: phase + 1 });
  else if (by > 0 && place < now.outline.length - 1) want({ at: { place: place + 1 }, phase: 'first' });
  else if (by < 0 && phase) want({ at, phase: phase - 1 });
  else if (by < 0 && phase === null && phases?.seconds) want({ at, phase: phases.count - 1 });
  else if (by < 0 && place > 0) want({ at: { place: place - 1 } });
  else stepsOwed = 0;
}

/** Goes through phases that are open or that play unasked, and otherwise from frame to frame. */
export function step(by: 1 | -1): void {
  pause();
  if (playback()?.current) move(by);
  else stepsOwed += by;
}

const isAtEnd = (now: Playback): boolean => now.ended && placeIn(now) >= now.outline.length - 1;

export function togglePlaying(): void {
  const now = playback();
  if (now && !now.playing && isAtEnd(now)) want({ at: { place: 0 } }, { playing: true });
  else update({ playing: !now?.playing });
}

/** Frames a second at this place, when left to itself: slow while all is new, and never slower than a minute for the rest. */
export function naturalRate({ place, phase, phases }: PlayedFrame, length: number): number {
  if (phase !== null && phases)
    return phases.seconds ? 1 / phases.seconds : phases.titles ? 0.5 : 1 + phase / 4;
  return Math.min(Math.max(4, Math.min(60, length / 60)), 0.5 + (place / 12) ** 1.5);
}

export function rateOf({ speed, frame, outline, subject }: Playback): number {
  const natural = frame ? naturalRate(frame, outline.length) : 1;
  return speed ?? ('plan' in subject && frame?.place ? Math.max(SLOWEST_ROBOTS, natural) : natural);
}

/** Moves the playhead on; it waits at the newest frame while the worker computes, and stops on the last. */
export function tick(frames: number): void {
  const now = playback();
  if (!now?.playing || !now.frame) return;
  if (isAtEnd(now)) pause();
  else if (rateOf(now) <= FASTEST_WITH_PHASES || (now.speed === null && now.frame.phase !== null)) {
    if (now.current) move(1);
  } else want({ at: { place: Math.min(now.outline.length - 1, placeIn(now) + frames) } });
}

interface Opening {
  /** Opens paused there. */
  readonly at?: FrameRef;
  readonly phase?: number;
  readonly paused?: boolean;
  readonly speed?: Speed;
  readonly earlier?: EarlierRun;
  readonly onLeave?: () => void;
}

/** Watches something on the current graph. */
export function watch(
  subject: Subject,
  { at, phase, paused, speed = null, earlier, onLeave }: Opening = {},
): void {
  reel?.close();
  // A lesson's demonstration is only lent.
  if (!onLeave) keepSheet();
  stepsOwed = 0;
  const { graph } = currentDocument();
  const playing = !at && !paused && !prefersStillness();
  const wanted = { at: at ?? { place: 0 }, phase };
  const start = { frame: null, current: false, traced: false };
  usePlayer.setState({
    playback: { ...BLANK_TAPE, ...start, graph, subject, wanted, playing, speed, earlier, onLeave },
  });
  const mine = (reel = new Reel(graph, subject, PACE, (tape) => {
    const before = playback();
    update(tape);
    if (tape.result) addFindings({ graph, variant: tape.result.job.variant }, tape.result);
    // Thinning moves the frames, so the playhead follows the one it was on.
    if (before?.frame && tape.outline.stride !== before.outline.stride)
      want({ ...before.wanted, at: { number: before.frame.number } });
    else refresh();
  }));
  mine.recorded.catch((error: unknown) => fail(mine, error));
}

/** Watches another job in place of this one, which stays on the chart. */
export async function watchInstead(job: Job): Promise<void> {
  const now = playback();
  if (!now) return;
  const { subject, outline, speed, onLeave } = now;
  const before = jobIn(subject);
  const last = await playedFrame({ at: { place: outline.length - 1 } });
  if (playback()?.subject !== subject) return;
  watch(job, {
    speed,
    onLeave,
    earlier: before ? { job: before, outline, samples: last?.still.samples } : undefined,
  });
}

useWorkspace.subscribe(({ present }) => {
  if (playback() && playback()?.graph !== present.document.graph) closePlayer();
});

// Playback of one run, check, proof or plan. The frames stay in a worker; the page pulls the one that it shows.
import type { Replay } from '../../documents/replay';
import type { Job, Result } from '../../solvers/job';
import type { FrameRequest, PlayedFrame } from '../../solvers/playback/find-frame';
import type { Still } from '../../solvers/playback/frame';
import { BLANK_OUTLINE, type Outline } from '../../solvers/playback/frame-list';
import { detourAfter, naturalRate, stepFrom, type Detour } from '../../solvers/playback/stepping';
import { jobIn, type Subject } from '../../solvers/playback/subject';
import { record, type Recorder } from '../../workers/task';
import type { NewsOf } from '../../workers/task-api';
import { reportError } from '../app/notices';
import { prefersStillness, type Speed } from '../app/timeline';
import { coalesced } from '../pacing';
import { current, hookOf } from './current';
import { addFindings } from './findings';
import type { Part } from './workspace';

/** What the chart keeps of the run before this one. */
export interface EarlierRun {
  readonly job: Job;
  readonly outline: Outline;
  readonly result: Result | null;
  /** Where it stood, if the next run opens at the same point. */
  readonly frame?: PlayedFrame;
  readonly samples: Still['samples'];
}

export interface Playback extends NewsOf<'record'> {
  readonly subject: Subject;
  readonly recorder: Recorder;
  /** The frame that is wanted; `refresh` makes `frame` catch up with it, and then it is `current`. */
  readonly wanted: FrameRequest;
  readonly frame: PlayedFrame | null;
  readonly current: boolean;
  refresh(): void;
  /** Steps that were asked for while a frame was on its way. */
  readonly stepsOwed: number;
  readonly detour?: Detour;
  /** Show the ancestors of the individual on the graph. */
  readonly traced: boolean;
  readonly playing: boolean;
  readonly speed: Speed;
  readonly earlier?: EarlierRun;
  /** Goes back to where the viewer came from, when that was not Explore. */
  readonly onLeave?: () => void;
}

/** Short slices, since a frame that is wanted waits for the one under way. */
const PACE = { sliceMs: 14, newsMs: 120 };
/** Faster than this, playing passes over the phases. */
const FASTEST_WITH_PHASES = 4;
/** In frames a second. There is less to read in a plan than in a run. */
const SLOWEST_ROBOTS = 0.9;

const NO_NEWS = { pseudocode: [], outline: BLANK_OUTLINE, result: null, ended: false };
const BLANK = { ...NO_NEWS, frame: null, current: false, stepsOwed: 0 };

const PLAYER: Part<{ readonly playback: Playback | null }> = { start: { playback: null } };
export const usePlayer = hookOf(PLAYER);

const playback = (workspace = current()): Playback | null => workspace.get(PLAYER).playback;

function update(changes: Partial<Playback>, workspace = current()): void {
  const now = playback(workspace);
  if (now) workspace.set(PLAYER, { playback: { ...now, ...changes } });
}

function want(wanted: FrameRequest, changes: Partial<Playback> = {}, workspace = current()): void {
  update({ ...changes, wanted, current: false }, workspace);
  playback(workspace)?.refresh();
}

export const closePlayer = (): void => current().stop('watch');
export const stopRecording = (): void => playback()?.recorder.stop();
export const setSpeed = (speed: Speed): void => update({ speed });
export const pause = (): void => update({ playing: false });

export function leavePlayer(): void {
  const onLeave = playback()?.onLeave;
  closePlayer();
  onLeave?.();
}

/** The place that is wanted or, where a frame was asked for by its number, the one on show. */
export const placeIn = ({ wanted: { at }, frame }: Playback): number =>
  'place' in at ? at.place : (frame?.place ?? 0);

/** Pauses on a frame, or on one of its phases. */
export function goTo(at: FrameRequest['at'], phase: FrameRequest['phase'] = null): void {
  want({ at, phase }, { playing: false, stepsOwed: 0, detour: undefined });
}

/** The first frame is entered by its phases, if they play unasked. */
export function seek(wanted: number): void {
  const place = Math.max(0, Math.min((playback()?.outline.length ?? 0) - 1, wanted));
  goTo({ place }, place === 0 ? 'first' : null);
}

/** Puts an individual on the graph. After the last generation, that is the generation to pick from. */
export function pickIndividual(id: number | null, traced = playback()?.traced ?? false): void {
  const now = playback();
  if (!now?.frame) return;
  // During the phases, the population on show is still that of the generation before.
  const place = Math.min(now.frame.place - (now.frame.phase === null ? 0 : 1), now.outline.mainEnd);
  want({ at: { place }, pick: { id, traced } }, { playing: false, traced });
}

export const stopTracing = (): void => update({ traced: false });

/** Takes the first of that many steps. Where the next leads depends on the frame that this one brings. */
function move(steps: number, workspace = current()): void {
  const now = playback(workspace);
  const next = now?.frame && steps !== 0 && stepFrom(now.frame, now.outline.length, steps, now.detour);
  if (next) want(next, { stepsOwed: steps - Math.sign(steps) }, workspace);
  else update({ stepsOwed: 0 }, workspace);
}

/** Goes through phases that are open or that play unasked, and otherwise from frame to frame. */
export function step(by: 1 | -1): void {
  const now = playback();
  update({ playing: false, stepsOwed: (now?.stepsOwed ?? 0) + by });
  if (now?.current) move(by);
}

const isAtEnd = (now: Playback): boolean => now.ended && placeIn(now) >= now.outline.length - 1;

export function togglePlaying(): void {
  const now = playback();
  if (now && !now.playing && isAtEnd(now))
    want({ at: { place: 0 }, phase: 'first' }, { playing: true, detour: undefined });
  else update({ playing: !now?.playing });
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

type Opening = Partial<
  Replay & Pick<Playback, 'speed' | 'earlier' | 'onLeave' | 'pseudocode'> & { paused: boolean }
>;

/** Watches something on the graph, and gives a function that closes this playback and no later one. */
export function watch(subject: Subject, opening: Opening = {}, workspace = current()): () => void {
  const { at, phase, pick, asSeen, paused, speed = null, earlier, onLeave, pseudocode = [] } = opening;
  const { graph } = workspace.document;
  const { signal, stop } = workspace.begin('watch', (now) => now.graph === graph);
  signal.addEventListener('abort', () => workspace.set(PLAYER, { playback: null }));
  // A lesson's demonstration is no work of the user's.
  if (!onLeave) workspace.keep();
  const fail = (error: unknown): null => (signal.aborted || reportError(error), stop(), null);
  const first: FrameRequest = at ? { at, phase, pick } : { at: { place: 0 }, phase: 'first' };
  const refresh = coalesced(async () => {
    const now = playback(workspace);
    if (signal.aborted || !now || now.current) return;
    const { wanted, traced } = now;
    const frame = await recorder
      .findFrame({ ...wanted, pick: { id: wanted.pick?.id ?? null, traced } })
      .catch(fail);
    if (!frame) return;
    const isCurrent = playback(workspace)?.wanted === wanted;
    const detour = isCurrent ? detourAfter(frame, now.detour) : playback(workspace)?.detour;
    const shown = asSeen && wanted === first ? asSeen(frame) : frame;
    update({ frame: shown, current: isCurrent, detour }, workspace);
    if (isCurrent) move(playback(workspace)?.stepsOwed ?? 0, workspace);
  });
  const onProgress = (news: NewsOf<'record'>): void => {
    const before = playback(workspace);
    update(news, workspace);
    if (news.result) addFindings(workspace, { graph, variant: news.result.job.variant }, news.result);
    if (!before?.frame || news.outline.stride === before.outline.stride || (at && before.wanted === first))
      return refresh();
    // Thinning moves the frames, so the playhead follows the one it was on.
    want({ ...before.wanted, at: { number: before.frame.number } }, {}, workspace);
  };
  const recorder = record(graph, subject, { signal, onProgress, ...PACE });
  recorder.done.catch(fail);
  const playing = !(paused ?? (!!at || prefersStillness()));
  const place = { wanted: first, traced: pick?.traced ?? false, playing, speed, pseudocode };
  workspace.set(PLAYER, { playback: { ...BLANK, ...place, subject, recorder, refresh, earlier, onLeave } });
  return stop;
}

/** Where another run of the same algorithm stands at the same point: its generation and phase, or its end. */
function samePoint({ frame, wanted, outline, playing, pseudocode }: Playback): Opening {
  const { at, phase } = frame
    ? { ...frame, at: { number: frame.place > outline.mainEnd ? Infinity : frame.number } }
    : wanted;
  const place = 'place' in at ? {} : { at, phase: typeof phase === 'number' ? phase : undefined };
  return { ...place, paused: !playing, pseudocode };
}

/** Watches another job in place of this one, which stays on the chart. With `staysPut`, not from its start. */
export async function watchInstead(job: Job, staysPut = false): Promise<void> {
  const now = playback();
  if (!now) return;
  const { subject, outline, result, speed, onLeave, recorder, frame } = now;
  const before = jobIn(subject);
  const last = frame?.still.samples && (await recorder.findFrame({ at: { place: outline.length - 1 } }));
  // A run that has shown nothing yet leaves the one before it on the chart.
  const earlier =
    before && frame
      ? { job: before, outline, result, frame: staysPut ? frame : undefined, samples: last?.still.samples }
      : now.earlier;
  const pick = { id: null, traced: now.traced && before?.algorithm === job.algorithm };
  if (playback()?.subject === subject)
    watch(job, { ...(staysPut && samePoint(now)), pick, speed, onLeave, earlier });
}

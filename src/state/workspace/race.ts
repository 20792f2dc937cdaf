// The lanes of Compare, recorded and played on one timeline.
import { asEnded, laneFrame, laneJob, laneMoment, type LaneMoment } from '../../documents/lanes';
import type { RaceMoment } from '../../documents/moment';
import { messageOf } from '../../graph/errors';
import type { PlayedFrame } from '../../solvers/playback/find-frame';
import type { Outline } from '../../solvers/playback/frame-list';
import {
  LAST_POSITION,
  lengthInMs,
  retimed,
  timeScale,
  type Clock,
  type Times,
} from '../../solvers/playback/timeline';
import { record, type Recorder } from '../../workers/task';
import type { NewsOf } from '../../workers/task-api';
import { reportError } from '../app/notices';
import { prefersStillness, type Speed } from '../app/timeline';
import { coalesced } from '../pacing';
import {
  abandon,
  comparisonOf,
  replaceLanes,
  RUNS,
  SEED_RUNS,
  setTerms,
  showRun,
  type Each,
} from './comparison';
import { withConsent } from './consent';
import { current, hookOf } from './current';
import { addFindings } from './findings';
import type { Part, Workspace } from './workspace';

export interface Race {
  /** While it is computed, each lane shows its newest frame; it can be played once it is ready. */
  readonly status: 'none' | 'computing' | 'ready';
  readonly recorders: ReadonlyMap<number, Recorder>;
  readonly outlines: Each<Outline>;
  /** The frames on show, which always change together; `refresh` makes them catch up with the position. */
  readonly frames: Each<PlayedFrame>;
  refresh(): void;
  /** The frames that a link names. They stand until the viewer moves. */
  readonly pinned: Each<LaneMoment>;
  /** For a replayed race, each lane's times as measured here and as they were stored. The latter are shown. */
  readonly times: Each<readonly [here: Times, stored: Times]>;
  /** Of a race from a link or a deck: whether its times came with it, or were measured again here. */
  readonly timing: 'own' | 'shared' | 'remeasured';
  readonly clock: Clock;
  readonly position: number;
  readonly playing: boolean;
  readonly speed: Speed;
}

/** Positions a second, unless the viewer says otherwise. */
export const RACE_RATE = 5;
/** Long slices and little news, so that drawing takes few of the cores from the runs. */
const PACE = { sliceMs: 60, newsMs: 400 };
const NO_RACE: Omit<Race, 'clock' | 'speed'> = {
  ...{ status: 'none', recorders: new Map(), outlines: {}, frames: {}, refresh: () => undefined },
  ...{ pinned: {}, times: {}, timing: 'own', position: LAST_POSITION, playing: false },
};

export const RACE: Part<Race> = {
  start: { ...NO_RACE, clock: 'progress', speed: null },
  lasting: ['clock', 'speed'],
};
export const useRace = hookOf(RACE);

export const outlinesIn = ({ outlines }: Pick<Race, 'outlines'>): Outline[] =>
  Object.values(outlines).flatMap((outline) => outline ?? []);

/** Each lane's frame at a position; none for a lane that had shown nothing by then. */
export async function raceFrames(
  position: number,
  race: Race,
  pinned: Each<LaneMoment> = {},
  workspace = current(),
): Promise<Each<PlayedFrame>> {
  const scale = timeScale(outlinesIn(race));
  const frames = [...race.recorders].map(async ([id, { findFrame }]) => {
    const [outline, pin, times] = [race.outlines[id], pinned[id], race.times[id]];
    if (!outline) return [id, undefined];
    if (race.status === 'computing') return [id, await findFrame({ at: { place: outline.length - 1 } })];
    const lane = { findFrame, outline, pin, times, n: workspace.document.graph.n };
    return [id, await laneFrame(lane, race.clock, scale, position)];
  });
  return Object.fromEntries(await Promise.all(frames));
}

function moveTo(position: number, changes: Partial<Race>): void {
  if (useRace.now().status !== 'ready') return;
  current().set(RACE, { ...changes, pinned: {}, position: Math.max(0, Math.min(LAST_POSITION, position)) });
  useRace.now().refresh();
}

export const seekRace = (position: number): void => moveTo(position, { playing: false });
export const stepRace = (by: number): void => seekRace(useRace.now().position + by);
export const pauseRace = (): void => current().set(RACE, { playing: false });
export const setRaceSpeed = (speed: Speed): void => current().set(RACE, { speed });
export const setClock = (clock: Clock): void => moveTo(useRace.now().position, { clock });
/** Ends the computing; what has been run can still be played. */
export const stopRace = (): void => useRace.now().recorders.forEach((recorder) => recorder.stop());

export function toggleRace(): void {
  const { playing, position } = useRace.now();
  if (playing) pauseRace();
  else moveTo(position === LAST_POSITION ? 0 : position, { playing: true });
}

export function tickRace(by: number): void {
  const position = useRace.now().position + by;
  moveTo(position, { playing: position < LAST_POSITION });
}

/** Puts a lane on the clock of whoever ran it first, so that the frames, the counter and the chart agree. */
async function adoptTimes(workspace: Workspace, id: number, { step = 0, ms }: LaneMoment): Promise<void> {
  const recorder = workspace.get(RACE).recorders.get(id);
  const frame = ms && (await recorder?.findFrame({ at: { number: step } }));
  const [{ outlines, times }, { result } = {}] = [workspace.get(RACE), workspace.get(RUNS).runs[id]];
  const outline = outlines[id];
  if (!frame || !outline) return;
  const here: Times = [frame.ms, lengthInMs(outline)];
  const stored: Times = [Math.min(...ms), ms[1]];
  const moved = <Point extends { ms: number }>(points: readonly Point[]): Point[] =>
    points.map((point) => ({ ...point, ms: retimed(point.ms, here, stored) }));
  workspace.set(RACE, {
    times: { ...times, [id]: [here, stored] },
    outlines: {
      ...outlines,
      [id]: { ...outline, stamps: moved(outline.stamps), invalid: moved(outline.invalid) },
    },
  });
  if (result) showRun(workspace, id, { result: { ...result, ms: stored[1] } });
}

/** Records every lane and then plays them or, given a moment, pauses there. */
export async function runRace(moment?: RaceMoment, workspace = current()): Promise<void> {
  const isOwn = !moment || moment === comparisonOf(workspace).race;
  if (moment && isOwn) workspace.stop('race');
  else abandon(workspace);
  workspace.keep();
  const [{ document }, { lanes, seed, budget }] = [workspace, comparisonOf(workspace)];
  const { signal, stop } = workspace.begin('race');
  signal.addEventListener('abort', () => {
    workspace.set(RACE, NO_RACE);
    for (const { id } of lanes) {
      const { result } = workspace.get(RUNS).runs[id] ?? {};
      if (result?.ending === null) showRun(workspace, id, { result: { ...result, ending: 'stopped' } });
    }
  });
  const recorders = new Map<number, Recorder>();
  const refresh = coalesced(async () => {
    const race = workspace.get(RACE);
    const frames = await raceFrames(race.position, race, race.pinned, workspace).catch((error: unknown) => {
      if (!signal.aborted) reportError(error);
      stop();
    });
    if (frames && !signal.aborted) workspace.set(RACE, { frames });
  });
  workspace.set(RUNS, { runs: {} });
  workspace.set(RACE, { status: 'computing', recorders, refresh });
  const recordLane = async ({ id, ...lane }: (typeof lanes)[number], i: number): Promise<void> => {
    const onProgress = ({ outline, result }: NewsOf<'record'>): void => {
      workspace.set(RACE, { outlines: { ...workspace.get(RACE).outlines, [id]: outline } });
      showRun(workspace, id, {
        result: (result && moment ? asEnded(result, moment.lanes[i], budget) : result) ?? undefined,
      });
      if (result) addFindings(workspace, document, result);
      refresh();
    };
    try {
      const job = laneJob(moment?.lanes[i] ?? lane, document, { seed, budget });
      recorders.set(id, record(document.graph, job, { signal, onProgress, ...PACE }));
      await recorders.get(id)?.done;
      if (moment && !signal.aborted) await adoptTimes(workspace, id, moment.lanes[i]);
    } catch (error) {
      recorders.delete(id);
      if (!signal.aborted) showRun(workspace, id, { error: messageOf(error) });
    }
  };
  await Promise.all(lanes.map(recordLane));
  if (signal.aborted || recorders.size === 0) return stop();
  const isStopped = lanes.some(({ id }) => workspace.get(RUNS).runs[id]?.result?.ending === 'stopped');
  const playing = !moment && !isStopped && !prefersStillness();
  const timing = isOwn ? 'own' : Object.keys(workspace.get(RACE).times).length > 0 ? 'shared' : 'remeasured';
  const position = Math.min(LAST_POSITION, moment?.position ?? (playing ? 0 : LAST_POSITION));
  const pinned = Object.fromEntries(lanes.map(({ id }, i) => [id, moment?.lanes[i]]));
  workspace.set(SEED_RUNS, { pace: isStopped ? 'halted' : 'unasked', areOwn: !moment });
  workspace.set(RACE, { status: 'ready', timing, playing, position, pinned });
  if (!moment || !isOwn)
    workspace.compare({ race: { ...raceMoment(workspace, {}), position: LAST_POSITION } });
  refresh();
}

export function raceMoment(workspace = current(), frames = workspace.get(RACE).frames): RaceMoment {
  const { status, clock, position, outlines } = workspace.get(RACE);
  const [{ runs }, comparison] = [workspace.get(RUNS), comparisonOf(workspace)];
  const { seed, budget } = comparison;
  const isReady = status === 'ready';
  const lanes = comparison.lanes.map((lane) => {
    const { id, algorithm, parameters } = lane;
    return isReady ? laneMoment(lane, outlines[id], runs[id]?.result, frames[id]) : { algorithm, parameters };
  });
  return { kind: 'race', version: 1, seed, budget, clock, position: isReady ? position : null, lanes };
}

export async function openRace(moment: RaceMoment, workspace: Workspace): Promise<void> {
  const { seed, budget, clock, position, lanes } = moment;
  replaceLanes(lanes, workspace);
  setTerms({ seed, budget }, workspace);
  workspace.set(RACE, { clock });
  if (position !== null) await withConsent(workspace, 'race', lanes, () => runRace(moment, workspace));
}

/** Replays the race that the lanes had run when the graph was last open. */
export function resumeRace(workspace: Workspace): void {
  const { race, lanes, seed, budget } = comparisonOf(workspace);
  if (workspace.get(RACE).status !== 'none') return;
  if (race?.lanes.length === lanes.length) {
    // A stored race may have been run on other terms than those beside it.
    if (race.seed !== seed || race.budget !== budget)
      workspace.compare({ seed: race.seed, budget: race.budget });
    void withConsent(workspace, 'race', [...lanes, ...race.lanes], () => runRace(race, workspace));
  }
}

// The lanes of Compare, recorded and played on one timeline.
import { create } from 'zustand';
import type { RaceMoment } from '../documents/moment';
import { messageOf } from '../graph/errors';
import { retracing } from '../solvers/job';
import type { PlayedFrame } from '../solvers/playback/find-frame';
import {
  frameAt,
  LAST_POSITION,
  lengthInMs,
  retimed,
  timeAt,
  timeScale,
  type Clock,
  type Times,
} from '../solvers/playback/timeline';
import type { Outline } from '../solvers/playback/frame-list';
import { findAlgorithm } from '../solvers/registry';
import { coalesced, Reel } from '../workers/reel';
import { abandon, changeLane, laneJob, newLane, replaceLanes, useComparison } from './comparison';
import { reportError } from './notices';
import { addFindings } from './solving';
import { prefersStillness, type Speed } from './timeline';
import { currentDocument, keepSheet } from './workspace';

/** By the id of a lane. */
type Each<Value> = Readonly<Record<number, Value | undefined>>;

export interface Race {
  /** While it is computed, each lane shows its newest frame; it can be played once it is ready. */
  readonly status: 'none' | 'computing' | 'ready';
  readonly outlines: Each<Outline>;
  /** The frames on show, which always change together. */
  readonly frames: Each<PlayedFrame>;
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
const PACE = { slice: 60, news: 400 };
const NO_RACE = {
  status: 'none',
  outlines: {},
  frames: {},
  timing: 'own',
  position: LAST_POSITION,
  playing: false,
} as const;

export const useRace = create<Race>(() => ({ ...NO_RACE, clock: 'progress', speed: null }));

let reels = new Map<number, Reel>();
/** The frames that a link names. They stand until the viewer moves. */
let pinned: Each<number> = {};
/** For a shared race, each lane's times as measured here and as they were shared. The latter are shown. */
let times: Each<readonly [here: Times, shared: Times]> = {};
/** The seed and budget that the race on screen was run with. */
let terms: Pick<RaceMoment, 'seed' | 'budget'> | null = null;

export const outlinesIn = ({ outlines }: Pick<Race, 'outlines'>): Outline[] =>
  Object.values(outlines).flatMap((outline) => outline ?? []);

/** Each lane's frame at a position; none for a lane that had shown nothing by then. */
export async function raceFrames(position: number, named: Each<number> = {}): Promise<Each<PlayedFrame>> {
  const race = useRace.getState();
  const scale = timeScale(outlinesIn(race));
  const frames = [...reels].map(async ([id, reel]) => {
    const [outline, step] = [race.outlines[id], named[id]];
    if (!outline) return [id, undefined];
    if (race.status === 'computing') return [id, await reel.findFrame({ at: { place: outline.length - 1 } })];
    const [here, shared] = times[id] ?? [];
    const at = step === undefined ? frameAt(race.clock, scale, outline, position) : { number: step };
    const own = await reel.findFrame({
      at: here && shared && 'ms' in at ? { ms: retimed(at.ms, shared, here) } : at,
    });
    const frame = own && here && shared ? { ...own, ms: retimed(own.ms, here, shared) } : own;
    const isEarly = step === undefined && race.clock === 'time' && (frame?.ms ?? 0) > timeAt(scale, position);
    return [id, isEarly ? undefined : (frame ?? undefined)];
  });
  return Object.fromEntries(await Promise.all(frames));
}

const refresh = coalesced(async () => {
  const from = reels;
  try {
    const frames = await raceFrames(useRace.getState().position, pinned);
    if (reels === from) useRace.setState({ frames });
  } catch (error) {
    if (reels !== from) return;
    reportError(error);
    abandon();
  }
});

function moveTo(position: number, changes: Partial<Race>): void {
  if (useRace.getState().status !== 'ready') return;
  pinned = {};
  useRace.setState({ ...changes, position: Math.max(0, Math.min(LAST_POSITION, position)) });
  refresh();
}

export const seekRace = (position: number): void => moveTo(position, { playing: false });
export const stepRace = (by: number): void => seekRace(useRace.getState().position + by);
export const pauseRace = (): void => useRace.setState({ playing: false });

export function setClock(clock: Clock): void {
  useRace.setState({ clock });
  moveTo(useRace.getState().position, {});
}

export function toggleRace(): void {
  const { playing, position } = useRace.getState();
  if (playing) pauseRace();
  else moveTo(position === LAST_POSITION ? 0 : position, { playing: true });
}

export function tickRace(by: number): void {
  const position = useRace.getState().position + by;
  moveTo(position, { playing: position < LAST_POSITION });
}

/** Ends the computing; what has been run can still be played. */
export function stopRace(): void {
  for (const reel of reels.values()) reel.stop();
}

/** Puts a lane on the clock of whoever shared it, so that the frames, the counter and the chart agree. */
async function adoptTimes(id: number, { step = 0, ms }: RaceMoment['lanes'][number]): Promise<void> {
  const from = reels;
  const frame = ms && (await from.get(id)?.findFrame({ at: { number: step } }));
  const outline = useRace.getState().outlines[id];
  if (!frame || !outline || reels !== from) return;
  const [here, shared]: Times[] = [
    [frame.ms, lengthInMs(outline)],
    [Math.min(...ms), ms[1]],
  ];
  times = { ...times, [id]: [here, shared] };
  const stamps = outline.stamps.map((stamp) => ({ ...stamp, ms: retimed(stamp.ms, here, shared) }));
  useRace.setState(({ outlines }) => ({ outlines: { ...outlines, [id]: { ...outline, stamps } } }));
  const { result } = useComparison.getState().lanes.find((lane) => lane.id === id) ?? {};
  if (result) changeLane(id, { result: { ...result, ms: shared[1] } });
}

/** Records every lane and then plays them or, given a moment, pauses there. */
export async function runRace(moment?: RaceMoment): Promise<void> {
  abandon();
  keepSheet();
  const document = currentDocument();
  const { lanes, seed, budget } = useComparison.getState();
  const mine = (reels = new Map<number, Reel>());
  terms = { seed, budget };
  useRace.setState({ status: 'computing' });
  let isStopped = false;
  const recordings = lanes.map(async (lane, i) => {
    const { id } = lane;
    changeLane(id, { error: undefined, result: undefined });
    try {
      const job = laneJob(lane, document, seed, budget);
      const stepLimit = moment?.lanes[i].stepLimit;
      const reel = new Reel(
        document.graph,
        stepLimit ? { ...job, stepLimit, timeLimit: undefined } : job,
        PACE,
        ({ outline, result }) => {
          useRace.setState(({ outlines }) => ({ outlines: { ...outlines, [id]: outline } }));
          changeLane(id, { result: result ?? undefined });
          if (result) addFindings(document, result);
          isStopped ||= result?.ending === 'stopped';
          refresh();
        },
      );
      mine.set(id, reel);
      await reel.recorded;
      if (moment && reels === mine) await adoptTimes(id, moment.lanes[i]);
    } catch (error) {
      mine.delete(id);
      if (reels === mine) changeLane(id, { error: messageOf(error) });
    }
  });
  await Promise.all(recordings);
  if (reels !== mine) return;
  if (mine.size === 0) return abandon();
  const plays = !moment && !isStopped && !prefersStillness();
  pinned = Object.fromEntries(lanes.map(({ id }, i) => [id, moment?.lanes[i].step]));
  useRace.setState({
    status: 'ready',
    timing: !moment ? 'own' : Object.keys(times).length > 0 ? 'shared' : 'remeasured',
    playing: plays,
    position: moment?.position ?? (plays ? 0 : LAST_POSITION),
  });
  refresh();
}

export function raceMoment(): RaceMoment {
  const { status, clock, position, frames, outlines } = useRace.getState();
  const comparison = useComparison.getState();
  const { seed, budget } = terms ?? comparison;
  const isReady = status === 'ready';
  const lanes = comparison.lanes.map(({ id, algorithm, parameters, result }): RaceMoment['lanes'][number] => {
    const [frame, outline] = [frames[id], outlines[id]];
    if (!isReady) return { algorithm, parameters };
    const stepLimit = result && retracing(result).stepLimit;
    const ms: [number, number] | undefined = outline && [
      frame?.ms ?? outline.stamps.at(0)?.ms ?? 0,
      lengthInMs(outline),
    ];
    return { algorithm, parameters, stepLimit, step: frame?.number, ms };
  });
  return { kind: 'race', version: 1, seed, budget, clock, position: isReady ? position : null, lanes };
}

export async function openRace(moment: RaceMoment): Promise<void> {
  const { seed, budget, clock, position, lanes } = moment;
  replaceLanes(lanes.map(({ algorithm, parameters }) => newLane(findAlgorithm(algorithm).name, parameters)));
  useComparison.setState({ seed, budget });
  useRace.setState({ clock });
  if (position !== null) await runRace({ ...moment, position: Math.min(LAST_POSITION, position) });
}

useComparison.subscribe(({ edition }, before) => {
  if (edition === before.edition) return;
  for (const reel of reels.values()) reel.close();
  [reels, pinned, times, terms] = [new Map(), {}, {}, null];
  useRace.setState(NO_RACE);
  for (const { id, result } of before.lanes)
    if (result?.ending === null) changeLane(id, { result: { ...result, ending: 'stopped' } });
});

// What a lane of Compare runs, and which of its frames a race shows.
import { endlessEffort } from '../solvers/implied';
import { retracing, type Job, type Result } from '../solvers/job';
import { asSeen, seenOf } from '../solvers/playback/as-seen';
import type { FrameRequest, PlayedFrame } from '../solvers/playback/find-frame';
import type { Outline } from '../solvers/playback/frame-list';
import type { Subject } from '../solvers/playback/subject';
import {
  frameAt,
  lengthInMs,
  retimed,
  timeAt,
  timeScale,
  type Clock,
  type Times,
} from '../solvers/playback/timeline';
import { ALGORITHMS, findAlgorithm } from '../solvers/registry';
import type { About } from './claims';
import type { Comparison, Lane } from './comparison';
import type { GraphDocument, SolverSettings } from './graph-document';
import type { RaceMoment, RunMoment } from './moment';
import { replayOf, type Replay } from './replay';

export type LaneMoment = RaceMoment['lanes'][number];

/** A new lane takes the algorithm and parameters from Explore, unless a lane has just those already. */
export function nextLane(lanes: readonly Lane[], solver: SolverSettings): Omit<Lane, 'id'> {
  const algorithm = ALGORITHMS.some(({ name }) => name === solver.algorithm) ? solver.algorithm : 'auto';
  const parameters = solver.parameters[algorithm] ?? {};
  const isThere = lanes.some(
    (lane) => lane.algorithm === algorithm && JSON.stringify(lane.parameters) === JSON.stringify(parameters),
  );
  return isThere ? { algorithm: 'memetic', parameters: {} } : { algorithm, parameters };
}

/** An equal time budget raises the parameter that says how long to go on. */
export const overriddenBy = (budget: Comparison['budget'], algorithm: string): Record<string, number> =>
  budget === null ? {} : endlessEffort(algorithm);

/** The lane without the parameter that an equal time budget overrides. */
export function inEffect(lane: Lane, budget: Comparison['budget']): Lane {
  const overridden = overriddenBy(budget, lane.algorithm);
  const kept = Object.entries(lane.parameters).filter(([key]) => !(key in overridden));
  return { ...lane, parameters: Object.fromEntries(kept) };
}

/** A replay ends at a step limit, which stands for the time limit or the stop that ended the run itself. */
export function asEnded(result: Result, { algorithm, ms }: LaneMoment, budget: Comparison['budget']): Result {
  if (result.ending !== 'step-limit') return result;
  const seconds = budget ?? findAlgorithm(algorithm).defaultSeconds ?? Infinity;
  const ranOut = ms ? ms[1] >= 1000 * seconds : seconds < Infinity;
  return { ...result, ending: ranOut ? 'time-limit' : 'stopped' };
}

/** With a `stepLimit`, the job retraces a run that has been made. */
export function laneJob(
  { algorithm, parameters, stepLimit }: LaneMoment,
  { variant }: About,
  { seed, budget }: Pick<Comparison, 'seed' | 'budget'>,
): Job {
  const most = overriddenBy(budget, algorithm);
  const limit = stepLimit ? { stepLimit } : { timeLimit: budget ?? undefined };
  return { algorithm, variant, seed, parameters: { ...parameters, ...most }, ...limit };
}

/** A lane that has been run, at the frame on show. */
export function laneMoment(
  { algorithm, parameters }: Lane,
  outline?: Outline,
  result?: Result,
  frame?: PlayedFrame,
): LaneMoment {
  const stepLimit = result && retracing(result).stepLimit;
  const ms: LaneMoment['ms'] = outline && [frame?.ms ?? outline.stamps.at(0)?.ms ?? 0, lengthInMs(outline)];
  return { algorithm, parameters, stepLimit, step: frame?.number, ms, ...seenOf(algorithm, frame) };
}

interface Recorded {
  findFrame(request: FrameRequest): Promise<PlayedFrame | null>;
  readonly outline: Outline;
  /** The frame that a link names. */
  readonly pin?: LaneMoment;
  readonly times?: readonly [here: Times, stored: Times];
  /** The number of vertices. */
  readonly n: number;
}

/** A lane's frame at a position of the race; none if it had shown nothing by then. */
export async function laneFrame(
  { findFrame, outline, pin, times, n }: Recorded,
  clock: Clock,
  scale: ReturnType<typeof timeScale>,
  position: number,
): Promise<PlayedFrame | undefined> {
  const at = pin?.step === undefined ? frameAt(clock, scale, outline, position) : { number: pin.step };
  const own = await findFrame({ at: times && 'ms' in at ? { ms: retimed(at.ms, times[1], times[0]) } : at });
  if (!own) return undefined;
  const frame = times ? { ...own, ms: retimed(own.ms, ...times) } : own;
  if (pin?.step !== undefined) return asSeen(pin.algorithm, pin, n)(frame);
  return clock === 'time' && frame.ms > timeAt(scale, position) ? undefined : frame;
}

/** What to replay for a scene's picture. That of a race is its first lane's. */
export function sourceOf(document: GraphDocument, moment: RunMoment | RaceMoment): [Subject, Replay] {
  if (moment.kind === 'run') return replayOf(document, moment);
  const [lane] = moment.lanes;
  const replay = { at: { number: lane.step ?? 0 }, asSeen: asSeen(lane.algorithm, lane, document.graph.n) };
  return [laneJob(lane, document, moment), replay];
}

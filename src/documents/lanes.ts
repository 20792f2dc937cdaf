// What a lane of Compare runs, and which of its frames a race shows.
import { retracing, type Job, type Result } from '../solvers/job';
import { seenOf } from '../solvers/playback/as-seen';
import type { PlayedFrame } from '../solvers/playback/find-frame';
import type { Outline } from '../solvers/playback/frame-list';
import { lengthInMs } from '../solvers/playback/timeline';
import { ALGORITHMS, findAlgorithm } from '../solvers/registry';
import type { About } from './claims';
import type { Comparison, Lane } from './comparison';
import type { SolverSettings } from './graph-document';
import type { RaceMoment } from './moment';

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

/** With a `stepLimit`, the job retraces a run that has been made. */
export function laneJob(
  { algorithm, parameters, stepLimit }: LaneMoment,
  { variant }: About,
  { seed, budget }: Pick<Comparison, 'seed' | 'budget'>,
): Job {
  const { effort = '', parameters: table } = findAlgorithm(algorithm);
  const isUnbounded = budget !== null && effort in table;
  const most = isUnbounded && table[effort].kind !== 'choice' ? { [effort]: table[effort].max } : {};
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

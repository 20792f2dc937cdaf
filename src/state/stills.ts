// The frame at which a scene's run or race stands. A deck stores only where that is, so it is played up to there.
import type { GraphDocument } from '../documents/graph-document';
import { frameOf, type Moment, type RaceMoment, type RunMoment } from '../documents/moment';
import type { Still } from '../solvers/playback/frame';
import type { FrameRequest, PlayedFrame } from '../solvers/playback/find-frame';
import type { Subject } from '../solvers/playback/subject';
import { Reel } from '../workers/reel';
import { laneJob, newLane } from './comparison';
import { subjectOf } from './moments';

const PACE = { slice: 30, news: 0 };

const known = new WeakMap<Moment, { document: GraphDocument; still: Still }>();
let queue: Promise<unknown> = Promise.resolve();

/** A race is pictured by its first lane. */
function sourceOf(document: GraphDocument, moment: RunMoment | RaceMoment): [Subject, FrameRequest] {
  if (moment.kind === 'run')
    return [subjectOf(document, moment), { at: frameOf(moment), phase: moment.phase }];
  const [{ algorithm, parameters, stepLimit, step = 0 }] = moment.lanes;
  const job = laneJob(newLane(algorithm, parameters), document, moment.seed, moment.budget);
  return [stepLimit ? { ...job, stepLimit, timeLimit: undefined } : job, { at: { number: step } }];
}

async function playUpTo(
  document: GraphDocument,
  moment: RunMoment | RaceMoment,
  signal: AbortSignal,
): Promise<PlayedFrame | null> {
  const [subject, request] = sourceOf(document, moment);
  let reel: Reel | undefined;
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => resolve(null));
      reel = new Reel(document.graph, subject, PACE, ({ ended }) => {
        reel?.findFrame(request).then((frame) => (frame || ended) && resolve(frame), reject);
      });
      reel.recorded.catch(reject);
    });
  } finally {
    reel?.close();
  }
}

/** Works them out one at a time, and remembers them. Null when it is called off, or the run has no frame. */
export function stillOf(
  document: GraphDocument,
  moment: RunMoment | RaceMoment,
  signal: AbortSignal,
): Promise<Still | null> {
  const old = known.get(moment);
  if (old?.document === document) return Promise.resolve(old.still);
  const still = queue.then(async () => {
    const still = signal.aborted ? null : (await playUpTo(document, moment, signal))?.still;
    if (still) known.set(moment, { document, still });
    return still ?? null;
  });
  queue = still.catch(() => undefined);
  return still;
}

// The frame at which a scene's run or race stands. A deck stores only where that is, so it is played up to there.
import type { GraphDocument } from '../../documents/graph-document';
import { sourceOf } from '../../documents/lanes';
import type { RaceMoment, RunMoment } from '../../documents/moment';
import type { Still } from '../../solvers/playback/frame';
import { runsProgram } from '../../solvers/programs/program';
import { record } from '../../workers/task';
import { createQueue } from '../pacing';

type Played = RunMoment | RaceMoment;

const NOT_RUN: Still = {
  line: -1,
  title: '',
  caption: 'This is a run of a program, which runs only when you say so.',
  marks: {},
};

const known = new WeakMap<Played, { document: GraphDocument; still: Still }>();
const oneAtATime = createQueue();

function playUpTo(document: GraphDocument, moment: Played, signal: AbortSignal): Promise<Still | null> {
  const [subject, { asSeen, ...request }] = sourceOf(document, moment);
  if ('algorithm' in subject && runsProgram(subject)) return Promise.resolve(NOT_RUN);
  const control = new AbortController();
  return new Promise<Still | null>((resolve, reject) => {
    signal.addEventListener('abort', () => resolve(null));
    const onProgress = ({ ended }: { ended: boolean }): void =>
      void findFrame(request).then(
        (frame) => (frame || ended) && resolve(frame && asSeen(frame).still),
        reject,
      );
    const { done, findFrame } = record(document.graph, subject, { signal: control.signal, onProgress });
    done.catch(reject);
  }).finally(() => control.abort());
}

/** Works them out one at a time, and remembers them. Null when it is called off, or the run has no frame. */
export async function stillOf(
  document: GraphDocument,
  moment: Played,
  signal: AbortSignal,
): Promise<Still | null> {
  const old = known.get(moment);
  if (old?.document === document) return old.still;
  const still = await oneAtATime(async () => (signal.aborted ? null : playUpTo(document, moment, signal)));
  if (still) known.set(moment, { document, still });
  return still;
}

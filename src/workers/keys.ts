import type { Exercise } from '../documents/deck';
import { questionOf } from '../documents/hand-in';
import type { Key } from '../lessons/answer-key';
import { inTurn, withWorker } from './pool';
import { SLICE_MS } from './solve';

const known = new Map<string, Key>();
let queue: Promise<unknown> = Promise.resolve();

/** Works out the keys of exercises one at a time, and remembers them. Null when it is called off. */
export function keyOf(exercise: Exercise, forAuthor: boolean, signal?: AbortSignal): Promise<Key | null> {
  const name = `${questionOf(exercise)} ${forAuthor && exercise.document.labels.join()}`;
  const work = (): Promise<Key | null> =>
    withWorker(async (worker) => {
      let key = known.get(name) ?? null;
      if (!key && !signal?.aborted) await worker.call((api) => api.startKey(exercise, forAuthor));
      while (!key && !signal?.aborted)
        key = await inTurn(() => worker.call((api) => api.advanceKey(SLICE_MS)));
      if (key) known.set(name, key);
      return key;
    });
  const key = queue.then(work);
  queue = key.catch(() => undefined);
  return key;
}

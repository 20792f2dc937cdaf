// What an exercise needs before it can be marked, and whether it can be done at all. It is never stored: the author's
// page, the student's and the marker's each work it out within the same step budget, so all three agree.
import type { Exercise } from '../documents/deck';
import { examinerOf } from './examiners';
import { NOTHING_NEEDED, type Key, type Work } from './key';

export type { Key };

/** Without `forAuthor`, it works out only what marking needs. */
export function* answerKey({ document, task: { goal } }: Exercise, forAuthor: boolean): Work<Key> {
  const examiner = examinerOf(goal);
  if (!forAuthor && !examiner.needsTarget(goal, document)) return NOTHING_NEEDED;
  return yield* examiner.key(goal, document, forAuthor);
}

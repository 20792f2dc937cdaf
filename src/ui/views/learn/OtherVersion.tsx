import type { ReactElement } from 'react';
import type { Exercise } from '../../../documents/deck';
import { askedBy, isSameQuestion } from '../../../documents/hand-in';
import { answerWords, differences } from '../../../lessons/versions';
import type { OpenDeck } from '../../../state/classroom/decks';
import { useSaved } from '../../../state/storage/saved';

interface Props {
  readonly open: OpenDeck;
  readonly exercise: Exercise;
}

/** Over an exercise without an answer: the student's answer to another version of it, and what was different there. */
export function OtherVersion({ open, exercise }: Props): ReactElement | null {
  const answer = useSaved(open.answers).answers.findLast(({ scene }) => scene === exercise.id);
  const { exercises } = useSaved(open.versions);
  if (!answer) return null;
  const version = exercises.find((one) => isSameQuestion(askedBy(one), answer));
  return (
    <p className="caution" role="status" aria-label="Changed exercise">
      <strong>This exercise has been changed.</strong> You answered another version
      {version && `, in which ${differences(version, exercise)}`}. That answer (
      {answerWords(answer, version?.document.labels)}) is kept, but it does not count for this version.
    </p>
  );
}

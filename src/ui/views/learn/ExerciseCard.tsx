import { Lightbulb, RotateCcw } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Exercise } from '../../../documents/deck';
import type { Answer } from '../../../documents/hand-in';
import { exerciseKind } from '../../../lessons/exercise-kinds';
import type { Mark } from '../../../lessons/marking';
import { promptOf } from '../../../lessons/wording';
import { askChecker } from '../../../workers/pool';
import { algorithmTitle } from '../../controls/algorithms';
import { Button } from '../../controls/Button';
import { Problem } from '../../controls/fields';
import { Prose } from '../../controls/Prose';
import { useAnswer } from '../../controls/use-answer';
import { useKey } from '../../exercises/use-key';

interface Props {
  readonly exercise: Exercise;
  readonly answer: Answer;
  /** The student has changed something. */
  readonly begun: boolean;
  /** Of a program, once it has been run. */
  readonly tried?: Mark;
  onRestart(): void;
  onSolved?(): void;
  /** The way on, which looks different once the task is solved. */
  onward(solved: boolean): ReactNode;
}

/** The task, and as much about the answer as its author allows. */
export function ExerciseCard({
  exercise,
  answer,
  begun,
  tried,
  onRestart,
  onSolved,
  onward,
}: Props): ReactElement {
  const { goal, feedback, hint, moral } = exercise.task;
  const key = useKey(exercise, false);
  const { value, last, error, retry } = useAnswer(
    useMemo(
      () =>
        key && feedback !== 'none' ? () => askChecker((api) => api.markAnswer(exercise, answer, key)) : null,
      [exercise, answer, key, feedback],
    ),
  );
  const mark = feedback === 'none' ? undefined : (tried ?? last);
  const solved = begun && mark?.outcome === 'right';
  const isSure = solved && (tried ?? value)?.outcome === 'right';
  useEffect(() => void (isSure && onSolved?.()), [isSure, onSolved]);
  const [hinted, setHinted] = useState(false);

  const kind = exerciseKind(goal);
  const given = kind.answer.tally(answer);
  const rival = kind.rival?.(goal);
  let progress = `${given}. Your answer is saved, and is marked after you hand in.`;
  if (feedback !== 'none')
    progress = !mark
      ? 'Checking…'
      : feedback === 'full' || mark.outcome === 'unmarked'
        ? `${mark.note}.`.replace(/([.?])\.$/, '$1')
        : `${given}. Not right yet.`;
  return (
    <div className={`card stack${solved ? ' solved' : ''}`}>
      <p role="status" aria-label="Task">
        <strong>Your task.</strong> <Prose text={promptOf(exercise)} />
        {solved && (
          <span className="praise">
            {' '}
            <strong>Well done.</strong> <Prose text={moral || `${mark.note}.`} />
          </span>
        )}
        {!solved && begun && <span className="progress">{progress}</span>}
        {!solved && hinted && hint && (
          <span className="tip">
            <Prose text={hint} />
          </span>
        )}
      </p>
      {rival !== undefined && (
        <p className="score" aria-label="Score">
          {algorithmTitle(rival)}: <strong>{key?.rival ?? '…'}</strong> · You:{' '}
          <strong>{mark?.note.startsWith('Not valid') ? 'not valid' : answer.set.length}</strong>
        </p>
      )}
      {error && (
        <Problem>
          {error}{' '}
          <Button look="link" onClick={retry}>
            Check again
          </Button>
        </Problem>
      )}
      <div className="row">
        {hint && (
          <Button icon={Lightbulb} aria-pressed={hinted} disabled={solved} onClick={() => setHinted(!hinted)}>
            Hint
          </Button>
        )}
        <Button icon={RotateCcw} onClick={onRestart}>
          Start again
        </Button>
        {onward(solved || (begun && feedback === 'none'))}
      </div>
    </div>
  );
}

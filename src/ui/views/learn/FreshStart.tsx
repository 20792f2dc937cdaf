import type { ReactElement } from 'react';
import { counted } from '../../../graph/wording';
import { reportError } from '../../../state/app/notices';
import { startAfresh } from '../../../state/classroom/answers';
import type { OpenDeck } from '../../../state/classroom/decks';
import { useSaved } from '../../../state/storage/saved';
import { Button } from '../../controls/Button';

/** Whose answers these are, and the way for the next student at a shared computer to begin. */
export function FreshStart({ open }: { readonly open: OpenDeck }): ReactElement | null {
  const { name, answers } = useSaved(open.answers);
  if (name === '' && answers.length === 0) return null;
  return (
    <p className="hint">
      This browser has {counted(new Set(answers.map(({ scene }) => scene)).size, 'answer')}
      {name.trim() && ` by ${name.trim()}`}. Not yours?{' '}
      <Button look="link" onClick={() => void startAfresh(open).catch(reportError)}>
        Start afresh
      </Button>
    </p>
  );
}

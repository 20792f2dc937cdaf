import { useState, type ReactElement, type ReactNode } from 'react';
import { counted } from '../../../graph/wording';
import { reportError } from '../../../state/app/notices';
import { startAfresh } from '../../../state/classroom/answers';
import type { OpenDeck } from '../../../state/classroom/decks';
import { useSaved } from '../../../state/storage/saved';
import { Button } from '../../controls/Button';

interface Props {
  /** Without one, it is for all decks and lessons. */
  readonly open?: OpenDeck;
  /** What would be deleted. */
  readonly work: string;
  /** The words that lead up to the button. */
  readonly children: ReactNode;
}

/** The way for the next student at a shared computer to begin. It asks first. */
export function FreshStartOffer({ open, work, children }: Props): ReactElement {
  const [isAsking, setAsking] = useState(false);
  const confirm = (): void => {
    setAsking(false);
    startAfresh(open).catch(reportError);
  };
  if (!isAsking)
    return (
      <p className="hint">
        {children}{' '}
        <Button once look="link" onClick={() => setAsking(true)}>
          Start afresh
        </Button>
      </p>
    );
  return (
    <div className="card stack" role="group" aria-label="Start afresh">
      <p role="alert">
        Delete {work} from this browser? Any hand-ins that wait here unmarked go too. This cannot be undone.
      </p>
      <div className="row">
        <Button autoFocus onClick={() => setAsking(false)}>
          Cancel
        </Button>
        <Button once look="primary" onClick={confirm}>
          Delete and start afresh
        </Button>
      </div>
    </div>
  );
}

/** Whose answers to the deck these are. */
export function FreshStart({ open }: { readonly open: OpenDeck }): ReactElement | null {
  const { name, answers } = useSaved(open.answers);
  if (name === '' && answers.length === 0) return null;
  const count = counted(new Set(answers.map(({ scene }) => scene)).size, 'answer');
  const named = answers.length > 0 ? `${count} by ${name.trim()}` : `the name ${name.trim()}`;
  const work = name.trim() ? named : count;
  return <FreshStartOffer {...{ open, work }}>This browser has {work}. Not yours?</FreshStartOffer>;
}

import { ClipboardCheck, FolderOpen, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Pile } from '../../../documents/pile';
import { counted } from '../../../graph/wording';
import { reportError } from '../../../state/app/notices';
import { openDeckFile } from '../../../state/classroom/arrivals';
import { listDecks, openPile } from '../../../state/classroom/decks';
import { clearPile } from '../../../state/classroom/marking';
import { Button } from '../../controls/Button';
import { FilePicker } from '../../controls/FilePicker';
import { useStored } from '../../controls/use-stored';

export const teachWithFile = ([file]: File[]): void => void openDeckFile(file, true).catch(reportError);

/** Hand-ins that came before their deck, and the way to have them marked. */
export function AwaitedDeck({ pile: { deck, found } }: { readonly pile: Pile }): ReactElement {
  const { id, title } = deck;
  const names = found.flatMap((one) => ('handIn' in one && one.handIn.deck.id === id ? one.handIn.name : []));
  const received = useStored(listDecks)?.find(({ deckId }) => deckId === id)?.key;
  return (
    <div className="card row awaited">
      <p className="grow teaching" role="status" aria-label="Waiting hand-ins">
        <strong>
          {names.length === 1 ? `${names[0]}’s hand-in` : counted(names.length, 'hand-in')} for “{title}”{' '}
          {names.length === 1 ? 'is' : 'are'} waiting to be marked.
        </strong>{' '}
        {received
          ? 'This browser has that deck as a student received it. If you are that student, nothing has been sent yet: give the link or file to your lecturer.'
          : 'That takes the deck, which this browser does not have. Open its file, or paste its link into this tab’s address bar.'}
      </p>
      {received ? (
        <a className="button primary" href={`#/learn/marks/${received}`}>
          <ClipboardCheck aria-hidden />
          Mark hand-ins
        </a>
      ) : (
        <FilePicker icon={FolderOpen} look="primary" onPick={teachWithFile}>
          Open the deck and mark
        </FilePicker>
      )}
      <Button
        once
        icon={Trash2}
        look="quiet"
        label="Clear these hand-ins"
        onClick={() => void openPile(deck).then(clearPile)}
      />
    </div>
  );
}

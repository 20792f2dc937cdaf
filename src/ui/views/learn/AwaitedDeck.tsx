import { ClipboardCheck, FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import type { HandIn } from '../../../documents/hand-in';
import { counted } from '../../../graph/wording';
import { openDeckFile } from '../../../state/deck-arrivals';
import { listDecks } from '../../../state/decks';
import { reportError } from '../../../state/notices';
import { usePiles } from '../../../state/piles';
import { FilePicker } from '../../controls/FilePicker';
import { useAnswer } from '../../controls/use-answer';

export const teachWithFile = ([file]: File[]): void => void openDeckFile(file, true).catch(reportError);

/** Hand-ins that came before their deck, and the way to have them marked. */
export function AwaitedDeck({ deck: { id, title } }: { readonly deck: HandIn['deck'] }): ReactElement {
  const pile = usePiles((piles) => piles[id]) ?? [];
  const names = pile.flatMap((one) => ('handIn' in one && one.handIn.deck.id === id ? one.handIn.name : []));
  const received = useAnswer(listDecks).value?.find(([, { deckId }]) => deckId === id)?.[0];
  return (
    <div className="card row awaited">
      <p className="grow teaching" role="status" aria-label="Waiting hand-ins">
        <strong>
          {names.length === 1 ? `${names[0]}’s hand-in` : counted(names.length, 'hand-in')} for “{title}”{' '}
          {names.length === 1 ? 'is' : 'are'} waiting to be marked.
        </strong>{' '}
        {received
          ? 'This browser has that deck as a student received it.'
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
    </div>
  );
}

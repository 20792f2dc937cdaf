import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../graph/wording';
import { reportError } from '../../state/app/notices';
import { showDialog } from '../../state/app/screen';
import { listDecks, removeDeck } from '../../state/classroom/decks';
import { Button } from '../controls/Button';
import { whenOf } from '../controls/files';
import { useStored } from '../controls/use-stored';

/** The decks in this browser, for Teach and the Library. Learn lists those that a student has received. */
export function DeckList({ onlyReceived = false }: { readonly onlyReceived?: boolean }): ReactElement | null {
  const decks = (useStored(listDecks) ?? []).filter(({ received }) => received || !onlyReceived);
  if (decks.length === 0) return null;
  return (
    <ul className="library" aria-label="Decks">
      {decks.map(({ key, title, scenes, received, savedAt }) => (
        <li key={key}>
          <a
            className="entry grow"
            href={`#/learn/${received ? 'work' : 'deck'}/${key}`}
            onClick={() => showDialog(null)}
          >
            <strong>{title || 'Untitled deck'}</strong>
            <span className="hint">
              {received ? 'Received deck' : 'Your deck'}, {counted(scenes, 'scene')} · {whenOf(savedAt)}
            </span>
          </a>
          {received && !onlyReceived && (
            <a className="button quiet" href={`#/learn/deck/${key}`} onClick={() => showDialog(null)}>
              Teach with it
            </a>
          )}
          <Button
            once
            icon={Trash2}
            look="quiet"
            label={`Delete the deck ${title}`}
            onClick={() => void removeDeck(key, title).catch(reportError)}
          />
        </li>
      ))}
    </ul>
  );
}

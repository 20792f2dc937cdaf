import { Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { counted } from '../../graph/wording';
import { listDecks, removeDeck, useDecks } from '../../state/decks';
import { reportError } from '../../state/notices';
import { showDialog } from '../../state/screen';
import { Button } from '../controls/Button';

/** The decks in this browser, for Learn and the Library. They are listed anew whenever `edition` changes. */
export function DeckList({ edition }: { readonly edition?: unknown }): ReactElement | null {
  const open = useDecks();
  const [decks, setDecks] = useState<Awaited<ReturnType<typeof listDecks>>>([]);
  // Where storage is blocked there are none, and the page says so elsewhere.
  useEffect(() => void listDecks().then(setDecks, () => undefined), [open, edition]);
  if (decks.length === 0) return null;
  return (
    <ul className="library" aria-label="Decks">
      {decks.map(([key, { title, scenes, received, savedAt }]) => (
        <li key={key}>
          <a
            className="entry grow"
            href={`#/learn/${received ? 'work' : 'deck'}/${key}`}
            onClick={() => showDialog(null)}
          >
            <strong>{title || 'Untitled deck'}</strong>
            <span className="hint">
              {received ? 'Received deck' : 'Your deck'}, {counted(scenes, 'scene')} ·{' '}
              {new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
            </span>
          </a>
          {received && (
            <a className="button quiet" href={`#/learn/deck/${key}`} onClick={() => showDialog(null)}>
              Teach with it
            </a>
          )}
          <Button
            icon={Trash2}
            look="quiet"
            label={`Delete the deck ${title}`}
            onClick={() => void removeDeck(key).catch(reportError)}
          />
        </li>
      ))}
    </ul>
  );
}

import type { ReactElement } from 'react';
import { listDecks, type OpenDeck } from '../../../state/classroom/decks';
import { useStored } from '../../controls/use-stored';

/** Leads from a deck that came by an old link to the version that came after it. */
export function LaterVersion({
  open: { key, origin, present },
}: {
  readonly open: OpenDeck;
}): ReactElement | null {
  const last = useStored(listDecks)?.find(({ deckId, received }) => received && deckId === present.id);
  if (origin !== 'received' || !last || last.key === key) return null;
  return (
    <p className="caution">
      You have received another version of this deck since this one.{' '}
      <a href={`#/learn/work/${last.key}`}>Open that version</a>
    </p>
  );
}

// The decks' records in IndexedDB.
import { createStore, del, entries, get, set, update, type UseStore } from 'idb-keyval';
import { serialiseDeck, type Deck } from '../documents/deck';
import { newId } from './workspace';

export interface DeckRecord {
  readonly version: 1;
  /** Grows with each save. */
  readonly revision: number;
  readonly savedAt: number;
  /** It came as a link or a file, and has not been taken over for editing. */
  readonly received: boolean;
  /** For lists, which need not open the text. */
  readonly deckId: string;
  readonly title: string;
  readonly scenes: number;
  readonly text: string;
}

let store: UseStore | undefined;
const records = (): UseStore => (store ??= createStore('sightline-decks', 'decks'));

export function recordOf(deck: Deck, received: boolean, revision = 1): DeckRecord {
  const { id: deckId, title, scenes } = deck;
  return {
    version: 1,
    revision,
    savedAt: Date.now(),
    received,
    deckId,
    title,
    scenes: scenes.length,
    text: serialiseDeck(deck),
  };
}

export const readDeckRecord = (key: string): Promise<DeckRecord | undefined> => get(key, records());
export const deleteDeckRecord = (key: string): Promise<void> => del(key, records());
export const putDeckRecord = (key: string, record: DeckRecord): Promise<void> => set(key, record, records());

/** By key, newest first. */
export async function listDeckRecords(): Promise<[string, DeckRecord][]> {
  return (await entries<string, DeckRecord>(records())).sort(([, a], [, b]) => b.savedAt - a.savedAt);
}

/** Saves over the revision `seen`. If another tab has saved meanwhile, its version is kept beside this one. */
export async function saveDeckRecord(
  key: string,
  record: DeckRecord,
  seen: number,
): Promise<{ revision: number; clashed: boolean }> {
  let displaced: DeckRecord | undefined;
  let revision = seen + 1;
  await update<DeckRecord>(
    key,
    (stored) => {
      if (stored && stored.revision !== seen) [displaced, revision] = [stored, stored.revision + 1];
      return { ...record, revision };
    },
    records(),
  );
  if (displaced)
    await putDeckRecord(newId(), { ...displaced, title: `${displaced.title} (from another tab)` });
  return { revision, clashed: !!displaced };
}

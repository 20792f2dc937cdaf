// Decks and hand-ins that arrive as links or files.
import { isExercise, type Deck } from '../documents/deck';
import { InputError } from '../graph/errors';
import { builtInDecks } from '../lessons/catalogue';
import { askPool } from '../workers/pool';
import { listDecks, receiveDeck, useDecks } from './decks';
import { startHistory } from './history';
import { addToPile, findHandIns } from './piles';
import { useRoute } from './route';
import { useScreen } from './screen';
import { startShow } from './show';

/** A deck with exercises opens on the student's page. */
async function welcome(deck: Deck): Promise<void> {
  const key = await receiveDeck(deck);
  location.replace(
    `#/learn/${deck.scenes.some(isExercise) && useDecks.getState()[key]?.origin !== 'own' ? 'work' : 'deck'}/${key}`,
  );
}

export const openDeckLink = async (payload: string): Promise<void> =>
  welcome(await askPool((api) => api.decodeDeck(payload)));
export const openDeckFile = async (source: File | string): Promise<void> =>
  welcome(await askPool((api) => api.readDeck(source)));

/** Adds them to the pile of the deck that the first one is for, and opens its marks. */
export async function openHandIns(sources: readonly (File | string)[]): Promise<void> {
  const found = await findHandIns(sources);
  const [first] = found.flatMap((one) => ('handIn' in one ? one.handIn : []));
  if (!first) throw new InputError(found.flatMap((one) => ('fault' in one ? one.fault : [])).at(0));
  const { id, title } = first.deck;
  const own = (await listDecks()).find(([, { deckId, received }]) => deckId === id && !received);
  const key = own?.[0] ?? builtInDecks().find((deck) => deck.id === id)?.id;
  if (!key)
    throw new InputError(
      `This is ${first.name}’s hand-in for “${title}”. To mark it, open that deck under Learn and choose “Mark hand-ins”.`,
    );
  addToPile(key, found);
  location.replace(`#/learn/marks/${key}`);
}

export const openHandInLink = (payload: string): Promise<void> => openHandIns([`handin=${payload}`]);

const EMBEDDED_KEY = 'embedded';

/** Shows the one scene of an embed link, and stores nothing but an answer. */
export async function openEmbedded(payload: string): Promise<void> {
  const deck = await askPool((api) => api.decodeDeck(payload));
  useDecks.setState({ [EMBEDDED_KEY]: { ...startHistory(deck), key: EMBEDDED_KEY, origin: 'received' } });
  if (deck.scenes.at(0)?.task)
    return useRoute.setState({ view: 'learn', page: 'work', rest: [EMBEDDED_KEY] });
  useScreen.setState({ presenting: true });
  await startShow(EMBEDDED_KEY, 0, true);
}

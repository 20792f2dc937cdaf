// Decks and hand-ins that arrive as links or files.
import { isExercise, type Deck } from '../documents/deck';
import { InputError } from '../graph/errors';
import { builtInDecks } from '../lessons/catalogue';
import { askPool } from '../workers/pool';
import { listDecks, loadDeck, receiveDeck, takeOver, useDecks } from './decks';
import { startHistory } from './history';
import { addToPile, findHandIns, stopAwaiting, useAwaited } from './piles';
import { useRoute } from './route';
import { useScreen } from './screen';
import { startShow } from './show';

/** A deck opens at its marks if hand-ins wait for it, and otherwise, if it has exercises, on the student's page. */
async function welcome(deck: Deck, toTeach = false): Promise<void> {
  const open = await loadDeck(await receiveDeck(deck));
  if (toTeach) await takeOver(open);
  const isAwaited = useAwaited.getState().decks.some(({ id }) => id === deck.id);
  const isStudent = !toTeach && open.origin !== 'own' && deck.scenes.some(isExercise);
  location.replace(`#/learn/${isAwaited ? 'marks' : isStudent ? 'work' : 'deck'}/${open.key}`);
}

export const openDeckLink = async (payload: string): Promise<void> =>
  welcome(await askPool((api) => api.decodeDeck(payload)));
/** A deck that is opened `toTeach` becomes the user's own. */
export const openDeckFile = async (source: File | string, toTeach = false): Promise<void> =>
  welcome(await askPool((api) => api.readDeck(source)), toTeach);

/** Adds them to the pile of the deck that the first one is for, and opens its marks, or asks for the deck. */
export async function openHandIns(sources: readonly (File | string)[]): Promise<void> {
  const found = await findHandIns(sources);
  const [first] = found.flatMap((one) => ('handIn' in one ? one.handIn : []));
  if (!first) throw new InputError(found.flatMap((one) => ('fault' in one ? one.fault : [])).at(0));
  const { id } = first.deck;
  const own = (await listDecks()).find(([, { deckId, received }]) => deckId === id && !received);
  const key = own?.[0] ?? builtInDecks().find((deck) => deck.id === id)?.id;
  addToPile(id, found);
  if (key) return location.replace(`#/learn/marks/${key}`);
  stopAwaiting(id);
  useAwaited.setState(({ decks }) => ({ decks: [...decks, first.deck] }));
  // A hand-in's link stays in the address bar, so that a reload brings it again.
  if (!location.hash.startsWith('#/learn?handin=')) location.hash = '#/learn';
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

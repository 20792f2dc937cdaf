// Decks and hand-ins that arrive as links or files.
import { isExercise, type Deck } from '../../documents/deck';
import { withoutStudent } from '../../documents/pile';
import { InputError } from '../../graph/errors';
import { builtInDecks } from '../../lessons/catalogue';
import { askPool } from '../../workers/pool';
import { setRoute } from '../app/route';
import { present } from '../app/screen';
import { holdDeck, listDecks, loadDeck, openPile, receiveDeck, takeOver } from './decks';
import { addToPile, findHandIns, setWaiting } from './marking';
import { startShow } from './show';

/** A deck opens at its marks if hand-ins have waited for it, and otherwise, if it has exercises, on the student's page. */
async function welcome(deck: Deck, toTeach = false): Promise<void> {
  const { key, hadAnyVersion } = await receiveDeck(deck);
  const open = await loadDeck(key);
  if (toTeach) takeOver(open);
  const isStudent = !toTeach && open.origin !== 'own' && deck.scenes.some(isExercise);
  // A student may have opened their own hand-in link.
  const { waiting } = withoutStudent(open.pile.value, open.answers.value.name);
  const toMark = waiting && (toTeach || !hadAnyVersion);
  location.replace(`#/learn/${toMark ? 'marks' : isStudent ? 'work' : 'deck'}/${open.key}`);
}

export const openDeckLink = async (payload: string): Promise<void> =>
  welcome(await askPool((api) => api.decodeDeck(payload)));
/** A deck that is opened `toTeach` becomes the user's own. */
export const openDeckFile = async (source: File | string, toTeach = false): Promise<void> =>
  welcome(await askPool((api) => api.readDeck(source)), toTeach);

/** Adds them to the pile of the deck that the first one is for, and opens its marks, or asks for the deck. */
export async function openHandIns(sources: readonly (File | string)[], from?: string): Promise<void> {
  const found = (await findHandIns(sources)).map((one) => ({ ...one, source: from ?? one.source }));
  const [first] = found.flatMap((one) => ('handIn' in one ? one.handIn : []));
  if (!first) throw new InputError(found.flatMap((one) => ('fault' in one ? one.fault : [])).at(0));
  const [{ id }, pile] = [first.deck, await openPile(first.deck)];
  const isMarkedHere = pile.value.found.length > 0 && !pile.value.waiting;
  const decks = (await listDecks()).filter(({ deckId }) => deckId === id);
  const toMark = decks.find(({ received }) => !received) ?? (isMarkedHere ? decks.at(0) : undefined);
  const key = toMark?.key ?? builtInDecks().find((deck) => deck.id === id)?.id;
  addToPile(pile, found);
  setWaiting(pile, !key);
  location.replace(key ? `#/learn/marks/${key}` : '#/teach');
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
export const openHandInLink = (payload: string): Promise<void> =>
  openHandIns([`handin=${payload}`], `Link opened ${WHEN.format(Date.now())}`);

/** Shows the one scene of an embed link, and stores nothing but an answer. */
export async function openEmbedded(payload: string): Promise<void> {
  const deck = await askPool((api) => api.decodeDeck(payload));
  const { key } = await holdDeck('embedded', deck, 'received');
  if (deck.scenes.at(0)?.task) return setRoute(`#/learn/work/${key}`);
  present(true);
  await startShow({ key, alone: true });
}

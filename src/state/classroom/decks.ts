// The decks that this tab has open, each with its undo history and with what the class has done with it.
import { create } from 'zustand';
import { isExercise, LONGEST, serialiseDeck, type Deck, type DeckScene } from '../../documents/deck';
import { withoutScene, withScene, withSceneChanged, withSceneMoved } from '../../documents/deck-edits';
import type { HandIn } from '../../documents/hand-in';
import { NO_HAND_INS, type Pile } from '../../documents/pile';
import { withVersions, type Versions } from '../../documents/versions';
import { InputError } from '../../graph/errors';
import { builtInDecks } from '../../lessons/catalogue';
import { notify } from '../app/notices';
import { recorded, startHistory, type History } from '../history';
import { ANSWERS, DECKS, PILES, VERSIONS, type SavedDeck } from '../storage/kinds';
import { newId, type Stored } from '../storage/records';
import { hold, list, open, openOr, type Saved } from '../storage/saved';

export type Origin = 'own' | 'received' | 'built-in';

export interface OpenDeck extends History<Deck> {
  /** Its place in this browser, or the id of a built-in deck. */
  readonly key: string;
  readonly origin: Origin;
  /** A built-in or an embedded deck has none. */
  readonly saved?: Saved<SavedDeck>;
  readonly answers: Saved<HandIn>;
  readonly versions: Saved<Versions>;
  readonly pile: Saved<Pile>;
}

export type DeckListing = Pick<Stored, 'savedAt'> &
  Readonly<{ key: string; deckId: string; title: string; scenes: number; received: boolean }>;

export const useDecks = create<Readonly<Record<string, OpenDeck | undefined>>>(() => ({}));

/** Newest first. */
export const listDecks = async (): Promise<DeckListing[]> =>
  (await list(DECKS)).map(({ id: key, deckId, title = '', scenes, received, savedAt }) => {
    return {
      key,
      deckId: `${deckId}`,
      title: `${title}`,
      scenes: Number(scenes),
      received: !!received,
      savedAt,
    };
  });

export const openPile = ({ id, title }: HandIn['deck']): Promise<Saved<Pile>> =>
  openOr(PILES, id, { deck: { id, title }, ...NO_HAND_INS });

function update({ id, value }: Saved<SavedDeck>, history: History<Deck>): void {
  const [old, origin] = [useDecks.getState()[id], value.received ? 'received' : 'own'] as const;
  if (old) useDecks.setState({ [id]: { ...old, gesture: undefined, ...history, origin } });
}

export async function holdDeck(
  key: string,
  deck: Deck,
  origin: Origin,
  saved?: Saved<SavedDeck>,
): Promise<OpenDeck> {
  const { id, title } = deck;
  const [answers, versions, pile] = await Promise.all([
    openOr(ANSWERS, id, { deck: { id, title }, name: '', answers: [] }),
    openOr(VERSIONS, id, { id, exercises: [] }),
    openPile(deck),
  ]);
  const opened = { ...startHistory(saved?.value.deck ?? deck), key, origin, saved, answers, versions, pile };
  useDecks.setState({ [key]: opened });
  // Undo must not take back another tab's work, so the history starts again with it.
  if (saved) saved.onArrival = (value) => update(saved, startHistory(value.deck));
  if (saved?.value.isOld && origin === 'own') noteVersions(opened);
  return opened;
}

export async function loadDeck(key: string): Promise<OpenDeck> {
  const builtIn = builtInDecks().find(({ id }) => id === key);
  const old = useDecks.getState()[key]?.saved;
  const saved = builtIn
    ? undefined
    : await open(DECKS, key).catch((error: unknown) => old ?? Promise.reject(error));
  const known = useDecks.getState()[key];
  if (known && known.saved === saved) return known;
  if (builtIn) return holdDeck(key, builtIn, 'built-in');
  if (!saved) throw new InputError('This browser has no such deck. Ask for its link or file.');
  return holdDeck(key, saved.value.deck, saved.value.received ? 'received' : 'own', saved);
}

/** Keeps these versions of the exercises, since there may be answers to them. */
export function noteVersions({ origin, versions, present }: OpenDeck, scenes = present.scenes): void {
  if (origin !== 'built-in') versions.change(withVersions(versions.value, scenes.filter(isExercise)));
}

const addDeck = (deck: Deck, received = false): string => hold(DECKS, newId(), { deck, received }).save().id;

export const createDeck = (title: string, scenes: readonly DeckScene[] = []): string =>
  addDeck({ id: newId(), title, scenes });
export const duplicateDeck = (deck: Deck): string =>
  createDeck(`${deck.title} (copy)`.slice(0, LONGEST.title), deck.scenes);

/** Keeps a deck that came from elsewhere, beside whatever is here. The very same deck is not kept twice. */
export async function receiveDeck(deck: Deck): Promise<{ key: string; hadAnyVersion: boolean }> {
  const [text, rows] = [serialiseDeck(deck), await list(DECKS).catch(() => [])];
  const key = rows.find((row) => row.text === text)?.id ?? addDeck(deck, true);
  return { key, hadAnyVersion: rows.some(({ deckId }) => deckId === deck.id) };
}

/** Makes the deck editable. A received one keeps its id, so that hand-ins for it still fit; a built-in one is copied. */
export function takeOver(opened: OpenDeck): string {
  const { saved, present } = opened;
  if (!saved) return createDeck(present.title, present.scenes);
  noteVersions(opened);
  saved.change({ received: false });
  update(saved, opened);
  return saved.id;
}

/** The answers and hand-ins stay, since they also serve the deck's other versions. */
export async function removeDeck(key: string, title: string): Promise<void> {
  const saved = await open(DECKS, key);
  await saved?.remove();
  useDecks.setState({ [key]: undefined });
  const undo = (): void => void (saved?.save(), loadDeck(key));
  notify(`Deleted the deck “${title}”.`, 'info', { label: 'Undo', run: undo });
}

/** Undoes or redoes in one of the user's own decks. */
export function travel(key: string, move: (history: History<Deck>) => History<Deck>): void {
  const opened = useDecks.getState()[key];
  if (!opened?.saved || opened.origin !== 'own') return;
  const history = move(opened);
  opened.saved.change({ deck: history.present });
  update(opened.saved, history);
}

/** Consecutive changes with the same `gesture`, such as typing in one field, are one undo step. */
export const changeDeck = (key: string, change: (deck: Deck) => Deck, gesture?: string): void =>
  travel(key, (history) => {
    const deck = change(history.present);
    return deck === history.present ? history : recorded(history, deck, gesture);
  });

export const changeScene = (key: string, id: string, changes: Partial<DeckScene>, gesture?: string): void =>
  changeDeck(key, (deck) => withSceneChanged(deck, id, changes), gesture && `${id} ${gesture}`);
export const moveScene = (key: string, id: string, by: number): void =>
  changeDeck(key, (deck) => withSceneMoved(deck, id, by));
export const removeScene = (key: string, id: string): void =>
  changeDeck(key, (deck) => withoutScene(deck, id));
export const addScene = (key: string, scene: DeckScene, after?: string): Promise<void> =>
  loadDeck(key).then(() => changeDeck(key, (deck) => withScene(deck, scene, after)));

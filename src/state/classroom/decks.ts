// The decks that this tab has open, each with its undo history and with what the class has done with it.
import { create } from 'zustand';
import { isExercise, MOST_SCENES, serialiseDeck, type Deck, type DeckScene } from '../../documents/deck';
import type { HandIn } from '../../documents/hand-in';
import type { Pile } from '../../documents/pile';
import { withVersions, type Versions } from '../../documents/versions';
import { InputError } from '../../graph/errors';
import { builtInDecks } from '../../lessons/catalogue';
import { notify } from '../app/notices';
import { recorded, startHistory, type History } from '../history';
import { ANSWERS, copyOfDeck, DECKS, PILES, VERSIONS, type SavedDeck } from '../storage/kinds';
import { newId } from '../storage/records';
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

export interface DeckListing {
  readonly key: string;
  readonly deckId: string;
  readonly title: string;
  readonly scenes: number;
  readonly received: boolean;
  readonly savedAt: number;
}

export const useDecks = create<Readonly<Record<string, OpenDeck | undefined>>>(() => ({}));

/** Newest first. */
export const listDecks = async (): Promise<DeckListing[]> =>
  (await list(DECKS)).map(({ id, deckId, title = '', scenes, received, savedAt }) => {
    return {
      key: id,
      deckId: String(deckId),
      title: String(title),
      scenes: Number(scenes),
      received: !!received,
      savedAt,
    };
  });

export const openPile = ({ id, title }: HandIn['deck']): Promise<Saved<Pile>> =>
  openOr(PILES, id, { deck: { id, title }, found: [], waiting: false });

function update(saved: Saved<SavedDeck>, history: History<Deck>): void {
  const origin = saved.value.received ? 'received' : 'own';
  for (const [key, old] of Object.entries(useDecks.getState()))
    if (old?.saved === saved)
      useDecks.setState({ [key]: { ...old, gesture: undefined, ...history, key: saved.id, origin } });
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
  const saved = builtIn
    ? undefined
    : await open(DECKS, key).catch(
        (error: unknown) => useDecks.getState()[key]?.saved ?? Promise.reject(error),
      );
  const known = useDecks.getState()[key];
  if (known && known.saved === saved) return known;
  if (builtIn) return holdDeck(key, builtIn, 'built-in');
  if (!saved) throw new InputError('This browser has no such deck. Ask for its link or file.');
  return holdDeck(key, saved.value.deck, saved.value.received ? 'received' : 'own', saved);
}

/** Keeps these versions of the exercises, since there may be answers to them. */
export function noteVersions({ origin, versions, present }: OpenDeck, scenes = present.scenes): void {
  if (origin !== 'built-in') versions.change((known) => withVersions(known, scenes.filter(isExercise)));
}

function addDeck(deck: Deck, received = false): string {
  const saved = hold(DECKS, newId(), { deck, received });
  saved.replace(saved.value);
  return saved.id;
}

export const createDeck = (title: string, scenes: readonly DeckScene[] = []): string =>
  addDeck({ id: newId(), title, scenes });
export const duplicateDeck = (deck: Deck): string => addDeck({ ...copyOfDeck(deck), id: newId() });

/** Keeps a deck that came from elsewhere, beside whatever is here. The very same deck is not kept twice. */
export async function receiveDeck(deck: Deck): Promise<string> {
  const text = serialiseDeck(deck);
  return (await list(DECKS).catch(() => [])).find((row) => row.text === text)?.id ?? addDeck(deck, true);
}

/** Makes the deck editable. A received one keeps its id, so that hand-ins for it still fit; a built-in one is copied. */
export function takeOver(opened: OpenDeck): string {
  const { saved, present } = opened;
  if (!saved) return createDeck(present.title, present.scenes);
  noteVersions(opened);
  saved.change((old) => (old.received ? { ...old, received: false } : old));
  update(saved, opened);
  return saved.id;
}

/** The answers and hand-ins stay, since they also serve the deck's other versions. */
export async function removeDeck(key: string, title: string): Promise<void> {
  const saved = await open(DECKS, key);
  await saved?.remove();
  useDecks.setState({ [key]: undefined });
  const undo = (): void => void (saved?.replace(saved.value), loadDeck(key));
  notify(`Deleted the deck “${title}”.`, 'info', { label: 'Undo', run: undo });
}

/** Undoes or redoes in one of the user's own decks. */
export function travel(key: string, move: (history: History<Deck>) => History<Deck>): void {
  const opened = useDecks.getState()[key];
  if (!opened?.saved || opened.origin !== 'own') return;
  const history = move(opened);
  if (history !== opened) opened.saved.replace({ received: false, deck: history.present });
  update(opened.saved, history);
}

/**
 * The change may be made again on what another tab has saved meanwhile, so it must find scenes by their ids.
 * Consecutive changes with the same `gesture`, such as typing in one field, are one undo step.
 */
export function changeDeck(key: string, change: (deck: Deck) => Deck, gesture?: string): void {
  const opened = useDecks.getState()[key];
  if (!opened?.saved || opened.origin !== 'own') return;
  opened.saved.change((old) => ({ ...old, deck: change(old.deck) }));
  update(opened.saved, recorded(opened, opened.saved.value.deck, gesture));
}

type Scenes = readonly DeckScene[];

function changeAt(
  key: string,
  id: string,
  change: (scenes: Scenes, at: number) => Scenes,
  gesture?: string,
): void {
  const changed = (deck: Deck): Deck => {
    const at = deck.scenes.findIndex((scene) => scene.id === id);
    return at < 0 ? deck : { ...deck, scenes: change(deck.scenes, at) };
  };
  changeDeck(key, changed, gesture && `${id} ${gesture}`);
}

export const changeScene = (key: string, id: string, changes: Partial<DeckScene>, gesture?: string): void =>
  changeAt(key, id, (scenes, at) => scenes.with(at, { ...scenes[at], ...changes }), gesture);
export const moveScene = (key: string, id: string, by: number): void =>
  changeAt(key, id, (scenes, at) => scenes.toSpliced(at, 1).toSpliced(Math.max(0, at + by), 0, scenes[at]));
export const removeScene = (key: string, id: string): void =>
  changeAt(key, id, (scenes, at) => scenes.toSpliced(at, 1));

/** At the end, or after the scene with that id. */
export async function addScene(key: string, scene: DeckScene, after?: string): Promise<void> {
  if ((await loadDeck(key)).present.scenes.length >= MOST_SCENES)
    throw new InputError(`A deck holds at most ${MOST_SCENES} scenes. Start another.`);
  changeDeck(key, (deck) => {
    const { scenes } = deck;
    if (scenes.length >= MOST_SCENES || scenes.some(({ id }) => id === scene.id)) return deck;
    return {
      ...deck,
      scenes: scenes.toSpliced(scenes.findIndex(({ id }) => id === after) + 1 || Infinity, 0, scene),
    };
  });
}

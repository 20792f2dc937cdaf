// The decks that this tab has open, each with its undo history. Every change is saved at once.
import { create } from 'zustand';
import { MOST_SCENES, serialiseDeck, type Deck, type DeckScene } from '../documents/deck';
import { InputError } from '../graph/errors';
import { builtInDecks } from '../lessons/catalogue';
import { askPool } from '../workers/pool';
import {
  deleteDeckRecord,
  listDeckRecords,
  putDeckRecord,
  readDeckRecord,
  recordOf,
  saveDeckRecord,
} from './deck-records';
import { recorded, startHistory, type History } from './history';
import { storageFault } from './library';
import { notify } from './notices';
import { askToPersist } from './persistence';
import { newId } from './workspace';

export type Origin = 'own' | 'received' | 'built-in';

export interface OpenDeck extends History<Deck> {
  /** Its place in this browser, or the id of a built-in deck. */
  readonly key: string;
  readonly origin: Origin;
}

export const useDecks = create<Readonly<Record<string, OpenDeck | undefined>>>(() => ({}));

const revisions = new Map<string, number>();
let saves = Promise.resolve();

function hold(key: string, deck: Deck, origin: Origin): OpenDeck {
  const open = { ...startHistory(deck), key, origin };
  useDecks.setState({ [key]: open });
  return open;
}

/** A deck that cannot be stored still works until the tab closes. */
function save(key: string): Promise<void> {
  return (saves = saves.then(async () => {
    const open = useDecks.getState()[key];
    if (!open) return;
    try {
      const { revision, clashed } = await saveDeckRecord(
        key,
        recordOf(open.present, open.origin === 'received'),
        revisions.get(key) ?? 0,
      );
      revisions.set(key, revision);
      if (open.origin === 'own') askToPersist();
      if (clashed) notify('Another tab changed this deck too. Both versions are kept in the library.');
    } catch (error) {
      notify(
        `The deck is not being saved. ${storageFault(error)} Use Share to keep it as a file.`,
        'error',
        undefined,
        'always',
      );
    }
  }));
}

export async function listDecks(): ReturnType<typeof listDeckRecords> {
  await saves;
  return listDeckRecords();
}

export async function loadDeck(key: string): Promise<OpenDeck> {
  const builtIn = builtInDecks().find(({ id }) => id === key);
  if (builtIn) return useDecks.getState()[key] ?? hold(key, builtIn, 'built-in');
  await saves;
  const open = useDecks.getState()[key];
  const record = await readDeckRecord(key).catch(() => undefined);
  if (open && (!record || record.revision === revisions.get(key))) return open;
  if (!record) throw new InputError('This browser has no such deck. Ask for its link or file.');
  const deck = await askPool((api) => api.readDeck(record.text));
  revisions.set(key, record.revision);
  return hold(key, deck, record.received ? 'received' : 'own');
}

export async function addDeck(deck: Deck, origin: Origin = 'own'): Promise<string> {
  const { key } = hold(newId(), deck, origin);
  await save(key);
  return key;
}

export const createDeck = (title: string, scenes: readonly DeckScene[] = []): Promise<string> =>
  addDeck({ id: newId(), title, scenes });

/** Keeps a deck that came from elsewhere, beside whatever is here. The very same deck is not kept twice. */
export async function receiveDeck(deck: Deck): Promise<string> {
  const text = serialiseDeck(deck);
  const same = (await listDecks().catch(() => [])).find(([, record]) => record.text === text);
  return same?.[0] ?? addDeck(deck, 'received');
}

/** Makes the deck editable. A received one keeps its id, so that hand-ins for it still fit; a built-in one is copied. */
export async function takeOver({ key, origin, present }: OpenDeck): Promise<string> {
  if (origin === 'built-in') return createDeck(present.title, present.scenes);
  hold(key, present, 'own');
  await save(key);
  return key;
}

export async function removeDeck(key: string): Promise<void> {
  await saves;
  const record = await readDeckRecord(key);
  await deleteDeckRecord(key);
  useDecks.setState({ [key]: undefined });
  if (!record) return;
  const undo = async (): Promise<void> => {
    await putDeckRecord(key, record);
    await loadDeck(key);
  };
  notify(`Deleted the deck “${record.title}”.`, 'info', { label: 'Undo', run: () => void undo() });
}

let lastGesture: { readonly name?: string; readonly deck: Deck } | undefined;

/** Undoes, redoes or otherwise moves through the history of one of the user's own decks. */
export function travel(key: string, move: (history: History<Deck>) => History<Deck>): void {
  const open = useDecks.getState()[key];
  if (open?.origin !== 'own') return;
  useDecks.setState({ [key]: { ...open, ...move(open) } });
  void save(key);
}

/** Consecutive changes with the same `gesture`, such as typing in one field, are one undo step. */
export function changeDeck(key: string, change: (deck: Deck) => Deck, gesture?: string): void {
  travel(key, (history) => {
    const deck = change(history.present);
    const continues =
      gesture !== undefined && lastGesture?.name === gesture && lastGesture.deck === history.present;
    lastGesture = { name: gesture, deck };
    return continues ? { ...history, present: deck } : recorded(history, deck);
  });
}

export function changeScene(key: string, id: string, changes: Partial<DeckScene>, gesture?: string): void {
  const changed = (scene: DeckScene): DeckScene => (scene.id === id ? { ...scene, ...changes } : scene);
  changeDeck(key, (deck) => ({ ...deck, scenes: deck.scenes.map(changed) }), gesture && `${id} ${gesture}`);
}

export async function addScene(key: string, scene: DeckScene): Promise<void> {
  const { present } = await loadDeck(key);
  if (present.scenes.length >= MOST_SCENES)
    throw new InputError(`A deck holds at most ${MOST_SCENES} scenes. Start another.`);
  changeDeck(key, (deck) => ({ ...deck, scenes: [...deck.scenes, scene] }));
}

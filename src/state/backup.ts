// Backing up and restoring the whole library. A restore only ever adds.
import type { Contents, Item, Kind } from '../documents/backup';
import { counted, listed } from '../graph/wording';
import { askPool } from '../workers/pool';
import { restoreAnswers, storedAnswers } from './answers';
import { addDeck, listDecks } from './decks';
import { graphItems } from './library';
import { addEntries } from './library-records';
import { askToPersist } from './persistence';
import { setPreferences, usePreferences } from './preferences';

/** Where one kind of item is kept. */
interface Shelf {
  readonly noun: string;
  items(): Promise<readonly Item[]>;
  add(items: readonly Item[]): Promise<void>;
}

const completed = (): readonly string[] => usePreferences.getState().completed;

const deckShelf = (origin: 'own' | 'received'): Shelf => ({
  noun: origin === 'own' ? 'deck' : 'received deck',
  items: async () =>
    (await listDecks()).flatMap(([, { received, text, savedAt }]) =>
      received === (origin === 'received') ? { text, savedAt } : [],
    ),
  async add(items) {
    for (const { text } of items) await addDeck(await askPool((api) => api.readDeck(text)), origin);
  },
});

const SHELVES: Readonly<Record<Kind, Shelf>> = {
  graph: { noun: 'graph', items: graphItems, add: addEntries },
  deck: deckShelf('own'),
  'received-deck': deckShelf('received'),
  answers: {
    noun: 'answer sheet',
    items: async () => storedAnswers().map((text) => ({ text })),
    add: async (items) => items.forEach(({ text }) => restoreAnswers(text)),
  },
  lesson: {
    noun: 'finished lesson',
    items: async () => completed().map((text) => ({ text })),
    add: async (items) =>
      setPreferences({ completed: [...new Set([...completed(), ...items.map(({ text }) => text)])] }),
  },
};
const KINDS = Object.keys(SHELVES) as Kind[];

export async function makeBackup(): Promise<string> {
  const pairs = await Promise.all(KINDS.map(async (kind) => [kind, await SHELVES[kind].items()] as const));
  const contents = Object.fromEntries(pairs) as Contents;
  return askPool((api) => api.writeBackup(contents));
}

/** A copy that the library may yet clear away cannot stand for one that was kept. */
function lacking(wanted: readonly Item[], present: readonly Item[]): Item[] {
  const any = new Set(present.map(({ text }) => text));
  const kept = new Set(present.filter(({ disposable }) => !disposable).map(({ text }) => text));
  return wanted.filter(({ text, disposable }) => !(disposable ? any : kept).has(text));
}

export interface Restoration {
  readonly summary: string;
  readonly faults: readonly string[];
}

export async function restoreBackup(file: File): Promise<Restoration> {
  const { contents, faults } = await askPool((api) => api.readBackup(file));
  const added: string[] = [];
  let present = 0;
  for (const kind of KINDS) {
    const shelf = SHELVES[kind];
    const items = lacking(contents[kind], await shelf.items());
    present += contents[kind].length - items.length;
    if (items.length === 0) continue;
    await shelf.add(items);
    added.push(counted(items.length, shelf.noun));
    askToPersist();
  }
  const sentences = [
    added.length > 0 ? `Restored ${listed(added)}.` : 'Nothing was added.',
    present > 0 && `${counted(present, 'item was', 'items were')} here already.`,
    faults.length > 0 && `${counted(faults.length, 'item')} could not be restored:`,
  ];
  return { summary: sentences.filter(Boolean).join(' '), faults };
}

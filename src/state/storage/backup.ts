// Backing up and restoring all of a user's work. A restore only ever adds.
import type { Contents, Item, Kind as ItemKind } from '../../documents/backup';
import { withRestored } from '../../documents/merge';
import { distrusted } from '../../experiments/stored';
import { InputError } from '../../graph/errors';
import { counted, listed } from '../../graph/wording';
import { askPool } from '../../workers/pool';
import { markCompleted, usePreferences } from '../app/preferences';
import { GRAPHS } from './graphs';
import { ANSWERS, DECKS, EXPERIMENTS, PILES, VERSIONS } from './kinds';
import { PROGRAMS } from './programs';
import { newId, type Kind, type Stored } from './records';
import { add, list, storageFault } from './saved';

/** Where one kind of item is kept. */
interface Shelf {
  /** In the singular and the plural. What the user never sees as a thing has none, and is not counted. */
  readonly nouns?: readonly [string, string?];
  items(): Promise<readonly Item[]>;
  /** Says whether it added anything. */
  add(item: Item): Promise<boolean>;
}

const itemOf = ({ text, savedAt }: Stored): Item => ({ text, savedAt });

/** For a kind whose values have their own ids, and are merged with what is here. */
const merging = <Value>(
  kind: Kind<Value>,
  place: (value: Value) => [string, Value],
  merge = kind.merge,
): Shelf => ({
  items: async () => (await list(kind)).filter(({ isEmpty }) => !isEmpty).map(itemOf),
  add: async ({ text }) => add({ ...kind, merge }, ...place(await kind.read({ text }))),
});

const decks = (received: boolean): Shelf => ({
  items: async () => (await list(DECKS)).filter((row) => row.received === received).map(itemOf),
  add: async ({ text, savedAt }) => add(DECKS, newId(), await DECKS.read({ text, received }), savedAt),
});

const SHELVES: Readonly<Record<ItemKind, Shelf>> = {
  graph: {
    nouns: ['graph'],
    items: async () =>
      (await list(GRAPHS)).map(({ savedAt, disposable, text, comparison }) => {
        return { savedAt, disposable: disposable === true, text, comparison: comparison?.toString() };
      }),
    add: async ({ text, comparison, savedAt }) =>
      add(GRAPHS, newId(), await GRAPHS.read({ text, comparison }), savedAt),
  },
  deck: { ...decks(false), nouns: ['deck'] },
  'received-deck': { ...decks(true), nouns: ['received deck'] },
  answers: { ...merging(ANSWERS, (sheet) => [sheet.deck.id, sheet], withRestored), nouns: ['answer sheet'] },
  pile: {
    // Anyone can write a backup, so its tournaments are run again and not believed.
    ...merging(PILES, (pile) => [pile.deck.id, { ...pile, tournaments: undefined }]),
    nouns: ['pile of hand-ins', 'piles of hand-ins'],
  },
  program: {
    nouns: ['program'],
    items: async () => (await list(PROGRAMS)).map(itemOf),
    add: async ({ text, savedAt }) => add(PROGRAMS, newId(), await PROGRAMS.read({ text }), savedAt),
  },
  versions: merging(VERSIONS, (versions) => [versions.id, versions]),
  experiment: { ...merging(EXPERIMENTS, (one) => [one.id, distrusted(one)]), nouns: ['experiment'] },
  lesson: {
    nouns: ['finished lesson'],
    items: async () => usePreferences.getState().completed.map((text) => ({ text })),
    add: async ({ text }) => (markCompleted(text), true),
  },
};
const KINDS = Object.keys(SHELVES) as ItemKind[];

/** It holds what could not be saved too. */
export async function makeBackup(): Promise<string> {
  const pairs = await Promise.all(KINDS.map(async (kind) => [kind, await SHELVES[kind].items()] as const));
  const contents: Contents = Object.fromEntries(pairs);
  return askPool((api) => api.writeBackup(contents));
}

/** A copy that the library may yet clear away cannot stand for one that was kept. */
const standsFor = (here: Item, { text, comparison = here.comparison, disposable }: Item): boolean =>
  here.text === text && comparison === here.comparison && (!!disposable || !here.disposable);

export interface Restoration {
  readonly summary: string;
  readonly faults: readonly string[];
}

/** When the storage refuses an item, it rejects, and says how far it came. */
export async function restoreBackup(file: File): Promise<Restoration> {
  const backup = await askPool((api) => api.readBackup(file));
  const [faults, added] = [[...backup.faults], [] as string[]];
  let [present, refusal] = [0, ''];
  for (const kind of KINDS) {
    const { nouns, ...shelf } = SHELVES[kind];
    const [wanted = [], here] = [backup.contents[kind], await shelf.items()];
    let count = 0;
    for (const item of refusal ? [] : wanted) {
      try {
        if (!here.some((one) => standsFor(one, item)) && (await shelf.add(item))) count++;
        else if (nouns) present++;
      } catch (error) {
        if (error instanceof InputError) faults.push(error.message);
        else refusal = storageFault(error);
      }
    }
    if (nouns && count > 0) added.push(counted(count, ...nouns));
  }
  const sentences = [
    added.length > 0 ? `Restored ${listed(added)}.` : 'Nothing was added.',
    present > 0 && `${counted(present, 'item was', 'items were')} here already.`,
  ].filter(Boolean);
  if (refusal)
    throw new Error([refusal, ...sentences, 'Keep the backup, and restore it again for the rest.'].join(' '));
  if (faults.length > 0) sentences.push(`${counted(faults.length, 'item')} could not be restored:`);
  return { summary: sentences.join(' '), faults };
}

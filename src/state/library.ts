// Autosave, and the library of named graphs.
import { create } from 'zustand';
import type { Item } from '../documents/backup';
import { serialiseDocument } from '../documents/document';
import { messageOf } from '../graph/errors';
import { startHistory } from './history';
import {
  deleteEntry,
  readEntries,
  readEntry,
  readItems,
  writeEntry,
  type Entry,
  type SoundEntry,
} from './library-records';
import { notify } from './notices';
import { openBlank } from './opening';
import { askToPersist } from './persistence';
import { recallOpen, rememberOpen } from './tab-memory';
import {
  amendSheet,
  currentSheet,
  LENT_ID,
  newId,
  openDocument,
  renameSheet,
  useWorkspace,
  type Sheet,
} from './workspace';

interface LibraryState {
  readonly saving: boolean;
  /** Why the last save failed. */
  readonly failure: string | null;
  /** What this tab has deleted, oldest first. It can be brought back until the tab closes. */
  readonly deleted: readonly SoundEntry[];
}

export const useLibrary = create<LibraryState>(() => ({ saving: false, failure: null, deleted: [] }));

const revisions = new Map<string, number>();
/** The newest unsaved state of each document. A failed save stays here, and is tried again with the next. */
const unsaved = new Map<string, Sheet>();
let saves = Promise.resolve();
let lastSeen: Sheet | undefined;

/** Moves this tab's states of a document to a new place in the library, leaving the old one to another tab. */
function branch(id: string): void {
  const copyId = newId();
  const asCopy = (old: Sheet): Sheet => {
    const name = old.disposable ? old.document.name : `${old.document.name} (copy)`;
    return { ...old, id: copyId, document: { ...old.document, name } };
  };
  const waiting = unsaved.get(id);
  if (waiting) unsaved.set(copyId, asCopy(waiting));
  unsaved.delete(id);
  revisions.delete(id);
  amendSheet(id, asCopy);
}

async function save(sheet: Sheet): Promise<void> {
  const { id, document, disposable } = sheet;
  const revision = await writeEntry(id, document, disposable, revisions.get(id));
  if (revision !== null) {
    revisions.set(id, revision);
    if (!disposable) askToPersist();
    if (unsaved.get(id) === sheet) unsaved.delete(id);
    return;
  }
  branch(id);
  if (!disposable)
    notify('Another tab changed this graph too. Both are kept: this one is now a copy in the library.');
}

export function storageFault(error: unknown): string {
  const full = error instanceof Error && error.name === 'QuotaExceededError';
  return full ? 'The browser’s storage is full.' : messageOf(error);
}

/** One document that cannot be saved does not hold up the others. */
export function saveNow(): Promise<void> {
  useLibrary.setState({ saving: true });
  return (saves = saves.then(async () => {
    let failure: string | null = null;
    for (const sheet of unsaved.values()) {
      try {
        await save(sheet);
      } catch (error) {
        failure = storageFault(error);
      }
    }
    useLibrary.setState({ saving: failure === null && unsaved.size > 0, failure });
  }));
}

/** Clears away an untouched graph that this tab has moved on from. Undo saves it again. */
function discard(id: string): void {
  unsaved.delete(id);
  saves = saves.then(() => deleteEntry(id, revisions.get(id) ?? 0)).catch(() => undefined);
}

function adopt({ id, document, disposable, revision }: SoundEntry): Sheet {
  // If another tab has changed it since, this tab's older states must not be undone over that work.
  if ((revisions.get(id) ?? revision) !== revision) branch(id);
  revisions.set(id, revision);
  return (lastSeen = { id, document, disposable, drawing: 0 });
}

/** Reopens this tab's graph, or else the newest, and from then on saves every change. */
export async function startLibrary(onDamage: () => void): Promise<void> {
  try {
    const id = recallOpen('graph');
    const entry = (id !== null && (await readEntry(id))) || (await readEntries(1)).at(0);
    if (entry && 'document' in entry) {
      // An untouched graph of another tab is not this one's to clear away.
      useWorkspace.setState(
        startHistory(adopt({ ...entry, disposable: entry.disposable && entry.id === id })),
      );
      rememberOpen('graph', entry.id);
    } else if (entry) onDamage();
  } catch (error) {
    useLibrary.setState({ failure: `The browser’s storage is blocked (${messageOf(error)}).` });
  }
  addEventListener('beforeunload', (event) => {
    if (useLibrary.getState().failure && [...unsaved.values()].some((sheet) => !sheet.disposable))
      event.preventDefault();
  });
  useWorkspace.subscribe(({ present }, { present: before }) => {
    if (present.id === LENT_ID) return;
    rememberOpen('graph', present.id);
    if (before.disposable && before.id !== present.id) discard(before.id);
    const unchanged =
      present.id === lastSeen?.id &&
      present.document === lastSeen.document &&
      present.disposable === lastSeen.disposable;
    lastSeen = present;
    if (unchanged) return;
    unsaved.set(present.id, present);
    void saveNow();
  });
}

export async function listEntries(): Promise<Entry[]> {
  await saves;
  return readEntries();
}

/** Every graph for a backup, those that could not be saved included. */
export async function graphItems(): Promise<Item[]> {
  await saves;
  const items = await readItems();
  for (const [id, { document, disposable }] of unsaved)
    items.set(id, { savedAt: Date.now(), disposable, text: serialiseDocument(document) });
  return [...items.values()];
}

export function openEntry(entry: SoundEntry): void {
  const { id, document, disposable } = adopt(entry);
  openDocument(document, { id, disposable });
}

export async function renameEntry({ id, document, revision }: SoundEntry, name: string): Promise<void> {
  if (id !== currentSheet().id) {
    const written = await writeEntry(id, { ...document, name }, false, revision);
    if (written === null) throw new Error('Another tab has just changed that graph; try again.');
    if (revisions.get(id) === revision) revisions.set(id, written);
  }
  renameSheet(id, name);
}

export async function duplicateEntry({ document }: SoundEntry): Promise<void> {
  await writeEntry(newId(), { ...document, name: `${document.name} (copy)` }, false);
}

export async function removeEntry(entry: SoundEntry): Promise<void> {
  if (entry.id === currentSheet().id) openBlank();
  await saves;
  await deleteEntry(entry.id, entry.revision);
  useLibrary.setState(({ deleted }) => ({ deleted: [...deleted, entry] }));
}

export async function restoreEntry(entry: SoundEntry): Promise<void> {
  await writeEntry(entry.id, entry.document, false, entry.revision - 1);
  useLibrary.setState(({ deleted }) => ({ deleted: deleted.filter((other) => other !== entry) }));
}

// Autosave, and the library of named graphs.
import { create } from 'zustand';
import { messageOf } from '../graph/errors';
import { startHistory } from './history';
import { notify } from './notices';
import { openBlank } from './opening';
import { deleteEntry, readEntries, readEntry, writeEntry, type Entry, type SoundEntry } from './shelf';
import {
  amendSheet,
  currentSheet,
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
}

export const useLibrary = create<LibraryState>(() => ({ saving: false, failure: null }));

/** Which document this tab has open. Each tab has its own. */
const TAB_KEY = 'sightline-open';

const revisions = new Map<string, number>();
/** The newest unsaved state of each document. A failed save stays here, and is tried again with the next. */
const unsaved = new Map<string, Sheet>();
let saves = Promise.resolve();
let lastSeen: Sheet | undefined;

function rememberOpen(id: string): void {
  try {
    sessionStorage.setItem(TAB_KEY, id);
  } catch {
    // A reload then opens the newest graph instead.
  }
}

async function save(sheet: Sheet): Promise<void> {
  const { id, document, disposable } = sheet;
  const revision = await writeEntry(id, document, disposable, revisions.get(id));
  if (revision !== null) {
    revisions.set(id, revision);
    if (unsaved.get(id) === sheet) unsaved.delete(id);
    return;
  }
  const copyId = newId();
  const asCopy = (old: Sheet): Sheet => {
    const name = old.disposable ? old.document.name : `${old.document.name} (copy)`;
    return { ...old, id: copyId, document: { ...old.document, name } };
  };
  unsaved.set(copyId, asCopy(unsaved.get(id) ?? sheet));
  unsaved.delete(id);
  amendSheet(id, asCopy);
  if (!disposable)
    notify('Another tab changed this graph too. Both are kept: this one is now a copy in the library.');
}

export function saveNow(): Promise<void> {
  useLibrary.setState({ saving: true });
  return (saves = saves.then(async () => {
    try {
      while (unsaved.size > 0) await save([...unsaved.values()][0]);
      useLibrary.setState({ saving: false, failure: null });
    } catch (error) {
      const full = error instanceof Error && error.name === 'QuotaExceededError';
      useLibrary.setState({
        saving: false,
        failure: full ? 'The browser’s storage is full.' : messageOf(error),
      });
    }
  }));
}

function adopt({ id, document, disposable, revision }: SoundEntry): Sheet {
  revisions.set(id, revision);
  return (lastSeen = { id, document, disposable, drawing: 0 });
}

/** Reopens this tab's graph, or else the newest, and from then on saves every change. */
export async function startLibrary(onDamage: () => void): Promise<void> {
  try {
    const id = sessionStorage.getItem(TAB_KEY);
    const entry = (id !== null && (await readEntry(id))) || (await readEntries()).at(0);
    if (entry && 'document' in entry) {
      useWorkspace.setState(startHistory(adopt(entry)));
      rememberOpen(entry.id);
    } else if (entry) onDamage();
  } catch (error) {
    useLibrary.setState({ failure: `The browser’s storage is blocked (${messageOf(error)}).` });
  }
  useWorkspace.subscribe(({ present }) => {
    rememberOpen(present.id);
    const unchanged = present.id === lastSeen?.id && present.document === lastSeen.document;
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

/** Resolves to a function that brings the graph back. */
export async function removeEntry({ id, document, revision }: SoundEntry): Promise<() => Promise<unknown>> {
  if (id === currentSheet().id) {
    amendSheet(id, (sheet) => ({ ...sheet, disposable: false }));
    openBlank();
  }
  await saves;
  await deleteEntry(id);
  return () => writeEntry(id, document, false, (revisions.get(id) ?? revision) - 1);
}

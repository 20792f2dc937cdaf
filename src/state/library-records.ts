// The library's records in IndexedDB.
import { createStore, entries, get, promisifyRequest, setMany, update, type UseStore } from 'idb-keyval';
import type { Item } from '../documents/backup';
import { parseDocument, serialiseDocument } from '../documents/document';
import type { GraphDocument } from '../documents/graph-document';
import { messageOf } from '../graph/errors';
import { BROWSER_LIMITS } from '../graph/limits';
import { newId } from './workspace';

interface Stored {
  readonly version: 1;
  /** Grows with each save. A tab may only replace the revision that it last saw. */
  readonly revision: number;
  readonly savedAt: number;
  readonly disposable: boolean;
  readonly text: string;
}

export interface SoundEntry extends Omit<Stored, 'version'> {
  readonly id: string;
  readonly document: GraphDocument;
}

/** Kept as it is, so that the user can download and mend it. */
export interface DamagedEntry {
  readonly id: string;
  readonly savedAt: number;
  readonly text: string;
  readonly damage: string;
}

export type Entry = SoundEntry | DamagedEntry;

let store: UseStore | undefined;
const records = (): UseStore => (store ??= createStore('sightline-library', 'graphs'));

const savedAtOf = (value: unknown): number => Number((Object(value) as Partial<Stored>).savedAt) || 0;

/** What can be had from a record without opening it, be it ever so damaged. */
function toItem(value: unknown): Pick<Stored, 'savedAt' | 'disposable' | 'text'> {
  const { disposable, text } = Object(value) as Partial<Stored>;
  const raw = typeof text === 'string' ? text : typeof value === 'string' ? value : JSON.stringify(value);
  return { savedAt: savedAtOf(value), disposable: disposable === true, text: raw };
}

function toEntry(id: string, value: unknown): Entry {
  const { version, revision } = Object(value) as Partial<Stored>;
  const known = { id, ...toItem(value) };
  if (version !== 1 || typeof revision !== 'number')
    return { ...known, damage: 'It is not in a form that this version knows.' };
  try {
    return { ...known, revision, document: parseDocument(known.text, BROWSER_LIMITS) };
  } catch (error) {
    return { ...known, damage: messageOf(error) };
  }
}

export async function readEntry(id: string): Promise<Entry | undefined> {
  const value: unknown = await get(id, records());
  return value === undefined ? undefined : toEntry(id, value);
}

/** Newest first. */
export async function readEntries(most = Infinity): Promise<Entry[]> {
  const all = await entries<string, unknown>(records());
  all.sort(([, a], [, b]) => savedAtOf(b) - savedAtOf(a));
  return all.slice(0, most).map(([id, value]) => toEntry(id, value));
}

/** Every record by its id, as a backup holds it. */
export async function readItems(): Promise<Map<string, Item>> {
  return new Map((await entries<string, unknown>(records())).map(([id, value]) => [id, toItem(value)]));
}

/** Adds them all, each in a new place, or else none. */
export function addEntries(items: readonly Item[]): Promise<void> {
  const toRecord = ({ text, savedAt = Date.now() }: Item): [string, Stored] => [
    newId(),
    { version: 1, revision: 1, savedAt, disposable: false, text },
  ];
  return setMany(items.map(toRecord), records());
}

/** Saves over the revision `seen`, or into an empty place, and returns the new revision; null if the place holds another. */
export async function writeEntry(
  id: string,
  document: GraphDocument,
  disposable: boolean,
  seen = 0,
): Promise<number | null> {
  const next: Stored = {
    version: 1,
    revision: seen + 1,
    savedAt: Date.now(),
    disposable,
    text: serialiseDocument(document),
  };
  let written = false;
  await update<Stored>(
    id,
    (stored) => {
      written = stored === undefined || stored?.revision === seen;
      return written ? next : (stored as Stored);
    },
    records(),
  );
  return written ? next.revision : null;
}

/** Leaves the record alone if another tab has saved over the revision `seen`. */
export function deleteEntry(id: string, seen: number): Promise<void> {
  return records()('readwrite', (objects) => {
    const request = objects.get(id);
    request.onsuccess = () => (request.result as Stored | undefined)?.revision === seen && objects.delete(id);
    return promisifyRequest(objects.transaction);
  });
}

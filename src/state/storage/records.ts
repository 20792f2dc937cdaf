// Revisioned records in IndexedDB. Each holds the text of one stored thing, and a few fields for lists.
import { createStore, entries, get, promisifyRequest, type UseStore } from 'idb-keyval';
import type { Merge } from '../../documents/merge';

/** A database, and the store in it. */
type Table = readonly [database: string, store: string];

export interface Fields {
  readonly text: string;
  readonly [field: string]: string | number | boolean | undefined;
}

export interface Stored extends Fields {
  readonly id: string;
  /** Grows with each save. A tab may only replace the revision that it last saw. */
  readonly revision: number;
  readonly savedAt: number;
  /** The page that saved it. The first two releases did not say. */
  readonly writer?: string;
  /** Set when it is not in a form that this version knows. */
  readonly isForeign?: boolean;
}

/** A kind of stored thing. */
export interface Kind<Value> {
  readonly noun: string;
  readonly table: Table;
  write(value: Value): Fields;
  read(fields: Fields): Value | Promise<Value>;
  /** With it, all tabs show one value. Without it, two tabs that change one thing keep both, one as a `copy`. */
  merge?(...values: Parameters<Merge<Value>>): Value;
  copy?(value: Value): Value;
  /** What earlier releases stored elsewhere. Each is forgotten there once it has been saved here. */
  older?(): Promise<{ readonly id: string; readonly value: Value; forget(): unknown }[]>;
}

const VERSION = 1;

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

const stores = new Map<string, UseStore>();

export function storeOf([database, name]: Table): UseStore {
  const store = stores.get(database) ?? createStore(database, name);
  stores.set(database, store);
  return store;
}

/** What can be had from a record, be it ever so damaged. */
function toStored(id: string, value: unknown): Stored {
  const { version, revision, savedAt, text, ...fields } = (typeof value === 'object' &&
    value) as Partial<Stored>;
  return {
    ...fields,
    id,
    revision: Number(revision) || 0,
    savedAt: Number(savedAt) || 0,
    text: typeof text === 'string' ? text : typeof value === 'string' ? value : JSON.stringify(value),
    isForeign: version !== VERSION || typeof revision !== 'number',
  };
}

const recordOf = (id: string, value: unknown): Stored | undefined =>
  value === undefined ? undefined : toStored(id, value ?? 'null');

export const readRecord = async (table: Table, id: string): Promise<Stored | undefined> =>
  recordOf(id, await get(id, storeOf(table)));
export const readRecords = async (table: Table): Promise<Stored[]> =>
  (await entries<string, unknown>(storeOf(table))).flatMap((entry) => recordOf(...entry) ?? []);

/**
 * In one transaction, puts what `decide` gives in the record's place: nothing for null, and the record itself for
 * undefined. Resolves to what was there.
 */
export function updateRecord(
  table: Table,
  id: string,
  decide: (stored?: Stored) => Fields | null | undefined,
): Promise<Stored | undefined> {
  return storeOf(table)('readwrite', async (objects) => {
    const stored = recordOf(id, await promisifyRequest(objects.get(id)));
    const next = decide(stored);
    if (next) objects.put({ version: VERSION, ...next }, id);
    else if (next === null) objects.delete(id);
    await promisifyRequest(objects.transaction);
    return stored;
  });
}

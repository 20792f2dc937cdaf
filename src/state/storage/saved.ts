// How every piece of work is saved: at once, never over another tab's work, and again and again until it succeeds.
import { create, createStore, useStore, type StoreApi } from 'zustand';
import { messageOf } from '../../graph/errors';
import { notify, useNotices } from '../app/notices';
import { createQueue } from '../pacing';
import { leaveNote, takeNotes, type Note } from './notes';
import { newId, readRecord, readRecords, updateRecord } from './records';
import type { Fields, Kind, Stored } from './records';

interface Saving {
  readonly saving: boolean;
  /** Why the last save failed, and the nouns of what is still unsaved. */
  readonly failure: string | null;
  readonly failed: readonly string[];
  /** Counts the changes to what is stored, by any tab, for lists to follow. */
  readonly edition: number;
}

export const useSaving = create<Saving>(() => ({ saving: false, failure: null, failed: [], edition: 0 }));

const WRITER = newId();
/** A text this long may not fit into a note, so leaving the page has to wait for it. */
const LONG_TEXT = 1_000_000;

const inOrder = createQueue();
const unsaved = new Set<Saved<unknown>>();
/** The values that this tab has opened, of the kinds that merge. */
const followed = new Set<Saved<unknown>>();
let otherTabs: BroadcastChannel | undefined;
let nextSave: Promise<void> | undefined;
let persisting: unknown;

const noteChange = (): void => useSaving.setState(({ edition }) => ({ edition: edition + 1 }));

export function storageFault(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'SecurityError') return `The browser’s storage is blocked (${messageOf(error)}).`;
  return name === 'QuotaExceededError' ? 'The browser’s storage is full.' : messageOf(error);
}

export const reportFailure = (error: unknown): void => useSaving.setState({ failure: storageFault(error) });

/** One stored thing as this tab has it. It is the only way to change that thing. */
export class Saved<Value> {
  readonly store: StoreApi<{ readonly value: Value }>;
  /** Hears of a value that did not come from this tab's own change. */
  onArrival?(value: Value): void;
  /** What is stored under the revision. */
  base?: Value;
  /** What was last written here, or tried. */
  fields?: Fields;

  constructor(
    readonly kind: Kind<Value>,
    public id: string,
    value: Value,
    public revision = 0,
  ) {
    this.store = createStore(() => ({ value }));
    if (revision > 0) this.base = value;
  }

  get value(): Value {
    return this.store.getState().value;
  }

  get isUnsaved(): boolean {
    return unsaved.has(this);
  }

  save(value: Value = this.value): this {
    this.store.setState({ value });
    unsaved.add(this);
    void saveNow();
    return this;
  }

  /** Says whether anything was different. */
  change(changes: Partial<Value>): boolean {
    const keys = Object.keys(changes) as (keyof Value)[];
    return keys.some((key) => changes[key] !== this.value[key]) && !!this.save({ ...this.value, ...changes });
  }

  /** Leaves the record alone if another tab has changed it. */
  async remove(): Promise<void> {
    unsaved.delete(this);
    const decide = (stored?: Stored): null | undefined =>
      stored?.revision === this.revision ? null : undefined;
    await inOrder(() => updateRecord(this.kind.table, this.id, decide));
    followed.delete(this);
    this.announce();
  }

  /** Says whether the record changed. Call it only in the queue. */
  async write(savedAt = Date.now()): Promise<boolean> {
    const { kind, id, value, revision } = this;
    const fields = (this.fields = kind.write(value));
    const isSame = (stored: Stored): boolean =>
      Object.keys(fields).every((key) => fields[key] === stored[key]);
    // A new record counts from the clock, so that it never repeats a revision of a deleted one.
    const next = (stored?: Stored): number => (stored?.revision ?? savedAt) + 1;
    const before = await updateRecord(kind.table, id, (stored) =>
      !stored || (stored.revision === revision && !isSame(stored))
        ? { ...fields, revision: next(stored), savedAt, writer: WRITER }
        : undefined,
    );
    const isNew = !before || !isSame(before);
    if (before && isNew && before.revision !== revision)
      return this.takeIn(before).then(() => this.write(savedAt));
    [this.revision, this.base] = [isNew ? next(before) : before.revision, value];
    if (this.value === value) unsaved.delete(this);
    if (isNew) this.announce();
    return isNew;
  }

  /** Puts this tab's changes on top of what another has saved or, if the kind does not merge, into a copy. */
  async takeIn(stored: Stored): Promise<void> {
    const { merge, copy, read, noun } = this.kind;
    if (merge) {
      const [theirs, { value, base }] = [await read(stored), this];
      [this.revision, this.base] = [stored.revision, theirs];
      return this.arrive(value === base ? theirs : merge(value, theirs, base));
    }
    [this.id, this.revision] = [newId(), 0];
    this.arrive(copy?.(this.value) ?? this.value);
    if (!this.fields?.disposable)
      notify(`Another tab changed this ${noun} too. Both are kept: this one is now a copy in the library.`);
  }

  arrive(value: Value): void {
    this.store.setState({ value });
    this.onArrival?.(value);
  }

  private announce(): void {
    otherTabs?.postMessage(this.id);
    void catchUp(this.id, this);
    // A browser may clear a site's storage. Firefox puts this question to the user, so it waits until there is work.
    if (this.fields && !this.fields.disposable)
      persisting ??= navigator.storage?.persist?.().catch(() => false);
  }
}

export const useSaved = <Value>({ store }: Saved<Value>): Value => useStore(store, ({ value }) => value);

/** One thing that cannot be saved does not hold up the others, and is tried again with the next. */
export function saveNow(): Promise<void> {
  useSaving.setState({ saving: true });
  return (nextSave ??= inOrder(async () => {
    nextSave = undefined;
    const faults = new Map<Saved<unknown>, string>();
    for (const saved of [...unsaved])
      if (saved.isUnsaved)
        await saved.write().catch((error: unknown) => faults.set(saved, storageFault(error)));
    const [[failure = null], failed] = [faults.values(), [...faults.keys()].map(({ kind }) => kind.noun)];
    useSaving.setState({ saving: nextSave !== undefined, failure, failed });
    if (failure) noteChange();
  }));
}

/** What this tab holds of that kind: what is unsaved, and what it follows. */
const heldOf = <Value>(kind: Kind<Value>, id?: string): Saved<Value>[] =>
  [...unsaved, ...followed].filter(
    (one): one is Saved<Value> => one.kind === kind && (id ?? one.id) === one.id,
  );

/** The handle for a value. There is never a second one for the same unsaved or followed thing. */
export function hold<Value>(kind: Kind<Value>, id: string, value: Value, revision = 0): Saved<Value> {
  const saved = heldOf(kind, id).at(0) ?? new Saved(kind, id, value, revision);
  if (kind.merge) followed.add(saved);
  return saved;
}

async function find<Value>(kind: Kind<Value>, id: string): Promise<Saved<Value> | undefined> {
  const [held] = heldOf(kind, id);
  if (held) return hold(kind, id, held.value);
  const stored = await readRecord(kind.table, id);
  return stored && hold(kind, id, await kind.read(stored), stored.revision);
}

async function takeUpNote<Value>(kind: Kind<Value>, { id, writer, at, ...note }: Note): Promise<void> {
  const [value, stored] = [
    await kind.read(note.fields),
    await readRecord(kind.table, id).catch(() => undefined),
  ];
  // The page may have saved once more before it closed, or have come back and gone on saving.
  const own = stored?.writer === writer ? stored : undefined;
  if (own && own.savedAt > at) return;
  if (!kind.merge)
    return void new Saved(
      kind,
      heldOf(kind, id).length > 0 ? newId() : id,
      value,
      (own ?? note).revision,
    ).save();
  const [saved, base] = [
    (await find(kind, id).catch(() => undefined)) ?? hold(kind, id, value),
    own ?? note.base,
  ];
  const before = base && (await kind.read(base));
  saved.arrive(kind.merge(value, saved.value, before));
  saved.save();
}

/** Takes up what closed pages and earlier releases have left, and waits for this tab's own saves. */
async function takeUp<Value>(kind: Kind<Value>): Promise<void> {
  await inOrder(async () => {
    // What cannot be read is put back.
    for (const note of takeNotes(kind)) await takeUpNote(kind, note).catch(() => leaveNote(kind, note));
  });
  for (const { id, value, forget } of (await kind.older?.().catch(() => [])) ?? [])
    if (!heldOf(kind, id).at(0)?.isUnsaved)
      await add(kind, id, value).then(forget, () => hold(kind, id, value).save());
  await nextSave;
}

/** Undefined when there is none. It rejects when the record or the storage cannot be read. */
export const open = <Value>(kind: Kind<Value>, id: string): Promise<Saved<Value> | undefined> =>
  takeUp(kind).then(() => inOrder(() => find(kind, id)));

/** Gives the blank when nothing is stored or it cannot be read. A save never goes over a record that it has not read. */
export const openOr = async <Value>(kind: Kind<Value>, id: string, blank: Value): Promise<Saved<Value>> =>
  (await open(kind, id).catch(() => undefined)) ?? hold(kind, id, blank);

/** Newest first, with what could not be saved in the place of its record. Blocked storage holds nothing. */
export async function list<Value>(kind: Kind<Value>): Promise<Stored[]> {
  await takeUp(kind);
  const stored = await inOrder(() => readRecords(kind.table)).catch((error: unknown) =>
    useSaving.getState().failure ? [] : Promise.reject(error),
  );
  const rows = new Map(stored.map((row) => [row.id, row]));
  for (const { id, revision, value, isUnsaved } of heldOf(kind))
    if (isUnsaved) rows.set(id, { ...kind.write(value), id, revision, savedAt: Date.now() });
  return [...rows.values()].sort((a, b) => b.savedAt - a.savedAt);
}

/** Stores a value, or adds what the stored one lacks. Unlike a change it rejects if it cannot, and says if it added anything. */
export const add = <Value>(kind: Kind<Value>, id: string, value: Value, savedAt?: number): Promise<boolean> =>
  inOrder(async () => {
    const stored = await readRecord(kind.table, id);
    const merged = stored && kind.merge ? kind.merge(await kind.read(stored), value) : value;
    return Object.assign(new Saved(kind, id, merged), { revision: stored?.revision ?? 0 }).write(savedAt);
  });

/** Brings the followed values up to date with what is stored. */
const catchUp = (id?: string, writer?: Saved<unknown>): Promise<void> =>
  inOrder(async () => {
    for (const saved of [...followed].filter((one) => one !== writer && (id ?? one.id) === one.id)) {
      const stored = await readRecord(saved.kind.table, saved.id);
      if (stored && stored.revision !== saved.revision) await saved.takeIn(stored);
    }
    noteChange();
  }).catch(() => undefined); // the next save meets the same fault, and reports it

export function startSaving(): void {
  otherTabs = new BroadcastChannel('sightline-records');
  otherTabs.onmessage = ({ data }: MessageEvent<string>) => void catchUp(data);
  // A page that was frozen has missed the messages, and the one that had the focus may have been closed.
  addEventListener(
    'focus',
    () => (void catchUp(), new Set([...followed].map(({ kind }) => kind)).forEach(takeUp)),
  );
  addEventListener('beforeunload', (event) => {
    const isAtRisk = ({ fields }: Saved<unknown>): boolean =>
      !fields?.disposable && (!!useSaving.getState().failure || (fields?.text.length ?? 0) > LONG_TEXT);
    const isGuarded = useNotices.getState().notices.some(({ stay }) => stay === 'guarded');
    if (isGuarded || [...unsaved].some(isAtRisk)) event.preventDefault();
  });
  addEventListener('pagehide', () => {
    for (const { kind, id, revision, value, base } of unsaved) {
      const texts = { fields: kind.write(value), base: kind.merge && base ? kind.write(base) : undefined };
      leaveNote(kind, { id, revision, writer: WRITER, at: Date.now(), ...texts });
    }
  });
}

// How every piece of work is saved: at once, never over another tab's work, and again and again until it succeeds.
import { create, createStore, useStore, type StoreApi } from 'zustand';
import { messageOf } from '../../graph/errors';
import { notify } from '../app/notices';
import { createQueue } from '../pacing';
import { leaveNotes, notesOf, withdrawNote } from './notes';
import {
  newId,
  readRecord,
  readRecords,
  updateRecord,
  type Fields,
  type Stored,
  type Table,
} from './records';

export interface Kind<Value> {
  readonly noun: string;
  readonly table: Table;
  /** All tabs show one value. Otherwise each tab keeps what it has open to itself. */
  readonly shared: boolean;
  write(value: Value): Fields;
  read(fields: Fields): Value | Promise<Value>;
  /** Makes one of two values, with the first ahead where they differ. A kind without it keeps both. */
  join?(first: Value, second: Value): Value;
  /** The value under another name, for when both are kept. */
  copy?(value: Value): Value;
  /** What earlier releases stored elsewhere. Each is forgotten there once it has been saved here. */
  older?(): Promise<{ readonly id: string; read(): Value; forget(): unknown }[]>;
}

/** Where a value was found. */
interface Origin {
  readonly revision?: number;
  /** Whether a record is an earlier save of the page that left this value in a note. */
  supersedes?(stored: Stored): boolean;
  /** Clears that place, once the value is saved. */
  forget?(): unknown;
}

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
/** The values of shared kinds that this tab has opened. */
const followed = new Set<Saved<unknown>>();
let otherTabs: BroadcastChannel | undefined;
let nextSave: Promise<void> | undefined;
let hasAskedToPersist = false;

const noteChange = (): void => useSaving.setState(({ edition }) => ({ edition: edition + 1 }));

export function storageFault(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'SecurityError') return `The browser’s storage is blocked (${messageOf(error)}).`;
  return name === 'QuotaExceededError' ? 'The browser’s storage is full.' : messageOf(error);
}

export const reportFailure = (error: unknown): void => useSaving.setState({ failure: storageFault(error) });

/** One stored thing as this tab has it. It is the only way to change that thing. */
export class Saved<Value> {
  readonly store: StoreApi<{ readonly id: string; readonly value: Value }>;
  /** Hears of a value that did not come from this tab's own change. */
  onArrival?(value: Value): void;
  revision: number;
  /** What was last written here, or tried. */
  fields?: Fields;
  /** The changes since the last save, to make again on another tab's value. Null when the value was replaced whole. */
  private changes: { change(value: Value): Value }[] | null = [];

  constructor(
    readonly kind: Kind<Value>,
    id: string,
    value: Value,
    private origin: Origin = {},
  ) {
    this.revision = origin.revision ?? 0;
    this.store = createStore(() => ({ id, value }));
  }

  get id(): string {
    return this.store.getState().id;
  }

  get value(): Value {
    return this.store.getState().value;
  }

  get isUnsaved(): boolean {
    return unsaved.has(this);
  }

  change(change: (value: Value) => Value): void {
    const value = change(this.value);
    if (value === this.value) return;
    this.changes?.push({ change });
    this.set(value);
  }

  replace(value: Value): void {
    this.changes = null;
    this.set(value);
  }

  /** Leaves the record alone if another tab has changed it. */
  async remove(): Promise<void> {
    unsaved.delete(this);
    await inOrder(() =>
      updateRecord(this.kind.table, this.id, (stored) =>
        stored?.revision === this.revision ? null : undefined,
      ),
    );
    followed.delete(this);
    this.announce();
  }

  /** Says whether the record changed. Call it only in the queue. */
  async write(savedAt = Date.now()): Promise<boolean> {
    const [{ kind, id, value }, made] = [this, this.changes?.length];
    const fields = (this.fields = kind.write(value));
    const isSame = (stored: Stored): boolean =>
      Object.keys(fields).every((key) => fields[key] === stored[key]);
    const isFree = (stored?: Stored): boolean =>
      !stored || stored.revision === this.revision || !!this.origin.supersedes?.(stored);
    // A new record counts from the clock, so that it never repeats a revision of a deleted one.
    const next = (stored?: Stored): number => (stored?.revision ?? savedAt) + 1;
    const before = await updateRecord(kind.table, id, (stored) =>
      isFree(stored) && !(stored && isSame(stored))
        ? { ...fields, revision: next(stored), savedAt, writer: WRITER }
        : undefined,
    );
    const isNew = !before || !isSame(before);
    if (before && isNew && !isFree(before)) {
      if (!(await this.takeIn(before))) this.keepBoth();
      return this.write(savedAt);
    }
    this.revision = isNew ? next(before) : before.revision;
    this.changes = this.value === value ? [] : (this.changes?.slice(made) ?? null);
    if (this.value === value) unsaved.delete(this);
    withdrawNote(WRITER, kind.noun, id);
    await this.origin.forget?.();
    this.origin = {};
    if (isNew) this.announce();
    return isNew;
  }

  /** Takes in what another tab has saved, under this tab's unsaved changes. False if the two cannot be joined. */
  async takeIn(stored: Stored): Promise<boolean> {
    const { kind } = this;
    if (!kind.shared) return false;
    const theirs = await kind.read(stored);
    const value =
      this.changes?.reduce<Value>((sum, { change }) => change(sum), theirs) ??
      kind.join?.(this.value, theirs);
    if (value === undefined) return false;
    this.revision = stored.revision;
    this.onArrival?.(value);
    this.store.setState({ value });
    return true;
  }

  private keepBoth(): void {
    const value = this.kind.copy?.(this.value) ?? this.value;
    withdrawNote(WRITER, this.kind.noun, this.id);
    this.revision = 0;
    this.store.setState({ id: newId(), value });
    this.onArrival?.(value);
    if (!this.fields?.disposable)
      notify(
        `Another tab changed this ${this.kind.noun} too. Both are kept: this one is now a copy in the library.`,
      );
  }

  private set(value: Value): void {
    this.store.setState({ value });
    unsaved.add(this);
    void saveNow();
  }

  private announce(): void {
    otherTabs?.postMessage(this.id);
    void catchUp(this.id, this);
    if (hasAskedToPersist || !this.fields || this.fields.disposable) return;
    // A browser may clear a site's storage. Firefox puts this question to the user, so it waits until there is work.
    hasAskedToPersist = true;
    navigator.storage?.persist?.().catch(() => undefined);
  }
}

/** One thing that cannot be saved does not hold up the others, and is tried again with the next. */
export function saveNow(): Promise<void> {
  useSaving.setState({ saving: true });
  return (nextSave ??= inOrder(async () => {
    nextSave = undefined;
    let failure: string | null = null;
    const failed: string[] = [];
    for (const saved of [...unsaved]) {
      if (unsaved.has(saved))
        await saved
          .write()
          .catch((error: unknown) => void ((failure = storageFault(error)), failed.push(saved.kind.noun)));
    }
    useSaving.setState({ saving: nextSave !== undefined, failure, failed });
    if (failure) noteChange();
  }));
}

/** What this tab holds of that kind: what is unsaved, and what it follows. */
const heldOf = <Value>(kind: Kind<Value>): Saved<Value>[] =>
  [...unsaved, ...followed].filter((saved): saved is Saved<Value> => saved.kind === kind);

/** The handle for a value. There is never a second one for the same unsaved or shared thing. */
export function hold<Value>(kind: Kind<Value>, id: string, value: Value, revision = 0): Saved<Value> {
  return follow(heldOf(kind).find((saved) => saved.id === id) ?? new Saved(kind, id, value, { revision }));
}

function follow<Value>(saved: Saved<Value>): Saved<Value> {
  if (saved.kind.shared) followed.add(saved);
  return saved;
}

/** Takes up what closed pages and earlier releases have left, and waits for this tab's own saves. */
async function takeUp<Value>(kind: Kind<Value>): Promise<void> {
  await inOrder(async () => {
    const notes = notesOf(kind.noun).map(({ note: { id, revision, writer, at, fields }, forget }) => {
      const supersedes = (stored: Stored): boolean => stored.writer === writer && stored.savedAt <= at;
      return { id, revision, supersedes, forget, read: () => kind.read(fields) };
    });
    const older = (await kind.older?.().catch(() => [])) ?? [];
    for (const { id, read, ...origin } of [...notes, ...older]) {
      if (heldOf(kind).some((saved) => saved.id === id && saved.isUnsaved)) continue;
      try {
        const value = await read();
        new Saved(kind, id, value, origin).replace(value);
      } catch {
        // What cannot be read stays where it is.
      }
    }
  });
  await nextSave;
}

/** Undefined when there is none. It rejects when the record or the storage cannot be read. */
export async function open<Value>(kind: Kind<Value>, id: string): Promise<Saved<Value> | undefined> {
  await takeUp(kind);
  return inOrder(async () => {
    const held = heldOf(kind).find((saved) => saved.id === id);
    const stored = held ? undefined : await readRecord(kind.table, id);
    return held ? follow(held) : stored && hold(kind, id, await kind.read(stored), stored.revision);
  });
}

/** Gives the blank when nothing is stored or it cannot be read. A save never goes over a record that it has not read. */
export const openOr = async <Value>(kind: Kind<Value>, id: string, blank: Value): Promise<Saved<Value>> =>
  (await open(kind, id).catch(() => undefined)) ?? hold(kind, id, blank);

export const useSaved = <Value>({ store }: Saved<Value>): Value => useStore(store, ({ value }) => value);

/** Newest first, with what could not be saved in the place of its record. Blocked storage holds nothing. */
export async function list<Value>(kind: Kind<Value>): Promise<Stored[]> {
  await takeUp(kind);
  const stored = await inOrder(() => readRecords(kind.table)).catch((error: unknown) => {
    if (useSaving.getState().failure) return [];
    throw error;
  });
  const own = heldOf(kind).filter((saved) => saved.isUnsaved);
  const rows = own.map(({ id, revision, value }): Stored => ({
    ...kind.write(value),
    id,
    revision,
    savedAt: Date.now(),
  }));
  return [...new Map([...stored, ...rows].map((row) => [row.id, row])).values()].sort(
    (a, b) => b.savedAt - a.savedAt,
  );
}

/** Stores a value, or joins it to the one that is there. Unlike a change it rejects if it cannot, and says if it added anything. */
export function add<Value>(kind: Kind<Value>, id: string, value: Value, savedAt?: number): Promise<boolean> {
  return inOrder(async () => {
    const stored = await readRecord(kind.table, id);
    const joined = stored && kind.join ? kind.join(await kind.read(stored), value) : value;
    return new Saved(kind, id, joined, { revision: stored?.revision }).write(savedAt);
  });
}

/** Brings the shared values up to date with what is stored. */
function catchUp(id?: string, writer?: Saved<unknown>): Promise<void> {
  return inOrder(async () => {
    for (const saved of [...followed].filter((one) => one !== writer && (id ?? one.id) === one.id)) {
      const stored = await readRecord(saved.kind.table, saved.id);
      if (stored && stored.revision !== saved.revision) await saved.takeIn(stored);
    }
    noteChange();
  }).catch(() => undefined); // the next save meets the same fault, and reports it
}

export function startSaving(): void {
  otherTabs = new BroadcastChannel('sightline-records');
  otherTabs.onmessage = ({ data }: MessageEvent<string>) => void catchUp(data);
  // A page that was frozen has missed the messages.
  addEventListener('focus', () => void catchUp());
  addEventListener('beforeunload', (event) => {
    const isAtRisk = ({ fields }: Saved<unknown>): boolean =>
      !fields?.disposable && (!!useSaving.getState().failure || (fields?.text.length ?? 0) > LONG_TEXT);
    if ([...unsaved].some(isAtRisk)) event.preventDefault();
  });
  addEventListener('pagehide', () =>
    leaveNotes(
      [...unsaved].map(({ kind, id, revision, value }) => {
        return { noun: kind.noun, id, revision, writer: WRITER, at: Date.now(), fields: kind.write(value) };
      }),
    ),
  );
}

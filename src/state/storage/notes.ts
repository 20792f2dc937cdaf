// A page that closes cannot wait for IndexedDB. It leaves what is unsaved in localStorage, for the next page to save.
import { attempt, localEntries } from '../app/tab-memory';
import { newId, type Fields, type Kind } from './records';

export interface Note {
  readonly id: string;
  /** The revision that the value was made from and, for a kind that merges, that revision's fields. */
  readonly revision: number;
  readonly base?: Fields;
  readonly writer: string;
  readonly at: number;
  readonly fields: Fields;
}

const prefixOf = ({ table }: Kind<unknown>): string => `sightline-unsaved-1 ${table[1]} `;

export const leaveNote = (kind: Kind<unknown>, note: Note): void =>
  attempt(() => localStorage.setItem(prefixOf(kind) + newId(), JSON.stringify(note)));

/** Oldest first. They are removed, so that only one page has them. */
export const takeNotes = (kind: Kind<unknown>): Note[] =>
  localEntries(prefixOf(kind))
    .flatMap(([key, text]) => (localStorage.removeItem(key), attempt(() => JSON.parse(text) as Note) ?? []))
    .sort((a, b) => a.at - b.at);

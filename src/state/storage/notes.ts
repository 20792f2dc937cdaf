// A page that closes cannot wait for IndexedDB. It leaves what is unsaved in localStorage, for the next page to save.
import { attempt, localEntries } from '../app/tab-memory';
import { newId, type Fields } from './records';

export interface Note {
  readonly id: string;
  /** The revision that the value was made from and, for a kind that merges, that revision's fields. */
  readonly revision: number;
  readonly base?: Fields;
  readonly writer: string;
  readonly at: number;
  readonly fields: Fields;
}

const prefixOf = (noun: string): string => `sightline-unsaved-1 ${noun}: `;

export const leaveNote = (noun: string, note: Note): void =>
  attempt(() => localStorage.setItem(prefixOf(noun) + newId(), JSON.stringify(note)));

/** Oldest first. They are removed, so that only one page has them. */
export const takeNotes = (noun: string): Note[] =>
  localEntries(prefixOf(noun))
    .flatMap(([key, text]) => (localStorage.removeItem(key), attempt(() => JSON.parse(text) as Note) ?? []))
    .sort((a, b) => a.at - b.at);

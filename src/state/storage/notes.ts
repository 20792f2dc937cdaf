// A page that closes cannot wait for IndexedDB. It leaves what is unsaved in localStorage, for the next page to save.
import type { Fields } from './records';

export interface Note {
  readonly noun: string;
  readonly id: string;
  readonly revision: number;
  readonly writer: string;
  readonly at: number;
  readonly fields: Fields;
}

const PREFIX = 'sightline-unsaved-1';

/** Where localStorage is blocked or full there are no notes, and leaving the page has been warned of. */
function attempt<Answer>(task: () => Answer): Answer | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}

const keyOf = (writer: string, noun: string, id: string): string => `${PREFIX} ${noun}: ${writer} ${id}`;

export function leaveNotes(notes: readonly Note[]): void {
  for (const note of notes)
    attempt(() => localStorage.setItem(keyOf(note.writer, note.noun, note.id), JSON.stringify(note)));
}

export const withdrawNote = (writer: string, noun: string, id: string): void =>
  attempt(() => localStorage.removeItem(keyOf(writer, noun, id)));

/** The entries whose keys start like that. */
export const localEntries = (prefix: string): [key: string, text: string][] =>
  attempt(() => Object.entries<string>(localStorage).filter(([key]) => key.startsWith(prefix))) ?? [];

export const notesOf = (noun: string): { note: Note; forget(): void }[] =>
  localEntries(`${PREFIX} ${noun}: `).flatMap(
    ([key, text]) =>
      attempt(() => ({ note: JSON.parse(text) as Note, forget: () => localStorage.removeItem(key) })) ?? [],
  );

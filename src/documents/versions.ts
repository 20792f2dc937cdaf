// The versions of a deck's exercises that have been given out or answered. With them, an answer to an exercise that
// has since been changed or removed can still be shown and marked.
import type { Limits } from '../graph/limits';
import { isExercise, parseDeck, serialiseDeck, type Exercise } from './deck';
import { askedBy, isSameQuestion } from './hand-in';

export interface Versions {
  /** The id of the deck. */
  readonly id: string;
  /** The oldest first. */
  readonly exercises: readonly Exercise[];
}

export const isSameVersion = (a: Exercise, b: Exercise): boolean => isSameQuestion(askedBy(a), askedBy(b));

export function withVersions(versions: Versions, exercises: readonly Exercise[]): Versions {
  const fresh = exercises.filter((one) => !versions.exercises.some((known) => isSameVersion(one, known)));
  return fresh.length > 0 ? { ...versions, exercises: [...versions.exercises, ...fresh] } : versions;
}

/** One line for each version: a deck with that one scene. */
export const serialiseVersions = ({ id, exercises }: Versions): string =>
  exercises.map((exercise) => serialiseDeck({ id, title: '', scenes: [exercise] })).join('');

export function parseVersions(text: string, limits: Limits): Versions {
  const decks = text
    .trimEnd()
    .split('\n')
    .map((line) => parseDeck(line, limits));
  return { id: decks[0].id, exercises: decks.flatMap(({ scenes }) => scenes.filter(isExercise)) };
}

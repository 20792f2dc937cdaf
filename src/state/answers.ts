// A student's answers, kept for each deck in the form in which they are handed in.
import { create } from 'zustand';
import { isExercise, type Deck, type DeckScene, type Exercise } from '../documents/deck';
import { parseHandIn, questionOf, serialiseHandIn, type Answer, type HandIn } from '../documents/hand-in';
import { notify } from './notices';

const PREFIX = 'sightline-answers ';

/** By the id of the deck, what this tab has written. */
export const useAnswers = create<Readonly<Record<string, HandIn | undefined>>>(() => ({}));

/** The scene that a student has in front of them, for Share and “Add to deck”. */
export const useDesk = create<{ desk: { readonly scene: DeckScene; readonly answer: Answer } | null }>(
  () => ({ desk: null }),
);

let isBlocked = false;

/** Storage comes first, since another tab may have written there. */
function workOn({ id, title }: HandIn['deck']): HandIn {
  const own = useAnswers.getState()[id] ?? { deck: { id, title }, name: '', answers: [] };
  try {
    const text = isBlocked ? null : localStorage.getItem(PREFIX + id);
    return text === null ? own : { ...parseHandIn(text), deck: { id, title } };
  } catch {
    return own;
  }
}

function keep(work: HandIn): void {
  useAnswers.setState({ [work.deck.id]: work });
  try {
    localStorage.setItem(PREFIX + work.deck.id, serialiseHandIn(work));
  } catch {
    if (!isBlocked)
      notify(
        'The browser’s storage is blocked or full, so hand in before you close this tab.',
        'error',
        undefined,
        'always',
      );
    isBlocked = true;
  }
}

/** An answer to another version of the exercise does not count. */
export function answerTo(deck: Deck, exercise: Exercise): Answer | undefined {
  const question = questionOf(exercise);
  return workOn(deck).answers.find((answer) => answer.scene === exercise.id && answer.question === question);
}

/** Null takes the answer back. */
export function setAnswer(deck: Deck, exercise: Exercise, answer: Answer | null): void {
  const work = workOn(deck);
  const own = answer
    ? [{ scene: exercise.id, question: questionOf(exercise), set: answer.set, pairs: answer.pairs }]
    : [];
  keep({ ...work, answers: [...work.answers.filter(({ scene }) => scene !== exercise.id), ...own] });
}

export const setName = (deck: Deck, name: string): void => keep({ ...workOn(deck), name });

export function handInOf(deck: Deck, work = workOn(deck)): HandIn {
  const questions = new Map(
    deck.scenes.filter(isExercise).map((exercise) => [exercise.id, questionOf(exercise)]),
  );
  return {
    ...work,
    answers: work.answers.filter(({ scene, question }) => questions.get(scene) === question),
  };
}

/** The texts of all stored answers, for a backup. */
export function storedAnswers(): string[] {
  return Object.keys(localStorage).flatMap(
    (key) => (key.startsWith(PREFIX) && localStorage.getItem(key)) || [],
  );
}

/** Adds the answers of a backup to those that are here, which stay as they are. */
export function restoreAnswers(text: string): void {
  const old = parseHandIn(text);
  const work = workOn(old.deck);
  const missing = old.answers.filter(({ scene }) => !work.answers.some((answer) => answer.scene === scene));
  keep({ ...work, name: work.name || old.name, answers: [...work.answers, ...missing] });
}

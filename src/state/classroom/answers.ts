// A student's name and answers. There is an answer for each version of an exercise, so that none replaces another.
import { create } from 'zustand';
import type { DeckScene, Exercise } from '../../documents/deck';
import { askedBy, isSameQuestion, type Answer } from '../../documents/hand-in';
import { mergeAnswers } from '../../documents/merge';
import { notify } from '../app/notices';
import { markCompleted, setPreferences, usePreferences } from '../app/preferences';
import { ANSWERS } from '../storage/kinds';
import { list, open } from '../storage/saved';
import { noteVersions, type OpenDeck } from './decks';

interface Desk {
  readonly scene: DeckScene;
  readonly answer: Answer;
}

/** The scene that a student has in front of them, for Share and “Add to deck”. */
export const useDesk = create<{ desk: Desk | null }>(() => ({ desk: null }));
export const putOnDesk = (desk: Desk | null): void => useDesk.setState({ desk });

/** Null takes the answer back. */
export function setAnswer(deck: OpenDeck, exercise: Exercise, answer: Answer | null): void {
  const asked = askedBy(exercise);
  const own = answer ? [{ ...asked, set: answer.set, pairs: answer.pairs }] : [];
  const others = deck.answers.value.answers.filter((one) => !isSameQuestion(one, asked));
  deck.answers.change({ answers: [...others, ...own] });
  if (deck.saved) noteVersions(deck, [exercise]);
}

export const setName = ({ answers }: OpenDeck, name: string): void => void answers.change({ name });

/** For the next student at a shared computer: clears one deck's name and answers, or else all and the finished lessons. */
export async function startAfresh(deck?: OpenDeck): Promise<void> {
  const rows = deck ? [] : await list(ANSWERS);
  const opened = deck ? [deck.answers] : await Promise.all(rows.map(({ id }) => open(ANSWERS, id)));
  const sheets = opened.flatMap((saved) => (saved ? { saved, before: saved.value } : []));
  const completed = deck ? [] : usePreferences.getState().completed;
  for (const { saved } of sheets) saved.change({ name: '', answers: [] });
  if (!deck) setPreferences({ completed: [] });
  const undo = (): void => {
    for (const { saved, before } of sheets) saved.save(mergeAnswers(saved.value, before));
    completed.forEach(markCompleted);
  };
  const text = deck
    ? 'The name and the answers are cleared.'
    : 'All names, answers and finished lessons are cleared.';
  notify(text, 'info', { label: 'Undo', run: undo });
}

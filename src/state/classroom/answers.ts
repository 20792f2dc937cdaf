// A student's name and answers. There is an answer for each version of an exercise, so that none replaces another.
import { create } from 'zustand';
import type { DeckScene, Exercise } from '../../documents/deck';
import { askedBy, isSameQuestion, type Answer } from '../../documents/hand-in';
import { NO_HAND_INS, withoutStudent } from '../../documents/pile';
import { notify } from '../app/notices';
import { setPreferences } from '../app/preferences';
import { ANSWERS } from '../storage/kinds';
import { list, open } from '../storage/saved';
import { noteVersions, openPile, type OpenDeck } from './decks';
import { waitingPiles } from './marking';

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
  const { parts, program } = answer ?? {};
  const own = answer
    ? [
        {
          ...asked,
          set: answer.set,
          pairs: answer.pairs,
          ...(parts && { parts }),
          ...(program !== undefined && { program }),
        },
      ]
    : [];
  const others = deck.answers.value.answers.filter((one) => !isSameQuestion(one, asked));
  deck.answers.change({ answers: [...others, ...own] });
  if (deck.saved) noteVersions(deck, [exercise]);
}

export const setName = ({ answers }: OpenDeck, name: string): void => void answers.change({ name });

/**
 * For the next student at a shared computer: clears the work on one deck, or else on all, and the finished lessons.
 * There is no Undo, which would hand that work to the next student, so ask first.
 */
export async function startAfresh(deck?: OpenDeck): Promise<void> {
  const rows = deck ? [] : await list(ANSWERS);
  const sheets = deck ? [deck.answers] : await Promise.all(rows.map(({ id }) => open(ANSWERS, id)));
  for (const sheet of sheets.filter((one) => !!one)) {
    const pile = await openPile(sheet.value.deck);
    pile.change(withoutStudent(pile.value, sheet.value.name));
    sheet.change({ name: '', answers: [] });
  }
  for (const pile of deck ? [deck.pile.value] : await waitingPiles())
    if (pile.waiting) (await openPile(pile.deck)).change(NO_HAND_INS);
  if (!deck) setPreferences({ completed: [] });
  notify(`${deck ? 'The name and the answers' : 'All names, answers and finished lessons'} are deleted.`);
}

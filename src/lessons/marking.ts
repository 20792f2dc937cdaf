// Marks answers from the graph alone. Nothing in an answer is believed, not even that its vertices exist.
import { isExercise, type Deck, type Exercise } from '../documents/deck';
import { questionOf, type Answer, type HandIn } from '../documents/hand-in';
import type { Pair } from '../graph/graph';
import type { AnswerForm } from './answer-forms';
import { examinerOf } from './examiners';
import { exerciseKind } from './exercise-kinds';
import type { Key } from './key';

export interface Mark {
  /** "void" is an answer that does not fit the exercise, and "unmarked" one whose exercise has no key. */
  readonly outcome: 'right' | 'wrong' | 'blank' | 'void' | 'unmarked';
  /** The reason, in a few words. */
  readonly note: string;
  /** What was marked, where it can be drawn. */
  readonly answer?: Answer;
}

const inOrder = ([u, v]: Pair): Pair => (u < v ? [u, v] : [v, u]);

/** Only the part that is asked for, in one order, so that equal answers are alike. */
function tidied({ set, pairs, parts, program }: Answer, form: AnswerForm, start: readonly number[]): Answer {
  if (form.changesParts) return { set: [], pairs: [], parts };
  if (form.writesProgram) return { set: [], pairs: [], program };
  if (!form.byPairs) return { set: set.toSorted((a, b) => a - b), pairs: [] };
  if (form.slidesRobots) return { set: start, pairs };
  const distinct = new Map(pairs.map(inOrder).map((pair) => [String(pair), pair]));
  return { set: start, pairs: [...distinct.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]) };
}

export function markAnswer(
  { document, task: { goal } }: Exercise,
  given: Answer,
  { target, reason }: Key,
): Mark {
  const stray = [...given.set, ...given.pairs.flat()].find((v) => v >= document.graph.n);
  if (stray !== undefined)
    return { outcome: 'void', note: `It names vertex number ${stray}, which the graph does not have` };
  if (new Set(given.set).size < given.set.length || given.pairs.some(([u, v]) => u === v))
    return { outcome: 'void', note: 'It names a vertex twice' };
  const examiner = examinerOf(goal);
  const answer = tidied(given, exerciseKind(goal).answer, document.set);
  if (target === undefined && examiner.needsTarget(goal, document))
    return { outcome: 'unmarked', note: reason, answer };
  const { set = answer.set, ...finding } = examiner.mark(goal, document, answer, target ?? 0);
  return finding.outcome === 'void' ? finding : { ...finding, answer: { ...answer, set } };
}

/** A mark for each exercise of the deck, given their keys in order. */
export function markHandIn(deck: Deck, keys: readonly Key[], { answers }: HandIn): Mark[] {
  return deck.scenes.filter(isExercise).map((exercise, i): Mark => {
    const [answer, another] = answers.filter(({ scene }) => scene === exercise.id);
    if (!answer) return { outcome: 'blank', note: 'No answer' };
    if (another) return { outcome: 'void', note: 'It has more than one answer to this exercise' };
    if (answer.question !== questionOf(exercise))
      return { outcome: 'void', note: 'It answers another version of this exercise' };
    return markAnswer(exercise, answer, keys[i]);
  });
}

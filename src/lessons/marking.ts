// Marks answers from the graph alone. Nothing in an answer is believed, not even that its vertices exist.
import { isExercise, type Deck, type Exercise } from '../documents/deck';
import { questionOf, type Answer, type HandIn } from '../documents/hand-in';
import { hasEdge, type Pair } from '../graph/graph';
import { counted, vertexCount } from '../graph/wording';
import { invisiblePairs, pairCount, unpackPairs } from '../visibility/check';
import { explainPair } from '../visibility/explain';
import { judge } from '../visibility/verdict';
import { withEdge, type Key } from './answer-key';
import { markSlides, wantsFewest } from './robot-exercises';

export interface Mark {
  /** "void" is an answer that does not fit the exercise, and "unmarked" one whose exercise has no key. */
  readonly outcome: 'right' | 'wrong' | 'blank' | 'void' | 'unmarked';
  /** The reason, in a few words. */
  readonly note: string;
  /** What was marked, where it can be drawn. */
  readonly answer?: Answer;
}

type Finding = readonly [isRight: boolean, note: string];

const inOrder = ([u, v]: Pair): Pair => (u < v ? [u, v] : [v, u]);

function markPairs({ document: { graph, set, variant } }: Exercise, named: readonly Pair[]): Finding {
  const truth = new Set(unpackPairs(invisiblePairs(graph, set, variant)).map(String));
  const found = named.filter((pair) => truth.has(String(pair))).length;
  const wrong = named.length - found;
  const note = `${found} of ${counted(truth.size, 'invisible pair')} named${wrong > 0 ? `, and ${wrong} that ${wrong > 1 ? 'are' : 'is'} not one` : ''}`;
  return [found === truth.size && wrong === 0, note];
}

function markEdge({ document: { graph, set, variant } }: Exercise, edges: readonly Pair[]): Finding {
  if (edges.length !== 1) return [false, `${counted(edges.length, 'edge')} added, where one is asked for`];
  if (hasEdge(graph, ...edges[0])) return [false, 'That edge is there already'];
  const left = pairCount(invisiblePairs(withEdge(graph, edges[0]), set, variant));
  return [
    left === 0,
    left === 0 ? 'The edge makes the set valid' : `The edge leaves ${counted(left, 'invisible pair')}`,
  ];
}

function markSet({ document, task: { goal } }: Exercise, set: readonly number[], target: number): Finding {
  const { graph, variant } = document;
  const size = set.length;
  if (goal.kind === 'hide') {
    if (!goal.pair.every((v) => set.includes(v))) return [false, 'Both ends of the pair must be chosen'];
    if (explainPair(graph, set, variant, goal.pair).visible) return [false, 'The two still see each other'];
    return [
      size <= goal.atMost,
      size <= goal.atMost ? `Hidden by ${size - 2}` : `Hidden, but ${size} chosen are too many`,
    ];
  }
  if (goal.kind === 'remove' && set.some((v) => !document.set.includes(v)))
    return [false, 'A vertex was added'];
  const { valid, maximal, pairs } = judge(graph, set, variant);
  if (!valid)
    return [false, `Not valid: ${vertexCount(size)} with ${counted(pairCount(pairs), 'invisible pair')}`];
  const lead = `A valid set of ${size}`;
  if (goal.kind === 'remove') {
    const removed = document.set.length - size;
    return [
      removed === target,
      `Valid after ${counted(removed, 'removal')}${removed > target ? ', but fewer will do' : ''}`,
    ];
  }
  if (goal.kind === 'maximal') {
    if (!maximal) return [false, `${lead}, but it is not maximal`];
    return [size < target, `A maximal set of ${size}${size < target ? '' : ', but it is a largest one'}`];
  }
  const needed = goal.kind === 'reach' ? goal.size : target;
  if (size < needed)
    return [
      false,
      `${lead}, but ${goal.kind === 'largest' ? 'there is a larger one' : `the task needs ${needed}`}`,
    ];
  return goal.kind === 'beat' && goal.maximal && !maximal
    ? [false, `${lead}, but it is not maximal yet`]
    : [true, lead];
}

export function markAnswer(exercise: Exercise, given: Answer, { target, reason }: Key): Mark {
  const { kind } = exercise.task.goal;
  const { graph, set: start } = exercise.document;
  const stray = [...given.set, ...given.pairs.flat()].find((v) => v >= graph.n);
  if (stray !== undefined)
    return { outcome: 'void', note: `It names vertex number ${stray}, which the graph does not have` };
  if (new Set(given.set).size < given.set.length || given.pairs.some(([u, v]) => u === v))
    return { outcome: 'void', note: 'It names a vertex twice' };
  if (kind === 'robots') {
    const answer = { set: start, pairs: given.pairs };
    if (target === undefined && wantsFewest(exercise)) return { outcome: 'unmarked', note: reason, answer };
    const mark = markSlides(exercise, given.pairs, target);
    return mark.outcome === 'void' ? mark : { ...mark, answer };
  }
  const byPairs = kind === 'pairs' || kind === 'edge';
  const pairs = [...new Map(given.pairs.map(inOrder).map((pair) => [String(pair), pair])).values()].sort(
    (a, b) => a[0] - b[0] || a[1] - b[1],
  );
  const answer = byPairs ? { set: start, pairs } : { set: given.set.toSorted((a, b) => a - b), pairs: [] };
  if (target === undefined && ['largest', 'maximal', 'remove', 'beat'].includes(kind))
    return { outcome: 'unmarked', note: reason, answer };
  const [isRight, note] = byPairs
    ? (kind === 'pairs' ? markPairs : markEdge)(exercise, pairs)
    : markSet(exercise, answer.set, target ?? 0);
  return { outcome: isRight ? 'right' : 'wrong', note, answer };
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

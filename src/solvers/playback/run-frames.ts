// The frames that any run gets: a better set, a better bound, and the result.
import { vertexCount } from '../../graph/wording';
import { interval } from '../../visibility/interval';
import { BOUND_WORDS, boundMarks, changeMarks, type Marks } from '../../visibility/marks';
import type { Result } from '../job';
import type { Frame, Still } from './frame';

/** `beside` is the newest frame of the solver's own, whose tree stays up. */
const treeOf = (beside?: Frame): Pick<ReturnType<Frame['draw']>, 'inset'> => {
  const inset = beside?.draw().inset;
  return inset?.kind === 'tree' ? { inset } : {};
};

/** Stands before a run's first decision, so that the player's counter numbers the decisions from 1. */
export function openingFrame(chapter: string, still: Still): Frame {
  return { chapter, spans: 0, draw: () => still };
}

export function setFrame(
  { set, upper, job }: Result,
  before: readonly number[],
  line: number,
  beside?: Frame,
): Frame {
  const meets = set.length === upper.value ? ', which meets the proved upper bound' : '';
  const caption = `A valid set of ${vertexCount(set.length)} is found${meets}, so ${interval(job.variant, set.length, upper.value)}.`;
  return {
    chapter: beside?.chapter ?? 'Start',
    bytes: 8 * set.length + 500,
    improved: true,
    draw: () => ({
      line,
      title: 'A larger set',
      caption,
      marks: { chosen: set, entering: changeMarks(before, set).entering },
      words: { entering: 'not in the best set before' },
      ...treeOf(beside),
    }),
  };
}

export function boundFrame({ set, upper, job }: Result, line: number, beside?: Frame): Frame {
  const caption = `${upper.reason} So ${interval(job.variant, set.length, upper.value)}.`;
  const stillWith = (marks: Marks): Still => ({
    line,
    title: `At most ${upper.value}`,
    caption,
    marks,
    words: BOUND_WORDS,
    ...treeOf(beside),
  });
  return {
    chapter: beside?.chapter ?? 'Start',
    bytes: 8 * set.length + 500,
    improved: true,
    draw: () => stillWith(boundMarks({ set, ...upper })),
    drawCounted: () => stillWith({ ...boundMarks({ ...upper, set, example: undefined }), chosen: set }),
  };
}

export function resultFrame(result: Result, line: number, last?: Frame): Frame {
  const { set, optimal, noValidSet, unrepaired, job } = result;
  const proof = optimal ? `, which is proved largest: ${interval(job.variant, set.length, set.length)}` : '';
  const repaired = unrepaired?.invisiblePairs
    ? `; the fittest individual was stuck, invalid, at ${unrepaired.set.length}, since neither OR nor a swap can shrink a set`
    : '';
  const caption = noValidSet
    ? 'No set is valid on this graph, not even the empty one.'
    : `The result is a valid set of ${vertexCount(set.length)}${proof}${repaired}.`;
  return {
    chapter: 'Result',
    closing: true,
    draw: () => {
      const { inset, samples } = last?.draw() ?? {};
      const kept =
        inset?.kind === 'population' ? { kind: inset.kind, cards: inset.cards } : treeOf(last).inset;
      return { line, title: 'Result', caption, marks: { chosen: set }, inset: kept, samples };
    },
  };
}

// The frames that any run gets: a better set, a better bound, and the result.
import { vertexCount } from '../../graph/wording';
import { interval } from '../../visibility/interval';
import { BOUND_WORDS, boundMarks, changeMarks, type Marks } from '../../visibility/marks';
import type { Result } from '../job';
import { faultWords, isFault } from '../programs/halt';
import { originWords } from '../provenance';
import { asText, type Frame, type Still } from './frame';
import { againstGauge } from './gauges';
import type { Inset } from './insets';

/** `beside` is of the solver's newest own frame, whose tree, clauses or population stay up. */
function insetOf({ set, upper }: Result, beside?: Still): Inset {
  const inset = beside?.inset;
  const gauge = againstGauge('Best set', set.length, ['at most', upper.value], 'good');
  if (inset?.kind === 'tree') return { ...inset, gauge };
  if (inset?.kind === 'clauses') return { ...inset, gauge, guesses: [], news: undefined };
  if (inset?.kind === 'population') return { kind: inset.kind, cards: inset.cards, span: inset.span };
  return { kind: 'gauges', gauges: [gauge] };
}

/** Stands before a run's first decision, so that the player's counter numbers the decisions from 1. */
export function openingFrame(chapter: string, still: Still): Frame {
  return { chapter, spans: 0, draw: () => still };
}

export function setFrame(result: Result, before: readonly number[], line: number, beside?: Frame): Frame {
  const { set, upper, job } = result;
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
      inset: insetOf(result, beside?.draw()),
    }),
  };
}

export function boundFrame(result: Result, line: number, beside?: Frame): Frame {
  const { set, upper, job } = result;
  const caption = `${upper.reason} So ${interval(job.variant, set.length, upper.value)}.`;
  const stillWith = (marks: Marks): Still => ({
    line,
    title: `At most ${upper.value}`,
    caption,
    // The vertices of an example are no set that the run holds.
    marks: { ...marks, unchecked: !!marks.pairs },
    words: { ...BOUND_WORDS, unchecked: 'supposed chosen' },
    inset: insetOf(result, beside?.draw()),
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
  const { set, optimal, noValidSet, job, printed, halt } = result;
  const fault = isFault(halt) ? `${asText(faultWords(halt))} ` : '';
  const proof = optimal ? `, which is proved largest: ${interval(job.variant, set.length, set.length)}` : '';
  const origin = result.provenance ? ` ${originWords(result.provenance)}` : '';
  const caption = noValidSet
    ? 'No set is valid on this graph, not even the empty one.'
    : `${fault}The result is a valid set of ${vertexCount(set.length)}${proof}.${origin}`;
  return {
    chapter: 'Result',
    closing: true,
    invalid: 0,
    draw: () => {
      const beside = last?.draw();
      const inset = insetOf(result, beside);
      const repaired = result.provenance?.origin === 'repair' && { repaired: { size: set.length, pairs: 0 } };
      return {
        ...{
          line,
          title: 'Result',
          caption,
          printed,
          samples: beside?.samples,
          inset: { ...inset, ...repaired },
        },
        marks: { chosen: set },
      };
    },
  };
}

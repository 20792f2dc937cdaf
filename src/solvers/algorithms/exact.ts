import type { Graph } from '../../graph/graph';
import { grouped } from '../../graph/wording';
import { VARIANT_NAMES, type Variant } from '../../visibility/variants';
import { defineAlgorithm, type Steps } from '../algorithm';
import { largestTinySet, MOST_TINY_VERTICES } from '../proof/branching/tiny';
import { STAGES } from '../proof/stages';
import { interleave, type Progress } from './auto/interleave';

/** For each order of a tiny graph, why its bound holds. */
const TINY_REASONS = Array.from(
  { length: MOST_TINY_VERTICES + 1 },
  (_, n) => `The graph is small enough to try every set, ${grouped(1 << n)} in all. No larger one is valid.`,
);

function* tryEverySet(graph: Graph, variant: Variant): Steps {
  const set = largestTinySet(graph, variant);
  const upper = { value: set.length, kind: 'exhaustive', nodes: 1 << graph.n, reason: TINY_REASONS[graph.n] };
  yield { set, upper, line: STAGES.exhausted.line, phase: 'trying every set' };
}

/** The local search only supplies the starting set: it stops once it has long been without a gain. */
function proofShare({ searchSteps, lastGain }: Progress, n: number): number {
  return searchSteps < 2 * lastGain + n / 4 ? 0.5 : 1;
}

export const exact = defineAlgorithm({
  name: 'exact',
  title: 'Branch and bound',
  summary: 'Tries every set that could beat the best one, so it proves its answer, or gives an interval.',
  variants: VARIANT_NAMES,
  proves: true,
  defaultSeconds: 60,
  parameters: {},
  pseudocode: [
    'Start from the simplicial vertices, which block nothing',
    'Bound the size from above by the cut vertices and the diameter',
    'Lower the bound by splitting the graph into parts that hold few vertices each',
    'Improve the starting set by a short local search',
    'Branch: choose a candidate, and drop the candidates that no longer fit',
    '  If the chosen set is valid and the largest so far, keep it',
    '  If the candidates left cannot beat it, go back and leave the last choice out',
    '  Leave out its mirror images too',
    'When no branch is left, no larger set exists',
    'Return the largest set',
  ],
  run: (context) =>
    context.graph.n <= MOST_TINY_VERTICES
      ? tryEverySet(context.graph, context.variant)
      : interleave(context, (progress) => proofShare(progress, context.graph.n)),
});

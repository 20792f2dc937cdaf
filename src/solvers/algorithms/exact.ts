import type { Graph } from '../../graph/graph';
import { grouped } from '../../graph/wording';
import { VARIANT_NAMES, type Variant } from '../../visibility/variants';
import { defineAlgorithm, shortcuts, type Steps } from '../algorithm';
import { largestTinySet, MOST_TINY_VERTICES } from '../proof/branching/tiny';
import { BOUND_LINES, STAGES } from '../proof/stages';
import { afterShortSearch, interleave } from './auto/interleave';

/** For each order of a tiny graph, why its bound holds. */
const TINY_REASONS = Array.from(
  { length: MOST_TINY_VERTICES + 1 },
  (_, n) => `The graph is small enough to try every set, ${grouped(1 << n)} in all. No larger one is valid.`,
);

function* tryEverySet(graph: Graph, variant: Variant): Steps {
  const set = largestTinySet(graph, variant);
  const upper = { value: set.length, kind: 'exhaustive', nodes: 1 << graph.n, reason: TINY_REASONS[graph.n] };
  yield { set, upper, line: STAGES.start.line, phase: 'trying every set' };
}

export const exact = defineAlgorithm({
  name: 'exact',
  title: 'Branch and bound',
  summary: 'Tries every set that could beat the best one, so it proves its answer, or gives an interval.',
  variants: VARIANT_NAMES,
  proves: true,
  defaultSeconds: 60,
  boundLines: BOUND_LINES,
  // Its shortcuts settle most graphs that one would watch before it has branched once.
  whenWatched: { shortcuts: 'off' },
  parameters: {
    shortcuts: shortcuts(
      'Without them there are no other bounds, no first set and no symmetry: only branching.',
    ),
  },
  pseudocode: [
    'take a first set; if tiny, try every set',
    'bound by cut vertices and diameter',
    'bound by parts or groups; keep any set met',
    'improve the set by a short search',
    'branch on a vertex; drop the misfits',
    '  keep the set if it is the best yet',
    '  if the rest cannot beat it, go back',
    '  leave out mirror images too',
    'no branch left: no larger set exists',
    'return the best set',
  ],
  run(context) {
    const { graph, variant } = context;
    const plain = context.parameters.shortcuts === 'off';
    if (graph.n <= MOST_TINY_VERTICES && !plain) return tryEverySet(graph, variant);
    return interleave(context, afterShortSearch(graph.n), { plain });
  },
});

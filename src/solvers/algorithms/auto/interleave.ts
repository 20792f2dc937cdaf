import { neighboursOf } from '../../../graph/graph';
import { components, hubOf, simplicialVertices } from '../../../graph/structure';
import { VARIANTS } from '../../../visibility/variants';
import type { Context, Steps } from '../../algorithm';
import { audienceOf } from '../../playback/audience';
import { MOST_TINY_VERTICES } from '../../proof/branching/tiny';
import { proveConnected } from '../../proof/connected';
import { proveComponents, settleDisconnected } from '../../proof/disconnected';
import { gap, intervalOf, type Manner } from '../../proof/problem';
import { STAGES } from '../../proof/stages';
import { Holding } from '../holding';
import { searchSteps } from '../search/search';
import { Teller } from '../search/teller';

/** How a run has gone so far, counted in steps. */
export interface Progress {
  readonly searchSteps: number;
  /** The upper bound before each step of branching or learning, which come after the bounds. */
  readonly bounds: readonly number[];
  /** How many of the search steps came before its latest gain. */
  readonly lastGain: number;
}

/** The proof's share where the local search only supplies a starting set: it stops once it has long been without a gain. */
export const afterShortSearch =
  (n: number) =>
  ({ searchSteps, lastGain }: Progress): number =>
    searchSteps < 2 * lastGain + n / 4 ? 0.5 : 1;

/**
 * Lets the local search and the proof take turns until the set meets the upper bound. `proofShare` gives the
 * share of the next steps that goes to the proof, from 0 to 1. A `plain` run is the method of proof alone.
 */
export function* interleave(
  context: Context<unknown>,
  proofShare: (progress: Progress) => number,
  { plain, method, tellsSearch }: Pick<Manner, 'plain' | 'method'> & { readonly tellsSearch?: boolean },
): Steps {
  const { graph, variant } = context;
  if (graph.n === 0) return;
  const parts = components(graph);
  const settled = parts.length > 1 && settleDisconnected(graph, variant, parts);
  if (settled) return yield settled;

  if (!plain)
    yield {
      ...STAGES.start,
      set: simplicialVertices(graph),
      salvage: VARIANTS[variant].isClassic ? () => [...neighboursOf(graph, hubOf(graph))] : undefined,
    };
  const standing = new Holding(context);
  const interval = intervalOf(standing);
  const manner = { plain, method, audience: audienceOf(context) };
  const proof =
    parts.length > 1
      ? proveComponents(graph, variant, standing, parts, manner)
      : proveConnected({ graph, variant, interval, ...manner });
  const teller = tellsSearch ? Teller.of(context, () => STAGES.search.line) : undefined;
  const search = searchSteps({ ...context, standing }, teller);
  const progress = { searchSteps: 0, bounds: [] as number[], lastGain: 0 };
  // On tiny components the proof is over before a step of the search would be.
  const share = plain || parts.every((part) => part.length <= MOST_TINY_VERTICES) ? () => 1 : proofShare;
  for (let credit = 1; gap(interval) > 0; credit += share(progress)) {
    if (credit >= 1) {
      credit--;
      const next = proof.next();
      if (next.done) return;
      if (!next.value.set && (next.value.line ?? 0) > STAGES.search.line)
        progress.bounds.push(interval.upper);
      yield standing.pass(next.value);
    } else {
      const before = interval.lower;
      const report = { ...search.next().value, ...STAGES.search };
      progress.searchSteps++;
      yield standing.pass(report);
      if (interval.lower > before) progress.lastGain = progress.searchSteps;
    }
  }
}

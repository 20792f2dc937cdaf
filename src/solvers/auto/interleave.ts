import { components } from '../../graph/structure';
import { simpleLowerBounds } from '../../visibility/simple-bounds';
import type { Context, Steps } from '../algorithm';
import { proveConnected } from '../exact/connected';
import { proveComponents, settleDisconnected } from '../exact/disconnected';
import { gap, intervalOf } from '../exact/problem';
import { STAGES } from '../exact/stages';
import { searchSteps } from '../search';
import { refillSteps } from './refill';

/** How a run has gone so far, counted in steps. */
export interface Progress {
  readonly searchSteps: number;
  readonly proofSteps: number;
  /** How many of the search steps came before its latest gain. */
  readonly lastGain: number;
  readonly gap: number;
}

/**
 * Lets the local search and the proof take turns until the set meets the upper bound. `proofShare` gives the
 * share of the next steps that goes to the proof, from 0 to 1.
 */
export function* interleave(context: Context<unknown>, proofShare: (progress: Progress) => number): Steps {
  const { graph, variant, standing } = context;
  if (graph.n === 0) return;
  const parts = components(graph);
  const settled = parts.length > 1 && settleDisconnected(graph, variant, parts);
  if (settled) return yield settled;

  const interval = intervalOf(standing);
  yield { ...STAGES.start, set: simpleLowerBounds(graph, variant)[0]?.set };
  const proof =
    parts.length > 1
      ? proveComponents(graph, variant, standing, parts)
      : proveConnected({ graph, variant, interval });
  const search = variant === 'mutual' ? searchSteps(context) : refillSteps(context);
  const progress = { searchSteps: 0, proofSteps: 0, lastGain: 0, gap: gap(interval) };
  for (let credit = 1; (progress.gap = gap(interval)) > 0; credit += proofShare(progress)) {
    if (credit >= 1) {
      credit--;
      progress.proofSteps++;
      const next = proof.next();
      if (next.done) return;
      yield next.value;
    } else {
      const before = interval.lower;
      progress.searchSteps++;
      yield { ...STAGES.search, set: search.next().value?.set };
      if (interval.lower > before) progress.lastGain = progress.searchSteps;
    }
  }
}

// What would happen to μ and to the chosen set, as marks and in words.
import { useMemo } from 'react';
import { isSettled } from '../../../documents/claims';
import { edgesOf, type Pair } from '../../../graph/graph';
import { counted } from '../../../graph/wording';
import { isMuHidden, useScreen } from '../../../state/app/screen';
import { useDocument } from '../../../state/workspace/current';
import { useFindings } from '../../../state/workspace/findings';
import { MOST_MARKED_EDGES, useMarking, useWhatIf, type Trial } from '../../../state/workspace/what-if';
import { pairCount, unpackPairs } from '../../../visibility/check';
import { interval } from '../../../visibility/interval';
import { MOST_ARCS, type Marks } from '../../../visibility/marks';
import { VARIANTS } from '../../../visibility/variants';
import type { Checked } from '../../verdict/analysis';

/** μ, if it is proved here. */
export const useProvedMu = (): number | null =>
  useFindings(({ findings }) => (findings && isSettled(findings) ? findings.set.length : null));

/** Whether the edges are to be marked. */
export function useMarksEdges(): boolean {
  const isHidden = useScreen((screen) => isMuHidden(screen) || screen.viewing);
  return useWhatIf(({ isOn }) => isOn) && !isHidden;
}

export function useEffects(): Marks['effects'] {
  const { graph } = useDocument();
  const [isOn, mu, values] = [useMarksEdges(), useProvedMu(), useMarking((marking) => marking.values)];
  return useMemo(() => {
    if (!isOn || graph.m > MOST_MARKED_EDGES) return undefined;
    return edgesOf(graph).flatMap((edge, i) => {
      const value = values[i] ?? null;
      const change = value === null || mu === null ? null : value - mu;
      return change === 0 ? [] : { edge, change };
    });
  }, [isOn, graph, mu, values]);
}

/** The pairs that would stay invisible, and those that would become so. */
export function trialMarks({ review: now }: Checked, { edge, review }: Trial): Marks {
  if (!now || !review || pairCount(now.pairs) + pairCount(review.pairs) > 2 * MOST_ARCS)
    return { focus: edge };
  const old = new Set(unpackPairs(now.pairs).map(String));
  const pairs = unpackPairs(review.pairs);
  const isOld = (pair: Pair): boolean => old.has(String(pair));
  return {
    focus: edge,
    pairs: pairs.filter(isOld),
    pairTotal: 0,
    threats: pairs.filter((pair) => !isOld(pair)),
    blockers: review.blockers,
  };
}

/** `mu` is null while it is not proved, and undefined where it is hidden. */
export function trialWords(
  checked: Checked,
  { review, result }: Trial,
  mu?: number | null,
): [ofMu: string, ofSet: string] {
  const { variant, set, review: now } = checked;
  const { symbol } = VARIANTS[variant];
  const size = result?.set.length ?? 0;
  let ofMu = result ? `would give ${interval(variant, size, result.upper.value)}.` : '…';
  if (result?.optimal && typeof mu === 'number')
    ofMu = size === mu ? `would leave ${symbol} at ${mu}.` : `would change ${symbol}: ${mu} → ${size}.`;
  if (mu === undefined) ofMu = 'would add an edge.';
  if (!now || !review || set.length === 0) return [ofMu, ''];
  const fate = review.valid
    ? `${now.valid ? 'stay' : 'become'} valid`
    : `${now.valid ? 'become' : 'stay'} invalid, with ${counted(pairCount(review.pairs), 'invisible pair')}`;
  return [ofMu, `The chosen set would ${fate}.`];
}

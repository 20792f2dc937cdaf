// How what has been found about a graph goes into its document.
import type { Graph } from '../graph/graph';
import type { Bound } from '../visibility/bound';
import type { Variant } from '../visibility/variants';
import type { Claim, GraphDocument } from './graph-document';

/** Ties an answer to the question it belongs to, so that it is never shown on another graph. */
export interface About {
  readonly graph: Graph;
  readonly variant: Variant;
}

export const isAbout = (a: About | null, b: About): boolean =>
  a?.graph === b.graph && a.variant === b.variant;

/** The largest set that has passed the check, and the lowest bound that has been proved. */
export interface Findings extends About {
  readonly set: readonly number[];
  readonly upper: Bound;
}

export const isSettled = (findings: Findings | null): boolean =>
  !!findings && findings.set.length === findings.upper.value;

/** The larger set and the lower bound of the two; the old ones where they are level. */
export function bestOf(old: Findings | null, fresh: Findings): Findings {
  return {
    ...fresh,
    set: old && old.set.length >= fresh.set.length ? old.set : fresh.set,
    upper: old && old.upper.value <= fresh.upper.value ? old.upper : fresh.upper,
  };
}

/** Whether a bound is one of those that are worked out for every graph in any case. */
export const isSimple = ({ kind }: Bound): boolean => ['order', 'diameter', 'cut-vertices'].includes(kind);

export const claimOf = ({ claims }: GraphDocument, variant: Variant): Claim | undefined =>
  claims?.find((claim) => claim.variant === variant);

/** Whether the document says at least as much as the claim. */
export function covers(document: GraphDocument, { variant, set, atMost }: Claim): boolean {
  const own = claimOf(document, variant);
  return !!own && own.set.length >= set.length && own.atMost <= atMost;
}

export const withClaim = (document: GraphDocument, claim: Claim): GraphDocument => ({
  ...document,
  claims: [...(document.claims ?? []).filter(({ variant }) => variant !== claim.variant), claim],
});

/** The document with the better of each end in its claim. A claim that has been contradicted gives way whole. */
export function withFindings(document: GraphDocument, { variant, set, upper }: Findings): GraphDocument {
  const old = claimOf(document, variant);
  const fresh = { variant, set, atMost: upper.value };
  if (!old) {
    const isChosen = variant === document.variant && String(set) === String(document.set);
    const addsNothing = (isChosen || set.length === 0) && isSimple(upper) && set.length < upper.value;
    return addsNothing || document.graph.n === 0 ? document : withClaim(document, fresh);
  }
  if (set.length > old.atMost || upper.value < old.set.length) return withClaim(document, fresh);
  if (covers(document, fresh)) return document;
  const larger = set.length > old.set.length ? set : old.set;
  return withClaim(document, { variant, set: larger, atMost: Math.min(old.atMost, upper.value) });
}

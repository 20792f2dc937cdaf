import { members, membership, type Graph } from '../graph/graph';
import { MOST_TABLED_VERTICES } from '../graph/limits';
import { addableVertices } from './addable';
import { invisiblePairs, pairCount, type PairList } from './check';
import { isLong, sourcesOf } from './paced-check';
import { Sweep } from './sweep';
import { VARIANTS, type Variant } from './variants';

export interface Verdict {
  readonly valid: boolean;
  /** Valid, and no single vertex can be added. A dual set may still grow by several at once. */
  readonly maximal: boolean;
  readonly pairs: PairList;
  /** The list was cut short, so there may be more. */
  readonly morePairs?: boolean;
  /** Empty when the set is invalid. */
  readonly addable: readonly number[];
}

/** A large graph may have billions of invisible pairs, so their list ends at this length, or after this much searching. */
const MOST_PAIRS = 1_000_000;
const MOST_WORK = 1e9;

/** Flags the vertices that are in an invisible pair. Within a component, each is in one with a source of the paced check. */
export function suspectsOf(graph: Graph, set: readonly number[], variant: Variant): Uint8Array {
  const { mustSee, everyPath } = VARIANTS[variant];
  const chosen = membership(graph.n, set);
  const sweep = new Sweep(graph, chosen);
  const suspects = new Uint8Array(graph.n);
  for (const u of members(sourcesOf(graph, set, variant))) {
    sweep.from(u);
    for (let v = 0; v < graph.n; v++) {
      if (mustSee[chosen[u] + chosen[v]] && !sweep.sees(v, everyPath)) suspects[u] = suspects[v] = 1;
    }
    const hasStranger = chosen.some((flag, v) => sweep.paths[v] === 0 && mustSee[flag]);
    if (hasStranger && !chosen[u]) chosen.forEach((flag, v) => (suspects[v] |= 1 - flag));
  }
  return suspects;
}

/** The invisible pairs, without a search from every vertex of a large graph. */
export function listPairs(
  graph: Graph,
  set: readonly number[],
  variant: Variant,
): Pick<Verdict, 'pairs' | 'morePairs'> {
  const most = graph.n > MOST_TABLED_VERTICES ? MOST_PAIRS : Infinity;
  const narrows = VARIANTS[variant].mustSee[0] && isLong(graph, graph.n);
  const suspects = narrows ? suspectsOf(graph, set, variant) : undefined;
  const passedOver =
    suspects && most < Infinity ? members(suspects).slice(MOST_WORK / (graph.n + 2 * graph.m)) : [];
  const pairs = invisiblePairs(graph, set, variant, most, suspects?.fill(0, passedOver[0] ?? graph.n));
  return pairCount(pairs) === most || passedOver.length > 0 ? { pairs, morePairs: true } : { pairs };
}

export function judge(graph: Graph, set: readonly number[], variant: Variant = 'mutual'): Verdict {
  const listing = listPairs(graph, set, variant);
  const valid = listing.pairs.length === 0;
  const addable = valid ? addableVertices(graph, set, variant) : [];
  return { valid, maximal: valid && addable.length === 0, ...listing, addable };
}

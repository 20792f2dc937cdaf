// The plain MV check: one breadth-first search from each vertex that matters, with no hashing or shortcuts.
// Every set that is shown as a result has been through it.
import { membership, type Graph, type Pair } from '../graph/graph';
import { Sweep } from './sweep';
import { VARIANTS, type Variant } from './variants';

/** Calls `visit` for each invisible pair until it returns false. Says whether it ran to the end. */
function everyInvisiblePair(
  graph: Graph,
  set: readonly number[],
  variant: Variant,
  visit: (u: number, v: number) => boolean,
  suspects?: Uint8Array,
): boolean {
  const { mustSee, everyPath } = VARIANTS[variant];
  const chosen = membership(graph.n, set);
  const sweep = new Sweep(graph, chosen);
  const ifNeither = mustSee[0];
  const ifOne = mustSee[1];
  for (let u = 0; u < graph.n; u++) {
    if ((!ifNeither && !chosen[u]) || suspects?.[u] === 0) continue;
    let isSwept = false;
    // A pair is seen to from its first vertex, unless only the other one is a source.
    for (let v = ifOne && !ifNeither ? 0 : u + 1; v < graph.n; v++) {
      if ((v <= u && chosen[v]) || !mustSee[chosen[u] + chosen[v]]) continue;
      if (!isSwept) sweep.from(u);
      isSwept = true;
      if (sweep.sees(v, everyPath)) continue;
      if (!visit(Math.min(u, v), Math.max(u, v))) return false;
    }
  }
  return true;
}

export function isValid(graph: Graph, set: readonly number[], variant: Variant = 'mutual'): boolean {
  return everyInvisiblePair(graph, set, variant, () => false);
}

/** Pairs laid end to end (u₀, v₀, u₁, v₁, …, each with u < v), since there can be millions. */
export type PairList = Int32Array;

/**
 * The pairs that the variant wants visible and that are not: the first `most` of them. `suspects` may flag the only
 * vertices that can be in such a pair.
 */
export function invisiblePairs(
  graph: Graph,
  set: readonly number[],
  variant: Variant = 'mutual',
  most = Infinity,
  suspects?: Uint8Array,
): PairList {
  const ends: number[] = [];
  everyInvisiblePair(graph, set, variant, (u, v) => ends.push(u, v) < 2 * most, suspects);
  return Int32Array.from(ends);
}

export function pairCount(pairs: PairList): number {
  return pairs.length / 2;
}

export function unpackPairs(pairs: PairList, start = 0, end = Infinity): Pair[] {
  const unpacked: Pair[] = [];
  for (let i = start; i < Math.min(end, pairCount(pairs)); i++)
    unpacked.push([pairs[2 * i], pairs[2 * i + 1]]);
  return unpacked;
}

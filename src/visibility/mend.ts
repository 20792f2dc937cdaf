import { membership, type Graph } from '../graph/graph';
import { invisiblePairs, unpackPairs } from './check';
import { explainPair } from './explain';
import type { Variant } from './variants';

/** One small edit hides few pairs. A set that is further gone is no help as a start. */
const MOST_PAIRS = 2000;
const MOST_ROUNDS = 6;

/**
 * A large valid part of a set that was valid before the graph was edited; empty if none is found quickly. The genetic
 * algorithm's `repair` would not do: it knows only the classic variant, and never gives up.
 */
export function mended(graph: Graph, set: readonly number[], variant: Variant): readonly number[] {
  for (let round = 0, kept = set; round < MOST_ROUNDS && kept.length > 0; round++) {
    let pairs = unpackPairs(invisiblePairs(graph, kept, variant, MOST_PAIRS));
    if (pairs.length === 0) return kept;
    const chosen = membership(graph.n, kept);
    if (!pairs.flat().some((end) => chosen[end]))
      for (const blocker of explainPair(graph, kept, variant, pairs[0]).blockers) chosen[blocker] = 0;
    for (let ends; (ends = pairs.flat().filter((end) => chosen[end])).length > 0;) {
      const counts = new Uint16Array(graph.n);
      for (const end of ends) counts[end]++;
      const worst = ends.reduce((a, b) => (counts[b] > counts[a] ? b : a));
      chosen[worst] = 0;
      pairs = pairs.filter((pair) => !pair.includes(worst));
    }
    kept = kept.filter((v) => chosen[v]);
  }
  return [];
}

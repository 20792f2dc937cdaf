import type { Graph } from '../graph/graph';
import { addableVertices } from './addable';
import { invisiblePairs, type PairList } from './check';
import type { Variant } from './variants';

export interface Verdict {
  readonly valid: boolean;
  /** Valid, and no single vertex can be added. A dual set may still grow by several at once. */
  readonly maximal: boolean;
  readonly pairs: PairList;
  /** Empty when the set is invalid. */
  readonly addable: readonly number[];
}

export function judge(graph: Graph, set: readonly number[], variant: Variant = 'mutual'): Verdict {
  const pairs = invisiblePairs(graph, set, variant);
  const valid = pairs.length === 0;
  const addable = valid ? addableVertices(graph, set, variant) : [];
  return { valid, maximal: valid && addable.length === 0, pairs, addable };
}

// The part of each variant's definition that can be said of a few nearby vertices at a time.
import { distanceMatrix } from '../graph/distances';
import type { Graph } from '../graph/graph';
import { VARIANTS, type Variant } from './variants';

/** No valid set holds all of `inside` and none of `outside`. */
export interface Rule {
  readonly inside: readonly number[];
  readonly outside?: readonly number[];
}

/** Whether a set that breaks none of these rules is valid. */
export const areRulesComplete = (variant: Variant): boolean => VARIANTS[variant].endsNeeded < 2;

/**
 * The rules about what u sees in a connected graph. Two vertices at distance 2 see each other through an unchosen
 * common neighbour, and where all such pairs do, all pairs do. A vertex sees the whole graph if every other one
 * has an unchosen neighbour that is nearer to it. A rule that holds for both ends of a pair is given only if the
 * other end `isLater`.
 */
export function rulesAt(graph: Graph, variant: Variant, u: number, isLater = (v: number) => v > u): Rule[] {
  const distance = distanceMatrix(graph).subarray(u * graph.n);
  const { offsets, neighbours } = graph;
  const { endsNeeded, everyPath, closedUnderSubsets } = VARIANTS[variant];
  const rules: Rule[] = [];
  const seen = new Set<number>();
  /** Short lists recur, and each has a number of its own. */
  const isNew = (list: readonly number[]): boolean =>
    list.length > 3 || seen.size < seen.add(list.reduce((key, w) => key * (graph.n + 1) + w + 1, 0)).size;
  const add = (inside: number[], outside?: number[]): void => void rules.push({ inside, outside });
  for (let v = 0; v < graph.n; v++) {
    if (distance[v] < 2 || (endsNeeded !== 1 && (distance[v] > 2 || !isLater(v)))) continue;
    const nearer: number[] = [];
    for (let i = offsets[v]; i < offsets[v + 1]; i++)
      if (distance[neighbours[i]] < distance[v]) nearer.push(neighbours[i]);
    if (everyPath) for (const w of nearer) add([u, w, v]);
    else if (endsNeeded === 2) add([u, ...nearer, v]);
    else if (isNew(nearer)) add(endsNeeded === 1 ? [u, ...nearer] : nearer);
    if (!closedUnderSubsets) add(nearer, [u, v]);
  }
  return rules;
}

import { membership, neighboursOf, verticesOf, type Graph, type Pair } from '../graph/graph';
import type { Bound } from './bound';
import { Sweep } from './sweep';
import { VARIANTS, type Variant } from './variants';

/** Why two vertices do or do not see each other. */
export interface Explanation {
  readonly pair: Pair;
  readonly visible: boolean;
  /** Null when the two lie in different components. */
  readonly distance: number | null;
  /** The number of shortest paths; approximate past 2⁵³. */
  readonly pathCount: number;
  /** The edges of all the shortest paths. */
  readonly pathEdges: readonly Pair[];
  /** The chosen inner vertices of those paths. */
  readonly blockers: readonly number[];
  /** One shortest path with no chosen inner vertex, or empty when there is none. */
  readonly clearPath: readonly number[];
}

export function explainPair(graph: Graph, set: readonly number[], variant: Variant, pair: Pair): Explanation {
  const [u, v] = pair;
  const sweep = new Sweep(graph, membership(graph.n, set)).from(u);
  const { distance, chosen } = sweep;
  const nearer = (w: number): number[] =>
    [...neighboursOf(graph, w)].filter((p) => distance[p] < distance[w]);

  const pathEdges: Pair[] = [];
  const pathsToV = new Map([[v, 1]]); // filled layer by layer, back from v
  for (const [w, count] of pathsToV) {
    for (const p of nearer(w)) {
      pathEdges.push([p, w]);
      pathsToV.set(p, (pathsToV.get(p) ?? 0) + count);
    }
  }

  const clearPath: number[] = [];
  let step = sweep.sees(v) ? v : undefined;
  while (step !== undefined) {
    clearPath.push(step);
    step = nearer(step).find((p) => sweep.isOpen(p));
  }

  return {
    pair,
    visible: sweep.sees(v, VARIANTS[variant].everyPath),
    distance: sweep.paths[v] === 0 ? null : distance[v],
    pathCount: pathsToV.get(u) ?? 0,
    pathEdges,
    blockers: [...pathsToV.keys()].filter((w) => chosen[w] && w !== u && w !== v).reverse(),
    clearPath: clearPath.reverse(),
  };
}

/** The vertices that the given one cannot see past the set. */
export function hiddenFrom(graph: Graph, set: readonly number[], variant: Variant, vertex: number): number[] {
  const sweep = new Sweep(graph, membership(graph.n, set)).from(vertex);
  const { everyPath } = VARIANTS[variant];
  return verticesOf(graph).filter((v) => !sweep.sees(v, everyPath));
}

/** A pair that these vertices make invisible, as the example of a bound. */
export function exampleOf(
  graph: Graph,
  set: readonly number[],
  variant: Variant,
  pair: Pair,
): Bound['example'] {
  const { blockers, pathEdges } = explainPair(graph, set, variant, pair);
  return { pair, blockers, edges: pathEdges };
}

import { degree, verticesOf, type Graph } from '../../../graph/graph';
import type { Bound } from '../../../visibility/bound';
import { simpleUpperBounds } from '../../../visibility/simple-bounds';
import type { Variant } from '../../../visibility/variants';

/** The best upper bound that needs no search, for a connected graph. Cut vertices win a tie: they show best. */
export function firstUpperBound(graph: Graph, variant: Variant): Bound {
  if (graph.n > 3 && verticesOf(graph).every((v) => degree(graph, v) === 2)) {
    return {
      value: 3,
      kind: 'cycle',
      reason:
        'The graph is a cycle. Among any four of its vertices, the first and the third are cut off from each other both ways round, so at most 3 can be chosen.',
    };
  }
  const bounds = simpleUpperBounds(graph, variant);
  return bounds.find(({ kind, value }) => kind === 'cut-vertices' && value === bounds[0].value) ?? bounds[0];
}

import { degree, edgesOf, neighboursOf, verticesOf, type Graph } from '../../../graph/graph';
import type { Bound } from '../../../visibility/bound';
import { simpleUpperBounds } from '../../../visibility/simple-bounds';
import type { Variant } from '../../../visibility/variants';

/** Four vertices of a cycle, in order and about evenly spread. */
function roundTheCycle(graph: Graph): number[] {
  const round = [0, neighboursOf(graph, 0)[0]];
  for (let i = 1; round.length < graph.n; i++)
    round.push(...neighboursOf(graph, round[i]).filter((v) => v !== round[i - 1]));
  return [0, 1, 2, 3].map((quarter) => round[Math.floor((quarter * graph.n) / 4)]);
}

/** The best upper bound that needs no search, for a connected graph. Cut vertices win a tie: they show best. */
export function firstUpperBound(graph: Graph, variant: Variant): Bound {
  if (graph.n > 3 && verticesOf(graph).every((v) => degree(graph, v) === 2)) {
    const four = roundTheCycle(graph);
    return {
      value: 3,
      example: { pair: [four[0], four[2]], blockers: [four[1], four[3]], edges: edgesOf(graph) },
      kind: 'cycle',
      reason:
        'The graph is a cycle. Among any four of its vertices, the first and the third are cut off from each other both ways round, so at most 3 can be chosen.',
    };
  }
  const bounds = simpleUpperBounds(graph, variant);
  return bounds.find(({ kind, value }) => kind === 'cut-vertices' && value === bounds[0].value) ?? bounds[0];
}

import { degree, hasEdge, neighboursOf, verticesOf, type Graph } from '../graph/graph';
import { components } from '../graph/structure';
import { VARIANTS, type Variant } from './variants';

/** The search for a vertex that blocks nothing gives up after looking at this many neighbours. */
const MOST_WORK = 2_000_000;

/** A vertex blocks nothing when every two of its neighbours are adjacent or have another neighbour in common. */
function harmlessVertex(graph: Graph): number[] {
  let work = 0;
  const areLinked = (a: number, b: number, without: number): boolean => {
    work++;
    if (hasEdge(graph, a, b)) return true;
    const [few, many] = degree(graph, a) < degree(graph, b) ? [a, b] : [b, a];
    return neighboursOf(graph, few).some((w) => ++work > 0 && w !== without && hasEdge(graph, many, w));
  };
  for (const v of verticesOf(graph).sort((a, b) => degree(graph, a) - degree(graph, b))) {
    const near = neighboursOf(graph, v);
    if (near.every((a, i) => work < MOST_WORK && near.subarray(i + 1).every((b) => areLinked(a, b, v))))
      return [v];
  }
  return [];
}

/**
 * A set that takes no search, for a run that is cut short before it has one; empty where there is none. It is kept
 * small, an edge or a vertex as a rule, so that in a comparison it earns the algorithm no credit.
 */
export function trivialSet(graph: Graph, variant: Variant): number[] {
  if (graph.n === 0) return [];
  const { onlyChosenPairs, endsNeeded } = VARIANTS[variant];
  if (onlyChosenPairs)
    return graph.m > 0 ? [graph.neighbours[0], neighboursOf(graph, graph.neighbours[0])[0]] : [0];
  const parts = components(graph);
  if (parts.length === 1) return endsNeeded === 1 ? [0] : harmlessVertex(graph);
  if (endsNeeded < 2 || parts.length > 2) return [];
  return parts.find((part) => part.every((v) => degree(graph, v) === part.length - 1)) ?? [];
}

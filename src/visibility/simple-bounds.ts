import { distanceMatrix, distancesFrom } from '../graph/distances';
import { membership, neighboursOf, type Graph } from '../graph/graph';
import { MOST_TABLED_VERTICES } from '../graph/limits';
import { components, cutVertices, findClique, hubOf, simplicialVertices } from '../graph/structure';
import { counted, vertexCount } from '../graph/wording';
import { orderBound, type Bound } from './bound';
import { isValid } from './check';
import { explainPair } from './explain';
import { VARIANTS, type Variant } from './variants';

/** The textbook lower bounds that hold for this graph and variant, best first. Each set has passed the check. */
export function simpleLowerBounds(graph: Graph, variant: Variant): Bound[] {
  if (graph.n === 0) return [];
  const hub = hubOf(graph);
  const around = [...neighboursOf(graph, hub)];
  const clique = findClique(graph);
  const isSimplicial = membership(graph.n, simplicialVertices(graph));
  const simplicial = components(graph)
    .map((component) => component.filter((v) => isSimplicial[v]))
    .reduce((a, b) => (b.length > a.length ? b : a));
  const candidates = [
    {
      kind: 'neighbourhood',
      set: around,
      marked: [hub],
      reason: `The ringed vertex has ${counted(around.length, 'neighbour')}. Any two of them are adjacent or see each other through it.`,
    },
    {
      kind: 'clique',
      set: clique,
      reason: `In this clique of ${vertexCount(clique.length)} every two are adjacent, so nothing can stand between them.`,
    },
    {
      kind: 'simplicial',
      set: simplicial,
      reason: `No shortest path runs through a vertex whose neighbours are all adjacent, such as a leaf, so it blocks nothing. That gives ${vertexCount(simplicial.length)}.`,
    },
  ];
  return candidates
    .filter(({ set }) => set.length > 0 && isValid(graph, set, variant))
    .map((candidate) => ({ ...candidate, value: candidate.set.length }))
    .sort((a, b) => b.value - a.value);
}

/**
 * The textbook upper bounds, best first; there is always one. Within a component every variant's sets are
 * mutual-visibility sets, so bounds on μ serve them all. Only general position may spread over components.
 */
export function simpleUpperBounds(graph: Graph, variant: Variant): Bound[] {
  const parts = components(graph);
  if (parts.length === 0) return [orderBound(0)];
  const spreads = VARIANTS[variant].spansComponents;
  const combine = (bounds: Bound[]): Bound => {
    const largest = bounds.reduce((a, b) => (b.value > a.value ? b : a));
    if (bounds.length === 1) return largest;
    const value = spreads ? bounds.reduce((sum, bound) => sum + bound.value, 0) : largest.value;
    const lead = spreads
      ? `The bounds of the ${bounds.length} components add up to ${value}. Take the one that allows most.`
      : 'A set lies within one component; take the one that allows most.';
    return { ...largest, value, reason: `${lead} ${largest.reason}` };
  };
  const isCut = membership(graph.n, cutVertices(graph));
  return [
    combine(parts.map((part) => diameterBound(graph, part))),
    combine(parts.map((part) => cutVertexBound(part, isCut))),
  ].sort((a, b) => a.value - b.value);
}

function cutVertexBound(component: readonly number[], isCut: Uint8Array): Bound {
  const marked = component.filter((v) => isCut[v]);
  if (marked.length === 0) return orderBound(component.length, component);
  const value = component.length - marked.length;
  return {
    value,
    kind: 'cut-vertices',
    marked,
    counted: component.filter((v) => !isCut[v]),
    reason: `A chosen cut vertex can always be traded for a vertex behind it, so some largest set avoids the ${counted(marked.length, 'ringed cut vertex', 'ringed cut vertices')}. That leaves the ${value} that are numbered.`,
  };
}

/** Two vertices as far apart as any. In a graph too large for a table, those that two searches lead to. */
function farPair(graph: Graph, component: readonly number[]): [distance: number, from: number, to: number] {
  if (component.length < 3) return [0, 0, 0];
  if (graph.n > MOST_TABLED_VERTICES) {
    // A component is listed by distance from its first vertex.
    const from = component[component.length - 1];
    const row = distancesFrom(graph, from);
    const to = component.reduce((a, b) => (row[b] > row[a] ? b : a));
    return [row[to], from, to];
  }
  const distance = distanceMatrix(graph);
  let [diameter, from, to] = [0, 0, 0];
  for (const u of component) {
    for (const v of component) {
      if (distance[u * graph.n + v] > diameter) [diameter, from, to] = [distance[u * graph.n + v], u, v];
    }
  }
  return [diameter, from, to];
}

function diameterBound(graph: Graph, component: readonly number[]): Bound {
  const [diameter, from, to] = farPair(graph, component);
  if (diameter < 2) return orderBound(component.length, component);
  const value = component.length - diameter + 1;
  return {
    value,
    kind: 'diameter',
    path: explainPair(graph, [], 'mutual', [from, to]).clearPath,
    reason: `The thick path is a shortest path of length ${diameter}. Its outermost chosen vertices need a clear path between them, so at least ${vertexCount(diameter - 1)} must stay unchosen: ${component.length} − ${diameter} + 1 = ${value}.`,
  };
}

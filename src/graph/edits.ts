// Small changes to a diagram. Each returns a new diagram, or the same one when nothing changes.
import {
  between,
  centroid,
  gap,
  pieceOf,
  shifted,
  SPACING,
  VERTEX_RADIUS,
  type Diagram,
  type Point,
} from './diagram';
import { InputError } from './errors';
import { createGraph, edgesOf, hasEdge, neighboursOf, pairKey, verticesOf, type Pair } from './graph';
import { movedStreets } from './maps/streets';

/** The smallest numbers that are not labels yet. */
export function freshLabels(labels: readonly string[], count: number): string[] {
  const taken = new Set(labels);
  let number = taken.has('1') && !taken.has('0') ? 1 : 0;
  return Array.from({ length: count }, () => {
    while (taken.has(String(number))) number++;
    return String(number++);
  });
}

/** Primes each repeated label until all differ. */
export function distinct(labels: readonly string[]): string[] {
  const taken = new Set<string>();
  return labels.map((wanted) => {
    let label = wanted;
    while (taken.has(label)) label += '′';
    taken.add(label);
    return label;
  });
}

/** The new vertex is the last one. */
export function addVertex(
  { graph, labels, positions, ground }: Diagram,
  at: Point,
  joinedTo: readonly number[] = [],
): Diagram {
  return {
    graph: createGraph(graph.n + 1, edgesOf(graph).concat(joinedTo.map((v) => [v, graph.n]))),
    labels: [...labels, ...freshLabels(labels, 1)],
    positions: [...positions, at],
    ...(ground && { ground }),
  };
}

export function addEdges(diagram: Diagram, pairs: readonly Pair[]): Diagram {
  const { graph } = diagram;
  const fresh = pairs.filter(([u, v]) => u !== v && !hasEdge(graph, u, v));
  return fresh.length > 0
    ? { ...diagram, graph: createGraph(graph.n, edgesOf(graph).concat(fresh)) }
    : diagram;
}

export function removeEdges(diagram: Diagram, edges: readonly Pair[]): Diagram {
  const { graph } = diagram;
  const gone = new Set(edges.map(([u, v]) => pairKey(graph, u, v)));
  const kept = edgesOf(graph).filter(([u, v]) => !gone.has(pairKey(graph, u, v)));
  return kept.length < graph.m ? { ...diagram, graph: createGraph(graph.n, kept) } : diagram;
}

export const addEdge = (diagram: Diagram, pair: Pair): Diagram => addEdges(diagram, [pair]);
export const removeEdge = (diagram: Diagram, edge: Pair): Diagram => removeEdges(diagram, [edge]);

export function removeVertices(diagram: Diagram, vertices: readonly number[]): Diagram {
  if (vertices.length === 0) return diagram;
  const gone = new Set(vertices);
  const kept = verticesOf(diagram.graph).filter((v) => !gone.has(v));
  return { ...pieceOf(diagram, kept), ...(diagram.ground && { ground: diagram.ground }) };
}

/** Puts a vertex in the middle of each edge. The new vertices are the last ones. */
export function subdivideEdges(diagram: Diagram, edges: readonly Pair[]): Diagram {
  if (edges.length === 0) return diagram;
  const { graph, labels, positions } = removeEdges(diagram, edges);
  const halves = edges.flatMap((ends, i) => ends.map((end): Pair => [end, graph.n + i]));
  return {
    ...diagram,
    graph: createGraph(graph.n + edges.length, edgesOf(graph).concat(halves)),
    labels: [...labels, ...freshLabels(labels, edges.length)],
    positions: [...positions, ...edges.map(([u, v]) => between(positions[u], positions[v]))],
  };
}

/** The first vertex takes over the edges of the others, and stands in their middle, or beside a vertex that is there. */
export function mergeVertices(diagram: Diagram, vertices: readonly number[]): Diagram {
  const [heir, ...others] = vertices;
  if (others.length === 0) return diagram;
  const edges = others.flatMap((v) => Array.from(neighboursOf(diagram.graph, v), (w): Pair => [heir, w]));
  const middle = centroid(vertices.map((v) => diagram.positions[v]));
  const rest = removeVertices(diagram, vertices).positions;
  const place = rest.some((other) => gap(other, middle) < 2 * VERTEX_RADIUS)
    ? freeSpot(rest, middle)
    : middle;
  return removeVertices(placeVertices(addEdges(diagram, edges), [heir], [place]), others);
}

export const GRID_STEP = SPACING / 2;

export function snapped({ x, y }: Point): Point {
  return { x: Math.round(x / GRID_STEP) * GRID_STEP, y: Math.round(y / GRID_STEP) * GRID_STEP };
}

export function moveVertices(diagram: Diagram, vertices: readonly number[], by: Point): Diagram {
  return placeVertices(
    diagram,
    vertices,
    shifted(
      vertices.map((v) => diagram.positions[v]),
      by,
    ),
  );
}

export function placeVertices(
  diagram: Diagram,
  vertices: readonly number[],
  places: readonly Point[],
): Diagram {
  const { ground, positions: before } = diagram;
  if (vertices.every((v, i) => gap(before[v], places[i]) < 1e-6)) return diagram;
  const positions = [...before];
  vertices.forEach((v, i) => (positions[v] = places[i]));
  return {
    ...diagram,
    positions,
    ...(ground?.kind === 'streets' && { ground: movedStreets(ground, before, positions) }),
  };
}

export const LONGEST_NAME = 200;

export function renameVertex(diagram: Diagram, v: number, name: string): Diagram {
  const label = name.trim();
  if (label === diagram.labels[v]) return diagram;
  if (label === '') throw new InputError('A vertex needs a name.');
  if (label.length > LONGEST_NAME)
    throw new InputError(`A name can have ${LONGEST_NAME} characters, and this one has ${label.length}.`);
  if (diagram.labels.includes(label)) throw new InputError(`Another vertex is already called "${label}".`);
  return { ...diagram, labels: diagram.labels.with(v, label) };
}

/** The nearest roomy spot around a place, trying the right first and then going clockwise. */
export function freeSpot(positions: readonly Point[], near: Point): Point {
  const isRoomy = (spot: Point): boolean => positions.every((p) => gap(p, spot) > 0.8 * SPACING);
  if (isRoomy(near)) return near;
  for (let ring = 1; ; ring++) {
    for (let i = 0; i < 4 * ring; i++) {
      const angle = (2 * Math.PI * i) / (4 * ring);
      const reach = SPACING * (0.5 + ring);
      const spot = snapped({ x: near.x + reach * Math.cos(angle), y: near.y + reach * Math.sin(angle) });
      if (isRoomy(spot)) return spot;
    }
  }
}

// Small changes to a diagram. Each returns a new diagram, or the same one when nothing changes.
import { between, gap, SPACING, type Diagram, type Point } from './diagram';
import { InputError } from './errors';
import { createGraph, edgesOf, hasEdge, inducedSubgraph, verticesOf, type Pair } from './graph';
import { movedStreets } from './maps/streets';

/** The smallest number that is not a label yet. */
function freshLabel(labels: readonly string[]): string {
  const taken = new Set(labels);
  let number = taken.has('1') && !taken.has('0') ? 1 : 0;
  while (taken.has(String(number))) number++;
  return String(number);
}

/** The new vertex is the last one. */
export function addVertex(
  { graph, labels, positions, ground }: Diagram,
  at: Point,
  joinedTo: readonly number[] = [],
): Diagram {
  return {
    graph: createGraph(graph.n + 1, edgesOf(graph).concat(joinedTo.map((v) => [v, graph.n]))),
    labels: [...labels, freshLabel(labels)],
    positions: [...positions, at],
    ...(ground && { ground }),
  };
}

export function addEdge(diagram: Diagram, [u, v]: Pair): Diagram {
  const { graph } = diagram;
  if (u === v || hasEdge(graph, u, v)) return diagram;
  return { ...diagram, graph: createGraph(graph.n, [...edgesOf(graph), [u, v]]) };
}

export function removeEdge(diagram: Diagram, edge: Pair): Diagram {
  const { graph } = diagram;
  if (!hasEdge(graph, ...edge)) return diagram;
  const kept = edgesOf(graph).filter(([u, v]) => !(edge.includes(u) && edge.includes(v)));
  return { ...diagram, graph: createGraph(graph.n, kept) };
}

export function removeVertices(diagram: Diagram, vertices: readonly number[]): Diagram {
  if (vertices.length === 0) return diagram;
  const gone = new Set(vertices);
  const kept = verticesOf(diagram.graph).filter((v) => !gone.has(v));
  return {
    ...(diagram.ground && { ground: diagram.ground }),
    graph: inducedSubgraph(diagram.graph, kept),
    labels: kept.map((v) => diagram.labels[v]),
    positions: kept.map((v) => diagram.positions[v]),
  };
}

export function subdivideEdge(diagram: Diagram, edge: Pair): Diagram {
  if (!hasEdge(diagram.graph, ...edge)) return diagram;
  return addVertex(
    removeEdge(diagram, edge),
    between(diagram.positions[edge[0]], diagram.positions[edge[1]]),
    edge,
  );
}

export const GRID_STEP = SPACING / 2;

export function snapped({ x, y }: Point): Point {
  return { x: Math.round(x / GRID_STEP) * GRID_STEP, y: Math.round(y / GRID_STEP) * GRID_STEP };
}

export function moveVertices(diagram: Diagram, vertices: readonly number[], by: Point): Diagram {
  if (vertices.length === 0 || (by.x === 0 && by.y === 0)) return diagram;
  const moving = new Set(vertices);
  const { ground, positions: before } = diagram;
  const positions = before.map((p, v) => (moving.has(v) ? { x: p.x + by.x, y: p.y + by.y } : p));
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

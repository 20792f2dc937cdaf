import { createGraph, edgesOf, members, type Graph } from '../../graph/graph';
import { distanceToNearest, wayDown } from '../nearest';
import type { Position } from '../plan';

/** The part of a graph that matters to robots that do not go far. */
export interface Surroundings {
  /** On the same vertices. It holds every shortest path between two near ones. */
  readonly graph: Graph;
  readonly isNear: (v: number) => boolean;
  /** The vertices that have kept their edges. */
  readonly vertices: readonly number[];
}

/** A crowd in a large map needs only a small part of it. Near is at least all that lies within `radius` of a robot. */
export function surroundings(graph: Graph, start: Position, radius: number): Surroundings {
  const farthest = (distance: Int32Array): number =>
    start.reduce((a, b) => (distance[b] > distance[a] ? b : a));
  const fromEnd = distanceToNearest(graph, [farthest(distanceToNearest(graph, [start[0]]))]);
  const across = wayDown(graph, fromEnd, farthest(fromEnd));
  const distance = distanceToNearest(graph, [across[across.length >> 1]]);
  const near = distance[farthest(distance)] + radius;
  const vertices = members(distance.map((d) => Number(d <= 2 * near)));
  if (2 * vertices.length > graph.n) return { graph, isNear: () => true, vertices: [...distance.keys()] };
  const edges = edgesOf(graph).filter(([u, v]) => Math.max(distance[u], distance[v]) <= 2 * near);
  return { graph: createGraph(graph.n, edges), isNear: (v) => distance[v] <= near, vertices };
}

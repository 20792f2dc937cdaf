import type { Graph } from '../../graph/graph';
import { counted } from '../../graph/wording';
import type { Bound } from '../../visibility/bound';
import type { Objective } from '../mission';
import { distanceToNearest } from '../nearest';
import type { Position } from '../plan';

/** A convex path holds two robots in sight at most, so a crowd must spread until it has reached enough of them. */
export function roomBound(
  graph: Graph,
  start: Position,
  objective: Objective,
  paths: number[][],
): Bound | undefined {
  const distance = distanceToNearest(graph, start);
  const nearest = (a: number, b: number): number => distance[a] - distance[b];
  const places = paths.flatMap((path) => [...path].sort(nearest).slice(0, 2)).sort(nearest);
  if (places.length < start.length) return undefined;
  const needed = places.slice(0, start.length).map((v) => distance[v]);
  const radius = needed[needed.length - 1];
  const parts = paths
    .map((path) => path.filter((v) => distance[v] < radius))
    .filter((vertices) => vertices.length > 0)
    .map((vertices) => ({ vertices, value: Math.min(2, vertices.length) }));
  const room = parts.reduce((sum, { value }) => sum + value, 0);
  const value = objective === 'rounds' ? radius : needed.reduce((a, b) => a + b);
  const rule = 'Each coloured part lies on a path that holds no more than 2 robots in sight.';
  const reason =
    objective === 'rounds'
      ? `${rule} They cover all that can be reached in ${counted(radius - 1, 'round')}, and have room for only ${room} of the ${start.length} robots.`
      : `${rule} Filling such paths from the nearest outwards takes ${counted(value, 'move')} at the least.`;
  return { value, kind: 'room', parts, reason };
}

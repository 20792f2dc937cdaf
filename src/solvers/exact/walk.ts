import type { Graph } from '../../graph/graph';
import type { Variant } from '../../visibility/variants';
import type { Exploration } from './explore';
import { GrowingSet } from './growing-set';

/**
 * The plain exhaustive search, for connected graphs that cannot be tabulated. It yields every valid set of at
 * least `wanted()` vertices among `vertices`, apart from the empty one.
 */
export function* walk(
  graph: Graph,
  variant: Variant,
  vertices: readonly number[],
  wanted: () => number,
): Exploration {
  const set = new GrowingSet(graph, variant);
  const { members, meter } = set;
  /** The place in `vertices` of each member. */
  const places: number[] = [];
  let nodes = 1;
  for (let next = 0; ; next++) {
    if (meter.isFull(4)) yield;
    if (next < vertices.length && members.length + vertices.length - next >= wanted()) {
      if (!set.tryAdd(vertices[next])) continue;
      nodes++;
      places.push(next);
      if (members.length < wanted()) continue;
      if (variant !== 'dual' || !members.some((x) => set.blindPairNear(x))) yield [...members];
    } else {
      const last = places.pop();
      if (last === undefined) return nodes;
      set.remove(vertices[(next = last)]);
    }
  }
}

import type { Graph } from '../../../graph/graph';
import type { Variant } from '../../../visibility/variants';
import type { BranchTeller, Node } from './branch-teller';
import type { Exploration } from './explore';
import { GrowingSet } from './growing-set';

interface Level {
  /** The place in the list of the vertex that was chosen last. */
  readonly place: number;
  /** The size of the largest valid set on the way here. */
  readonly validSize: number;
  /** The last vertex that can still make a dual set of this one, if it is not one already. */
  readonly lastChance: number;
}

/**
 * The plain exhaustive search, for connected graphs that cannot be tabulated. It yields every valid set of at
 * least `wanted()` among the `vertices`, which are in ascending order, apart from the empty set.
 */
export function* walk(
  graph: Graph,
  variant: Variant,
  vertices: readonly number[],
  wanted: () => number,
  teller?: BranchTeller,
): Exploration {
  const set = new GrowingSet(graph, variant);
  const { members, meter } = set;
  const levels: Level[] = [{ place: -1, validSize: 0, lastChance: Infinity }];
  let nodes = 1;
  const nodeAt = (next: number): Node => ({
    depth: members.length,
    chosen: () => [...members],
    candidates: () => vertices.slice(next),
  });
  teller?.start(nodeAt(0));
  for (let next = 0; ; next++) {
    if (meter.isFull(20)) yield;
    const { place, validSize, lastChance } = levels[members.length];
    const inReach = next < vertices.length && members.length + vertices.length - next >= wanted();
    if (!inReach || vertices[next] > lastChance) {
      teller?.cut(nodeAt(next), inReach ? 'blind-pair' : null, 0);
      if (place < 0) return nodes;
      levels.pop();
      set.remove(vertices[place]);
      next = place;
      teller?.back(nodeAt(next + 1), vertices[place])?.();
    } else if (set.tryAdd(vertices[next])) {
      nodes++;
      const blind = set.blindPairFrom(validSize);
      teller?.chose(nodeAt(next + 1), !blind && members.length >= wanted());
      levels.push({
        place: next,
        validSize: blind ? validSize : members.length,
        lastChance: blind ? Math.max(...blind) : Infinity,
      });
      if (!blind && members.length >= wanted()) yield [...members];
    }
  }
}

import type { Graph } from '../graph';
import { Partition } from './partition';

/**
 * The vertices in an order that comes from the graph's shape and not from their numbers: renumbering by it gives
 * the same graph however they were shuffled. The exception is a regular graph, or a part of one, whose vertices
 * refinement cannot tell apart although no automorphism exchanges them. Yields the work of each refinement.
 */
export function* intrinsicOrder(graph: Graph): Generator<number, number[], undefined> {
  const partition = new Partition(graph);
  for (let cell = partition.largestCell(); cell >= 0; cell = partition.largestCell()) {
    const before = partition.work;
    partition.individualise(partition.order[cell]);
    yield partition.work - before + (partition.mark >> 2);
  }
  return [...partition.order];
}

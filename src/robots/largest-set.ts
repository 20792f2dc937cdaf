import type { Graph } from '../graph/graph';
import { auto } from '../solvers/algorithms/auto/auto';
import type { Result } from '../solvers/job';
import { Run } from '../solvers/run';
import type { Variant } from '../visibility/variants';

/** How `auto` stands after each of its steps, for as long as it goes on. */
export function* largestSet(graph: Graph, variant: Variant, seed: number): Generator<Result, void> {
  const run = new Run(graph, auto, { algorithm: auto.name, variant, seed, stepLimit: Infinity });
  while (!run.ended) yield run.advance(0).result();
}

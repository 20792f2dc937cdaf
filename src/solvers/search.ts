import { inducedSubgraph, type Graph } from '../graph/graph';
import type { Random } from '../graph/random';
import { components } from '../graph/structure';
import { defineAlgorithm, type Context, type Report, type Steps } from './algorithm';
import { searchComponent, type Find } from './search/component';

const PSEUDOCODE = [
  'S ← the neighbours of a vertex of largest degree',
  'find the symmetries (automorphisms) of the graph',
  'repeat until S meets the upper bound:',
  '  while every pair of S is visible, record S and add the vertex that hides least',
  '  swap: drop the vertex that frees most weight, add the one that hides least',
  '  raise the weight of each pair that is still invisible',
  '  pick a few symmetries at random and do the same with their whole orbits',
  '  if that gives a good set, go on from it vertex by vertex',
];

const STAGES: Record<Find['stage'], Report> = {
  start: { line: 0, phase: 'taking a first set' },
  symmetry: { line: 1, phase: 'finding symmetries' },
  swaps: { line: 3, phase: 'swapping vertices' },
  orbits: { line: 6, phase: 'swapping orbits' },
  polish: { line: 7, phase: 'improving a symmetric set' },
};

/** About how many array entries the driver's check visits in the time of one step. */
const CHECK_WORK_PER_STEP = 1_000_000;

/** Searches until the standing set meets the upper bound, which may be never. */
export function* searchSteps({ graph, random, standing }: Context<unknown>): Steps {
  let pending: Report | undefined;
  let found = 0;
  let waited = Infinity;
  const size = (): number => Math.max(found, standing.set.length);
  for (const { set, stage, vertices } of searchComponents(graph, random, size)) {
    if (set.length > size()) {
      found = set.length;
      pending = { ...STAGES[stage], set: set.map((v) => vertices[v]) };
    }
    // Each reported set is checked from scratch, which on a large graph takes as long as many steps.
    const isDue =
      ++waited * CHECK_WORK_PER_STEP >= found * (graph.n + graph.m) || found >= standing.upper.value;
    if (pending && isDue) {
      yield pending;
      [pending, waited] = [undefined, 0];
    } else yield { phase: STAGES[stage].phase };
    if (standing.set.length >= standing.upper.value) return;
  }
  if (pending) yield pending;
  while (standing.set.length < standing.upper.value) yield {};
}

/** A set lies within one component, so those with more vertices than the best set take turns. */
function* searchComponents(
  graph: Graph,
  random: Random,
  bestSize: () => number,
): Generator<Find & { vertices: readonly number[] }, void> {
  let parts = components(graph)
    .sort((a, b) => b.length - a.length)
    .map((vertices) => ({ vertices, finds: searchPart(graph, vertices, random) }));
  while (parts.length > 0) {
    for (const { vertices, finds } of parts) {
      const next = vertices.length > bestSize() ? finds.next() : undefined;
      if (next?.value) yield { ...next.value, vertices };
    }
    parts = parts.filter(({ vertices }) => vertices.length > bestSize());
  }
}

function* searchPart(graph: Graph, vertices: readonly number[], random: Random): Generator<Find, void> {
  yield* searchComponent(inducedSubgraph(graph, vertices), random);
}

export const search = defineAlgorithm({
  name: 'search',
  title: 'Local search',
  summary: 'Swaps vertices, and whole orbits of the graph’s symmetries, until no pair is invisible.',
  variants: ['mutual'],
  pseudocode: PSEUDOCODE,
  defaultSeconds: 10,
  parameters: {},
  run: searchSteps,
});

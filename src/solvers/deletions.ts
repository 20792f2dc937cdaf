// What μ becomes when one edge is deleted, for every edge.
import { createGraph, edgesOf, pairKey, type Graph, type Pair } from '../graph/graph';
import { findAutomorphisms } from '../graph/symmetry/automorphisms';
import { orbitsOf } from '../graph/symmetry/orbits';
import { mended } from '../visibility/mend';
import type { Variant } from '../visibility/variants';
import type { Algorithm } from './algorithm';
import { auto } from './algorithms/auto/auto';
import { exact } from './algorithms/exact';
import type { Job } from './job';
import { Run } from './run';

/** For each edge of `edgesOf`, the proved μ of the graph without it. */
export type Deletions = readonly (number | null)[];

type Attempt = readonly [Algorithm, Pick<Job, 'parameters' | 'stepLimit'>];

/** Up to here, bare branching from a good set is up to twenty times quicker than working out bounds first. */
const MOST_FOR_BRANCHING = 48;
const SLICE_MS = 5;

/** Ever longer tries, so that a hard edge never holds up the easy ones. */
function* attemptsOn({ n }: Graph): Generator<Attempt> {
  if (n <= MOST_FOR_BRANCHING) yield [exact, { parameters: { shortcuts: 'off' }, stepLimit: 25 }];
  for (let stepLimit = 100; ; stepLimit *= 5) yield [auto, { stepLimit }];
}

/** The edges, by number, in classes that the graph's symmetries map onto each other. */
function* edgeOrbits(graph: Graph, edges: readonly Pair[]): Generator<undefined, number[][]> {
  const numbers = new Map(edges.map(([u, v], i) => [pairKey(graph, u, v), i]));
  const generators = yield* findAutomorphisms(graph);
  return orbitsOf(
    edges.length,
    generators.map((image) => edges.map(([u, v], i) => numbers.get(pairKey(graph, image[u], image[v])) ?? i)),
  );
}

/**
 * Goes on until every edge is proved, and yields the values so far. `best` is a large valid set of the whole graph,
 * and `known` what an earlier call has proved.
 */
export function* proveDeletions(
  graph: Graph,
  variant: Variant,
  best: readonly number[],
  known: Deletions = [],
): Generator<Deletions, Deletions> {
  const edges = edgesOf(graph);
  const values = edges.map((_, i) => known[i] ?? null);
  const finding = edgeOrbits(graph, edges);
  let orbits = finding.next();
  for (; !orbits.done; orbits = finding.next()) yield values;

  let open = orbits.value.map((orbit) => ({ orbit, set: best }));
  for (const [algorithm, budget] of attemptsOn(graph)) {
    open = open.filter(({ orbit }) => values[orbit[0]] === null);
    if (open.length === 0) break;
    for (const question of open) {
      const rest = createGraph(graph.n, edges.toSpliced(question.orbit[0], 1));
      const run = new Run(rest, algorithm, { algorithm: algorithm.name, variant, seed: 1, ...budget });
      run.offer(mended(rest, question.set, variant));
      while (!run.advance(SLICE_MS).ended) yield values;
      const { set, optimal } = run.result();
      question.set = set;
      if (optimal) for (const i of question.orbit) values[i] = set.length;
      yield values;
    }
  }
  return values;
}

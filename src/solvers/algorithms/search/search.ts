import { inducedSubgraph, type Graph } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import { components } from '../../../graph/structure';
import { defineAlgorithm, type Context, type Report, type Steps } from '../../algorithm';
import { Holding } from '../holding';
import { searchComponent } from './component';
import type { Finds, Stage } from './find';

const PSEUDOCODE = [
  'best ← the neighbours of one vertex, or the simplicial vertices',
  'find the symmetries (automorphisms) of the graph',
  'until best meets the upper bound, take turns at:',
  '  swaps: whenever all pairs of S are visible, record S and add a vertex',
  '    otherwise drop the vertex that frees most weight and add the one that hides least',
  '    pairs that stay invisible gain weight',
  '  growth: in a long, thin graph, do the same layer by layer from one end',
  '  orbits: pick a few symmetries at random and swap their whole orbits',
  '    polish a good symmetric set with single swaps',
  'return best',
];

const STAGES: Record<Stage, Report> = {
  start: { line: 0, phase: 'taking a first set' },
  symmetry: { line: 1, phase: 'finding symmetries' },
  swaps: { line: 3, phase: 'swapping vertices' },
  growth: { line: 6, phase: 'growing a set from one end' },
  orbits: { line: 7, phase: 'swapping orbits' },
  polish: { line: 8, phase: 'polishing a symmetric set' },
};

/** Searches until the standing set meets the upper bound, which may be never. Its sets go through a `Holding`. */
export function* searchSteps({ graph, random, standing }: Context<unknown>): Steps {
  const finds = searchComponents(graph, random, () => standing.set.length);
  while (standing.set.length < standing.upper.value) {
    const { set, stage } = finds.next().value;
    yield { ...STAGES[stage], set };
  }
}

/** A set lies within one component, so those with more vertices than the best set take turns. */
function* searchComponents(graph: Graph, random: Random, bestSize: () => number): Finds<never> {
  const parts = components(graph).sort((a, b) => b.length - a.length);
  if (parts.length === 1) return yield* searchComponent(graph, random);
  const searches: Finds<never>[] = [];
  for (let turn = 0; ; turn++) {
    if (turn === parts.length || parts[turn].length <= bestSize()) turn = 0;
    const vertices = parts[turn];
    searches[turn] ??= searchComponent(inducedSubgraph(graph, vertices), random);
    const { set, stage } = searches[turn].next().value;
    yield { set: set.map((v) => vertices[v]), stage };
  }
}

export const search = defineAlgorithm({
  name: 'search',
  title: 'Local search',
  summary: 'Swaps vertices, and whole orbits of the graph’s symmetries, until no pair is invisible.',
  variants: ['mutual'],
  pseudocode: PSEUDOCODE,
  defaultSeconds: 10,
  parameters: {},
  *run(context) {
    const standing = new Holding(context);
    for (const report of searchSteps({ ...context, standing })) yield standing.pass(report);
  },
});

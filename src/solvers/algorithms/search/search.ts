import { inducedSubgraph, type Graph } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import { components } from '../../../graph/structure';
import { VARIANT_NAMES, VARIANTS } from '../../../visibility/variants';
import { defineAlgorithm, shortcuts, type Context, type Report, type Steps } from '../../algorithm';
import { settleDisconnected } from '../../proof/disconnected';
import { Holding } from '../holding';
import { searchComponent, searchVariant } from './component';
import type { Finds, Stage } from './find';
import { Teller, type Act } from './teller';

const PSEUDOCODE = [
  'best ← a simple first set',
  'find the symmetries of the graph',
  'until best meets the bound, take turns:',
  '  if no pair is invisible, add a vertex',
  '  else attack a pair; old ones weigh more',
  '    and swap: free most, hide least',
  '  in a long graph, swap layer by layer',
  '  swap whole orbits of a symmetry',
  '  polish a symmetric set with swaps',
  '  other variants: mend rules, or refill',
  'return best',
];

const STAGES: Record<Stage, Report & { line: number }> = {
  start: { line: 0, phase: 'taking a first set' },
  symmetry: { line: 1, phase: 'finding symmetries' },
  swaps: { line: 3, phase: 'swapping vertices' },
  growth: { line: 6, phase: 'growing a set from one end' },
  orbits: { line: 7, phase: 'swapping orbits' },
  polish: { line: 8, phase: 'polishing a symmetric set' },
  rules: { line: 9, phase: 'mending broken rules' },
  outskirts: { line: 3, phase: 'filling from the outskirts' },
  refill: { line: 9, phase: 'dropping and refilling' },
};

const ACT_LINES: Record<Act, number> = { add: 3, attack: 4, swap: 5 };

/** Searches until the standing set meets the upper bound, which may be never. Its sets go through a `Holding`. */
export function* searchSteps(context: Context<unknown>, teller?: Teller): Steps {
  const { graph, variant, random, standing } = context;
  const finds = VARIANTS[variant].isClassic
    ? searchComponents(graph, random, () => standing.set.length, teller)
    : searchVariant(context, teller);
  while (standing.set.length < standing.upper.value) {
    const { set, stage } = finds.next().value;
    yield { ...STAGES[stage], set };
  }
}

/** A set lies within one component, so those with more vertices than the best set take turns. */
function* searchComponents(
  graph: Graph,
  random: Random,
  bestSize: () => number,
  teller?: Teller,
): Finds<never> {
  const parts = components(graph).sort((a, b) => b.length - a.length);
  if (parts.length === 1) return yield* searchComponent(graph, random, teller);
  const searches: Finds<never>[] = [];
  for (let turn = 0; ; turn++) {
    if (turn === parts.length || parts[turn].length <= bestSize()) turn = 0;
    const vertices = parts[turn];
    searches[turn] ??= searchComponent(
      inducedSubgraph(graph, vertices),
      random,
      teller?.within({ vertices }),
    );
    const { set, stage } = searches[turn].next().value;
    yield { set: set.map((v) => vertices[v]), stage };
  }
}

export const search = defineAlgorithm({
  name: 'search',
  title: 'Local search',
  summary: 'Swaps vertices, and whole orbits of the graph’s symmetries, until no pair is invisible.',
  variants: VARIANT_NAMES,
  pseudocode: PSEUDOCODE,
  boundLines: { disconnected: 2 },
  defaultSeconds: 10,
  parameters: {
    shortcuts: shortcuts(
      'With them, the neighbours of a vertex or the simplicial vertices give a first set.',
    ),
  },
  *run(context) {
    const parts = components(context.graph);
    const settled = parts.length > 1 && settleDisconnected(context.graph, context.variant, parts);
    if (settled) return yield { ...settled, line: STAGES.start.line };
    const standing = new Holding(context);
    const teller = Teller.of(context, (stage, act) =>
      stage === 'swaps' ? ACT_LINES[act] : STAGES[stage].line,
    );
    for (const report of searchSteps({ ...context, standing }, teller))
      if (report.line !== STAGES.start.line || context.parameters.shortcuts === 'on')
        yield standing.pass(report);
  },
});

import { MOST_TABLED_VERTICES } from '../../../graph/limits';
import { VARIANT_NAMES, VARIANTS } from '../../../visibility/variants';
import { defineAlgorithm, type Context } from '../../algorithm';
import { BOUND_LINES, STAGES } from '../../proof/stages';
import { interleave, type Progress } from './interleave';

/** The share of the steps that the proof deserves, for how near its end seems to be. */
function promise({ graph, variant, standing }: Context<unknown>, { bounds, searchSteps }: Progress): number {
  const gap = standing.upper.value - standing.set.length;
  // Without tables there is only a cover to improve, which gains less and less.
  if (graph.n > MOST_TABLED_VERTICES)
    return standing.upper.kind === 'convex-cover' || searchSteps > 2000 ? 0.1 : 0.5;
  // The bounds come first, then a trial of the exhaustive search, which is short if the gap stays very wide.
  if (bounds.length < Math.max(gap > 8 ? 80 : 200, graph.n / 4)) return 0.9;
  // Going on as it has, a few times the work so far will close the gap.
  if (gap <= 2 * (bounds[bounds.length >> 2] - standing.upper.value)) return 0.9;
  // Where clause learning has got somewhere, it goes on tightening the limits of the parts.
  if (
    gap > 4 &&
    standing.upper.kind === 'clause-learning' &&
    bounds[bounds.length >> 3] > standing.upper.value
  )
    return 0.65;
  const { closedUnderSubsets } = VARIANTS[variant];
  // The bounds hardly use what a dual set asks of the unchosen vertices, so the gap says little about it;
  // and where search has not found one vertex to choose, the proof is likely to be short.
  if (standing.set.length === 0 || (!closedUnderSubsets && gap <= 20)) return 0.5;
  if (!closedUnderSubsets) return 0.15;
  // Each size that is ruled out costs a few times the last. If exhaustive search has ruled out none, all that
  // is known is that the first is hard, perhaps because a set of that size exists.
  if (gap <= 4) return standing.upper.value === bounds[0] ? 0.3 : 0.9;
  return gap <= 7 && searchSteps > 1000 ? 0.4 : 0.05;
}

const SHARES: Readonly<Record<string, (context: Context<unknown>, progress: Progress) => number>> = {
  both: (context, progress) => {
    const stillGaining = progress.searchSteps < 2 * progress.lastGain + 10;
    const isLearning = context.standing.upper.kind === 'clause-learning';
    return Math.min(promise(context, progress), !stillGaining ? 1 : isLearning ? 0.6 : 0.4);
  },
  search: () => 0.02,
  proof: () => 0.95,
};

export const auto = defineAlgorithm({
  name: 'auto',
  title: 'Auto',
  summary: 'Bounds, local search and proof by turns, until the set meets the upper bound.',
  variants: VARIANT_NAMES,
  proves: true,
  mostVertices: Infinity,
  defaultSeconds: 10,
  parameters: {
    focus: {
      kind: 'choice',
      label: 'Focus',
      help: 'Whether the time goes to finding a larger set, to proving that there is none, or to both.',
      default: 'both',
      choices: Object.keys(SHARES),
    },
  },
  pseudocode: [
    'start from the simplicial vertices',
    'bound by cut vertices and diameter',
    'bound by parts or groups; keep any set met',
    'by turns: add and swap vertices,',
    'and branch on a vertex',
    '  keep the set if it is the best yet',
    '  if the rest cannot beat it, go back',
    '  leave out mirror images too',
    'no set of some size: lower the bound',
    'and learn clauses from dead ends',
    'return the set once it meets the bound',
  ],
  boundLines: { ...BOUND_LINES, 'clause-learning': STAGES.learn.line },
  methods: [
    ...['First set', 'Bounds', 'Bounds', 'Local search'],
    ...new Array<string>(5).fill('Branch and bound'),
    'Clause learning',
  ],
  run: (context) =>
    interleave(context, (progress) => SHARES[context.parameters.focus](context, progress), {
      method: 'both',
      tellsSearch: true,
    }),
});

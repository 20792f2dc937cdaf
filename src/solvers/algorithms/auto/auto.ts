import { VARIANT_NAMES } from '../../../visibility/variants';
import { defineAlgorithm, type Context } from '../../algorithm';
import { interleave, type Progress } from './interleave';

/** The share of the steps that the proof deserves, for how near its end seems to be. */
function promise({ variant, standing }: Context<unknown>, { branchSteps, searchSteps }: Progress): number {
  const gap = standing.upper.value - standing.set.length;
  // The bounds come first, then a trial of the exhaustive search, which is short if the gap stays very wide.
  if (branchSteps < (gap > 8 ? 40 : 200)) return 0.8;
  // The bounds hardly use what a dual set asks of the unchosen vertices, so the gap says little about it;
  // and where search has not found one vertex to choose, the proof is likely to be short.
  if (variant === 'dual' || standing.set.length === 0) return 0.5;
  // Each size that is ruled out costs a few times the last. If exhaustive search has ruled out none, all that
  // is known is that the first is hard, perhaps because a set of that size exists.
  if (gap <= 4) return standing.upper.nodes === undefined ? 0.3 : 0.85;
  return gap <= 7 && searchSteps > 1000 ? 0.4 : 0.05;
}

const SHARES: Readonly<Record<string, (context: Context<unknown>, progress: Progress) => number>> = {
  both: (context, progress) => {
    const stillGaining = progress.searchSteps < 2 * progress.lastGain + 10;
    return Math.min(promise(context, progress), stillGaining ? 0.4 : 1);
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
    'bound by parts and by small groups',
    'by turns: add and swap vertices,',
    'and branch on a vertex',
    '  keep the set if it is the best yet',
    '  if the rest cannot beat it, go back',
    '  leave out mirror images too',
    'no set of some size: lower the bound',
    'return the set once it meets the bound',
  ],
  run: (context) =>
    interleave(context, (progress) => SHARES[context.parameters.focus](context, progress), {
      tellsSearch: true,
    }),
});

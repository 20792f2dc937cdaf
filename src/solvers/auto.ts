import { VARIANT_NAMES } from '../visibility/variants';
import { defineAlgorithm } from './algorithm';
import { interleave, type Progress } from './auto/interleave';

/** The proof gets this many steps to show that it can narrow the gap. */
const TRIAL_STEPS = 200;

/** Each size that a proof rules out costs a few times the last, so the gap tells how far off the end is. */
function balancedShare({ searchSteps, proofSteps, lastGain, gap }: Progress): number {
  const promise = proofSteps < TRIAL_STEPS || gap <= 4 ? 0.85 : gap <= 7 ? 0.4 : 0.05;
  const stillGaining = searchSteps < 2 * lastGain + 10;
  return stillGaining ? Math.min(promise, 0.4) : promise;
}

const SHARES: Readonly<Record<string, (progress: Progress) => number>> = {
  both: balancedShare,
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
    'Start from a neighbourhood, a clique or the simplicial vertices',
    'Bound the size from above by the cut vertices and the diameter',
    'Lower the bound by splitting the graph into parts that hold few vertices each',
    'Take turns: improve the set by local search,',
    'and try all larger sets by branch and bound:',
    '  keep any larger set that turns up',
    '  leave a branch that cannot beat the set, or that mirrors an earlier one',
    '  give the search more turns while the gap stays wide',
    'When no set of some size exists, lower the bound below that size',
    'Return the set as soon as it meets the bound',
  ],
  run: (context) => interleave(context, SHARES[context.parameters.focus]),
});

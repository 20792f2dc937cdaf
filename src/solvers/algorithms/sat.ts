import { VARIANT_NAMES } from '../../visibility/variants';
import { defineAlgorithm, shortcuts } from '../algorithm';
import { MOST_LEARNING_VERTICES } from '../proof/learning/pose';
import { BOUND_LINES } from '../proof/stages';
import { afterShortSearch, interleave } from './auto/interleave';

export const sat = defineAlgorithm({
  name: 'sat',
  title: 'Clause learning',
  summary:
    'Guesses, and learns a rule from each dead end, as a SAT solver does. It proves its answer on map-like graphs.',
  variants: VARIANT_NAMES,
  proves: true,
  mostVertices: MOST_LEARNING_VERTICES,
  defaultSeconds: 60,
  boundLines: BOUND_LINES,
  parameters: {
    shortcuts: shortcuts(
      'Without them there are no other bounds, no first set and no symmetry: only learning.',
    ),
  },
  whenWatched: { shortcuts: 'off' },
  pseudocode: [
    'start from vertices that block nothing',
    'bound by cut vertices and diameter',
    'cover by paths that hold two each',
    'improve the set by a short search',
    'ask for more; guess, and see what follows',
    '  at a dead end, trace it to its cause',
    '  forbid the cause, and go back',
    '  now and then, start afresh',
    '  a dead end with no guess: lower the bound',
    '  every vertex settled: keep the set',
    'return the set once it meets the bound',
  ],
  run: (context) =>
    interleave(context, afterShortSearch(context.graph.n), {
      plain: context.parameters.shortcuts === 'off',
      method: 'learning',
    }),
});

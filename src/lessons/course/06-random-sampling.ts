import type { Lesson } from '../lesson';

export default {
  id: 'random-sampling',
  title: 'Why random sampling fades',
  teaser: 'Large valid sets are needles in a haystack.',
  graph: 'tree:binary,31',
  start: [],
  story: [
    'The simplest algorithm draws {trials} random sets and keeps the largest valid one. Small sets are easy: {validSmall} of the {allSmall} triples in this tree are valid.',
    'But every new vertex adds pairs, and blocks paths too. Among {allLarge} sets of {mu} vertices, just {validLarge} is valid. The algorithm stalls at {found}.',
  ],
  task: 'Do better than all those samples: find a valid set of more than {found}.',
  goal: { kind: 'beat', algorithm: 'random' },
  hint: 'Remember which vertices of a tree never block anything.',
  moral:
    'One idea about structure beats {trials} guesses. Watch the run to see the chance of success collapse.',
  demos: [{ algorithm: 'random' }],
  facts: {
    trials: [10_000, { of: 'default', algorithm: 'random', parameter: 'trials' }],
    validSmall: [2656, { of: 'valid sets', size: 3 }],
    allSmall: [4495, { of: 'all sets', size: 3 }],
    validLarge: [1, { of: 'valid sets', size: 16 }],
    allLarge: [300_540_195, { of: 'all sets', size: 16 }],
    mu: [16, { of: 'mu' }],
    found: [9, { of: 'found', run: { algorithm: 'random' } }],
  },
} satisfies Lesson;

import type { Lesson } from '../lesson';

export default {
  id: 'trees',
  title: 'Trees and leaves',
  teaser: 'A family where the answer can be read off.',
  graph: 'tree:balanced,13,3',
  start: [0],
  story: [
    'In a tree, exactly one path joins any two vertices. A chosen vertex in the middle is a [cut vertex]: it hides one side from the other.',
    'A [leaf] is different. No path runs through it, so it never blocks anything.',
  ],
  task: 'Find a valid set of {mu} in this tree.',
  goal: { kind: 'reach', size: 8 },
  hint: 'Unchoose #0 and stay at the ends of the branches.',
  moral:
    'In any tree μ is the number of leaves, here {leaves}: an inner vertex can always be traded for a leaf behind it.',
  facts: { mu: [8, { of: 'mu' }], leaves: [8, { of: 'leaves' }] },
} satisfies Lesson;

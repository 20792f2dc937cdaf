import type { Lesson } from '../lesson';

export default {
  id: 'invisible-pairs',
  title: 'Invisible pairs',
  teaser: 'What makes a set valid, and what spoils it.',
  graph: 'grid:4,4',
  start: [1, 4, 5, 7, 13],
  story: [
    'In a [mutual-visibility set], every two chosen vertices see each other. Two that cannot are an [invisible pair], drawn as a dashed arc.',
    'These {size} vertices have {pairs} invisible pairs. Click an arc to see its shortest paths, each with a [blocker] on it.',
  ],
  task: 'Unchoose just one vertex, so that no invisible pair is left.',
  goal: { kind: 'remove' },
  hint: 'Look for the ringed vertex: it stands between both pairs.',
  moral: 'The set is valid. Removing a vertex never blocks a view, so the hard part is to keep many.',
  solution: [1, 4, 7, 13],
  facts: { size: [5, { of: 'start size' }], pairs: [2, { of: 'start pairs' }] },
} satisfies Lesson;

import type { Lesson } from '../lesson';

export default {
  id: 'grids',
  title: 'Grids: two in a row',
  teaser: 'How to prove that nothing larger exists.',
  graph: 'grid:4,4',
  start: [4, 5, 7],
  groups: [
    [0, 1, 2, 3],
    [4, 5, 6, 7],
    [8, 9, 10, 11],
    [12, 13, 14, 15],
  ],
  story: [
    'Between two vertices of a row, the only shortest path is the row itself. So of any three chosen in a row, the middle one is a [blocker].',
    'Each coloured row holds at most two, and the rows cover the grid. Such a [convex cover] proves that no valid set is larger than {mu}.',
  ],
  task: 'Show that the bound can be met: find a valid set of {mu}.',
  goal: { kind: 'reach', size: 8 },
  hint: 'Columns obey the same rule. Try a ring that leaves the corners and the middle empty.',
  moral: 'A set of {mu} and a proof that none is larger: only both together let us write μ = {mu}.',
  solution: [1, 2, 4, 7, 8, 11, 13, 14],
  facts: { mu: [8, { of: 'mu' }] },
} satisfies Lesson;

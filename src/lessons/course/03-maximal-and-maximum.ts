import type { Lesson } from '../lesson';

export default {
  id: 'maximal-and-maximum',
  title: 'Maximal against maximum',
  teaser: 'Being stuck is not the same as being best.',
  graph: 'grid:3,3',
  start: [0, 1, 3],
  story: [
    'This set of {size} is [maximal]: add any vertex, and some pair turns invisible. Try it.',
    'Yet it is not [maximum]. The size of a largest valid set is called [μ], and here μ = {mu}.',
  ],
  task: 'Find a valid set of {mu}. You will have to give something up first.',
  goal: { kind: 'reach', size: 5 },
  hint: 'Vertex #0 is walled in by its neighbours. Start again from #0 and #2, and leave the middle empty.',
  moral:
    'That set is not just maximal but [maximum]: a μ-set. Adding vertices until you are stuck can end far below μ, which is what makes the problem hard.',
  solution: [0, 2, 5, 6, 7],
  facts: { size: [3, { of: 'maximal size', set: [0, 1, 3] }], mu: [5, { of: 'mu' }] },
} satisfies Lesson;

import type { Lesson } from '../lesson';

export default {
  id: 'into-sight',
  title: 'Robots: get into sight',
  teaser: 'One move can mend many pairs.',
  graph: 'grid:4,4',
  start: [4, 5, 6, 7, 9],
  robots: { objective: 'distance' },
  story: [
    'Mutual visibility was invented for robots that must see each other. They cannot jump to a good position: they have to walk there, along the edges.',
    'These {robots} robots have {pairs} [invisible pairs|invisible pair]. To mend a pair, one of its ends or a [blocker] has to move, and one move can mend several.',
    'In a [round] all the robots may move at once, so a plan can be short in time, or short in distance. Here we count the distance.',
  ],
  task: 'Bring every robot into sight of every other, in {fewest} moves.',
  goal: { kind: 'robots', fewest: true },
  hint: 'A row holds only two robots in sight, so two must leave this one. Try sending its ends away.',
  moral:
    'Two robots had to leave the row, so {fewest} moves are the fewest. The planner argues in the same way: a plan, and a reason why none is shorter.',
  facts: {
    robots: [5, { of: 'start size' }],
    pairs: [3, { of: 'start pairs' }],
    fewest: [2, { of: 'fewest' }],
  },
} satisfies Lesson;

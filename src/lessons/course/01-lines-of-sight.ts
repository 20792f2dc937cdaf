import type { Lesson } from '../lesson';

export default {
  id: 'lines-of-sight',
  title: 'Lines of sight',
  teaser: 'When do two vertices see each other?',
  graph: 'grid:3,3',
  start: [0, 8],
  story: [
    'Imagine a robot on each chosen (blue) vertex. Robots look along edges, but only along a [shortest path], and they cannot look through another robot.',
    'Vertices #0 and #8 are {distance} edges apart, and {paths} shortest paths join them. One clear path is enough: it is their [line of sight].',
  ],
  task: 'Click two more vertices so that #0 can no longer see #8. Watch the line of sight dodge your first choice.',
  goal: { kind: 'hide', pair: [0, 8], atMost: 4 },
  hint: 'Every path out of #0 begins with one of its neighbours.',
  moral: 'All {paths} shortest paths are blocked. A longer way round would not count.',
  solution: [0, 1, 3, 8],
  facts: { distance: [4, { of: 'distance', pair: [0, 8] }], paths: [6, { of: 'paths', pair: [0, 8] }] },
} satisfies Lesson;

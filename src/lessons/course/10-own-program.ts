import type { Lesson } from '../lesson';

export default {
  id: 'own-program',
  title: 'Write your own',
  teaser: 'Five lines against the paper’s algorithms.',
  graph: 'grid:10,10',
  start: [],
  story: [
    'This program goes through the vertices in random order, and adds each one that fits. That is called [greedy]. It finds {greedy}, where the paper’s genetic algorithm finds {genetic}. But μ = {mu}.',
    'Watch it: every call that it makes of the set is a step, and its line is lit. Then change it. Its result is the largest valid set that it ever holds, so it may try things and take them back.',
  ],
  task: 'Change the program so that it finds a valid set of {goal}.',
  goal: { kind: 'program', size: 20, work: 300, samples: 'torus:8,8\ntree:random,60,1\npetersen:15,4' },
  hint: 'Greedy stops at a [maximal] set. Put a loop round it, and start each round by removing a vertex or two. “Starters and files” has examples.',
  moral:
    'Greedy never takes a choice back, so it ends at the first maximal set. Starting again gives more chances; removing a little and filling up keeps what was good. Does your program do as well on the samples?',
  facts: {
    greedy: [17, { of: 'found', run: { algorithm: 'own' } }],
    genetic: [13, { of: 'found', run: { algorithm: 'genetic' } }],
    mu: [20, { of: 'mu' }],
    goal: [20, { of: 'goal size' }],
  },
} satisfies Lesson;

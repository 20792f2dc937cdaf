import type { Lesson } from '../lesson';

const genetic = { algorithm: 'genetic' };

export default {
  id: 'mend-genetic',
  title: 'Mend the genetic algorithm',
  teaser: 'Six parts, and one change. Which one?',
  graph: 'grid:10,10',
  start: [],
  story: [
    'Here μ = {mu}, and the paper’s genetic algorithm is stuck at {stuck} vertices. It never breeds a valid set. Only the final [repair] makes one, of {found}.',
    'The algorithm has six parts, from its start through [crossover] and [mutation] to survival. Change one, and the board shows the last generation of the new run. Before each try, ask: how could the sets get small enough?',
  ],
  task: 'Find one change with which the algorithm itself breeds a valid set of {goal} or more.',
  goal: { kind: 'breed', size: 15 },
  hint: 'Every set starts too large. Which part makes a child at least as large as both its parents?',
  moral:
    'The sets must get below μ, and be able to grow there. A crossover that mixes its parents allows that, and so does mending each child, or starting small. AND only shrinks, and stops at {shrunk}. A new mutation alone is outrun by OR. One seed can be lucky: watch your run, and race it against the original.',
  facts: {
    mu: [20, { of: 'mu' }],
    stuck: [42, { of: 'unrepaired size', run: genetic }],
    found: [13, { of: 'found', run: genetic }],
    goal: [15, { of: 'goal size' }],
    shrunk: [9, { of: 'found', run: { ...genetic, parameters: { cross: 'and' } } }],
  },
} satisfies Lesson;

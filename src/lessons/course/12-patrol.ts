import type { Lesson } from '../lesson';

export default {
  id: 'patrol',
  title: 'Robots: on patrol',
  teaser: 'Fewer robots fit when they have to move.',
  graph: 'grid:3,3',
  start: [0, 2, 6, 8],
  robots: { question: 'patrol' },
  story: [
    'Now the robots must never lose sight of each other. They move by [slides|slide], one robot at a time, and a slide that would hide a pair is refused.',
    'A patrol has to visit every vertex, even those where a robot is most in the way. Standing still, this grid holds [μ] = {mu} robots. On patrol it holds only {mobile}: that is its [mobile number].',
  ],
  task: 'Slide the robots until every vertex has been visited.',
  goal: { kind: 'robots', fewest: false },
  hint: 'No row or column may hold three robots. One robot can walk on, or go back to make room for another.',
  moral:
    'Slides can be undone, so these {mobile} robots can patrol for ever. With {mu}, trying every position shows that some vertex is always out of reach.',
  facts: { mu: [5, { of: 'mu' }], mobile: [4, { of: 'mobile' }] },
} satisfies Lesson;

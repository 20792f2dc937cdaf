// The 45-minute class of docs/teaching.md.
import type { Deck, DeckScene } from '../documents/deck';
import type { Moment } from '../documents/moment';
import { familyDocument } from './lesson';

const run = (watch: string, step = 0, phase?: number): Moment => ({
  kind: 'run',
  watch,
  at: { step },
  phase,
});

export function classDeck(): Deck {
  // Not the board of “How many fit?”, since revealing a verdict reveals μ too.
  const first = familyDocument('grid:4,5', [1, 10, 12, 14, 18]);
  const [board, garden] = [familyDocument('grid:5,5'), familyDocument('grid:10,10')];
  const scenes: DeckScene[] = [
    {
      id: 'question',
      title: 'Can they all see each other?',
      caption:
        'A robot stands on each blue vertex. It looks along shortest paths, and not through another robot.',
      document: first,
      conceal: true,
    },
    {
      id: 'pair',
      title: 'An invisible pair',
      caption: 'Why does the way round not count? Which one click mends the set?',
      document: first,
      pair: [10, 14],
    },
    {
      id: 'name-pairs',
      title: 'Your turn: who cannot see whom?',
      caption: 'Remember that one clear shortest path is enough.',
      document: familyDocument('grid:4,4', [0, 2, 5, 6, 7, 10, 15]),
      conceal: true,
      task: { goal: { kind: 'pairs' }, feedback: 'verdict' },
    },
    {
      id: 'stuck',
      title: 'Stuck is not best',
      caption: 'A [maximal] set cannot be extended. It need not be [maximum].',
      document: familyDocument('grid:3,3'),
      task: { goal: { kind: 'maximal' }, feedback: 'full', hint: 'Wall a corner in.' },
    },
    {
      id: 'one-edge',
      title: 'Change the graph',
      caption: 'On a path, the middle one of any three is in the way.',
      document: familyDocument('path:7', [0, 3, 6]),
      task: { goal: { kind: 'edge' }, feedback: 'full' },
    },
    {
      id: 'how-many',
      title: 'How many fit?',
      caption: 'The size of a largest valid set is called [μ].',
      document: board,
      conceal: true,
      task: { goal: { kind: 'largest' }, feedback: 'full', hint: 'How many can share a row?' },
    },
    {
      id: 'cover',
      title: 'Why not one more?',
      caption: 'What two things does it take to say that μ is known?',
      document: board,
      proof: { side: 'most', kind: 'convex-cover', value: 10 },
    },
    {
      id: 'cases',
      title: 'A proof by cases',
      caption: 'Where no rows help, try every choice and cut what cannot win.',
      document: familyDocument('petersen:5,2'),
      moment: { kind: 'run', watch: 'proof', atMost: 6, at: { step: 0 } },
    },
    {
      id: 'random',
      title: 'Guessing',
      caption: 'Why does the chance of a valid sample collapse? Would ten times the trials help?',
      document: garden,
      moment: run('random'),
    },
    {
      id: 'birth',
      title: 'Breeding',
      caption: 'Can a child be smaller than its parents?',
      document: garden,
      moment: run('genetic', 1, 0),
    },
    {
      id: 'stalled',
      title: 'A hundred generations later',
      caption: 'The fittest is far larger than μ. Change one part: which change mends it?',
      document: garden,
      moment: run('genetic', 100),
    },
    {
      id: 'race',
      title: 'One part changed',
      caption: 'Is the lead luck? And where did each result come from?',
      document: garden,
      moment: {
        kind: 'race',
        version: 1,
        seed: 1,
        budget: null,
        clock: 'progress',
        position: 0,
        lanes: [
          { algorithm: 'genetic', parameters: {} },
          { algorithm: 'genetic', parameters: { cross: 'uniform' } },
        ],
      },
    },
    {
      id: 'repair',
      title: 'Homework: repair a child',
      caption: 'Then hand in, and try “Beat the solver” under Learn.',
      document: familyDocument('grid:5,5', [1, 2, 8, 9, 10, 14, 18, 21, 23]),
      task: { goal: { kind: 'remove' }, feedback: 'verdict' },
    },
  ];
  return { id: 'class', title: 'A 45-minute class', scenes };
}

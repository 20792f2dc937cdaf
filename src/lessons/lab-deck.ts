// The lab of docs/teaching.md.
import type { Deck, DeckScene } from '../documents/deck';
import { OWN } from '../solvers/programs/program';
import { STARTERS } from '../solvers/programs/starters';
import { familyDocument } from './lesson';
import { withProgram } from './programs';

export function labDeck(): Deck {
  const [greedy, restarts] = STARTERS.search;
  const scenes: DeckScene[] = [
    {
      id: 'greedy',
      title: 'Five lines',
      caption:
        'A [greedy] program adds each vertex that fits. See it run, line by line. Which line refuses a vertex, and why? Could the result be larger?',
      document: withProgram(familyDocument('grid:5,5'), greedy),
      moment: { kind: 'run', watch: OWN, at: { step: 0 } },
    },
    {
      id: 'order',
      title: 'Choose the order',
      caption:
        'This graph is a tree, and the budget is too small for many tries. So greedy must meet the right vertices first.',
      document: withProgram(familyDocument('tree:random,100,7'), greedy),
      task: {
        goal: {
          kind: 'program',
          size: 39,
          work: 5,
          samples: 'tree:random,60,1\ntree:caterpillar,50,1\ngrid:7,7',
        },
        feedback: 'full',
        hint: 'No shortest path runs through a [leaf]. graph.neighbours(v).length is the degree of v, and a list has a sort method.',
        moral: 'The leaves of a tree are a largest set. Does the same order help on the grid?',
      },
    },
    {
      id: 'tournament',
      title: 'Beat the class',
      caption:
        'Your program will also run on graphs that you have not seen, against the whole class and the paper’s three algorithms. Every program gets the same seeds and the same work budget.\nA program may use all of its budget: the largest valid set that it ever held counts.',
      document: withProgram(familyDocument('torus:10,10'), restarts),
      task: {
        goal: {
          kind: 'program',
          size: 25,
          work: 100,
          samples: 'grid:9,9\npetersen:30,4\nerdos-renyi:80,0.06,1\ntree:random,80,1',
        },
        feedback: 'full',
        hint: 'A restart throws a good set away. Try removing a few vertices and filling up again.',
      },
    },
  ];
  return { id: 'lab', title: 'A lab: write an algorithm', scenes };
}

import type { Lesson } from './lesson';

type Level = readonly [id: string, title: string, graph: string, opponent: string, hint: string];

const LEVELS: readonly Level[] = [
  [
    'cube',
    'The cube',
    'hypercube:3',
    'hypergraph',
    'Take three vertices of one face, then mark what can be added on the opposite face.',
  ],
  [
    'board',
    'A small board',
    'grid:5,5',
    'random',
    'Aim for two in every row and every column, and keep them off the diagonal.',
  ],
  [
    'king',
    'The king’s board',
    'king:6,6',
    'random',
    'Kings move diagonally too, so an empty middle lets everyone through.',
  ],
  [
    'torus',
    'Round the torus',
    'torus:5,5',
    'hypergraph',
    'Try two in each row, and shift the pattern as you go down.',
  ],
  [
    'garden',
    'The big garden',
    'grid:10,10',
    'genetic',
    'A diamond around the middle leaves many clear paths.',
  ],
  [
    'tesseract',
    'The tesseract',
    'hypercube:4',
    'auto',
    'Start from the best set of one cube, and mark what can be added in the other.',
  ],
];

export const CHALLENGES = LEVELS.map(([id, title, graph, algorithm, hint]): Lesson => ({
  id: `beat-${id}`,
  title,
  teaser: algorithm === 'auto' ? 'Equal a proved optimum.' : `Against the ${algorithm} algorithm.`,
  graph,
  start: [],
  story: ['The solver has had its turn on this graph. Now build a [mutual-visibility set] by hand.'],
  task:
    algorithm === 'auto'
      ? 'Nobody can beat a proof: find a set that is just as large.'
      : 'Find a larger set than the solver’s.',
  goal: { kind: 'beat', algorithm },
  hint,
  moral:
    algorithm === 'auto'
      ? 'You have found a [μ-set|μ]. There is none larger.'
      : 'You have beaten the solver.',
  demos: [{ algorithm }],
}));

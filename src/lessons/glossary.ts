export const GLOSSARY: Readonly<Record<string, string>> = {
  blocker: 'A chosen vertex that stands on a shortest path between two others. It is drawn with a ring.',
  'convex cover':
    'Parts that together hold every vertex, each of which contains all shortest paths between its own vertices. No set can hold more than the parts allow in sum.',
  crossover:
    'Making a child from two parents. OR crossover takes every vertex of both; uniform crossover takes each choice from one parent or the other.',
  'cut vertex':
    'A vertex whose removal splits the graph. Every path from one side to the other runs through it.',
  diameter: 'The largest distance between two vertices.',
  diversity:
    'The mean number of vertices on which two individuals of a population disagree. At 0 they are all the same.',
  fitness:
    'The score by which a genetic algorithm ranks its sets: the size, less a penalty for each invisible pair.',
  greedy: 'Taking whatever fits now, and never taking it back. It is quick, and ends at a maximal set.',
  hyperedge:
    'An edge that may join more than two vertices. Here it is a triple: two ends, and a vertex on the path between them.',
  'invisible pair':
    'Two chosen vertices with another chosen vertex on each of their shortest paths. It is drawn as a dashed arc.',
  leaf: 'A vertex with exactly one neighbour. No shortest path runs through it.',
  'line of sight': 'A shortest path with no chosen vertex between its two ends. It is drawn thick.',
  maximal: 'Valid, and no vertex can be added. A larger set may still exist elsewhere.',
  maximum: 'As large as any valid set can be. Every maximum set is maximal, but not the other way round.',
  'mobile number':
    'The most robots that can visit every vertex between them, one slide at a time, while every two stay in sight.',
  mutation:
    'A small random change to a child. A swap trades two choices and keeps the size; a flip adds or removes a vertex.',
  'mutual-visibility set':
    'A set in which every two vertices have a line of sight. We also call it a valid set.',
  ratio: 'The size of a found set divided by μ. For a valid set it is at most 1.',
  repair: 'Making a set valid by dropping, again and again, the vertex that is in most invisible pairs.',
  round:
    'One tick of the robots’ clock. Each stays or crosses one edge; no two end on one vertex or cross the same edge.',
  seed: 'The number from which all random choices follow. The same seed gives the same run.',
  'shortest path':
    'A path between two vertices with as few edges as possible. There may be several. Their length is the distance.',
  slide: 'One robot crosses an edge to an empty vertex, while the others stand still.',
  'visibility polynomial':
    'The numbers of valid sets of each size, taken as the coefficients of a polynomial. Its degree is μ.',
  μ: 'The mutual-visibility number, said “mu”: the size of a maximum set. Such a set is a μ-set.',
};

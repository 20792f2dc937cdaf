import type { Lesson } from '../lesson';

const BIG = 'grid:10,10';
const SEEDS = 20;
const genetic = { algorithm: 'genetic', graph: BIG };
const memetic = { algorithm: 'memetic', graph: BIG };
const [parentA, parentB] = [
  [2, 9, 10, 18, 21],
  [1, 8, 14, 23],
];

export default {
  id: 'or-crossover',
  title: 'Why OR crossover gets stuck',
  teaser: 'A genetic algorithm that cannot let go, and the repair that hides it.',
  graph: 'grid:5,5',
  start: [...parentA, ...parentB].sort((a, b) => a - b),
  story: [
    'OR [crossover] keeps every vertex of both parents. The valid parents A, of {a}, and B, of {b}, gave this child of {size}, with {pairs} invisible pairs. A swap [mutation] keeps the size, so nothing ever shrinks a set.',
    'On a larger grid the sets are too large before any child is born. With {bigN} vertices μ = {bigMu}, but the first generation is half full: even its smallest set has {smallest}. The fittest ends with {stuck}, a [ratio] of {ratio}. No valid set can exceed μ, so a ratio above one is no record. It means that the set is invalid.',
  ],
  task: 'Do what no generation can: [repair] this child by dropping vertices, and keep at least {keep}.',
  goal: { kind: 'reach', size: 7 },
  hint: 'Drop the vertex with most arcs first. You may add others back afterwards.',
  moral:
    'Sightline repairs the fittest like this at the very end, and on the big grid that repair makes every result: no valid set is ever bred. Over {seeds} seeds it gives {repaired} on average, and {unbred} with no generations at all. The next lesson lets you mend the algorithm itself.',
  parents: [parentA, parentB],
  demos: [genetic, memetic],
  facts: {
    a: [5, { of: 'valid size', set: parentA }],
    b: [4, { of: 'valid size', set: parentB }],
    size: [9, { of: 'start size' }],
    pairs: [6, { of: 'start pairs' }],
    keep: [7, { of: 'goal size' }],
    bigN: [100, { of: 'vertices', graph: BIG }],
    bigMu: [20, { of: 'mu', graph: BIG }],
    smallest: [41, { of: 'first smallest', run: genetic }],
    stuck: [42, { of: 'unrepaired size', run: genetic }],
    ratio: [2.1, { of: 'unrepaired ratio', run: genetic }],
    seeds: [SEEDS, { of: 'seeds that breed nothing', run: genetic, seeds: SEEDS }],
    repaired: [14.4, { of: 'found', run: genetic, seeds: SEEDS }],
    unbred: [12.8, { of: 'found', run: { ...genetic, parameters: { generations: 0 } }, seeds: SEEDS }],
  },
} satisfies Lesson;

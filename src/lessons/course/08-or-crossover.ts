import type { Lesson } from '../lesson';

const BIG = 'grid:10,10';
const genetic = { algorithm: 'genetic', graph: BIG };
const memetic = { algorithm: 'memetic', graph: BIG };
const [parentA, parentB] = [
  [2, 9, 10, 18, 21],
  [1, 8, 14, 23],
];

export default {
  id: 'or-crossover',
  title: 'Why OR crossover gets stuck',
  teaser: 'A genetic algorithm that cannot let go, and its cure.',
  graph: 'grid:5,5',
  start: [...parentA, ...parentB].sort((a, b) => a - b),
  story: [
    'OR [crossover] keeps every vertex of both parents. Two valid parents of {a} and {b} gave this child of {size}, with {pairs} invisible pairs. A swap [mutation] keeps the size, so nothing ever shrinks a set.',
    'It is worse on a larger grid. With {bigN} vertices, where μ = {bigMu}, the fittest ends with {stuck}: a [ratio] of {ratio}. No valid set can exceed μ, so a ratio above one is no record. It means that the set is invalid.',
  ],
  task: 'Do what no generation can: [repair] this child by dropping vertices, and keep at least {keep}.',
  goal: { atLeast: 7 },
  hint: 'Drop the vertex with most arcs first. You may add others back afterwards.',
  moral:
    'Sightline repairs the genetic result once, at the very end. The memetic algorithm repairs every child, and lets crossover and mutation remove vertices. On the big grid it finds {mended}.',
  demos: [genetic, memetic],
  facts: {
    a: [5, { of: 'valid size', set: parentA }],
    b: [4, { of: 'valid size', set: parentB }],
    size: [9, { of: 'start size' }],
    pairs: [6, { of: 'start pairs' }],
    keep: [7, { of: 'goal size' }],
    bigN: [100, { of: 'vertices', graph: BIG }],
    bigMu: [20, { of: 'mu', graph: BIG }],
    stuck: [42, { of: 'unrepaired size', run: genetic }],
    ratio: [2.1, { of: 'unrepaired ratio', run: genetic }],
    mended: [20, { of: 'found', run: memetic }],
  },
} satisfies Lesson;

import { SPACING } from '../diagram';
import { ringRadius, twoRings } from '../drawing/shapes';
import { InputError } from '../errors';
import { createGraph, type Pair } from '../graph';
import { defineFamily, sizeParameter } from './family';

export const petersen = defineFamily({
  name: 'petersen',
  title: 'Generalized Petersen',
  parameters: { n: sizeParameter('Ring size', 3, 5), k: sizeParameter('Inner step', 1, 2) },
  describe: ({ n, k }) => (n === 5 && k === 2 ? 'Petersen graph' : `Generalized Petersen GP(${n}, ${k})`),
  size: ({ n, k }) => ({ n: 2 * n, m: 2 * k === n ? 2.5 * n : 3 * n }),
  build: ({ n, k }) => {
    if (k >= n) throw new InputError(`The inner step (${k}) must be less than the ring size (${n}).`);
    const edges = Array.from({ length: n }, (_, v): Pair[] => [
      [v, (v + 1) % n],
      [v, n + v],
      [n + v, n + ((v + k) % n)],
    ]);
    return createGraph(2 * n, edges.flat());
  },
  draw: ({ n }) => twoRings(n, 1.15 * ringRadius(n), SPACING * (1.1 + n / 60)),
  known: ({ n, k }) =>
    n === 5 && (k === 2 || k === 3)
      ? { value: 6, formula: 'a computed value', source: 'exhaustive search' }
      : null,
});

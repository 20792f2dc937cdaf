import { completeGraph, cycleGraph, FACTORS, graphWhere, pathGraph } from '../constructions';
import { SPACING } from '../diagram';
import { ring, roomyRing, row, snake } from '../drawing/shapes';
import { vertexCount } from '../wording';
import { defineFamily, DI_STEFANO, sizeParameter } from './family';

export const path = defineFamily({
  name: 'path',
  title: 'Path',
  parameters: { n: sizeParameter('Vertices', 1, 7) },
  describe: ({ n }) => `Path on ${vertexCount(n)}`,
  size: ({ n }) => FACTORS.path.size(n),
  build: ({ n }) => pathGraph(n),
  draw: ({ n }) => snake(n),
  known: ({ n }) => (n > 1 ? { value: 2, formula: 'its two ends', source: DI_STEFANO } : null),
});

export const cycle = defineFamily({
  name: 'cycle',
  title: 'Cycle',
  parameters: { n: sizeParameter('Vertices', 3, 9) },
  describe: ({ n }) => `Cycle on ${vertexCount(n)}`,
  size: ({ n }) => FACTORS.cycle.size(n),
  build: ({ n }) => cycleGraph(n),
  draw: ({ n }) => ring(n),
  known: () => ({ value: 3, formula: 'three on any cycle', source: DI_STEFANO }),
});

export const complete = defineFamily({
  name: 'complete',
  title: 'Complete graph',
  parameters: { n: sizeParameter('Vertices', 1, 7) },
  describe: ({ n }) => `Complete graph K${n}`,
  size: ({ n }) => FACTORS.complete.size(n),
  build: ({ n }) => completeGraph(n),
  draw: ({ n }) => roomyRing(n),
  known: ({ n }) => ({ value: n, formula: 'every vertex', source: DI_STEFANO }),
});

export const completeBipartite = defineFamily({
  name: 'complete-bipartite',
  title: 'Complete bipartite',
  parameters: { top: sizeParameter('Top side', 1, 3), bottom: sizeParameter('Bottom side', 1, 4) },
  describe: ({ top, bottom }) => `Complete bipartite K${top},${bottom}`,
  size: ({ top, bottom }) => ({ n: top + bottom, m: top * bottom }),
  build: ({ top, bottom }) => graphWhere(top + bottom, (u, v) => u < top && v >= top),
  draw: ({ top, bottom }) => [...row(top, 0), ...row(bottom, SPACING * (1 + (top + bottom) / 5))],
  known: ({ top, bottom }) =>
    Math.min(top, bottom) >= 3
      ? { value: top + bottom - 2, formula: 'all but one on each side', source: DI_STEFANO }
      : null,
});

import { bipartiteGraph, completeGraph, cycleGraph, FACTORS, pathGraph } from '../constructions';
import { SPACING, type Point } from '../diagram';
import { comb, oval, ring, roomyRing, ROUND_UP_TO, row, snake } from '../drawing/shapes';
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
  draw: ({ n }) => (n <= ROUND_UP_TO ? ring(n) : n <= 2 * ROUND_UP_TO ? oval(n) : comb(n)),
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

/** Two rows; or, where a row would be too long, two arcs of an oval, with a break between them. */
function drawSides(top: number, bottom: number): Point[] {
  const n = top + bottom;
  if (Math.max(top, bottom) <= 24) return [...row(top, 0), ...row(bottom, SPACING * (1 + n / 5))];
  const pause = Math.ceil(n / 8);
  const places = oval(n + 2 * pause);
  const at = (i: number): Point => places[(i - (top >> 1) + places.length) % places.length];
  return Array.from({ length: n }, (_, v) => at(v < top ? v : n + top + pause - 1 - v));
}

export const completeBipartite = defineFamily({
  name: 'complete-bipartite',
  title: 'Complete bipartite',
  parameters: { top: sizeParameter('Top side', 1, 3), bottom: sizeParameter('Bottom side', 1, 4) },
  describe: ({ top, bottom }) => `Complete bipartite K${top},${bottom}`,
  size: ({ top, bottom }) => ({ n: top + bottom, m: top * bottom }),
  build: ({ top, bottom }) => bipartiteGraph(top, bottom),
  draw: ({ top, bottom }) => drawSides(top, bottom),
  known: ({ top, bottom }) =>
    Math.min(top, bottom) >= 3
      ? { value: top + bottom - 2, formula: 'all but one on each side', source: DI_STEFANO }
      : null,
});

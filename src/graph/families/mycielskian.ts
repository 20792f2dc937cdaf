import { cycleGraph, mycielskian as mycielskianOf, pathGraph, starGraph } from '../constructions';
import { SPACING, type Point } from '../diagram';
import { oval, ringRadius, row, threeLayers, twoRings } from '../drawing/shapes';
import { InputError } from '../errors';
import type { Graph } from '../graph';
import { defineFamily, sizeParameter } from './family';

interface Base {
  build(n: number): Graph;
  draw(n: number): Point[];
  /** μ and its formula, where one is proved. */
  known(n: number): readonly [number, string] | null;
}

const LONGEST_ROW = 20;

/** The originals outside, their shadows inside, and the apex in the middle. */
function drawWheel(n: number): Point[] {
  const inner = Math.max(ringRadius(n), 1.1 * SPACING);
  return [...twoRings(n, inner, SPACING * (n < 7 ? 2 : 1.5 + n / 80)), { x: 0, y: 0 }];
}

/** The leaves along the top of an oval and their shadows along its bottom, with the three hubs inside. */
function drawLargeStar(n: number): Point[] {
  const rim = oval(2 * n + 2).toSorted((a, b) => a.y - b.y);
  const leaves = rim.slice(0, n - 1).sort((a, b) => a.x - b.x);
  const reach = -rim[0].y / 2;
  return [
    { x: -reach, y: 0 },
    ...leaves,
    { x: reach, y: -reach / 2 },
    ...leaves.map(({ x, y }) => ({ x, y: -y })),
    { x: reach, y: reach / 2 },
  ];
}

const BASES: Readonly<Record<string, Base>> = {
  cycle: {
    build: (n) => {
      if (n < 3) throw new InputError(`A cycle needs at least 3 base vertices, not ${n}.`);
      return cycleGraph(n);
    },
    draw: drawWheel,
    known: (n) => (n >= 8 ? [n + Math.floor(n / 4), 'n + ⌊n/4⌋'] : n >= 4 ? [n + 2, 'n + 2'] : null),
  },
  path: {
    build: pathGraph,
    draw: (n) => (n <= LONGEST_ROW ? threeLayers(n) : drawWheel(n)),
    known: (n) =>
      n >= 5 ? [n + Math.floor((n + 1) / 4), 'n + ⌊(n+1)/4⌋'] : n === 4 ? [6, 'a special case'] : null,
  },
  star: {
    build: starGraph,
    // The centre and its shadow stand on either side, where their edges cross no row.
    draw: (n) => {
      if (n > LONGEST_ROW) return drawLargeStar(n);
      const [side, height] = [(SPACING * (n + 1)) / 2, SPACING * (1 + 0.7 * n)];
      const apex = { x: 0.8 * side, y: height + SPACING * (1 + n / 3) };
      return [
        { x: -side, y: height / 2 },
        ...row(n - 1, 0),
        { x: side, y: height / 2 },
        ...row(n - 1, height),
        apex,
      ];
    },
    known: (n) => [2 * n - 1, '2n − 1'],
  },
};

export const mycielskian = defineFamily({
  name: 'mycielskian',
  title: 'Mycielskian',
  parameters: {
    base: { kind: 'choice', label: 'Base', choices: Object.keys(BASES), default: 'cycle' },
    n: sizeParameter('Base vertices', 2, 5),
  },
  describe: ({ base, n }) => `Mycielskian of a ${n}-vertex ${base}`,
  size: ({ base, n }) => ({ n: 2 * n + 1, m: 3 * (base === 'cycle' ? n : n - 1) + n }),
  build: ({ base, n }) => mycielskianOf(BASES[base].build(n)),
  draw: ({ base, n }) => BASES[base].draw(n),
  known: ({ base, n }) => {
    const known = BASES[base].known(n);
    return known && { value: known[0], formula: known[1], source: 'Roy, Klavžar and Lakshmanan 2024' };
  },
});

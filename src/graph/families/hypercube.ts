import { pathGraph, product } from '../constructions';
import { boundingBox, SPACING, type Point } from '../diagram';
import { SCREEN_SHAPE } from '../drawing/shapes';
import { defineFamily } from './family';

/** A square, then a cube; then a second cube beside it, a little askew. */
function drawCube(dimension: number): Point[] {
  const side = 2 * SPACING;
  let points: Point[] = [{ x: 0, y: 0 }];
  for (let axis = 0; axis < dimension; axis++) {
    const { left, top, right, bottom } = boundingBox(points);
    const far = { x: right - left, y: bottom - top };
    const shifts = [
      { x: side, y: 0 },
      { x: 0, y: side },
      { x: 0.36 * side, y: 0.42 * side },
      { x: far.x + 1.3 * SPACING, y: -0.36 * far.y },
    ];
    const shift = shifts[axis];
    points = points.concat(points.map(({ x, y }) => ({ x: x + shift.x, y: y + shift.y })));
  }
  return points;
}

/**
 * A tilted cube, for Q6 with a copy further out, mirrored to the right and then downwards. The tilt lets the eight
 * edges from one cube to the next run side by side, clear of its vertices.
 */
function drawCubes(dimension: 5 | 6): Point[] {
  const step = 0.36 * SPACING;
  const shifted =
    (dx: number, dy: number) =>
    ({ x, y }: Point): Point => ({ x: x + dx * step, y: y + dy * step });
  const copies = [
    shifted(5, 1),
    shifted(-1, 5),
    shifted(3, -2),
    ...(dimension === 6 ? [shifted(-11, -9)] : []),
    ({ x, y }: Point): Point => ({ x: 26 * step - x, y }),
    ({ x, y }: Point): Point => ({ x, y: 17 * step - y }),
  ];
  return copies.reduce((points, copy) => points.concat(points.map(copy)), [{ x: 0, y: 0 }]);
}

/** How many vertices of a level may stand in one line before it is staggered. */
const LONGEST_LINE = 36;

/** The lattice of subsets: one level for each number of ones, so that edges only join a level to the next. */
function drawLevels(dimension: number): Point[] {
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const levels = Array.from({ length: dimension + 1 }, (): { v: number; lean: number }[] => []);
  for (let v = 0; v < 2 ** dimension; v++) {
    const ones = axes.filter((axis) => (v >> axis) & 1);
    levels[ones.length].push({ v, lean: ones.reduce((sum, axis) => sum + axis, 0) });
  }
  const widest = levels[dimension >> 1].length;
  const lines = Math.ceil(widest / LONGEST_LINE);
  const width = (widest / lines) * SPACING;
  const drop = Math.max(width / SCREEN_SHAPE / dimension, (lines + 1) * SPACING);
  const points: Point[] = [];
  levels.forEach((level, ones) => {
    const step = width / Math.sqrt(widest * level.length);
    const stagger = Math.ceil(SPACING / step - 1e-9);
    level
      .sort((a, b) => a.lean - b.lean)
      .forEach(({ v }, i) => {
        points[v] = { x: (i - (level.length - 1) / 2) * step, y: ones * drop + (i % stagger) * SPACING };
      });
  });
  return points;
}

const SMALL_VALUES = [1, 2, 3, 5, 9, 16, 32];

export const hypercube = defineFamily({
  name: 'hypercube',
  title: 'Hypercube',
  parameters: { dimension: { kind: 'integer', label: 'Dimension', min: 0, max: 40, default: 4 } },
  describe: ({ dimension }) => `Hypercube Q${dimension}`,
  size: ({ dimension }) => ({ n: 2 ** dimension, m: (dimension * 2 ** dimension) / 2 }),
  build: ({ dimension }) =>
    Array.from({ length: dimension }, () => pathGraph(2)).reduce(
      (cube, edge) => product(cube, edge, 'cartesian'),
      pathGraph(1),
    ),
  draw: ({ dimension }) =>
    dimension === 5 || dimension === 6
      ? drawCubes(dimension)
      : dimension < 5
        ? drawCube(dimension)
        : drawLevels(dimension),
  known: ({ dimension }) =>
    dimension < SMALL_VALUES.length
      ? {
          value: SMALL_VALUES[dimension],
          formula: dimension === 6 ? 'two convex copies of Q5' : 'a computed value',
          source: 'exhaustive search',
        }
      : null,
});

import { graphWhere } from '../constructions';
import { boundingBox, SPACING, type Point } from '../diagram';
import { defineFamily } from './family';

/** A square, then a cube; each further dimension sets a copy beside or below, a little askew. */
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
      axis % 2 ? { x: far.x + 1.3 * SPACING, y: -0.36 * far.y } : { x: 0.2 * far.y, y: far.y + SPACING },
    ];
    const shift = shifts[Math.min(axis, 3)];
    points = points.concat(points.map(({ x, y }) => ({ x: x + shift.x, y: y + shift.y })));
  }
  return points;
}

const SMALL_VALUES = [1, 2, 3, 5, 9, 16, 32];

export const hypercube = defineFamily({
  name: 'hypercube',
  title: 'Hypercube',
  parameters: { dimension: { kind: 'integer', label: 'Dimension', min: 0, max: 40, default: 4 } },
  describe: ({ dimension }) => `Hypercube Q${dimension}`,
  size: ({ dimension }) => ({ n: 2 ** dimension, m: (dimension * 2 ** dimension) / 2 }),
  build: ({ dimension }) => graphWhere(2 ** dimension, (u, v) => ((u ^ v) & ((u ^ v) - 1)) === 0),
  draw: ({ dimension }) => drawCube(dimension),
  known: ({ dimension }) =>
    dimension < SMALL_VALUES.length
      ? {
          value: SMALL_VALUES[dimension],
          formula: dimension === 6 ? 'two convex copies of Q5' : 'no formula is known',
          source: 'exhaustive search',
        }
      : null,
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gap } from '../diagram';
import { PointIndex } from './point-index';

const coordinate = fc.integer({ min: -300, max: 300 });
const point = fc.record({ x: coordinate, y: coordinate });
const length = fc.integer({ min: 10, max: 400 });

test('the gap to the nearest point is the least of all gaps, at any cell size', () => {
  fc.assert(
    fc.property(
      fc.array(point),
      fc.array(point),
      point,
      length,
      length,
      (first, added, place, most, cellSize) => {
        const index = new PointIndex(first, cellSize);
        for (const other of added) index.add(other);
        const gaps = [...first, ...added].map((other) => gap(place, other));
        expect(index.gapToNearest(place, most)).toBe(Math.min(most, ...gaps));
      },
    ),
  );
});

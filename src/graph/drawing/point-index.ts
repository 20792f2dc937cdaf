import { SPACING, type Point } from '../diagram';

const cellOf = (coordinate: number): number => Math.floor(coordinate / SPACING);
const keyOf = (column: number, row: number): number => (Math.imul(column, 40_503) + row) | 0;

/** Finds the points near a place without looking at all of them. */
export class PointIndex {
  private readonly cells = new Map<number, number[]>();

  constructor(points: readonly Point[]) {
    points.forEach(({ x, y }, v) => {
      const key = keyOf(cellOf(x), cellOf(y));
      const cell = this.cells.get(key);
      if (cell) cell.push(v);
      else this.cells.set(key, [v]);
    });
  }

  /** Visits every point within `reach` of the place, and some more. */
  near({ x, y }: Point, reach: number, visit: (v: number) => void): void {
    for (let column = cellOf(x - reach), last = cellOf(x + reach); column <= last; column++) {
      for (let row = cellOf(y - reach), bottom = cellOf(y + reach); row <= bottom; row++) {
        this.cells.get(keyOf(column, row))?.forEach(visit);
      }
    }
  }
}

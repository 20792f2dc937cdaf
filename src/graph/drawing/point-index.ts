import { gap, SPACING, type Point } from '../diagram';

const keyOf = (column: number, row: number): number => (Math.imul(column, 40_503) + row) | 0;

/** Finds the points near a place without looking at all of them. */
export class PointIndex {
  private readonly cells = new Map<number, number[]>();
  private readonly points: Point[] = [];

  /** Searches are quickest when `cellSize` is about their reach. */
  constructor(
    points: readonly Point[],
    private readonly cellSize: number = SPACING,
  ) {
    for (const point of points) this.add(point);
  }

  add(point: Point): void {
    const key = keyOf(this.cellOf(point.x), this.cellOf(point.y));
    const v = this.points.push(point) - 1;
    const cell = this.cells.get(key);
    if (cell) cell.push(v);
    else this.cells.set(key, [v]);
  }

  /** The distance to the nearest point, or `most` if none is nearer. */
  gapToNearest(place: Point, most: number): number {
    let least = most;
    this.near(place, most, (v) => {
      const other = this.points[v];
      if (Math.abs(other.x - place.x) < least && Math.abs(other.y - place.y) < least)
        least = Math.min(least, gap(place, other));
    });
    return least;
  }

  /** Visits every point within `reach` of the place, and some more. */
  near({ x, y }: Point, reach: number, visit: (v: number) => void): void {
    for (let column = this.cellOf(x - reach), last = this.cellOf(x + reach); column <= last; column++) {
      for (let row = this.cellOf(y - reach), bottom = this.cellOf(y + reach); row <= bottom; row++) {
        this.cells.get(keyOf(column, row))?.forEach(visit);
      }
    }
  }

  private cellOf(coordinate: number): number {
    return Math.floor(coordinate / this.cellSize);
  }
}

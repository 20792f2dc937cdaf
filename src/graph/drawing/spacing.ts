import { boundingBox, gap, SPACING, type Point } from '../diagram';
import { polar, SCREEN_SHAPE } from './shapes';
import { PointIndex } from './point-index';

/** The median distance from a point to the nearest other one, over a sample; 0 when most coincide. */
export function typicalGap(points: readonly Point[]): number {
  if (points.length < 2) return SPACING;
  const stride = Math.ceil(points.length / 100);
  const nearest: number[] = [];
  for (let u = 0; u < points.length; u += stride) {
    nearest.push(
      points.reduce((least, p, v) => (v === u ? least : Math.min(least, gap(p, points[u]))), Infinity),
    );
  }
  return nearest.sort((a, b) => a - b)[nearest.length >> 1];
}

export function scaled(points: readonly Point[], factor: number): Point[] {
  return points.map(({ x, y }) => ({ x: x * factor, y: y * factor }));
}

/** Pushes apart the points that are nearer to each other than `least`. */
export function separate(points: readonly Point[], least = 0.7 * SPACING): Point[] {
  const moved = points.map(({ x, y }) => ({ x, y }));
  for (let round = 0, crowded = true; crowded && round < 40; round++) {
    const index = new PointIndex(moved);
    crowded = false;
    moved.forEach((a, u) => {
      index.near(a, least, (v) => {
        const b = moved[v];
        const apart = gap(a, b);
        if (v <= u || apart >= least - 1) return;
        const away =
          apart > 0 ? { x: (a.x - b.x) / apart, y: (a.y - b.y) / apart } : polar(1, 0.382 * (u + v));
        const push = (least - apart) / 2;
        [a.x, a.y, b.x, b.y] = [
          a.x + away.x * push,
          a.y + away.y * push,
          b.x - away.x * push,
          b.y - away.y * push,
        ];
        crowded = true;
      });
    });
  }
  return moved;
}

/** Moves the drawings apart: the largest stays, and the others fill columns to its right. */
export function packed(drawings: readonly (readonly Point[])[]): Point[][] {
  const boxes = drawings.map((points, index) => {
    const { left, top, right, bottom } = boundingBox(points);
    return { index, left, top, width: right - left + 1.2 * SPACING, height: bottom - top + 1.2 * SPACING };
  });
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const columnHeight = Math.max(Math.sqrt(area / SCREEN_SHAPE), ...boxes.map(({ height }) => height));
  const moved = new Array<Point[]>(drawings.length);
  let [x, y, nextColumn] = [0, 0, 0];
  for (const { index, left, top, width, height } of boxes.sort((a, b) => b.width - a.width)) {
    if (y + height > columnHeight + 1) [x, y] = [nextColumn, 0];
    moved[index] = drawings[index].map((point) => ({ x: point.x - left + x, y: point.y - top + y }));
    nextColumn = Math.max(nextColumn, x + width);
    y += height;
  }
  return moved;
}

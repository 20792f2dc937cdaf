import { gap, SPACING, type Point } from '../diagram';
import { polar } from './shapes';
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

/** Pushes apart the points that are too close to tell apart. */
export function separate(points: readonly Point[]): Point[] {
  const least = 0.7 * SPACING;
  const moved = points.map(({ x, y }) => ({ x, y }));
  for (let round = 0, crowded = true; crowded && round < 25; round++) {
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

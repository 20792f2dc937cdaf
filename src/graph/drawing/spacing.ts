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
export function separate(points: readonly Point[], least = 0.7 * SPACING, rounds = 40): Point[] {
  const moved = points.map(({ x, y }) => ({ x, y }));
  for (let round = 0, crowded = true; crowded && round < rounds; round++) {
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
  const columnHeight = boxes.reduce(
    (most, { height }) => Math.max(most, height),
    Math.sqrt(area / SCREEN_SHAPE),
  );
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

/** Spreads the points evenly over a screen, keeping who is left of and above whom: halves them again and again. */
export function evenlySpread(points: readonly Point[]): Point[] {
  const spread = new Array<Point>(points.length);
  const fill = (own: number[], x: number, y: number, width: number, height: number): void => {
    if (own.length === 1) return void (spread[own[0]] = { x: x + width / 2, y: y + height / 2 });
    const axis = width >= height ? 'x' : 'y';
    own.sort((u, v) => points[u][axis] - points[v][axis]);
    const half = own.length >> 1;
    const share = half / own.length;
    const [dx, dy] = axis === 'x' ? [share * width, 0] : [0, share * height];
    fill(own.slice(0, half), x, y, dx || width, dy || height);
    fill(own.slice(half), x + dx, y + dy, width - dx, height - dy);
  };
  const height = 1.2 * SPACING * Math.sqrt(points.length / SCREEN_SHAPE);
  fill([...points.keys()], 0, 0, SCREEN_SHAPE * height, height);
  return spread;
}

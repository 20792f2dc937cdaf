import { beside, boundingBox, flatten, gap, gapToCourse, gapToSegment, type Point } from '../graph/diagram';
import { ARC_MARGIN } from '../graph/drawing/routing';
import type { Pair } from '../graph/graph';

/** Shares of the usual swing, in the order tried. */
const SWINGS = [1, 0.7, 1.35, 0.4];

/** The control point of a move's arrow. It bows inwards, unless another bow keeps it off the vertices on its way. */
export function moveBow(positions: readonly Point[], [u, v]: Pair, radius: number): Point {
  const [a, b] = [positions[u], positions[v]];
  const { left, top, right, bottom } = boundingBox(positions);
  const centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
  const swing = 4.4 * radius + 0.05 * gap(a, b);
  const inwards = gap(beside(a, b, 0.5, 1), centre) <= gap(beside(a, b, 0.5, -1), centre) ? 1 : -1;
  const near = positions.filter(
    (point, w) => w !== u && w !== v && gapToSegment(point, a, b) < swing + radius,
  );
  let [best, most] = [beside(a, b, 0.5, inwards * swing), -1];
  for (const offset of SWINGS.flatMap((share) => [inwards * share * swing, -inwards * share * swing])) {
    const { x, y } = beside(a, b, 0.5, offset / 2);
    if (Math.max(left - x, x - right, top - y, y - bottom) > ARC_MARGIN) continue;
    const control = beside(a, b, 0.5, offset);
    const path = flatten(a, [control], b, 6);
    const clearance = near.reduce((least, point) => Math.min(least, gapToCourse(point, path)), radius);
    if (clearance >= radius) return control;
    if (clearance > most) [best, most] = [control, clearance];
  }
  return best;
}

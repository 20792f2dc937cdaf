import type { Area } from '../../graph/diagram';
import { InputError } from '../../graph/errors';
import type { Limits } from '../../graph/limits';
import { grouped } from '../../graph/wording';
import { Unclear } from '../parsing/notes';
import type { Outline } from '../reading';

export function isWithin({ left, top, columns, rows }: Area, x: number, y: number): boolean {
  return x >= left && y >= top && x < left + columns && y < top + rows;
}

export function countWithin({ points }: Outline, area: Area): number {
  let count = 0;
  for (let i = 0; i < points.length; i += 2) if (isWithin(area, points[i], points[i + 1])) count++;
  return count;
}

/** The part of the map that is to be read: all of it, unless it is cropped. If that is too large, the user must choose. */
export function partOf(outline: Outline, limits: Limits, crop?: Area): Area {
  const { width, height, unit } = outline;
  const { left, top, columns, rows } = crop ?? { left: 0, top: 0, columns: width, rows: height };
  const part = { left, top, columns: Math.min(columns, width - left), rows: Math.min(rows, height - top) };
  const count = countWithin(outline, part);
  const size = `${grouped(width)} × ${grouped(height)} ${unit}`;
  if (crop && count === 0)
    throw new InputError(`That part of the map holds no vertex. The map measures ${size}.`);
  if (count <= limits.vertices) return part;
  const question = `${crop ? 'That part of the map' : 'The map'} has ${grouped(count)} vertices; the limit is ${grouped(limits.vertices)}. The map measures ${size}.`;
  throw new Unclear({ question, offers: [], outline });
}

/** About the largest part in the middle of the map, and in its shape, with at most that many vertices. */
export function middlePart(outline: Outline, most: number): Area {
  const { width, height, points } = outline;
  const median = (axis: number): number => points.filter((_, i) => i % 2 === axis).sort()[points.length >> 2];
  const [x, y] = [median(0), median(1)];
  const around = (share: number): Area => {
    const [columns, rows] = [Math.ceil(share * width), Math.ceil(share * height)];
    const start = (middle: number, length: number, whole: number): number =>
      Math.max(0, Math.min(whole - length, Math.round(middle - length / 2)));
    return { left: start(x, columns, width), top: start(y, rows, height), columns, rows };
  };
  let [fits, tooLarge] = [1e-9, 1];
  while (tooLarge - fits > 1e-4) {
    const share = (fits + tooLarge) / 2;
    if (countWithin(outline, around(share)) <= most) fits = share;
    else tooLarge = share;
  }
  return around(fits);
}

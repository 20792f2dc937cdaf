// Places on the earth, drawn with north up.
import type { Point } from '../../graph/diagram';
import { numberOf } from './text';

/** Longitude as x and latitude as y, from whatever a vertex calls them. `field` takes a name in lower case. */
export function placeOf(field: (name: string) => string | undefined): Point | undefined {
  const first = (...names: string[]): number => numberOf(names.map(field).find(Boolean));
  const place = { x: first('longitude', 'lon', 'lng', 'long'), y: first('latitude', 'lat') };
  return isDegrees(place) ? place : undefined;
}

export const isDegrees = ({ x, y }: Point): boolean => Math.abs(x) <= 360 && Math.abs(y) <= 90;

export const METRES_PER_DEGREE = 111_195;

/** Degrees, or metres east and north, as points whose y grows downwards. */
export function northUp(given: readonly Point[]): Point[] {
  // A place on the date line, as in Fiji, stays in one piece.
  const straddles = given.every((place) => isDegrees(place) && Math.abs(place.x) > 170);
  const places = straddles ? given.map(({ x, y }) => ({ x: x < 0 ? x + 360 : x, y })) : given;
  const mean = (axis: 'x' | 'y'): number =>
    places.reduce((sum, place) => sum + place[axis], 0) / places.length;
  const centre = { x: mean('x'), y: mean('y') };
  // Away from the equator, a degree of longitude is the shorter.
  const squeeze = places.every(isDegrees) ? Math.cos((centre.y * Math.PI) / 180) : 1;
  return places.map(({ x, y }) => ({ x: (x - centre.x) * squeeze, y: centre.y - y }));
}

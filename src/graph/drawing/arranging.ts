// New places for some vertices, about the spot where they stand.
import { centroid, gap, shifted, SPACING, type Point } from '../diagram';

export function centredOn(points: readonly Point[], others: readonly Point[]): Point[] {
  const [from, to] = [centroid(points), centroid(others)];
  return shifted(points, { x: to.x - from.x, y: to.y - from.y });
}

/** Clockwise on screen. */
export function rotated(points: readonly Point[], degrees: number): Point[] {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
  return centredOn(
    points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos })),
    points,
  );
}

/** In one line along the axis. Points that would come too close are pushed apart. */
export function aligned(points: readonly Point[], along: keyof Point): Point[] {
  const across = along === 'x' ? 'y' : 'x';
  const order = [...points.keys()].sort(
    (a, b) => points[a][along] - points[b][along] || points[a][across] - points[b][across],
  );
  const line = [...points];
  let last = -Infinity;
  for (const i of order) {
    last = Math.max(points[i][along], last + 0.75 * SPACING);
    line[i] = { x: 0, y: 0, [along]: last };
  }
  return centredOn(line, points);
}

/** A drawing that is this much longer than wide is taken for a line. */
const SLENDER = 4;

/** The order in which the eye takes the vertices: from end to end if they lie in a line, and otherwise round their middle. */
export function inTourOrder(vertices: readonly number[], positions: readonly Point[]): number[] {
  if (vertices.length < 3) return [...vertices];
  const middle = centroid(vertices.map((v) => positions[v]));
  const end =
    positions[vertices.reduce((a, b) => (gap(positions[b], middle) > gap(positions[a], middle) ? b : a))];
  const [dx, dy] = [middle.x - end.x, middle.y - end.y];
  const ahead = (v: number): number => (positions[v].x - middle.x) * dx + (positions[v].y - middle.y) * dy;
  const aside = (v: number): number => (positions[v].y - middle.y) * dx - (positions[v].x - middle.x) * dy;
  if (vertices.every((v) => SLENDER * Math.abs(aside(v)) <= dx * dx + dy * dy))
    return vertices.toSorted((a, b) => ahead(a) - ahead(b));

  const angle = (v: number): number => Math.atan2(positions[v].y - middle.y, positions[v].x - middle.x);
  const round = vertices.toSorted((a, b) => angle(a) - angle(b));
  // A path leaves out the longest side.
  const side = (i: number): number => gap(positions[round[i]], positions[round[(i || round.length) - 1]]);
  const first = [...round.keys()].reduce((a, b) => (side(b) > side(a) + 1 ? b : a));
  return [...round.slice(first), ...round.slice(0, first)];
}

import { beside, between, gap, SPACING, type Point } from '../diagram';

/** Width over height of the room that a drawing usually gets. */
export const SCREEN_SHAPE = 1.5;

/** Row by row from the top left. */
export function lattice(n: number, columns: number, spacing = SPACING): Point[] {
  return Array.from({ length: n }, (_, v) => ({
    x: (v % columns) * spacing,
    y: Math.floor(v / columns) * spacing,
  }));
}

/** The radius at which n vertices on a circle stand one SPACING apart. */
export function ringRadius(n: number): number {
  return n < 2 ? 0 : Math.max(SPACING, SPACING / (2 * Math.sin(Math.PI / n)));
}

export function polar(radius: number, turns: number): Point {
  return { x: radius * Math.sin(2 * Math.PI * turns), y: -radius * Math.cos(2 * Math.PI * turns) };
}

/** Clockwise from the top. */
export function ring(n: number, radius = ringRadius(n)): Point[] {
  return Array.from({ length: n }, (_, v) => polar(radius, v / n));
}

/** Up to this many vertices a ring is round; with more it is widened to use the screen. */
export const ROUND_UP_TO = 32;

/** A ring on which, up to about 20 vertices, even the shortest chords pass clear of the vertices they skip. */
export function roomyRing(n: number): Point[] {
  if (n > ROUND_UP_TO) return oval(n);
  return ring(n, Math.max(ringRadius(n), n > 4 ? Math.min(480, 1.2 * n * n) : 0));
}

/** Clockwise from the top of an ellipse in the shape of a screen, evenly, one SPACING apart. */
export function oval(n: number): Point[] {
  const outline = ring(16 * n, 1).map(({ x, y }) => ({ x: SCREEN_SHAPE * x, y }));
  const next = (i: number): Point => outline[(i + 1) % outline.length];
  const step = outline.reduce((sum, point, i) => sum + gap(point, next(i)), 0) / n;
  const points: Point[] = [];
  let walked = 0;
  outline.forEach((point, i) => {
    const [length, ahead] = [gap(point, next(i)), points.length * step - walked];
    if (ahead < length && points.length < n) points.push(between(point, next(i), ahead / length));
    walked += length;
  });
  return points.map(({ x, y }) => ({ x: (x * SPACING) / step, y: (y * SPACING) / step }));
}

/** An outer ring and then an inner one, each vertex `apart` from its partner. */
export function twoRings(n: number, innerRadius: number, apart: number): Point[] {
  if (n <= ROUND_UP_TO) return [...ring(n, innerRadius + apart), ...ring(n, innerRadius)];
  const inner = oval(n);
  const outer = inner.map((point, v) => {
    const [before, after] = [inner[(v + n - 1) % n], inner[(v + 1) % n]];
    return beside(point, { x: point.x + after.x - before.x, y: point.y + after.y - before.y }, 0, -apart);
  });
  return [...outer, ...inner];
}

/** A closed tour that fills a screen: along the top, and back by way of the teeth of a comb. */
export function comb(n: number): Point[] {
  const teeth = Math.ceil(Math.sqrt(SCREEN_SHAPE * n) / 2);
  const points = lattice(2 * teeth, 2 * teeth);
  const rungs = (n - 2 * teeth) >> 1;
  for (let tooth = teeth - 1; tooth >= 0; tooth--) {
    const length = Math.floor((rungs + teeth - 1 - tooth) / teeth);
    const at = (column: number, row: number): void =>
      void points.push({ x: (2 * tooth + column) * SPACING, y: row * SPACING });
    for (let row = 1; row <= length; row++) at(1, row);
    if (n % 2 === 1 && tooth === teeth - 1) at(0.5, length + 0.87);
    for (let row = length; row >= 1; row--) at(0, row);
  }
  return points;
}

/** Centred on x = 0. */
export function row(n: number, y: number): Point[] {
  return Array.from({ length: n }, (_, v) => ({ x: (v - (n - 1) / 2) * SPACING, y }));
}

/** A row that folds back and forth once it would be too long to read. */
export function snake(n: number): Point[] {
  const columns = Math.max(12, Math.ceil(Math.sqrt(1.6 * n)));
  return lattice(n, columns).map(({ x, y }) => ({
    x: (y / SPACING) % 2 ? (columns - 1) * SPACING - x : x,
    y,
  }));
}

/** A Mycielskian in three layers: the n originals, their shadows, the apex. */
export function threeLayers(n: number): Point[] {
  return [...row(n, 0), ...row(n, SPACING * (1.2 + n / 16)), { x: 0, y: SPACING * (2.4 + n / 4) }];
}

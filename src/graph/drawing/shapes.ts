import { SPACING, type Point } from '../diagram';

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

/** A ring on which, up to about 25 vertices, even the shortest chords pass clear of the vertices they skip. */
export function roomyRing(n: number): Point[] {
  return ring(n, Math.max(ringRadius(n), n > 4 ? Math.min(700, 1.2 * n * n) : 0));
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

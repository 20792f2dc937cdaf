import type { Graph } from './graph';

/** In drawing units; y grows downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** How far apart a drawing keeps neighbouring vertices. */
export const SPACING = 72;
/** The radius of a plain vertex and of a chosen one. */
export const VERTEX_RADIUS = 14;
export const CHOSEN_RADIUS = 18;

/** A graph as a file gives it. Labels are distinct and not empty. */
export interface LabelledGraph {
  readonly graph: Graph;
  readonly labels: readonly string[];
  readonly positions?: readonly Point[];
}

/** A graph ready to be drawn. */
export interface Diagram extends LabelledGraph {
  readonly positions: readonly Point[];
}

export function numberLabels(n: number): string[] {
  return Array.from({ length: n }, (_, v) => String(v));
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The smallest box around the points; the origin when there are none. */
export function boundingBox(points: readonly Point[]): Box {
  const { x, y } = points[0] ?? { x: 0, y: 0 };
  const box = { left: x, top: y, right: x, bottom: y };
  for (const point of points) {
    box.left = Math.min(box.left, point.x);
    box.top = Math.min(box.top, point.y);
    box.right = Math.max(box.right, point.x);
    box.bottom = Math.max(box.bottom, point.y);
  }
  return box;
}

/**
 * The control point of the quadratic curve from a to b with the given bend: that far from their midpoint,
 * to the right of the way from a to b as seen on screen. The curve's apex lies half as far out.
 */
export function controlPoint(a: Point, b: Point, bend: number): Point {
  const scale = bend / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
  return { x: (a.x + b.x) / 2 - (b.y - a.y) * scale, y: (a.y + b.y) / 2 + (b.x - a.x) * scale };
}

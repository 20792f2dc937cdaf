import { inducedSubgraph, type Graph } from './graph';

/** In drawing units; y grows downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** How far apart a drawing keeps neighbouring vertices. */
export const SPACING = 72;
/** How far from the origin a vertex may lie. */
export const FARTHEST = 1e8;
/** The radius of a plain vertex and of a chosen one. */
export const VERTEX_RADIUS = 14;
export const CHOSEN_RADIUS = 18;

/** A rectangle of cells, by its top left one. */
export interface Area {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
}

/** Cell (x, y) lies SPACING times that far from the origin. One that holds no vertex is a wall. */
export interface Floor extends Area {
  readonly kind: 'floor';
}

export interface Streets {
  readonly kind: 'streets';
  /** Each street in its true shape. It belongs to the vertices that stand at its two ends, whatever their numbers. */
  readonly courses: readonly (readonly Point[])[];
  /** Whose data it is; empty when the file does not say. */
  readonly credit: string;
}

/** What makes a drawing a map. It changes only the picture, never the graph. */
export type Ground = Floor | Streets;

/** A graph as a file gives it. Labels are distinct and not empty. */
export interface LabelledGraph {
  readonly graph: Graph;
  readonly labels: readonly string[];
  readonly positions?: readonly Point[];
  readonly ground?: Ground;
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

export function between(a: Point, b: Point, share = 0.5): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

/** Those vertices and the edges among them, without any ground. */
export function pieceOf({ graph, labels, positions }: Diagram, vertices: readonly number[]): Diagram {
  return {
    graph: inducedSubgraph(graph, vertices),
    labels: vertices.map((v) => labels[v]),
    positions: vertices.map((v) => positions[v]),
  };
}

export function centroid(points: readonly Point[]): Point {
  const mean = (axis: keyof Point): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / (points.length || 1);
  return { x: mean('x'), y: mean('y') };
}

export const shifted = (points: readonly Point[], by: Point): Point[] =>
  points.map(({ x, y }) => ({ x: x + by.x, y: y + by.y }));

export function gap(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** The point that share of the way from a to b, moved sideways: to the right, as seen on screen. */
export function beside(a: Point, b: Point, share: number, offset: number): Point {
  const scale = offset / (gap(a, b) || 1);
  const { x, y } = between(a, b, share);
  return { x: x - (b.y - a.y) * scale, y: y + (b.x - a.x) * scale };
}

/** A quadratic Bézier curve: start, control point, end. */
export type Quadratic = readonly [Point, Point, Point];

/** The curve from a to b: one quadratic for each control point, joined halfway between control points. */
export function curvePieces(a: Point, controls: readonly Point[], b: Point): Quadratic[] {
  return controls.map((control, i) => [
    i === 0 ? a : between(controls[i - 1], control),
    control,
    i === controls.length - 1 ? b : between(control, controls[i + 1]),
  ]);
}

/** The same curve as a chain of short straight lines; just [a, b] when there are no control points. */
export function flatten(a: Point, controls: readonly Point[], b: Point, linesPerPiece = 10): Point[] {
  if (controls.length === 0) return [a, b];
  const points = [a];
  for (const [start, control, end] of curvePieces(a, controls, b)) {
    for (let i = 1; i <= linesPerPiece; i++) {
      const t = i / linesPerPiece;
      points.push(between(between(start, control, t), between(control, end, t), t));
    }
  }
  return points;
}

export function gapToSegment(point: Point, a: Point, b: Point): number {
  const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
  return gap(point, between(a, b, Math.max(0, Math.min(1, along / (gap(a, b) ** 2 || 1)))));
}

/** To the line through the points, as `flatten` gives them. */
export const gapToCourse = (point: Point, course: readonly Point[]): number =>
  course.reduce(
    (least, end, i) => Math.min(least, gapToSegment(point, course[Math.max(0, i - 1)], end)),
    Infinity,
  );

/** Halfway along the points of a curve, and `offset` to its side. */
export function besideMiddle(course: readonly Point[], offset: number): Point {
  const half = (course.length - 1) / 2;
  const [a, b] = [course[Math.ceil(half) - 1], course[Math.floor(half) + 1]];
  return beside(a, b, 0.5, offset);
}

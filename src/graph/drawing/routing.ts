import {
  beside,
  between,
  boundingBox,
  CHOSEN_RADIUS,
  flatten,
  gap,
  gapToSegment,
  SPACING,
  type Box,
  type Point,
} from '../diagram';
import type { Pair } from '../graph';
import { PointIndex } from './point-index';

const CLEARANCE = CHOSEN_RADIUS + 3;
/** Room for a blocker's ring, in its radii. Coming nearer than this to a shunned vertex counts double. */
const SHUNNING = 1.6;
/** Past this many edges, only those that hit a vertex squarely are bent, as on a torus. */
const MANY_EDGES = 450;
/** Routing runs while drawing, so it gives up after looking at this many stretches of line. */
const WORK_BUDGET = 80_000;

/** How far an arc may swing out of a large drawing. */
export const ARC_MARGIN = 72;

/** A `snug` drawing that is so deep keeps its arcs inside, and has a margin for its vertices alone. */
const SNUG = { depth: 3 * SPACING, margin: 22 };

/** The margin that holds every arc, along a side of this length. A drawing in one line has no inside for them to swing to. */
export const arcRoom = (length: number, depth: number, snug = false): number =>
  snug && depth >= SNUG.depth
    ? SNUG.margin
    : Math.min(34 + 0.11 * Math.min(length, 900), Math.max(ARC_MARGIN + 12, 140 - depth));

/** Of that margin, for the width of the line. */
const SPARE = 6;

/** How far a detour swings out, in the order tried: a bow, or for long edges a flat loop between two rows. */
const DETOURS: readonly (readonly [shape: 'bow' | 'loop', swing: number])[] = [
  ['bow', 24],
  ['bow', 30],
  ['bow', 37],
  ['loop', 36],
  ['bow', 46],
  ['loop', 48],
  ['bow', 12],
  ['bow', 60],
  ['bow', 80],
  ['bow', 105],
];

/** The chosen vertices, and how far from their centres to keep. */
interface Shunned {
  readonly vertices: ReadonlySet<number>;
  readonly distance: number;
  readonly snug: boolean;
}

/** Finds curves that keep lines off the vertices that they do not end at. */
export class Router {
  private readonly index: PointIndex;
  private readonly centre: Point;
  private readonly box: Box;
  private work = 0;

  constructor(private readonly positions: readonly Point[]) {
    this.index = new PointIndex(positions);
    this.box = boundingBox(positions);
    this.centre = positions.reduce((mean, point, v) => between(mean, point, 1 / (v + 1)), { x: 0, y: 0 });
  }

  /** The control points of each edge; none where the straight line is clear. */
  edges(edges: readonly Pair[]): Point[][] {
    const tolerated = edges.length > MANY_EDGES ? 1 : CLEARANCE - 2;
    // With over three edges a vertex on a large graph, hardly any single edge can be made out.
    const budget =
      edges.length > Math.max(4 * MANY_EDGES, 3 * this.positions.length) ? WORK_BUDGET / 8 : WORK_BUDGET;
    return edges.map((edge) =>
      this.work > budget || this.clearance(edge, []) >= tolerated ? [] : this.clearest(edge, DETOURS, -1),
    );
  }

  /** A bow that joins a pair. It swings wider than an edge would, to the outside, and above all clear of chosen vertices. */
  arc(pair: Pair, chosen: ReadonlySet<number>, chosenRadius: number, snug = false): Point[] {
    const swing = 26 + 0.11 * gap(this.positions[pair[0]], this.positions[pair[1]]);
    const swings = [1, 1.2, 0.8, 1.45, 0.6].map((factor) => swing * factor);
    return this.clearest(
      pair,
      [...swings, Math.min(0.4 * swing, ARC_MARGIN)].map((each) => ['bow', each]),
      this.outside(pair),
      // The index is searched this far around each stretch, so it must not grow with the drawing.
      { vertices: chosen, distance: Math.min(2 * SPACING, SHUNNING * chosenRadius), snug },
    );
  }

  private isInView([u, v]: Pair, controls: readonly Point[], snug: boolean): boolean {
    const { left, top, right, bottom } = this.box;
    const curve = boundingBox(flatten(this.positions[u], controls, this.positions[v], 6));
    return (
      Math.max(left - curve.left, curve.right - right) + SPARE <= arcRoom(bottom - top, right - left, snug) &&
      Math.max(top - curve.top, curve.bottom - bottom) + SPARE <= arcRoom(right - left, bottom - top, snug)
    );
  }

  private outside([u, v]: Pair): number {
    const [a, b] = [this.positions[u], this.positions[v]];
    return gap(beside(a, b, 0.5, 1), this.centre) > gap(beside(a, b, 0.5, -1), this.centre) + 1e-6 ? 1 : -1;
  }

  private clearest(pair: Pair, detours: typeof DETOURS, firstSide: number, shunned?: Shunned): Point[] {
    const [a, b] = [this.positions[pair[0]], this.positions[pair[1]]];
    let best: Point[] = [];
    let most = -Infinity;
    for (const [shape, swing] of detours) {
      for (const offset of [swing * firstSide, -swing * firstSide]) {
        const controls =
          shape === 'bow'
            ? [beside(a, b, 0.5, 2 * offset)]
            : [beside(a, b, 0, offset), beside(a, b, 1, offset)];
        // The view is fitted to the edges, but arcs come and go within it.
        if (shunned && !this.isInView(pair, controls, shunned.snug)) continue;
        const clearance = this.clearance(pair, controls, most, shunned);
        if (clearance >= CLEARANCE) return controls;
        if (clearance > most) [best, most] = [controls, clearance];
      }
    }
    return best;
  }

  /** How near the curve comes to another vertex, up to CLEARANCE. Stops early once that is `floor` or less. */
  private clearance([u, v]: Pair, controls: readonly Point[], floor = 0, shunned?: Shunned): number {
    const points = flatten(this.positions[u], controls, this.positions[v], 6);
    let least = CLEARANCE;
    for (let i = 1; i < points.length; i++) {
      const [a, b] = [points[i - 1], points[i]];
      const length = gap(a, b);
      const stretches = Math.min(200, Math.ceil(length / SPACING));
      for (let k = 0; k < stretches && least > floor; k++, this.work++) {
        const reach = Math.min(SPACING, length / stretches) / 2 + (shunned?.distance ?? CLEARANCE);
        const middle = between(a, b, (k + 0.5) / stretches);
        this.index.near(middle, reach, (w) => {
          if (w === u || w === v || gap(this.positions[w], middle) > reach) return;
          const distance = gapToSegment(this.positions[w], a, b);
          least = Math.min(
            least,
            shunned?.vertices.has(w) ? CLEARANCE + 2 * (distance - shunned.distance) : distance,
          );
        });
      }
    }
    return least;
  }
}

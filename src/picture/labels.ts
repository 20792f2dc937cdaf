// Makes labels readable at the zoom in use: short ones fill their vertex, and long ones go wherever there is room.
import { boundingBox, VERTEX_RADIUS, type Box } from '../graph/diagram';
import { ARC_MARGIN } from '../graph/drawing/routing';
import { degree, verticesOf, type Graph } from '../graph/graph';
import { figureLabel, textWidth } from './geometry';
import { LABEL_GAP, SMALLEST_TEXT, type PictureVertex, type Side } from './picture';
import type { Style } from './vertex-looks';

const SIDES: readonly Side[] = ['below', 'above', 'right', 'left'];
/** The largest font that fits in a circle, in radii, by the number of characters. */
const FILL = [0, 1.4, 1.25, 1];
/** Up to this many vertices, a name may cover a vertex rather than be left out. */
const FEW_VERTICES = 60;
/** With fewer pixels than this between vertices, one could not tell whose name it is. */
const LEAST_SPACING = 10;

interface Claim extends Box {
  readonly vertex: number;
  readonly side?: Side;
}

/** The boxes that are taken, in a grid for finding them quickly. */
class Claims {
  private readonly cells = new Map<string, Set<Claim>>();

  constructor(private readonly cellSize: number) {}

  private cellsOf({ left, top, right, bottom }: Box): Set<Claim>[] {
    const [first, upper, last, lower] = [left, top, right, bottom].map((at) =>
      Math.floor(at / this.cellSize),
    );
    const found: Set<Claim>[] = [];
    for (let column = first; column <= last; column++) {
      for (let row = upper; row <= lower; row++) {
        const cell = this.cells.get(`${column} ${row}`) ?? new Set();
        this.cells.set(`${column} ${row}`, cell);
        found.push(cell);
      }
    }
    return found;
  }

  add(claim: Claim): void {
    for (const cell of this.cellsOf(claim)) cell.add(claim);
  }

  remove(claim: Claim): void {
    for (const cell of this.cellsOf(claim)) cell.delete(claim);
  }

  under(box: Box): Claim[] {
    return this.cellsOf(box)
      .flatMap((cell) => [...cell])
      .filter((c) => c.left < box.right && box.left < c.right && c.top < box.bottom && box.top < c.bottom);
  }
}

/** Hubs are served first, so that names stay put as the set changes; a chosen vertex then takes a place if it must. */
function findSides(graph: Graph, vertices: readonly PictureVertex[], style: Style): Map<number, Side> {
  const { nameSize, vertexScale, spacing, pixel } = style;
  const sides = new Map<number, Side>();
  const named = verticesOf(graph).filter((v) => vertices[v].text?.place === 'below');
  const radius = vertexScale * VERTEX_RADIUS;
  // A few long names should not stand out where the short ones cannot be read.
  const tooSmall =
    2 * named.length < graph.n ? radius < SMALLEST_TEXT * pixel : spacing < LEAST_SPACING * pixel;
  if (named.length === 0 || (tooSmall && graph.n > FEW_VERTICES)) return sides;
  const { left, right } = boundingBox(vertices);
  const margin = ARC_MARGIN + 8 * pixel;
  const claims = new Claims(6 * Math.max(nameSize, radius));
  const boxAround = (x: number, y: number, across: number, down: number): Box => {
    return { left: x - across, right: x + across, top: y - down, bottom: y + down };
  };
  vertices.forEach(({ x, y }, vertex) =>
    claims.add({ vertex, ...boxAround(x, y, 0.85 * radius, 0.85 * radius) }),
  );

  const place = (vertex: number, mayCover: (claim: Claim) => boolean, reach = margin): void => {
    const { x, y } = vertices[vertex];
    const [across, down] = [
      nameSize * (0.46 * textWidth(figureLabel(vertices[vertex])) + 0.2),
      0.55 * nameSize,
    ];
    const [dx, dy] = [radius + LABEL_GAP + across, radius + LABEL_GAP + down];
    const centres = { below: [x, y + dy], above: [x, y - dy], right: [x + dx, y], left: [x - dx, y] };
    for (const side of sides.has(vertex) ? [] : SIDES) {
      const claim = { vertex, side, ...boxAround(centres[side][0], centres[side][1], across, down) };
      const covered = claims.under(claim);
      if (claim.left < left - reach || claim.right > right + reach || !covered.every(mayCover)) continue;
      for (const other of covered.filter(({ side }) => side)) {
        claims.remove(other);
        sides.delete(other.vertex);
      }
      claims.add(claim);
      sides.set(vertex, side);
      return;
    }
  };
  const isChosen = (v: number): boolean => vertices[v].roles.includes('chosen');
  named.sort((a, b) => degree(graph, b) - degree(graph, a));
  for (const v of named) place(v, () => false);
  for (const reach of graph.n <= FEW_VERTICES ? [margin, Infinity] : [])
    for (const v of named) place(v, ({ side }) => !side, reach);
  for (const v of named.filter(isChosen)) place(v, ({ vertex, side }) => !!side && !isChosen(vertex));
  return sides;
}

/** With `exactly`, no label is larger than the style's. */
export function fitLabels(
  graph: Graph,
  vertices: readonly PictureVertex[],
  style: Style,
  exactly: boolean,
): PictureVertex[] {
  const { nameSize, pixel } = style;
  const sides = findSides(graph, vertices, style);
  return vertices.map((vertex, v) => {
    const { text, label, radius } = vertex;
    const place = text?.place === 'inside' ? text.place : sides.get(v);
    if (!text || !place || nameSize === 0) return { ...vertex, text: null };
    const fitting = place === 'inside' ? Math.min(nameSize, FILL[label.length] * radius) : nameSize;
    const size = exactly || place !== 'inside' ? fitting : Math.max(text.size, fitting);
    return { ...vertex, text: exactly || size >= SMALLEST_TEXT * pixel ? { ...text, place, size } : null };
  });
}

import { type Box, type Point, beside, between, boundingBox, flatten, gap } from '../graph/diagram';
import { oneLine } from '../graph/text';
import {
  LABEL_GAP,
  RING_GAP,
  type Picture,
  type PictureLine,
  type PictureText,
  type PictureVertex,
} from './picture';

const MARGIN = 12;
const LONGEST_LABEL = 80;

/** The part of a picture that a figure shows, and how many CSS pixels a drawing unit takes in it. */
export interface Page {
  readonly box: Box;
  readonly zoom: number;
}

/** Half the width of a vertex's ring, to the middle of its stroke. */
export function ringRadius({ radius, border, ring, shape }: PictureVertex): number {
  const clearance = border.width / 2 + RING_GAP + (ring?.width ?? 0) / 2;
  return radius + clearance * (shape === 'diamond' ? Math.SQRT2 : 1);
}

/** From the centre of a vertex to the outside of its border or ring. */
function reach(vertex: PictureVertex): number {
  return vertex.ring ? ringRadius(vertex) + vertex.ring.width / 2 : vertex.radius + vertex.border.width / 2;
}

/** How far the middle of a label lies below the centre of its vertex. */
function labelDrop(vertex: PictureVertex): number {
  const { place, size = 0 } = vertex.text ?? {};
  return (place === 'below' ? 1 : place === 'above' ? -1 : 0) * (reach(vertex) + LABEL_GAP + size / 2);
}

/** Where a vertex's label stands, as free text; nothing if it has none. */
export function labelText(vertex: PictureVertex): PictureText[] {
  if (!vertex.text) return [];
  const { place, size, colour } = vertex.text;
  const side = place === 'right' ? 1 : place === 'left' ? -1 : 0;
  return [
    {
      ...{
        size,
        colour,
        lines: [figureLabel(vertex)],
        role: place === 'inside' ? 'inner label' : 'outer label',
      },
      x: vertex.x + side * (reach(vertex) + LABEL_GAP),
      y: vertex.y + labelDrop(vertex),
      anchor: side === 0 ? 'middle' : side > 0 ? 'start' : 'end',
    },
  ];
}

/** The label as a figure shows it: one line, and not endless. */
export function figureLabel({ label }: PictureVertex): string {
  const characters = [...oneLine(label)];
  return characters.slice(0, LONGEST_LABEL).join('') + (characters.length > LONGEST_LABEL ? '…' : '');
}

/** In multiples of the font size, on the generous side, since the viewer chooses the font. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (character > '\u2000') width += 1.2;
    else if (/[MWmw@%]/.test(character)) width += 1;
    else if (/[ fijlrtI.,:;'!()]/.test(character)) width += 0.36;
    else width += /[a-z\d]/.test(character) ? 0.62 : 0.76;
  }
  return width;
}

/** The corners of a line's arrowhead, whose tip lies just inside its vertex and so hides the line's blunt end. */
export function arrowHead({ vertices }: Picture, { u, v, controls, stroke }: PictureLine): Point[] {
  const [from, to] = [controls.at(-1) ?? vertices[u], vertices[v]];
  const back = (length: number): number => (to.radius + length) / (gap(to, from) || 1);
  const wing = (side: number): Point => beside(to, from, back(4 * stroke.width), side * 2.2 * stroke.width);
  return [between(to, from, back(-0.8 * stroke.width)), wing(1), wing(-1)];
}

/** The wedges of a vertex, each as the corners of a polygon. */
export function wedgeShapes({
  x,
  y,
  radius,
  border,
  wedges,
}: PictureVertex): { colour: string; corners: Point[] }[] {
  const inner = radius - border.width / 2;
  let start = 0;
  return wedges.map(({ colour, share }) => {
    const sides = Math.ceil(32 * share);
    const rim = Array.from({ length: sides + 1 }, (_, i) => {
      const angle = 2 * Math.PI * (start + (share * i) / sides);
      return { x: x + inner * Math.sin(angle), y: y - inner * Math.cos(angle) };
    });
    start += share;
    return { colour, corners: [{ x, y }, ...rim] };
  });
}

/** A box around every vertex, ring, label and curve, with a margin. */
export function pictureBox(picture: Picture): Box {
  const { vertices, lines, areas = [], traces = [], texts = [] } = picture;
  const corners: Point[] = [];
  const cover = ({ x, y }: Point, across: number, down = across): void => {
    corners.push({ x: x - across, y: y - down }, { x: x + across, y: y + down });
  };
  for (const { left, top, right, bottom } of areas[0]?.boxes ?? [])
    corners.push({ x: left, y: top }, { x: right, y: bottom });
  for (const vertex of vertices) cover(vertex, Math.max(reach(vertex), vertex.halo?.radius ?? 0));
  for (const {
    x,
    y,
    size,
    anchor,
    lines: [first],
  } of [...vertices.flatMap(labelText), ...tagsOf(picture), ...texts]) {
    const half = (size * textWidth(first)) / 2;
    cover({ x: x + { start: half, middle: 0, end: -half }[anchor], y }, half, 0.7 * size);
  }
  for (const { points, stroke } of traces) for (const point of points) cover(point, stroke.width / 2);
  for (const { u, v, controls, stroke } of lines) {
    if (controls.length > 0)
      for (const point of flatten(vertices[u], controls, vertices[v])) cover(point, stroke.width);
  }
  const { left, top, right, bottom } = boundingBox(corners);
  return { left: left - MARGIN, top: top - MARGIN, right: right + MARGIN, bottom: bottom + MARGIN };
}

/** Rounded, without trailing zeros. */
export function rounded(value: number, places = 2): string {
  return String(Number(value.toFixed(places)));
}

/** Consecutive items with the same key, together. */
export function runsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const runs: [string, Item[]][] = [];
  for (const item of items) {
    const key = keyOf(item);
    if (runs.at(-1)?.[0] !== key) runs.push([key, []]);
    runs[runs.length - 1][1].push(item);
  }
  return runs;
}

export const tagsOf = ({ lines }: Picture): PictureText[] => lines.flatMap(({ tag }) => tag ?? []);

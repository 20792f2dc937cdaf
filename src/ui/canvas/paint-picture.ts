import { curvePieces, type Point } from '../../graph/diagram';
import { arrowHead, labelText, ringRadius, tagsOf, wedgeShapes } from '../../picture/geometry';
import {
  DASHES,
  SMALLEST_TEXT,
  type Picture,
  type PictureText,
  type PictureVertex,
  type Stroke,
} from '../../picture/picture';

type Pen = CanvasRenderingContext2D;

/** In pixels: how far a vertex and its name may reach into the view from outside. */
const OVERHANG = 300;

function strokeWith(pen: Pen, { colour, width, dash }: Stroke): void {
  [pen.strokeStyle, pen.lineWidth] = [colour, width];
  pen.setLineDash(DASHES[dash]?.map((part) => part * width) ?? []);
  pen.stroke();
}

function fillWith(pen: Pen, colour: string): void {
  pen.fillStyle = colour;
  pen.fill();
}

function tracePolygon(pen: Pen, corners: readonly Point[]): void {
  pen.beginPath();
  for (const { x, y } of corners) pen.lineTo(x, y);
  pen.closePath();
}

function traceShape(pen: Pen, { x, y, shape }: Pick<PictureVertex, 'x' | 'y' | 'shape'>, r: number): void {
  pen.beginPath();
  if (shape === 'circle') pen.arc(x, y, r, 0, 2 * Math.PI);
  else if (shape === 'square') pen.rect(x - r, y - r, 2 * r, 2 * r);
  else
    tracePolygon(pen, [
      { x: x - r, y },
      { x, y: y - r },
      { x: x + r, y },
      { x, y: y + r },
    ]);
}

/** Paints what lies under a picture's lines: its areas and its traces. */
export function paintGround(pen: Pen, { areas = [], traces = [] }: Pick<Picture, 'areas' | 'traces'>): void {
  for (const { boxes, fill } of areas) {
    pen.beginPath();
    for (const { left, top, right, bottom } of boxes) pen.rect(left, top, right - left, bottom - top);
    fillWith(pen, fill);
  }
  pen.lineCap = pen.lineJoin = 'round';
  for (const { points, stroke } of traces) {
    pen.beginPath();
    for (const { x, y } of points) pen.lineTo(x, y);
    strokeWith(pen, stroke);
  }
  pen.lineCap = 'butt';
}

/** Filling two shapes is much quicker than stroking one. */
function paintBody(pen: Pen, vertex: PictureVertex): void {
  const { radius, fill, border, shape } = vertex;
  const rim = border.dash === 'solid' && shape !== 'diamond' ? border.width / 2 : 0;
  if (rim > 0) {
    traceShape(pen, vertex, radius + rim);
    fillWith(pen, border.colour);
    if (border.colour === fill) return;
  }
  traceShape(pen, vertex, Math.max(0, radius - rim));
  fillWith(pen, fill);
  if (rim === 0 && border.width > 0) strokeWith(pen, border);
}

export function paintLines(pen: Pen, { vertices, lines }: Pick<Picture, 'vertices' | 'lines'>): void {
  for (const line of lines) {
    const [from, to] = [vertices[line.u], vertices[line.v]];
    pen.beginPath();
    pen.moveTo(from.x, from.y);
    for (const [, control, end] of curvePieces(from, line.controls, to))
      pen.quadraticCurveTo(control.x, control.y, end.x, end.y);
    pen.lineTo(to.x, to.y);
    strokeWith(pen, line.stroke);
  }
}

/**
 * Paints a picture in the pen's own coordinates, without its ground and texts. A vertex with no mark goes without its
 * name if that would have fewer pixels than `smallestPlain`.
 */
export function paintPicture(pen: Pen, picture: Picture, smallestPlain = SMALLEST_TEXT): void {
  const { vertices, lines } = picture;
  for (const { x, y, halo } of vertices) {
    if (!halo) continue;
    traceShape(pen, { x, y, shape: 'circle' }, halo.radius);
    fillWith(pen, halo.colour);
  }
  paintLines(pen, picture);
  [pen.textBaseline, pen.lineJoin] = ['middle', 'round'];
  const { a: scale, e: shiftX, f: shiftY } = pen.getTransform();
  const isInView = ({ x, y }: Point): boolean =>
    Math.abs(x * scale + shiftX - pen.canvas.width / 2) < pen.canvas.width / 2 + OVERHANG &&
    Math.abs(y * scale + shiftY - pen.canvas.height / 2) < pen.canvas.height / 2 + OVERHANG;
  let fontSize = 0;
  const write = (label: PictureText): void => {
    if (label.size !== fontSize) pen.font = `${(fontSize = label.size)}px Helvetica, Arial, sans-serif`;
    pen.fillStyle = label.colour;
    pen.textAlign = label.anchor === 'middle' ? 'center' : label.anchor;
    if (label.role === 'outer label') {
      [pen.strokeStyle, pen.lineWidth] = [picture.background, 0.3 * label.size];
      pen.setLineDash([]);
      pen.strokeText(label.lines[0], label.x, label.y);
    }
    pen.fillText(label.lines[0], label.x, label.y);
  };
  for (const vertex of vertices) {
    const { ring, roles } = vertex;
    if (vertex.radius === 0 || !isInView(vertex)) continue;
    paintBody(pen, vertex);
    for (const { corners, colour } of wedgeShapes(vertex)) {
      tracePolygon(pen, corners);
      fillWith(pen, colour);
    }
    if (ring) {
      traceShape(pen, vertex, ringRadius(vertex));
      strokeWith(pen, ring);
    }
    for (const label of labelText(vertex))
      if (label.size * scale >= (roles.length > 0 ? SMALLEST_TEXT : smallestPlain)) write(label);
  }
  tagsOf(picture).forEach(write);
  for (const line of lines.filter(({ arrow }) => arrow)) {
    tracePolygon(pen, arrowHead(picture, line));
    fillWith(pen, line.stroke.colour);
  }
  pen.setLineDash([]);
}

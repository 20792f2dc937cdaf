// The plain edges of a large graph, any shorthand for edges and the ground of a map. They have a layer of their own, since
// Cytoscape redraws every element whenever one changes, so that with thousands of edges each click would be slow.
import { curvePieces } from '../../graph/diagram';
import { SMALLEST_TEXT, type Picture, type PictureLine, type PictureTrace } from '../../picture/picture';
import type { Painting } from './layer';
import { paintGround } from './paint-picture';

export type Backdrop = Omit<Picture, 'background'>;

const isSameTrace = ({ points, stroke }: PictureTrace, other?: PictureTrace): boolean =>
  stroke.colour === other?.stroke.colour &&
  stroke.width === other.stroke.width &&
  (points === other.points || JSON.stringify(points) === JSON.stringify(other.points));

const isSameLine = ({ u, v, controls, stroke }: PictureLine, other: PictureLine): boolean =>
  other.u === u &&
  other.v === v &&
  other.controls === controls &&
  other.stroke.colour === stroke.colour &&
  other.stroke.width === stroke.width;

export function isSameBackdrop({ lines, areas, traces = [], texts }: Backdrop, other: Backdrop): boolean {
  return (
    lines.length === other.lines.length &&
    lines.every((line, i) => isSameLine(line, other.lines[i])) &&
    traces.length === (other.traces?.length ?? 0) &&
    traces.every((trace, i) => isSameTrace(trace, other.traces?.[i])) &&
    JSON.stringify([areas, texts]) === JSON.stringify([other.areas, other.texts])
  );
}

/** Null if there is nothing on it. */
export function backdropPainting(backdrop: Backdrop): Painting | null {
  const { lines, vertices, areas, traces, texts = [] } = backdrop;
  if (![lines, areas, traces, texts].some((parts) => parts?.length)) return null;
  return (pen, zoom) => {
    paintGround(pen, backdrop);
    pen.textBaseline = 'middle';
    for (const { size, colour, anchor, ...text } of texts.filter(
      ({ size }) => size * zoom >= SMALLEST_TEXT,
    )) {
      [pen.font, pen.fillStyle] = [`${size}px Helvetica, Arial, sans-serif`, colour];
      pen.textAlign = anchor === 'middle' ? 'center' : anchor;
      pen.fillText(text.lines[0], text.x, text.y);
    }
    // One stroke a line: a single path with thousands of crossings is far slower to fill.
    lines.forEach(({ u, v, controls, stroke }, i) => {
      if (stroke !== lines[i - 1]?.stroke)
        [pen.strokeStyle, pen.lineWidth] = [stroke.colour, Math.min(stroke.width, 2.5 / zoom)];
      pen.beginPath();
      pen.moveTo(vertices[u].x, vertices[u].y);
      for (const [, control, end] of curvePieces(vertices[u], controls, vertices[v]))
        pen.quadraticCurveTo(control.x, control.y, end.x, end.y);
      pen.lineTo(vertices[v].x, vertices[v].y);
      pen.stroke();
    });
  };
}

// A set on a small drawing of its graph.
import { boundingBox, type Diagram, type Point } from '../../../graph/diagram';
import { typicalGap } from '../../../graph/drawing/spacing';
import { edgesOf, members } from '../../../graph/graph';
import { mix, type Palette } from '../../../picture/palette';
import { routesOf } from '../../../picture/routes';
import type { Card } from '../../../solvers/playback/insets';
import { badInk, disc, goodInk, write, type Pen, type Rect, type Surface } from './painting';

const MOST_EDGES = 1500;
const BASE_PIXELS = 128;

/** A drawing scaled into the unit square. */
interface Miniature {
  readonly points: readonly Point[];
  readonly place: (point: Point) => Point;
  readonly radius: number;
  /** Its height over its width, kept within what a card can be. */
  readonly aspect: number;
  /** Its edges, by palette and size. */
  readonly bases: Map<string, HTMLCanvasElement>;
}

const miniatures = new WeakMap<Diagram, Miniature>();

export function miniatureOf(diagram: Diagram): Miniature {
  let miniature = miniatures.get(diagram);
  if (miniature) return miniature;
  const { left, top, right, bottom } = boundingBox(diagram.positions);
  const gap = typicalGap(diagram.positions);
  const [width, height] = [right - left + 1.5 * gap, bottom - top + 1.5 * gap];
  const aspect = Math.max(0.4, Math.min(1.4, height / width));
  const scale = Math.min(1 / width, aspect / height);
  const place = ({ x, y }: Point): Point => ({
    x: 0.5 + (x - (left + right) / 2) * scale,
    y: 0.5 + ((y - (top + bottom) / 2) * scale) / aspect,
  });
  miniature = {
    points: diagram.positions.map(place),
    place,
    aspect,
    radius: Math.min(0.075, 0.43 * gap * scale),
    bases: new Map(),
  };
  miniatures.set(diagram, miniature);
  return miniature;
}

/** The bare graph, drawn once for each size of card. */
function baseOf({ diagram, palette }: Surface, width: number): HTMLCanvasElement {
  const { points, place, aspect, bases } = miniatureOf(diagram);
  const pixels = Math.min(3 * BASE_PIXELS, Math.max(8, Math.round(width)));
  const key = `${palette.background} ${pixels}`;
  const known = bases.get(key);
  if (known) return known;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: pixels,
    height: Math.round(pixels * aspect),
  });
  const pen = canvas.getContext('2d');
  if (pen) {
    pen.fillStyle = palette.background;
    pen.fillRect(0, 0, canvas.width, canvas.height);
    [pen.strokeStyle, pen.lineWidth] = [
      mix(palette.edge, palette.background, 0.45),
      Math.max(0.6, pixels / 110),
    ];
    const { walls, tiled } = routesOf(diagram);
    pen.fillStyle = mix(palette.wall, palette.background, 0.45);
    for (const { left, top, right, bottom } of walls) {
      const [from, to] = [place({ x: left, y: top }), place({ x: right, y: bottom })];
      pen.fillRect(
        from.x * canvas.width,
        from.y * canvas.height,
        (to.x - from.x) * canvas.width,
        (to.y - from.y) * canvas.height,
      );
    }
    for (const [u, v] of edgesOf(diagram.graph)
      .filter((_, i) => !tiled[i])
      .slice(0, MOST_EDGES)) {
      pen.beginPath();
      for (const end of [u, v]) pen.lineTo(points[end].x * canvas.width, points[end].y * canvas.height);
      pen.stroke();
    }
  }
  if (bases.size > 20) bases.clear();
  bases.set(key, canvas);
  return canvas;
}

/** Vertices in one colour, wholly or only in their right halves. */
export type Layer = readonly [vertices: readonly number[], colour: string, part?: 'half'];

/** `restWidth` is its width when it is not moving. */
export function paintThumbnail(
  pen: Pen,
  surface: Surface,
  rect: Rect,
  restWidth: number,
  layers: readonly Layer[],
  news?: Card['news'],
): void {
  const { points, radius: share } = miniatureOf(surface.diagram);
  const { x, y, width, height } = rect;
  const radius = Math.max(0.7, share * width);
  pen.drawImage(baseOf(surface, restWidth * pen.getTransform().a), x, y, width, height);
  for (const [vertices, colour, part] of layers) {
    pen.fillStyle = colour;
    // Tiny squares look the same as tiny discs, and are far quicker to fill.
    for (const v of vertices) {
      const [px, py] = [x + points[v].x * width, y + points[v].y * height];
      if (part) {
        pen.beginPath();
        pen.arc(px, py, radius, -Math.PI / 2, Math.PI / 2);
        pen.fill();
      } else if (radius < 2.2) pen.fillRect(px - 0.9 * radius, py - 0.9 * radius, 1.8 * radius, 1.8 * radius);
      else disc(pen, { x: px, y: py }, radius, colour);
    }
  }
  if (!news) return;
  const { clear, invisible, background } = surface.palette;
  const at = (v: number): Point => ({ x: x + points[v].x * width, y: y + points[v].y * height });
  // Many changes would run together, so they are drawn no larger than the rest.
  const grown = news.gained.length + news.lost.length > 6 ? 0 : 1;
  for (const v of news.lost) disc(pen, at(v), radius + grown - 0.5, background, invisible, 1 + 0.6 * grown);
  for (const v of news.gained) disc(pen, at(v), radius + 1.8 * grown, clear);
}

export const labelHeight = (width: number): number => Math.max(11, Math.min(21, 0.26 * width));

export function outline(pen: Pen, { x, y, width, height }: Rect, colour: string, thickness: number): void {
  [pen.strokeStyle, pen.lineWidth] = [colour, thickness];
  pen.strokeRect(x, y, width, height);
}

export const validityInk = ({ pairs }: Card, palette: Palette): string =>
  (pairs === 0 ? goodInk : badInk)(palette);

export interface CardLook {
  readonly restWidth: number;
  readonly colour?: string;
  /** A heavy frame in this colour. */
  readonly frame?: string;
}

/** An individual: its set, and under it its size, with a tick if it is valid. A newcomer's label is filled in, unless it is a copy. */
export function paintCard(
  pen: Pen,
  surface: Surface,
  rect: Rect,
  card: Card,
  { restWidth, colour, frame }: CardLook,
): void {
  const { palette } = surface;
  const band = labelHeight(restWidth);
  const { x, y, width } = rect;
  const height = rect.height - band;
  paintThumbnail(
    pen,
    surface,
    { x, y, width, height },
    restWidth,
    [[members(card.genes), colour ?? palette.chosen]],
    card.news && card.news.gained.length + card.news.lost.length <= 6 ? card.news : undefined,
  );
  const ink = validityInk(card, palette);
  const isNew = card.news && !card.copy;
  pen.fillStyle = isNew ? ink : palette.background;
  pen.fillRect(x, y + height, width, band);
  const lettering = {
    colour: isNew ? palette.background : ink,
    size: Math.round(0.76 * band),
    room: width - 2,
  };
  const label = `${card.pairs === 0 ? '✓' : '✗'} ${card.size}`;
  write(pen, label, x + width / 2, y + height + band / 2 + 0.5, { ...lettering, bold: true });
  outline(pen, rect, frame ?? (isNew ? ink : palette.edge), frame ? 3 : 1);
}

// What the insets share: they are painted on a canvas, the same for the screen and for an animation.
import type { Diagram, Point } from '../../../graph/diagram';
import { mix, type Palette } from '../../../picture/palette';

export type Pen = CanvasRenderingContext2D;

export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

/** No valid set is larger: μ, or else an upper bound. */
export interface Limit {
  readonly value: number;
  readonly label: string;
}

export interface Surface {
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
  readonly diagram: Diagram;
  readonly limit?: Limit;
}

/** A part of a painting that glides when the next painting has the same key in another place. */
export interface Tile {
  readonly key: string;
  readonly rect: Rect;
  /** Where a new tile comes from: the tile of that key in the painting before, or failing that this place. */
  readonly from?: { readonly key?: string; readonly rect?: Rect };
  /** What a click on it picks. */
  readonly pick?: number;
  paint(pen: Pen, rect: Rect): void;
}

export interface Painting {
  /** Whatever lies under the tiles and does not move. */
  paint(pen: Pen): void;
  readonly tiles: readonly Tile[];
  /** Its tiles belong to what lies under them, so they do not glide. */
  readonly fixed?: boolean;
}

export const muted = ({ ink, background }: Palette): string => mix(ink, background, 0.27);
export const faint = ({ ink, background }: Palette): string => mix(ink, background, 0.88);
/** The colours of valid and invalid, dark enough for small text. */
export const goodInk = ({ clear, ink }: Palette): string => mix(clear, ink, 0.3);
export const badInk = ({ invisible, ink }: Palette): string => mix(invisible, ink, 0.22);

export interface Lettering {
  readonly colour: string;
  readonly size: number;
  readonly align?: CanvasTextAlign;
  readonly bold?: boolean;
  /** It is squeezed to this width. */
  readonly room?: number;
}

export const fontOf = (size: number, bold = false): string =>
  `${bold ? 620 : 450} ${size}px "Inter Variable", system-ui, sans-serif`;

/** (x, y) is at the middle of the text's height. */
export function write(
  pen: Pen,
  text: string,
  x: number,
  y: number,
  { colour, size, align = 'center', bold, room }: Lettering,
): void {
  const font = fontOf(size, bold);
  // Setting a font is slow, even to the one in use.
  if (fonts.get(pen) !== font) fonts.set(pen, (pen.font = font));
  [pen.fillStyle, pen.textAlign, pen.textBaseline] = [colour, align, 'middle'];
  pen.fillText(text, x, y, room);
}

const fonts = new WeakMap<Pen, string>();

/** Call when the pen's state has been reset or restored. */
export const forgetFont = (pen: Pen): boolean => fonts.delete(pen);

export function disc(
  pen: Pen,
  { x, y }: Point,
  radius: number,
  fill: string,
  stroke?: string,
  width = 1.5,
): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fillStyle = fill;
  pen.fill();
  if (!stroke) return;
  [pen.strokeStyle, pen.lineWidth] = [stroke, width];
  pen.stroke();
}

export function segment(
  pen: Pen,
  from: Point,
  to: Point,
  colour: string,
  width: number,
  dashes: number[] = [],
): void {
  pen.beginPath();
  pen.moveTo(from.x, from.y);
  pen.lineTo(to.x, to.y);
  [pen.strokeStyle, pen.lineWidth] = [colour, width];
  pen.setLineDash(dashes);
  pen.stroke();
  pen.setLineDash([]);
}

export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

export function paintAtRest(pen: Pen, { paint, tiles }: Painting): void {
  forgetFont(pen);
  paint(pen);
  for (const tile of tiles) tile.paint(pen, tile.rect);
}

// Draws a population as a bit matrix.
import { groupColour, mix, type Palette } from '../../scene/palette';
import type { Origin, PopulationRow } from '../../solvers/playback/frame';

export const ORIGIN_COLOURS = { offspring: groupColour(0), mutant: groupColour(2) };

const GUTTER = 16;

/** One pixel a gene and one line an individual, opaque where a vertex is chosen. */
export function geneImage(rows: readonly PopulationRow[], { chosen, clear }: Palette): OffscreenCanvas {
  const n = rows[0].genes.length;
  const image = new ImageData(n, rows.length);
  const pixels = new Uint32Array(image.data.buffer);
  const [invalid, valid] = [chosen, clear].map((colour) => {
    const bytes = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    return new Uint32Array(Uint8Array.of(...bytes, 255).buffer)[0];
  });
  rows.forEach(({ genes, pairs }, i) => {
    for (let v = 0; v < n; v++) if (genes[v]) pixels[i * n + v] = pairs === 0 ? valid : invalid;
  });
  const canvas = new OffscreenCanvas(n, rows.length);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

function markOrigin(
  context: CanvasRenderingContext2D,
  origin: Origin,
  y: number,
  size: number,
  palette: Palette,
): void {
  context.beginPath();
  context.fillStyle = origin === 'survivor' ? palette.outline : ORIGIN_COLOURS[origin];
  if (origin === 'survivor') context.rect(3, y - 0.5, 7, 1);
  else if (origin === 'offspring') context.arc(6.5, y, size, 0, 2 * Math.PI);
  else
    for (const [dx, dy] of [
      [-1, -1],
      [1.4, 0],
      [-1, 1],
    ])
      context.lineTo(6 + dx * size, y + dy * size);
  context.fill();
}

export interface Matrix {
  readonly rows: readonly PopulationRow[];
  readonly image: OffscreenCanvas;
  /** The rank at which to draw each row; between two while it moves. */
  readonly ranks: readonly number[];
  readonly selected: number;
}

export function paintMatrix(
  context: CanvasRenderingContext2D,
  width: number,
  height: number,
  matrix: Matrix,
  palette: Palette,
): void {
  const { rows, image, ranks, selected } = matrix;
  const pitch = Math.max(0, height - 2) / rows.length;
  const size = Math.min(3.6, pitch / 2);
  const thickness = pitch > 4 ? pitch - 1 : pitch;
  context.imageSmoothingEnabled = image.width > width;
  rows.forEach(({ origin, pairs }, i) => {
    const top = 1 + ranks[i] * pitch;
    const middle = top + thickness / 2;
    context.fillStyle = mix(
      palette.background,
      origin === 'survivor' ? palette.outline : ORIGIN_COLOURS[origin],
      origin === 'survivor' ? 0.1 : 0.25,
    );
    context.fillRect(GUTTER, top, width - 2 * GUTTER, thickness);
    context.drawImage(image, 0, i, image.width, 1, GUTTER, top, width - 2 * GUTTER, thickness);
    markOrigin(context, origin, middle, size, palette);
    if (pairs > 0) return;
    context.beginPath();
    for (const [dx, dy] of [
      [-1.1, 0],
      [-0.3, 0.8],
      [1.2, -0.9],
    ])
      context.lineTo(width - 8 + dx * size, middle + dy * size);
    [context.strokeStyle, context.lineWidth] = [palette.clear, 1.6];
    context.stroke();
  });
  [context.strokeStyle, context.lineWidth] = [palette.ink, 1.5];
  context.strokeRect(
    GUTTER - 1,
    1 + (ranks[selected] ?? 0) * pitch,
    width - 2 * GUTTER + 2,
    Math.max(thickness, 2),
  );
}

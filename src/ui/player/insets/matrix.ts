// A whole population at a glance: a row for each individual, and a column for each vertex.
import { mix, type Palette } from '../../../picture/palette';
import type { Card, PopulationInset } from '../../../solvers/playback/insets';
import { faint, type Pen, type Painting, type Rect, type Surface, type Tile } from './painting';
import { outline, validityInk } from './thumbnail';

/** One pixel for each gene and one line for each individual, opaque where a vertex is chosen. */
function geneImage(cards: readonly Card[], { chosen }: Palette): HTMLCanvasElement {
  const width = cards[0].genes.length;
  const image = new ImageData(width, cards.length);
  const pixels = new Uint32Array(image.data.buffer);
  const [colour] = new Uint32Array(
    Uint8Array.of(...[1, 3, 5].map((at) => parseInt(chosen.slice(at, at + 2), 16)), 255).buffer,
  );
  cards.forEach(({ genes }, i) => {
    for (let v = 0; v < width; v++) if (genes[v]) pixels[i * width + v] = colour;
  });
  const canvas = Object.assign(document.createElement('canvas'), { width, height: cards.length });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

/** A row starts with a block that is green for a valid individual, and long for a newcomer. */
export function matrixPainting(
  { palette }: Surface,
  { cards, shown }: PopulationInset,
  area: Rect,
): Painting {
  const image = geneImage(cards, palette);
  const pitch = Math.min(24, area.height / (cards.length + 1));
  const tiles = cards.map((card, rank): Tile => {
    const paint = (pen: Pen, rect: Rect): void => {
      const { x, y, width, height } = rect;
      const isNew = card.news && !card.copy;
      pen.fillStyle = isNew ? mix(palette.background, palette.blocker, 0.35) : faint(palette);
      pen.fillRect(x + 16, y, width - 16, height);
      pen.fillStyle = validityInk(card, palette);
      pen.fillRect(x, y, isNew ? 14 : 5, height);
      pen.imageSmoothingEnabled = image.width > width;
      pen.drawImage(image, 0, rank, image.width, 1, x + 16, y, width - 16, height);
      pen.imageSmoothingEnabled = true;
      if (card.id === shown?.id) outline(pen, rect, palette.ink, 1.5);
    };
    const rect = {
      x: area.x + 3,
      y: area.y + pitch * rank,
      width: area.width - 6,
      height: pitch > 4 ? pitch - 1 : pitch,
    };
    return { key: `card${card.id}`, rect, pick: card.id, paint };
  });
  return { paint: () => undefined, tiles };
}

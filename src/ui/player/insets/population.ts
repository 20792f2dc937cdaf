// The population, fittest first: as a gallery of small drawings, or as a matrix with a row for each.
import { mix, PARENT_COLOURS, type Palette } from '../../../picture/palette';
import type { Card, PopulationInset } from '../../../solvers/playback/insets';
import { benchPainting } from './bench';
import {
  badInk,
  centreOf,
  faint,
  write,
  type Pen,
  type Painting,
  type Rect,
  type Surface,
  type Tile,
} from './painting';
import { fitnessInk, labelHeight, miniatureOf, outline, paintCard } from './thumbnail';

const GAP = 5;
/** With less height than this, all of it goes to the population. */
const LEAST_WITH_BENCH = 300;
const WIDEST_CARD = 120;

/** The places of `count` cards and of one that falls off the end, as large as the area allows. */
function gallerySlots(area: Rect, count: number, aspect: number): (rank: number) => Rect {
  const heightFor = (width: number): number => width * aspect + labelHeight(width);
  let [columns, width] = [1, 0];
  for (let tried = 1; tried <= count + 1; tried++) {
    const rows = Math.ceil((count + 1) / tried);
    let fitting = Math.floor(Math.min(WIDEST_CARD, area.width / tried - GAP));
    while (fitting > width && rows * (heightFor(fitting) + GAP) > area.height) fitting--;
    if (fitting > width) [columns, width] = [tried, fitting];
  }
  const height = Math.floor(heightFor(width));
  const left = Math.round(area.x + (area.width - columns * (width + GAP) + GAP) / 2);
  return (rank) => ({
    x: left + (rank % columns) * (width + GAP),
    y: Math.round(area.y) + Math.floor(rank / columns) * (height + GAP),
    width,
    height,
  });
}

function matrixSlots({ x, y, width, height }: Rect, count: number): (rank: number) => Rect {
  const pitch = Math.min(24, height / (count + 2));
  return (rank) => ({
    x: x + 3,
    y: y + pitch * (rank + Number(rank === count)),
    width: width - 6,
    height: pitch > 4 ? pitch - 1 : pitch,
  });
}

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

type CardPainter = (pen: Pen, rect: Rect, rank: number, frame?: string) => void;

/** A row starts with a block that is green for a valid individual, and long for a newcomer. */
function rowPainter({ palette }: Surface, cards: readonly Card[]): CardPainter {
  const image = geneImage(cards, palette);
  return (pen, rect, rank, frame) => {
    const { x, y, width, height } = rect;
    const card = cards[rank];
    const isNew = card.news && !card.copy;
    pen.fillStyle = isNew ? mix(palette.background, palette.blocker, 0.35) : faint(palette);
    pen.fillRect(x + 16, y, width - 16, height);
    pen.fillStyle = fitnessInk(card, palette);
    pen.fillRect(x, y, isNew ? 14 : 5, height);
    pen.imageSmoothingEnabled = image.width > width;
    pen.drawImage(image, 0, rank, image.width, 1, x + 16, y, width - 16, height);
    pen.imageSmoothingEnabled = true;
    if (frame) outline(pen, rect, frame, 1.5);
  };
}

export function populationPainting(surface: Surface, inset: PopulationInset, asMatrix: boolean): Painting {
  const { palette } = surface;
  const { bench, births, shown } = inset;
  const count = inset.cards.length;
  const top = bench && surface.height >= LEAST_WITH_BENCH ? benchPainting(surface, bench, births) : undefined;
  // With little height, the birth that the words tell of matters more than the rest.
  if (bench && !top && surface.width > 2 * surface.height) {
    const { paint, tiles } = benchPainting(surface, bench, births, 0.45);
    return { paint, tiles };
  }
  const y = (top?.height ?? 0) + 3;
  const area = { x: 0, y, width: surface.width, height: surface.height - y };
  const slot = asMatrix
    ? matrixSlots(area, count)
    : gallerySlots(area, count, miniatureOf(surface.diagram).aspect);
  const guest = bench?.rank === undefined ? undefined : bench.child;
  const staying = guest ? inset.cards.toSpliced(bench?.rank ?? 0, 0, guest) : inset.cards;
  const cards = inset.culled ? [...staying, inset.culled] : staying;
  const exit = slot(count);
  const paintOne: CardPainter = asMatrix
    ? rowPainter(surface, cards)
    : (pen, rect, rank, frame) =>
        paintCard(pen, surface, rect, cards[rank], { restWidth: exit.width, frame });

  const frameOf = (card: Card): string | undefined => {
    const parent = births || guest ? -1 : (bench?.parents.findIndex(({ id }) => id === card.id) ?? -1);
    return card === guest || card.id === shown?.id
      ? palette.ink
      : PARENT_COLOURS.find((_, i) => i === parent);
  };
  const tiles = cards.map((card, rank): Tile => {
    const paint = (pen: Pen, rect: Rect): void => {
      paintOne(pen, rect, rank, frameOf(card));
      if (rank < count || asMatrix) return;
      const { x, y: middle } = centreOf(rect);
      write(pen, '×', x, middle - 0.16 * rect.height, {
        colour: palette.invisible,
        size: Math.round(1.5 * exit.width),
      });
    };
    const from = card.news || rank === count ? { key: `child${card.id}`, rect: top?.cradle } : undefined;
    return { key: `card${card.id}`, rect: slot(rank), from, pick: card.id, paint };
  });
  const paint = (pen: Pen): void => {
    top?.paint(pen);
    if (!bench) return;
    pen.setLineDash([3, 3]);
    outline(pen, exit, mix(palette.invisible, palette.background, 0.3), 1);
    pen.setLineDash([]);
    const { x, y: middle } = centreOf(exit);
    if (exit.height > 9)
      write(pen, 'culled', x, middle, { colour: badInk(palette), size: 11.5, room: exit.width - 4 });
  };
  return { paint, tiles: [...tiles, ...(top?.tiles ?? [])], exit };
}

// The main fact about a population, in large: how big its sets are, and how big a valid one can be.
import { mix } from '../../../picture/palette';
import type { PopulationInset } from '../../../solvers/playback/insets';
import { badInk, disc, goodInk, muted, segment, write, type Pen, type Surface } from './painting';

const AXIS = 17;
/** The width of the words on the sizes beyond the limit. */
const NOTE = 112;

function headline({ cards, isStuck, repaired }: PopulationInset): [lead: string, rest: string] {
  if (repaired) return [`Repaired down to ${repaired.size}:`, repaired.pairs > 0 ? 'not valid yet' : 'valid'];
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...cards.map(({ size }) => size)));
  const valid = cards.filter(({ pairs }) => pairs === 0).length;
  const lead = isStuck ? 'Stuck at' : least === most ? 'Size' : 'Sizes';
  return [
    `${lead} ${least === most ? least : `${least}–${most}`}:`,
    valid === 0
      ? 'none is valid'
      : valid === cards.length
        ? 'all are valid'
        : `${valid} of ${cards.length} valid`,
  ];
}

/** It takes the whole width, and the height that it gives. */
export function sizesPainting(
  surface: Surface,
  inset: PopulationInset,
): { height: number; paint(pen: Pen): void } {
  const { palette, width, limit } = surface;
  const { cards, repaired } = inset;
  const words = headline(inset);
  const lines = width < 260 ? words : [words.join(' ')];
  const font = Math.round(Math.max(15, Math.min(24, width / 18)));
  const top = 1.25 * font * lines.length + 2;
  const floor = top + Math.max(26, Math.min(42, 0.1 * surface.height));
  const span = 1.06 * Math.max(inset.span, limit?.value ?? 0) + 1;
  const xOf = (size: number): number => 6 + ((width - 12) * size) / span;
  const piles = new Map<number, [valid: number, invalid: number]>();
  for (const { size, pairs } of cards) {
    const pile = piles.get(size) ?? [0, 0];
    pile[Number(pairs > 0)]++;
    piles.set(size, pile);
  }
  const tallest = Math.max(...[...piles.values()].map(([a, b]) => a + b));
  const thickness = Math.max(3, Math.min(16, 0.8 * (xOf(1) - xOf(0))));
  const isSound = repaired ? repaired.pairs === 0 : cards.some(({ pairs }) => pairs === 0);

  const paint = (pen: Pen): void => {
    const colour = (isSound ? goodInk : badInk)(palette);
    lines.forEach((line, i) =>
      write(pen, line, 4, font * (0.65 + 1.25 * i), {
        colour,
        size: font,
        align: 'left',
        bold: true,
        room: width - 8,
      }),
    );
    const small = { colour: muted(palette), size: 12 };
    const taken: number[] = [];
    const label = (x: number, text: string, lettering = { ...small, bold: false }): void => {
      if (taken.some((other) => Math.abs(other - x) < (other === taken[0] && limit ? 42 : 22))) return;
      taken.push(x);
      write(pen, text, Math.min(x, width - 4 * text.length), floor + AXIS / 2 + 2, lettering);
    };
    if (limit) {
      const x = xOf(limit.value + 0.5);
      pen.fillStyle = mix(palette.background, palette.invisible, 0.12);
      pen.fillRect(x, top, width - 6 - x, floor - top);
      const bars = [...piles.keys()].map(xOf);
      const free = [x + 6, width - 12 - NOTE].find(
        (left) =>
          left > x && left + NOTE < width && bars.every((at) => at < left - 6 || at > left + NOTE + 4),
      );
      if (free) write(pen, 'too large to be valid', free, top + 9, { ...small, align: 'left', room: NOTE });
      segment(pen, { x, y: top }, { x, y: floor + 3 }, palette.ink, 2.5);
      label(x, limit.label, { colour: palette.ink, size: 15, bold: true });
    }
    segment(pen, { x: 6, y: floor }, { x: width - 6, y: floor }, palette.outline, 1);
    for (const [size, counts] of piles) {
      let y = floor;
      counts.forEach((count, i) => {
        const height = count > 0 ? Math.max(3, ((floor - top) * count) / tallest) : 0;
        pen.fillStyle = i === 0 ? palette.clear : palette.invisible;
        pen.fillRect(xOf(size) - thickness / 2, (y -= height), thickness, height);
      });
    }
    if (repaired) {
      const fill = repaired.pairs > 0 ? palette.background : palette.clear;
      disc(pen, { x: xOf(repaired.size), y: floor - 9 }, 7, fill, palette.ink, 2.5);
    }
    const sizes = [...piles.keys()];
    for (const size of [repaired?.size ?? [], Math.min(...sizes), Math.max(...sizes), 0].flat())
      label(xOf(size), String(size));
  };
  return { height: floor + AXIS + 6, paint };
}

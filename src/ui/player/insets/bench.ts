// One birth from left to right: the parents, and the child after each part.
import { PARENT_COLOURS } from '../../../picture/palette';
import type { Bench } from '../../../solvers/playback/insets';
import {
  badInk,
  faint,
  muted,
  write,
  type Pen,
  type Painting,
  type Rect,
  type Surface,
  type Tile,
} from './painting';
import { labelHeight, miniatureOf, outline, paintCard, paintThumbnail, type Layer } from './thumbnail';

const TITLE = 16;
const SIGN = 28;

type Stage = NonNullable<Bench['stages'][number]['set']>;

export interface BenchPainting extends Painting {
  readonly height: number;
  /** Where the finished child stands. */
  readonly cradle: Rect;
}

/** Each vertex in the colour of the parent that it came from, or half and half. */
function layersOf({ chosen, from: [a, b] = [[], []] }: Stage, own: string): Layer[] {
  const inA = new Set(a);
  return [
    [chosen, own],
    [b, PARENT_COLOURS[1]],
    [a, PARENT_COLOURS[0]],
    [b.filter((v) => inA.has(v)), PARENT_COLOURS[1], 'half'],
  ];
}

/** It starts at `top`, and its drawings take at most that `share` of the height. */
export function benchPainting(surface: Surface, bench: Bench, top: number, share: number): BenchPainting {
  const { palette } = surface;
  const { id, parents, stages, sign, isCulled } = bench;
  const { aspect } = miniatureOf(surface.diagram);
  const titles = ['Parent A', 'Parent B', ...stages.map(({ title }) => title)];
  const signs = [sign, '=', '→', '→'].slice(0, titles.length - 1);
  const free = surface.width - signs.length * SIGN - 8;
  const width = Math.max(20, Math.min(free / titles.length, (share * surface.height) / aspect));
  const band = labelHeight(width);
  const height = width * aspect + band;
  const left = (free + 8 - titles.length * width) / 2;
  const slots = titles.map((_, i): Rect => ({ x: left + i * (width + SIGN), y: top + TITLE, width, height }));

  const elders = parents.map((card, i): Tile => {
    const look = { restWidth: width, colour: PARENT_COLOURS[i], frame: PARENT_COLOURS[i] };
    return {
      ...{ key: `parent${i} ${card.id}`, rect: slots[i], from: { key: `card${card.id}` }, pick: card.id },
      paint: (pen, rect) => paintCard(pen, surface, rect, card, look),
    };
  });
  const young = stages.flatMap(({ set }, i): Tile[] => {
    if (!set) return [];
    const culled = isCulled && i === stages.length - 1;
    const paint = (pen: Pen, rect: Rect): void => {
      const room = { ...rect, height: rect.height - band };
      paintThumbnail(pen, surface, room, width, layersOf(set, palette.chosen), set);
      const lettering = {
        colour: culled ? badInk(palette) : palette.ink,
        size: Math.round(0.76 * band),
        room: width,
      };
      const label = `${set.chosen.length}${culled ? ', culled' : ''}`;
      write(pen, label, rect.x + rect.width / 2, rect.y + rect.height - band / 2, {
        ...lettering,
        bold: true,
      });
      outline(pen, rect, culled ? palette.invisible : muted(palette), 1);
    };
    return [{ key: `stage${i} ${id}`, rect: slots[i + 2], from: { rect: slots[i + 1] }, paint }];
  });

  const paint = (pen: Pen): void => {
    slots.forEach((slot, i) => {
      write(pen, titles[i], slot.x + width / 2, top + TITLE / 2 - 1, { colour: muted(palette), size: 11.5 });
      pen.setLineDash([3, 3]);
      outline(pen, slot, faint(palette), 1);
      pen.setLineDash([]);
    });
    const middle = top + TITLE + (height - band) / 2;
    signs.forEach((text, i) =>
      write(pen, text, slots[i + 1].x - SIGN / 2, middle, {
        ...{ colour: palette.ink, size: i === 0 ? 13 : 17, bold: true, room: SIGN - 4 },
      }),
    );
  };
  return { paint, tiles: [...elders, ...young], height: TITLE + height + 8, cradle: slots[slots.length - 1] };
}

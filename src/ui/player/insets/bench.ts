// The top of the population: one birth from left to right, and what became of all the others.
import { members } from '../../../graph/graph';
import { PARENT_COLOURS } from '../../../picture/palette';
import type { Bench, Births } from '../../../solvers/playback/insets';
import {
  faint,
  goodInk,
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
const SIGN = 36;
const TALLY = 28;
const TITLES = ['Parent A', 'Parent B', 'Child', 'Mutated'];

export interface BenchPainting extends Painting {
  readonly height: number;
  /** Where the finished child stands. */
  readonly cradle: Rect;
}

function paintTally(
  pen: Pen,
  { palette }: Surface,
  { x, y, width }: Rect,
  { count, survived, unchanged }: Births,
): void {
  pen.fillStyle = faint(palette);
  pen.fillRect(x, y, width, 6);
  pen.fillStyle = palette.clear;
  pen.fillRect(x, y, (width * survived) / count, 6);
  write(pen, `${survived} of ${count} births survived`, x, y + 15, {
    colour: goodInk(palette),
    size: 11.5,
    align: 'left',
    bold: true,
  });
  write(pen, `${unchanged} changed nothing`, x + width, y + 15, {
    colour: muted(palette),
    size: 11.5,
    align: 'right',
  });
}

/** Its drawings take at most that `share` of the height. */
export function benchPainting(surface: Surface, bench: Bench, births?: Births, share = 0.2): BenchPainting {
  const { palette } = surface;
  const { parents, crossed, child, scored, operators, rank } = bench;
  const { aspect } = miniatureOf(surface.diagram);
  const width = Math.max(20, Math.min((surface.width - 3 * SIGN - 8) / 4, (share * surface.height) / aspect));
  const band = labelHeight(width);
  const height = width * aspect + band;
  const left = (surface.width - 4 * width - 3 * SIGN) / 2;
  const slots = TITLES.map((_, i): Rect => ({ x: left + i * (width + SIGN), y: TITLE, width, height }));

  const tiles = parents.map((card, i): Tile => ({
    key: `parent${i} ${card.id}`,
    rect: slots[i],
    from: { key: `card${card.id}` },
    pick: card.id,
    paint: (pen, rect) =>
      paintCard(pen, surface, rect, card, {
        restWidth: width,
        colour: PARENT_COLOURS[i],
        frame: PARENT_COLOURS[i],
      }),
  }));
  const family = parents.map(({ id }) => id).join();
  if (crossed) {
    const [a, b] = parents.map(({ genes }) => genes);
    const own = members(crossed);
    const layers: Layer[] = [
      [own.filter((v) => a[v]), PARENT_COLOURS[0]],
      [own.filter((v) => b[v] && !a[v]), PARENT_COLOURS[1]],
      [own.filter((v) => a[v] && b[v]), PARENT_COLOURS[1], 'half'],
    ];
    const paint = (pen: Pen, rect: Rect): void => {
      paintThumbnail(pen, surface, { ...rect, height: rect.height - band }, width, layers);
      const lettering = { colour: muted(palette), size: Math.round(0.76 * band), room: width };
      write(pen, `size ${own.length}`, rect.x + rect.width / 2, rect.y + rect.height - band / 2, lettering);
      outline(pen, rect, muted(palette), 1);
    };
    tiles.push({ key: `crossed ${family}`, rect: slots[2], from: { rect: slots[1] }, paint });
  }
  if (child && rank === undefined) {
    const before = members(crossed ?? child.genes);
    const news = {
      gained: members(child.genes).filter((v) => !crossed?.[v]),
      lost: before.filter((v) => !child.genes[v]),
    };
    const paint = (pen: Pen, rect: Rect): void =>
      paintCard(
        pen,
        surface,
        rect,
        { ...child, news },
        { restWidth: width, label: scored ? undefined : '?' },
      );
    tiles.push({ key: `child${child.id}`, rect: slots[3], from: { rect: slots[2] }, pick: child.id, paint });
  }

  const paint = (pen: Pen): void => {
    slots.forEach((slot, i) => {
      const title = i === 3 && operators[1] === 'mend' ? 'Mended' : TITLES[i];
      write(pen, title, slot.x + width / 2, TITLE / 2 - 1, { colour: muted(palette), size: 11.5 });
      pen.setLineDash([3, 3]);
      outline(pen, slot, faint(palette), 1);
      pen.setLineDash([]);
    });
    const middle = TITLE + (height - band) / 2;
    [operators[0], '=', '→'].forEach((sign, i) =>
      write(pen, sign, slots[i + 1].x - SIGN / 2, middle, {
        colour: palette.ink,
        size: i === 0 ? 14 : 18,
        bold: true,
      }),
    );
    write(pen, operators[1], slots[3].x - SIGN / 2, middle + 15, {
      colour: muted(palette),
      size: 11.5,
      room: SIGN - 4,
    });
    if (births)
      paintTally(
        pen,
        surface,
        { x: 3, y: TITLE + height + 8, width: surface.width - 6, height: TALLY },
        births,
      );
  };
  return { paint, tiles, height: TITLE + height + 6 + TALLY, cradle: slots[3] };
}

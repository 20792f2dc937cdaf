// The fittest few of a population as large drawings, with the copies of each stacked behind it.
import { groupBy } from '../../../experiments/statistics';
import { counted } from '../../../graph/wording';
import type { PopulationInset } from '../../../solvers/playback/insets';
import { muted, write, type Pen, type Painting, type Rect, type Surface, type Tile } from './painting';
import { labelHeight, miniatureOf, outline, paintCard } from './thumbnail';

const MOST_STACKS = 12;
/** There are fewer stacks sooner than narrower ones. */
const [NARROWEST, WIDEST] = [62, 150];
/** Between the stacks, which leaves room for the edges of their copies. */
const GAP = 9;
const FOOT = 16;

/** The places of as many stacks as can be read in the area. */
function slotsIn(area: Rect, aspect: number): Rect[] {
  const heightFor = (width: number): number => width * aspect + labelHeight(width);
  for (let count = MOST_STACKS; ; count--) {
    let [columns, width] = [1, 0];
    for (let tried = 1; tried <= count; tried++) {
      const rows = Math.ceil(count / tried);
      let fitting = Math.floor(Math.min(WIDEST, area.width / tried - GAP));
      while (fitting > width && rows * (heightFor(fitting) + GAP) > area.height) fitting--;
      if (fitting > width) [columns, width] = [tried, fitting];
    }
    if (width < NARROWEST && count > 1) continue;
    const height = Math.floor(heightFor(width));
    const left = Math.round(area.x + (area.width - columns * (width + GAP)) / 2) + 2;
    return Array.from({ length: width > 0 ? count : 0 }, (_, i) => ({
      x: left + (i % columns) * (width + GAP),
      y: Math.round(area.y) + GAP - 2 + Math.floor(i / columns) * (height + GAP),
      ...{ width, height },
    }));
  }
}

function paintCopies(pen: Pen, { palette }: Surface, rect: Rect, count: number): void {
  for (let depth = Math.min(2, count - 1); depth > 0; depth--) {
    const behind = { ...rect, x: rect.x + 2.5 * depth, y: rect.y - 2.5 * depth };
    pen.fillStyle = palette.background;
    pen.fillRect(behind.x, behind.y, behind.width, behind.height);
    outline(pen, behind, palette.edge, 1);
  }
}

function paintBadge(pen: Pen, { palette }: Surface, { x, y, width }: Rect, count: number): void {
  const text = `×${count}`;
  const room = 8 * text.length + 6;
  pen.fillStyle = palette.ink;
  pen.fillRect(x + width - room, y, room, 17);
  write(pen, text, x + width - room / 2, y + 9, { colour: palette.background, size: 13, bold: true });
}

/** Newcomers glide in from the `cradle`, if there is one. */
export function galleryPainting(
  surface: Surface,
  inset: PopulationInset,
  area: Rect,
  cradle?: Rect,
): Painting {
  const { palette } = surface;
  const { cards, shown } = inset;
  const slots = slotsIn({ ...area, height: area.height - FOOT }, miniatureOf(surface.diagram).aspect);
  const stacks = groupBy(cards, ({ stack }) => stack);
  const all = [...stacks.values()];
  const own = shown && stacks.get(shown.stack);
  // The one on the graph is never left out.
  const drawn = all
    .slice(0, slots.length)
    .map((stack, i) => (own && i === slots.length - 1 && all.indexOf(own) > i ? own : stack));

  const tiles = drawn.map((stack, i): Tile => {
    const [card] = stack;
    const look = { restWidth: slots[i].width, frame: stack === own ? palette.ink : undefined };
    const paint = (pen: Pen, rect: Rect): void => {
      paintCopies(pen, surface, rect, stack.length);
      paintCard(pen, surface, rect, card, look);
      if (stack.length > 1) paintBadge(pen, surface, rect, stack.length);
    };
    return {
      key: `card${card.id}`,
      rect: slots[i],
      from: card.news && { rect: cradle },
      pick: card.id,
      paint,
    };
  });
  const rest = cards.length - drawn.flat().length;
  const last = slots.at(Math.max(0, drawn.length - 1));
  const paint = (pen: Pen): void => {
    if (rest === 0 || !last) return;
    const told = `and ${rest} more, in ${counted(all.length - drawn.length, 'other set')}`;
    const lettering = { colour: muted(palette), size: 12, room: area.width };
    write(pen, told, area.x + area.width / 2, last.y + last.height + 11, lettering);
  };
  return { paint, tiles };
}

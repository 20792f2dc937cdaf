// An individual's family tree, the oldest at the top.
import { counted } from '../../../graph/wording';
import type { Ancestry, Card } from '../../../solvers/playback/insets';
import {
  muted,
  segment,
  write,
  type Pen,
  type Painting,
  type Rect,
  type Surface,
  type Tile,
} from './painting';
import { labelHeight, miniatureOf, paintCard } from './thumbnail';

const TITLE = 14;
const BETWEEN = 16;

export function ancestryPainting(surface: Surface, { levels, links, line, oldest }: Ancestry): Painting {
  const { palette } = surface;
  const { aspect } = miniatureOf(surface.diagram);
  const isFar = !levels.flat().some(({ id }) => id === oldest.id) && line.length > 1;
  const rows = [...(isFar ? [[oldest]] : []), ...levels.toReversed()];
  const pitch = Math.min(150, surface.height / rows.length);
  const rects = new Map<number, Rect>();
  rows.forEach((row, r) => {
    const across = surface.width / row.length;
    const width = Math.max(14, Math.min(across - 6, (pitch - TITLE - BETWEEN - 14) / aspect));
    // A lone card steps aside, so that a link which passes its row does not run through it.
    const sway = row.length === 1 && r > 0 && r < rows.length - 1 ? (r % 2 ? 0.8 : -0.8) * width : 0;
    const height = width * aspect + labelHeight(width);
    row.forEach(({ id }, i) =>
      rects.set(id, { x: across * (i + 0.5) - width / 2 + sway, y: r * pitch + TITLE, width, height }),
    );
  });
  const tiles = rows.flat().flatMap((card: Card): Tile[] => {
    const rest = rects.get(card.id);
    if (!rest) return [];
    const paint = (pen: Pen, rect: Rect): void => {
      paintCard(pen, surface, rect, card, {
        restWidth: rest.width,
        frame: card === levels[0][0] ? palette.ink : undefined,
      });
      write(pen, `gen. ${card.born}`, rect.x + rect.width / 2, rect.y - TITLE / 2, {
        colour: muted(palette),
        size: 10.5,
      });
    };
    return [{ key: `card${card.id}`, rect: rest, pick: card.id, paint }];
  });
  const paint = (pen: Pen): void => {
    for (const [child, parent] of links.map((link) => link.map((id) => rects.get(id)))) {
      if (!child || !parent) continue;
      const [from, to] = [
        { x: parent.x + parent.width / 2, y: parent.y + parent.height },
        { x: child.x + child.width / 2, y: child.y - TITLE },
      ];
      segment(pen, from, to, palette.outline, 1.5);
    }
    for (const { id } of levels.flat()) {
      const own = links.filter(([child]) => child === id);
      const rect = rects.get(id);
      if (own.length !== 1 || !rect || !rects.has(own[0][1])) continue;
      // The note goes on the side that has more room, in a row that has only this card.
      if (levels.some((level) => level.length > 1 && level.some((card) => card.id === id))) continue;
      const isLeft = rect.x + rect.width / 2 > surface.width / 2 + 1;
      ['both parents were', 'the set above'].forEach((words, i) =>
        write(pen, words, isLeft ? rect.x - 8 : rect.x + rect.width + 8, rect.y + 8 + 14 * i, {
          colour: muted(palette),
          size: 11.5,
          align: isLeft ? 'right' : 'left',
        }),
      );
    }
    const far = isFar && rects.get(oldest.id);
    if (!far) return;
    const x = far.x + far.width / 2;
    segment(pen, { x, y: far.y + far.height }, { x, y: pitch }, palette.outline, 1.5, [2, 3]);
    const told = `${counted(line.length - 1, 'birth')} back${oldest.born > 0 ? '; no more are kept' : ''}`;
    write(pen, told, far.x + far.width + 8, far.y + far.height / 2, {
      colour: muted(palette),
      size: 11.5,
      align: 'left',
    });
  };
  return { paint, tiles };
}

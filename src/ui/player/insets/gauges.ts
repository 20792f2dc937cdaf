// A few numbers as bars, such as annealing's loss, temperature and coin.
import type { GaugesInset } from '../../../solvers/playback/insets';
import {
  disc,
  faint,
  muted,
  segment,
  write,
  type Pen,
  type Painting,
  type Surface,
  type Tile,
} from './painting';

const BAR = 16;

export function gaugesPainting({ width, height, palette }: Surface, { gauges }: GaugesInset): Painting {
  const pitch = Math.min(96, height / gauges.length);
  const [left, length] = [8, width - 16];
  const topOf = (i: number): number => i * pitch + Math.min(34, 0.42 * pitch);
  const colours = {
    plain: palette.chosen,
    good: palette.clear,
    bad: palette.invisible,
    warm: palette.blocker,
  };
  const tiles = gauges.flatMap(({ share, tone, marker }, i): Tile[] => {
    const y = topOf(i);
    const bar: Tile = {
      key: `bar${i}`,
      rect: { x: left, y, width: Math.max(share > 0 ? 2 : 0, length * Math.min(1, share)), height: BAR },
      paint(pen, rect) {
        pen.fillStyle = colours[tone];
        pen.fillRect(rect.x, rect.y, rect.width, rect.height);
      },
    };
    if (!marker) return [bar];
    const pin: Tile = {
      key: `marker${i}`,
      rect: { x: left + length * Math.min(1, marker.share), y, width: 0, height: BAR },
      paint(pen, { x }) {
        segment(pen, { x, y: y - 3 }, { x, y: y + BAR + 3 }, palette.ink, 2);
        disc(pen, { x, y: y + BAR / 2 }, 5, palette.background, palette.ink, 2);
        write(pen, marker.label, Math.max(36, Math.min(width - 36, x)), y + BAR + 12, {
          colour: palette.ink,
          size: 12.5,
        });
      },
    };
    return [bar, pin];
  });
  const paint = (pen: Pen): void =>
    gauges.forEach(({ label, text }, i) => {
      const y = topOf(i);
      write(pen, label, left, y - 13, {
        colour: muted(palette),
        size: 13,
        align: 'left',
        room: 0.62 * length,
      });
      write(pen, text, left + length, y - 14, {
        colour: palette.ink,
        size: 19,
        align: 'right',
        bold: true,
        room: 0.38 * length,
      });
      pen.fillStyle = faint(palette);
      pen.fillRect(left, y, length, BAR);
    });
  return { paint, tiles };
}

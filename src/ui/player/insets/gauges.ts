// A few numbers as bars, such as annealing's loss, temperature and coin.
import type { Point } from '../../../graph/diagram';
import { mix } from '../../../picture/palette';
import type { Gauge } from '../../../solvers/playback/insets';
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
/** What one gauge takes at the head of another inset. */
export const GAUGE_HEIGHT = 68;

/** One under another or, in a strip, side by side. */
export function gaugesPainting({ width, height, palette }: Surface, gauges: readonly Gauge[]): Painting {
  // A third gauge may come and go, and must not move the others.
  const columns = width > 2 * height && gauges.length > 1 ? Math.max(3, gauges.length) : 1;
  const pitch = Math.min(96, height / Math.ceil(gauges.length / columns));
  const length = width / columns - 16;
  const cornerOf = (i: number): Point => ({
    x: 8 + ((i % columns) * width) / columns,
    y: Math.floor(i / columns) * pitch + Math.min(34, 0.42 * pitch),
  });
  const colours = {
    plain: palette.chosen,
    good: palette.clear,
    bad: palette.invisible,
    warm: palette.blocker,
  };
  const tiles = gauges.flatMap(({ share, unsure = 0, tone, marker }, i): Tile[] => {
    const { x: left, y } = cornerOf(i);
    const bar = (key: string, part: number, colour: string): Tile => ({
      key: `${key}${i}`,
      rect: { x: left, y, width: Math.max(part > 0 ? 2 : 0, length * Math.min(1, part)), height: BAR },
      paint(pen, rect) {
        pen.fillStyle = colour;
        pen.fillRect(rect.x, rect.y, rect.width, rect.height);
      },
    });
    const bars = [
      bar('whole', share, mix(palette.background, colours[tone], 0.45)),
      bar('sure', share - unsure, colours[tone]),
    ];
    if (!marker) return bars;
    const half = 3.1 * marker.label.length;
    const pin: Tile = {
      key: `marker${i}`,
      rect: { x: left + length * Math.min(1, marker.share), y, width: 0, height: BAR },
      paint(pen, { x }) {
        segment(pen, { x, y: y - 3 }, { x, y: y + BAR + 3 }, palette.ink, 2);
        disc(pen, { x, y: y + BAR / 2 }, 5, palette.background, palette.ink, 2);
        write(pen, marker.label, Math.max(left + half, Math.min(left + length - half, x)), y + BAR + 12, {
          colour: palette.ink,
          size: 12.5,
        });
      },
    };
    return [...bars, pin];
  });
  const paint = (pen: Pen): void =>
    gauges.forEach(({ label, text }, i) => {
      const { x, y } = cornerOf(i);
      const room = Math.min(0.45 * length, 12 * text.length);
      write(pen, label, x, y - 13, {
        colour: muted(palette),
        size: 13,
        align: 'left',
        room: length - room - 4,
      });
      write(pen, text, x + length, y - 14, {
        colour: palette.ink,
        size: 19,
        align: 'right',
        bold: true,
        room,
      });
      pen.fillStyle = faint(palette);
      pen.fillRect(x, y, length, BAR);
    });
  return { paint, tiles };
}

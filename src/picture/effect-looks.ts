// How an edge shows what deleting it would do to μ.
import { besideMiddle, flatten, gapToCourse, type Diagram, type Point } from '../graph/diagram';
import { PointIndex } from '../graph/drawing/point-index';
import { signed } from '../graph/wording';
import type { Marks } from '../visibility/marks';
import { mix, type Palette } from './palette';
import type { PictureLine, PictureText, Stroke } from './picture';
import type { Style } from './vertex-looks';

export const EFFECTS = ['lowers', 'raises', 'unproved'] as const;
export type Effect = (typeof EFFECTS)[number];

export const effectOf = (change: number | null): Effect =>
  change === null ? 'unproved' : change < 0 ? 'lowers' : 'raises';

export function effectStroke(effect: Effect, palette: Palette, scale = 1): Stroke {
  if (effect === 'unproved') return { colour: palette.edge, width: 2.2 * scale, dash: 'dotted' };
  return { colour: effect === 'lowers' ? palette.shade : palette.clear, width: 5 * scale, dash: 'solid' };
}

/** The change in figures, beside the middle of its edge, on the side with more room. */
export function withEffectTags(
  lines: PictureLine[],
  { positions }: Diagram,
  { effects }: Marks,
  style: Style,
): PictureLine[] {
  if (!effects) return lines;
  const changes = new Map(effects.map(({ edge, change }) => [String(edge), change]));
  const size = 1.1 * style.nameSize;
  const courseOf = ({ u, v, controls }: PictureLine): Point[] =>
    flatten(positions[u], controls, positions[v]);
  const arcs = lines.filter(({ kind }) => kind === 'arc').map(courseOf);
  const vertices = new PointIndex(positions, size + style.largeRadius);
  const placed = new PointIndex([], 2 * size);
  const room = (point: Point): number =>
    Math.min(
      ...arcs.map((arc) => gapToCourse(point, arc)),
      vertices.gapToNearest(point, size + style.largeRadius) - style.largeRadius,
      placed.gapToNearest(point, 2 * size) - size,
    );
  return lines.map((line) => {
    const change = line.kind === 'edge' && changes.get(String([line.u, line.v]));
    if (!change) return line;
    const [usual, other] = [-size, size].map((offset) => besideMiddle(courseOf(line), offset));
    const tag: PictureText = {
      ...(room(other) > room(usual) ? other : usual),
      lines: [change > 0 ? `+${change}` : signed(change)],
      anchor: 'middle',
      role: 'outer label',
      size,
      colour: mix(line.stroke.colour, style.palette.ink, 0.55),
    };
    placed.add(tag);
    return { ...line, tag };
  });
}

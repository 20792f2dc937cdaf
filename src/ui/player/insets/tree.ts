// A search tree, growing downwards and to the right.
import type { Point } from '../../../graph/diagram';
import { counted } from '../../../graph/wording';
import { mix } from '../../../picture/palette';
import { fillNames } from '../../../solvers/playback/frame';
import type { Case, TreeInset } from '../../../solvers/playback/insets';
import { GAUGE_HEIGHT, gaugesPainting } from './gauges';
import {
  badInk,
  centreOf,
  disc,
  faint,
  goodInk,
  muted,
  segment,
  write,
  type Pen,
  type Painting,
  type Rect,
  type Surface,
  type Tile,
} from './painting';

const FOOT = 22;

/** In columns and rows: each leaf has a column, and a case stands over the middle of its children. */
function arrange(cases: readonly Case[]): Map<number, Point> {
  const children = new Map<number, Case[]>();
  for (const one of cases) children.set(one.parent, [...(children.get(one.parent) ?? []), one]);
  const places = new Map<number, Point>();
  let leaves = 0;
  const place = ({ id }: Case, y: number): number => {
    const xs = (children.get(id) ?? []).map((child) => place(child, y + 1));
    const x = xs.length > 0 ? (xs[0] + xs[xs.length - 1]) / 2 : leaves++;
    places.set(id, { x, y });
    return x;
  };
  place(cases[0], 0);
  return places;
}

export function treePainting(surface: Surface, { cases, current, total, gauge }: TreeInset): Painting {
  const { width, height, palette, diagram } = surface;
  const top = gauge ? GAUGE_HEIGHT : 0;
  const above = gauge && gaugesPainting({ ...surface, height: GAUGE_HEIGHT }, [gauge]);
  const places = arrange(cases);
  const [columns, rows] = (['x', 'y'] as const).map(
    (axis) => Math.max(...[...places.values()].map((place) => place[axis])) + 1,
  );
  const [across, down] = [
    Math.min(52, (width - 20) / columns),
    Math.min(58, (height - top - FOOT - 16) / (rows + 0.3)),
  ];
  const radius = Math.max(2.5, Math.min(15, 0.47 * across, 0.46 * down));
  const pointOf = (id: number): Point => {
    const { x = 0, y = 0 } = places.get(id) ?? {};
    return { x: width / 2 + (x - (columns - 1) / 2) * across, y: top + 16 + (y + 0.2) * down };
  };
  const parents = new Map(cases.map(({ id, parent }) => [id, parent]));
  const inner = new Set(parents.values());
  const way = new Set<number>();
  for (let id = current; id >= 0; id = parents.get(id) ?? -1) way.add(id);

  const paintCase =
    ({ id, label, state, record, bound }: Case) =>
    (pen: Pen, rect: Rect): void => {
      const at = centreOf(rect);
      const isOnWay = way.has(id);
      const isCut = state === 'cut' && (!inner.has(id) || id === current);
      const size = id === current ? Math.max(radius, 11) : radius;
      const tone = isCut ? palette.invisible : record ? palette.clear : palette.chosen;
      if (id === current) disc(pen, at, size + 6, mix(palette.background, tone, 0.45));
      const fill = isOnWay
        ? tone
        : isCut || record
          ? mix(palette.background, tone, 0.22)
          : state === 'done' || state === 'cut'
            ? faint(palette)
            : palette.background;
      disc(
        pen,
        at,
        size,
        fill,
        state === 'ahead' ? faint(palette) : isOnWay || isCut || record ? tone : palette.outline,
      );
      const colour = isOnWay ? palette.onChosen : state === 'ahead' ? muted(palette) : palette.ink;
      const words = size >= 6.5 ? label.split(' ') : [];
      words.forEach((word, i) =>
        write(
          pen,
          fillNames(word, diagram.labels),
          at.x,
          at.y + 0.5 + 0.72 * size * (i - (words.length - 1) / 2),
          {
            colour,
            size: Math.round((words.length > 1 ? 0.75 : 0.95) * size),
            room: 1.9 * size,
          },
        ),
      );
      const isLeafCut = isCut && !inner.has(id);
      const under = `${isLeafCut ? '×' : ''}${bound !== undefined && (size >= 6.5 || isOnWay) ? `≤${bound}` : ''}`;
      const lettering = {
        colour: isLeafCut ? badInk(palette) : palette.ink,
        size: under === '×' ? 15 : 12,
        bold: true,
      };
      // Under an inner case run the lines to its children.
      if (under && !inner.has(id)) write(pen, under, at.x, at.y + size + 8, lettering);
      else if (under) write(pen, under, at.x + size + 3, at.y - 0.6 * size, { ...lettering, align: 'left' });
    };
  const tiles = cases.map((one): Tile => {
    const { x, y } = pointOf(one.id);
    const reach = Math.max(radius, 6);
    return {
      key: `case${one.id}`,
      rect: { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach },
      pick: one.number,
      paint: paintCase(one),
    };
  });
  const paint = (pen: Pen): void => {
    above?.paint(pen);
    for (const { id, parent, state } of cases.slice(1)) {
      const [colour, thickness] = way.has(id)
        ? [palette.chosen, 3.5]
        : [state === 'ahead' ? faint(palette) : palette.edge, 1.4];
      segment(pen, pointOf(parent), pointOf(id), colour, thickness);
    }
    const y = height - FOOT / 2;
    const drawn = cases.length - 1 < total ? `, ${cases.length - 1} drawn` : '';
    write(pen, `${counted(total, 'case')} so far${drawn}`, 4, y, {
      colour: muted(palette),
      size: 12,
      align: 'left',
    });
    write(pen, '× cut', width - 4, y, { colour: badInk(palette), size: 12, align: 'right' });
    if (cases.some(({ record }) => record))
      write(pen, '● new best', width - 48, y, { colour: goodInk(palette), size: 12, align: 'right' });
  };
  return { paint, tiles: [...tiles, ...(above?.tiles ?? [])], fixed: true };
}

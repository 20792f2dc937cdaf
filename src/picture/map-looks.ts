// What is different on a map: the ground shows the graph, so a vertex with nothing to say is a dot without a name.
import { SPACING, type Box, type Diagram, type Ground } from '../graph/diagram';
import type { Marks } from '../visibility/marks';
import { floorAreas, LEAST_TILE } from './floor-plan';
import { figureLabel, textWidth } from './geometry';
import { mix } from './palette';
import { routesOf } from './routes';
import { LABEL_GAP, type Picture, type PictureVertex } from './picture';
import { solid, type Style } from './vertex-looks';

/** Words beside the drawing name no more vertices than this. */
const MOST_NAMED = 12;
/** In pixels: with this much room each, blockers and the ends of arcs are named; and with this much, all vertices. */
const ROOM_FOR_SOME = 20;
const ROOM_FOR_NAMES = 84;

export function asMapVertices(
  { ground, labels }: Diagram,
  vertices: readonly PictureVertex[],
  style: Style,
): PictureVertex[] {
  const { palette, pixel } = style;
  const isFloor = ground?.kind === 'floor';
  const tileDot = SPACING < 2 * LEAST_TILE * pixel ? 0 : Math.min(5, 2.5 * pixel);
  const radius = isFloor ? tileDot : Math.min(0.55 * style.largeRadius, 3.5 * pixel);
  const fill = isFloor ? mix(palette.background, palette.edge, 0.7) : palette.outline;
  const border = solid(fill, 0);
  return vertices.map((vertex, v) => {
    const { roles, label, wedges, text } = vertex;
    const isPlain =
      roles.length === 0 &&
      vertex.fill === palette.vertex &&
      wedges.length === 0 &&
      (label === '' || label === labels[v]);
    if (isPlain) return { ...vertex, radius, fill, border, text: null };
    return text && text.place !== 'inside' && label === labels[v] ? { ...vertex, text: null } : vertex;
  });
}

/** Names the few vertices that words beside the drawing may speak of, and all of them when there is room. */
export function withMapNames(
  { labels }: Diagram,
  vertices: PictureVertex[],
  marks: Marks,
  style: Style,
): PictureVertex[] {
  const { nameSize: size, pixel, spacing, palette } = style;
  const few = (list: readonly number[] = []): readonly number[] => (list.length <= MOST_NAMED ? list : []);
  const others = spacing < ROOM_FOR_SOME * pixel ? [] : [marks.blockers, marks.pairs?.flat()];
  const spoken = [marks.focus, marks.mentioned, marks.selected, ...others].flatMap(few);
  const isUnnamed = (v: number): boolean => size > 0 && !vertices[v].text && vertices[v].label === labels[v];
  const taken: Box[] = (marks.chosen ?? []).map((v) => {
    const { x, y, radius } = vertices[v];
    return { left: x - radius, right: x + radius, top: y - radius, bottom: y + radius };
  });
  for (const v of [...new Set(spoken)].filter(isUnnamed)) {
    const { x, y, radius } = vertices[v];
    const half = 0.48 * size * textWidth(figureLabel(vertices[v]));
    for (const place of ['below', 'above'] as const) {
      const top = place === 'below' ? y + radius + LABEL_GAP : y - radius - LABEL_GAP - size;
      const box = { left: x - half, right: x + half, top, bottom: top + size };
      if (
        taken.some(
          (c) => c.left < box.right && box.left < c.right && c.top < box.bottom && box.top < c.bottom,
        )
      )
        continue;
      taken.push(box);
      vertices[v] = { ...vertices[v], text: { colour: palette.ink, size, place } };
      break;
    }
  }
  if (spacing < ROOM_FOR_NAMES * pixel) return vertices;
  const text = {
    colour: mix(palette.ink, palette.background, 0.35),
    size: Math.min(size, 11 * pixel),
    place: 'below' as const,
  };
  return vertices.map((vertex, v) => (isUnnamed(v) ? { ...vertex, text } : vertex));
}

export function drawGround(diagram: Diagram, ground: Ground, style: Style): Partial<Picture> {
  const { walls, streets } = routesOf(diagram);
  if (ground.kind === 'floor') {
    return {
      areas: floorAreas(ground, walls, style),
      reach: 0.55 * SPACING,
      remarks: ['Each tile is a vertex. Sight follows the shortest walks, round corners too.'],
    };
  }
  const stroke = solid(
    mix(style.palette.background, style.palette.edge, 0.25),
    Math.max(3.5 * style.edgeWidth, Math.min(20, 9 * style.pixel)),
  );
  return {
    traces: streets.map((points) => ({ points, stroke, role: 'street' })),
    remarks: ['Distance counts streets, not metres: one from each junction to the next. North is up.'],
    credit: ground.credit || undefined,
  };
}

// A floor plan's tiles and walls. Two tiles side by side need no line between them.
import { gap, SPACING, type Box, type Diagram, type Floor } from '../graph/diagram';
import { hasEdge, type Graph, type Pair } from '../graph/graph';
import { boxOf, cellAt, indexIn, occupantsOf } from '../graph/maps/floor';
import { mix } from './palette';
import type { PictureArea } from './picture';
import type { Style } from './vertex-looks';

/** In pixels: smaller tiles have no joints. */
export const LEAST_TILE = 7;
const PARTITION = SPACING / 8;

/** Whether the tiles alone show the edge. */
export function joinsTiles(floor: Floor, { positions }: Diagram, edge: Pair): boolean {
  const [a, b] = edge.map((v) => cellAt(positions[v]));
  return gap(a, b) === 1 && indexIn(floor, a) >= 0 && indexIn(floor, b) >= 0;
}

/** As few rectangles as come easily, with a thin wall between two tiles that are not joined. */
export function wallsOf(floor: Floor, { graph, positions }: Diagram): Box[] {
  const { columns, rows } = floor;
  const occupants = occupantsOf(floor, positions);
  const { left, top } = boxOf(floor);
  const walls: { -readonly [Side in keyof Box]: number }[] = [];
  let above = new Map<number, (typeof walls)[number]>();
  for (let row = 0; row < rows; row++) {
    const level: typeof above = new Map();
    for (let column = 0; column < columns; column++) {
      const start = column;
      while (column < columns && occupants[row * columns + column] < 0) column++;
      if (column === start) continue;
      const run = start * (columns + 1) + column;
      const wall = above.get(run) ?? {
        left: left + start * SPACING,
        right: left + column * SPACING,
        top: top + row * SPACING,
        bottom: 0,
      };
      if (!above.has(run)) walls.push(wall);
      wall.bottom = top + (row + 1) * SPACING;
      level.set(run, wall);
    }
    above = level;
  }
  return walls.concat(partitionsOf(floor, graph, occupants));
}

function partitionsOf(floor: Floor, graph: Graph, occupants: Int32Array): Box[] {
  const { left, top } = boxOf(floor);
  const partitions: Box[] = [];
  occupants.forEach((v, at) => {
    if (v < 0) return;
    const [column, row] = [at % floor.columns, Math.floor(at / floor.columns)];
    const [x, y] = [left + column * SPACING, top + row * SPACING];
    const isParted = (w: number): boolean => w >= 0 && !hasEdge(graph, v, w);
    const corner = { left: x - PARTITION / 2, top: y - PARTITION / 2 };
    if (column > 0 && isParted(occupants[at - 1]))
      partitions.push({ ...corner, right: x + PARTITION / 2, bottom: y + SPACING + PARTITION / 2 });
    if (row > 0 && isParted(occupants[at - floor.columns]))
      partitions.push({ ...corner, right: x + SPACING + PARTITION / 2, bottom: y + PARTITION / 2 });
  });
  return partitions;
}

export function floorAreas(floor: Floor, walls: readonly Box[], { palette, pixel }: Style): PictureArea[] {
  const box = boxOf(floor);
  const half = Math.min(SPACING / 30, pixel / 2);
  const across = (count: number, start: number): number[] =>
    SPACING < LEAST_TILE * pixel ? [] : Array.from({ length: count + 1 }, (_, i) => start + i * SPACING);
  const joints = [
    ...across(floor.columns, box.left).map((x) => ({ ...box, left: x - half, right: x + half })),
    ...across(floor.rows, box.top).map((y) => ({ ...box, top: y - half, bottom: y + half })),
  ];
  return [
    { role: 'floor', fill: mix(palette.background, palette.edge, 0.06), boxes: [box] },
    { role: 'joints', fill: mix(palette.background, palette.edge, 0.3), boxes: joints },
    { role: 'walls', fill: palette.wall, boxes: walls },
  ].filter(({ boxes }) => boxes.length > 0);
}

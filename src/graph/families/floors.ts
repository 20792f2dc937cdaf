// Floor plans, each connected and walled all round. The seed places things, but never changes their number.
import type { Size } from '../constructions';
import type { Diagram } from '../diagram';
import { floorPlan } from '../maps/floor';
import { createRandom, type Random } from '../random';
import { counted } from '../wording';
import { defineFamily, GRAPH_SEED, sizeParameter } from './family';

/** Square chambers in rows and columns, with a wall one cell thick between every two. */
interface Chambers {
  readonly rows: number;
  readonly columns: number;
  readonly side: number;
}

function sizeOf({ rows, columns, side }: Chambers, openings: number, width: number): Size {
  return {
    n: rows * columns * side * side + openings * width,
    m: rows * columns * 2 * side * (side - 1) + openings * (3 * width - 1),
  };
}

/** Wall 2c is to the right of chamber c, and wall 2c + 1 is below it. Each is listed with the chamber behind it. */
function wallsOf({ rows, columns }: Chambers, c: number): (readonly [wall: number, behind: number])[] {
  return [
    ...(c % columns > 0 ? [[2 * c - 2, c - 1] as const] : []),
    ...(c % columns < columns - 1 ? [[2 * c, c + 1] as const] : []),
    ...(c >= columns ? [[2 * (c - columns) + 1, c - columns] as const] : []),
    ...(c < (rows - 1) * columns ? [[2 * c + 1, c + columns] as const] : []),
  ];
}

/** The walls that a random depth-first walk goes through, which leaves one way to each chamber. */
function tunnel(chambers: Chambers, random: Random): Set<number> {
  const opened = new Set<number>();
  const seen = new Set([0]);
  for (const way = [0]; way.length > 0;) {
    const onward = wallsOf(chambers, way[way.length - 1]).filter(([, behind]) => !seen.has(behind));
    if (onward.length === 0) way.pop();
    else {
      const [wall, behind] = onward[random.below(onward.length)];
      opened.add(wall);
      seen.add(behind);
      way.push(behind);
    }
  }
  return opened;
}

/** `isGap` says whether a wall is open that many cells along it. */
function planOf({ rows, columns, side }: Chambers, isGap: (wall: number, along: number) => boolean): Diagram {
  const step = side + 1;
  return floorPlan({ left: 0, top: 0, columns: columns * step + 1, rows: rows * step + 1 }, (x, y) => {
    if (x === 0 || y === 0) return false;
    const [across, down] = [(x - 1) % step, (y - 1) % step];
    const chamber = Math.floor((y - 1) / step) * columns + Math.floor((x - 1) / step);
    if (across < side) return down < side || isGap(2 * chamber + 1, across);
    return down < side && isGap(2 * chamber, down);
  });
}

export const floor = defineFamily({
  name: 'floor',
  title: 'Empty floor',
  parameters: { rows: sizeParameter('Rows', 1, 8), columns: sizeParameter('Columns', 1, 12) },
  describe: ({ rows, columns }) => `${rows} × ${columns} floor`,
  size: ({ rows, columns }) => ({ n: rows * columns, m: 2 * rows * columns - rows - columns }),
  build: ({ rows, columns }) =>
    floorPlan(
      { left: 0, top: 0, columns: columns + 2, rows: rows + 2 },
      (x, y) => x > 0 && y > 0 && x <= columns && y <= rows,
    ),
});

/** Of the walls that need no door, every second has one all the same. */
const spareDoors = ({ rows, columns }: Chambers): number => Math.ceil(((rows - 1) * (columns - 1)) / 2);

export const rooms = defineFamily({
  name: 'rooms',
  title: 'Rooms',
  parameters: {
    rows: sizeParameter('Rows of rooms', 1, 3),
    columns: sizeParameter('Rooms in a row', 1, 4),
    side: sizeParameter('Side of a room', 1, 3),
    seed: GRAPH_SEED,
  },
  describe: ({ rows, columns, side }) => `${rows} × ${columns} rooms of side ${side}`,
  size: (values) => sizeOf(values, values.rows * values.columns - 1 + spareDoors(values), 1),
  build(values) {
    const random = createRandom(values.seed);
    const opened = tunnel(values, random);
    const walls = Array.from({ length: values.rows * values.columns }, (_, c) =>
      wallsOf(values, c).flatMap(([wall, behind]) => (behind > c && !opened.has(wall) ? wall : [])),
    ).flat();
    const doors = new Map(
      [...opened, ...random.shuffle(walls).slice(0, spareDoors(values))].map((wall) => [
        wall,
        random.below(values.side),
      ]),
    );
    return planOf(values, (wall, along) => doors.get(wall) === along);
  },
});

export const maze = defineFamily({
  name: 'maze',
  title: 'Maze',
  parameters: {
    rows: sizeParameter('Rows', 1, 5),
    columns: sizeParameter('Columns', 1, 7),
    width: sizeParameter('Corridor width', 1, 2),
    seed: GRAPH_SEED,
  },
  describe: ({ rows, columns, width }) => `${rows} × ${columns} maze of width ${width}`,
  size: ({ rows, columns, width }) => sizeOf({ rows, columns, side: width }, rows * columns - 1, width),
  build({ rows, columns, width, seed }) {
    const chambers = { rows, columns, side: width };
    const opened = tunnel(chambers, createRandom(seed));
    return planOf(chambers, (wall) => opened.has(wall));
  },
});

const SHELF_DEPTH = 2;
/** The width of the loading bay. Pallets may stand on every second cell of every second row of it. */
const BAY = 4;

type Hall = Readonly<Record<'rows' | 'shelves' | 'length' | 'aisle', number>>;

function hallOf({
  rows,
  shelves,
  length,
  aisle,
}: Hall): Record<'width' | 'height' | 'slots' | 'pallets', number> {
  const [width, height] = [BAY + shelves * (length + aisle) + aisle, rows * (SHELF_DEPTH + aisle) + aisle];
  const slots = (BAY / 2) * ((height - 1) >> 1);
  return { width, height, slots, pallets: Math.ceil(slots / 3) };
}

export const warehouse = defineFamily({
  name: 'warehouse',
  title: 'Warehouse',
  parameters: {
    rows: sizeParameter('Rows of shelves', 1, 4),
    shelves: sizeParameter('Shelves in a row', 1, 3),
    length: sizeParameter('Shelf length', 1, 5),
    aisle: sizeParameter('Aisle width', 1, 1),
    seed: { ...GRAPH_SEED, help: 'It places the pallets in the loading bay.' },
  },
  describe: ({ rows, shelves }) => `Warehouse with ${counted(rows * shelves, 'shelf', 'shelves')}`,
  size(hall) {
    const { width, height, pallets } = hallOf(hall);
    const [shelves, cells] = [hall.rows * hall.shelves, SHELF_DEPTH * hall.length];
    return {
      n: width * height - shelves * cells - pallets,
      m:
        2 * width * height - width - height - shelves * (2 * cells + SHELF_DEPTH + hall.length) - 4 * pallets,
    };
  },
  build(hall) {
    const { length, aisle, seed } = hall;
    const { width, height, slots, pallets } = hallOf(hall);
    const taken = new Set(
      createRandom(seed)
        .shuffle([...Array(slots).keys()])
        .slice(0, pallets),
    );
    return floorPlan({ left: 0, top: 0, columns: width + 2, rows: height + 2 }, (x, y) => {
      if (x === 0 || y === 0 || x > width || y > height) return false;
      if (x <= BAY) return x % 2 === 1 || y % 2 === 1 || !taken.has((y / 2 - 1) * (BAY / 2) + x / 2 - 1);
      return (x - BAY - 1) % (length + aisle) < aisle || (y - 1) % (SHELF_DEPTH + aisle) < aisle;
    });
  },
});

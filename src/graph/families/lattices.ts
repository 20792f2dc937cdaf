// The two other regular tilings of the plane, with all edges of one length.
import { SPACING, type Point } from '../diagram';
import { createGraph, type Pair } from '../graph';
import { defineFamily, sizeParameter } from './family';

const HEIGHT = Math.sqrt(3) / 2;

interface Sides {
  readonly rows: number;
  readonly columns: number;
}

/** The corners of a honeycomb, along each of the zigzags that lie between its rows: x is the step and y the zigzag. */
function corners({ rows, columns }: Sides): Point[] {
  const width = 2 * columns + 2;
  return Array.from({ length: (rows + 1) * width }, (_, i) => ({
    x: i % width,
    y: Math.floor(i / width),
  })).filter(
    ({ x, y }) => !(y === 0 && x === width - 1) && !(y === rows && x === (rows % 2 ? width - 1 : 0)),
  );
}

export const hexagonal = defineFamily({
  name: 'hexagonal',
  title: 'Hexagonal lattice',
  parameters: {
    rows: { ...sizeParameter('Rows', 1, 3), help: 'Counted in hexagons.' },
    columns: { ...sizeParameter('Columns', 1, 4), help: 'Counted in hexagons.' },
  },
  describe: ({ rows, columns }) => `${rows} × ${columns} hexagonal lattice`,
  size: ({ rows, columns }) => ({
    n: 2 * (rows + 1) * (columns + 1) - 2,
    m: 3 * rows * columns + 2 * (rows + columns) - 1,
  }),
  build(sides) {
    const places = corners(sides);
    const numbers = new Map(places.map(({ x, y }, v) => [`${x} ${y}`, v]));
    const edges = places.flatMap(({ x, y }, v) =>
      [`${x + 1} ${y}`, ...((x + y) % 2 ? [] : [`${x} ${y + 1}`])].flatMap((place): Pair[] => {
        const w = numbers.get(place);
        return w === undefined ? [] : [[v, w]];
      }),
    );
    return createGraph(places.length, edges);
  },
  draw: (sides) =>
    corners(sides).map(({ x, y }) => ({
      x: x * HEIGHT * SPACING,
      y: (1.5 * y + ((x + y) % 2 ? 0 : 0.5)) * SPACING,
    })),
});

/** Every other row is shifted half a step to the right. */
export const triangular = defineFamily({
  name: 'triangular',
  title: 'Triangular lattice',
  parameters: { rows: sizeParameter('Rows', 1, 5), columns: sizeParameter('Columns', 1, 6) },
  describe: ({ rows, columns }) => `${rows} × ${columns} triangular lattice`,
  size: ({ rows, columns }) => ({
    n: rows * columns,
    m: rows * (columns - 1) + (rows - 1) * (2 * columns - 1),
  }),
  build({ rows, columns }) {
    const edges: Pair[] = [];
    for (let v = 0; v < rows * columns; v++) {
      const [row, column] = [Math.floor(v / columns), v % columns];
      const aside = row % 2 ? 1 : -1;
      if (column > 0) edges.push([v - 1, v]);
      if (row === rows - 1) continue;
      edges.push([v, v + columns]);
      if (column + aside >= 0 && column + aside < columns) edges.push([v, v + columns + aside]);
    }
    return createGraph(rows * columns, edges);
  },
  draw: ({ rows, columns }) =>
    Array.from({ length: rows * columns }, (_, v) => {
      const row = Math.floor(v / columns);
      return { x: ((v % columns) + (row % 2) / 2) * SPACING, y: row * HEIGHT * SPACING };
    }),
});

// The products of two paths, cycles or complete graphs, all drawn in rows and columns.
import { FACTORS, product, productSize, type FactorName, type ProductKind } from '../constructions';
import { SPACING } from '../diagram';
import { lattice } from '../drawing/shapes';
import { defineFamily, DI_STEFANO, sizeParameter, type Family, type Known } from './family';

interface Board {
  readonly name: string;
  readonly title: string;
  /** What a column and a row are. */
  readonly factors: readonly [FactorName, FactorName];
  readonly kind?: ProductKind;
  readonly side?: number;
  readonly spacing?: number;
  readonly known?: (short: number, long: number) => Known | null;
}

function board({
  name,
  title,
  factors,
  kind = 'cartesian',
  side = 5,
  spacing = SPACING,
  known,
}: Board): Family {
  const [down, across] = factors.map((factor) => FACTORS[factor]);
  return defineFamily({
    name,
    title,
    parameters: {
      rows: sizeParameter('Rows', down.least, side),
      columns: sizeParameter('Columns', across.least, side),
    },
    describe: ({ rows, columns }) => `${rows} × ${columns} ${title.toLowerCase()}`,
    size: ({ rows, columns }) => productSize(down.size(rows), across.size(columns), kind),
    build: ({ rows, columns }) => product(down.build(rows), across.build(columns), kind),
    draw: ({ rows, columns }) => lattice(rows * columns, columns, spacing),
    known: ({ rows, columns }) => known?.(Math.min(rows, columns), Math.max(rows, columns)) ?? null,
  });
}

export const grid = board({
  name: 'grid',
  title: 'Grid',
  factors: ['path', 'path'],
  known: (short) =>
    short > 3 ? { value: 2 * short, formula: 'twice the shorter side', source: DI_STEFANO } : null,
});

export const cylinder = board({ name: 'cylinder', title: 'Cylinder', factors: ['path', 'cycle'] });

export const torus = board({
  name: 'torus',
  title: 'Torus',
  factors: ['cycle', 'cycle'],
  known: (short, long) =>
    short === long && (short === 12 || short === 15)
      ? { value: 3 * short, formula: 'three on each ring', source: DI_STEFANO }
      : null,
});

const SQUARE_ROOK_VALUES = [1, 3, 6, 9, 12, 16, 21, 24, 29, 34, 39, 45, 52, 56, 61];

export const rook = board({
  name: 'rook',
  title: 'Rook graph',
  factors: ['complete', 'complete'],
  side: 4,
  spacing: 1.5 * SPACING,
  known: (short, long) =>
    short === long && short <= SQUARE_ROOK_VALUES.length
      ? {
          value: SQUARE_ROOK_VALUES[short - 1],
          formula: 'no four on the corners of a rectangle',
          source: 'OEIS A072567',
        }
      : null,
});

export const king = board({
  name: 'king',
  title: 'King graph',
  factors: ['path', 'path'],
  kind: 'strong',
  known: (short, long) =>
    short >= 3
      ? {
          value: 2 * (short + long) - 4,
          formula: 'the border',
          source: 'Cicerone, Di Stefano, Klavžar and Yero 2022',
        }
      : null,
});

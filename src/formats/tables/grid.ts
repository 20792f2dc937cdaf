import { checkSize } from '../../graph/limits';
import type { GraphBuilder } from '../parsing/builder';
import { numberOf } from '../parsing/text';

/** A square matrix, wherever its entries are kept. */
export interface Grid {
  readonly n: number;
  readonly labels?: readonly string[];
  readonly entry: (row: number, column: number) => number;
}

/** The value of a matrix cell, or NaN. The ways of writing "no edge" are all 0. */
export function entryOf(cell: string): number {
  if (cell === '0' || cell === '') return 0;
  if (cell === '1' || /^true$/i.test(cell)) return 1;
  return /^(false|[-.∞]|inf|infinity|na|nan)$/i.test(cell) ? 0 : numberOf(cell);
}

export const isEntry = (cell: string): boolean => !Number.isNaN(entryOf(cell));

function everyEntry({ n, entry }: Grid, test: (value: number, i: number, j: number) => boolean): boolean {
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) if (!test(entry(i, j), i, j)) return false;
  return true;
}

export const isBinary = (grid: Grid): boolean => everyEntry(grid, (value) => value === 0 || value === 1);
export const isSymmetric = (grid: Grid): boolean =>
  everyEntry(grid, (value, i, j) => value === grid.entry(j, i));

export function hasZeroDiagonal({ n, entry }: Grid): boolean {
  for (let i = 0; i < n; i++) if (entry(i, i) !== 0) return false;
  return true;
}

/** Whether a square of numbers is likelier to be a matrix than a short list of edges. */
export function isLikelyMatrix(grid: Grid): boolean {
  return hasZeroDiagonal(grid) || isBinary(grid) || (grid.n > 3 && isSymmetric(grid));
}

export function addGrid(builder: GraphBuilder, { n, labels, entry }: Grid): void {
  checkSize(builder.limits, n);
  for (let v = 0; v < n; v++) builder.vertex(String(v), { label: labels?.[v] });
  for (let u = 0; u < n; u++) {
    for (let v = 0; v < n; v++) {
      const value = entry(u, v);
      if (value === 0) continue;
      builder.neighbour(u, v);
      if (u !== v) builder.weight(value);
    }
  }
}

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
  return (
    hasZeroDiagonal(grid) ||
    isBinary(grid) ||
    (grid.n > 2 && isSymmetric(grid) && grid.entry(0, 0) === -1) ||
    (grid.n > 3 && isSymmetric(grid))
  );
}

/** The -1, or the 999 or the like, that stands for "no edge" in a matrix with no zero off its diagonal. */
function placeholderOf(grid: Grid): number | null {
  let [least, most] = [Infinity, -Infinity];
  const full = everyEntry(grid, (value, i, j) => {
    if (i !== j) [least, most] = [Math.min(least, value), Math.max(most, value)];
    return i === j || value !== 0;
  });
  if (!full || grid.n < 2) return null;
  // The Laplacian of a complete graph is full of -1 too.
  if (least === -1) return most === -1 && grid.entry(0, 0) === grid.n - 1 ? null : -1;
  return least < most && /^(9{3,}|10{6,}|2147483647|1061109567)$/.test(String(most)) ? most : null;
}

export function addGrid(builder: GraphBuilder, grid: Grid, line: number): void {
  const { n, labels, entry } = grid;
  checkSize(builder.limits, n);
  const placeholder = placeholderOf(grid);
  const none = placeholder !== null && builder.notes.decide('placeholder', line, true) ? placeholder : 0;
  for (let v = 0; v < n; v++) builder.vertex(String(v), { label: labels?.[v] });
  for (let u = 0; u < n; u++) {
    for (let v = 0; v < n; v++) {
      const value = entry(u, v);
      if (value === 0 || value === none) continue;
      builder.neighbour(u, v);
      if (u !== v) builder.weight(value);
    }
  }
}

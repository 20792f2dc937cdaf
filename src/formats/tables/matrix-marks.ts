// Matrices as spreadsheets hold them: with crosses for edges, or with a row and a column of totals.
import { fail, numberOf } from '../parsing/text';
import { TOTAL } from './margins';
import { type Block, findBlocks, spreadBits } from './matrix-layout';
import { type Row, widthOf } from './row';

const YES = /^([x×✓✔✗✘+*•●■]|y|yes|t)$/iu;
const NO = /^([–—·_o]|n|no|f)$/i;

/** The same rows with 1 for a cross and 0 for a dash, and short rows filled with blanks. */
function withCrosses(rows: readonly Row[], top: number): readonly Row[] {
  if (!rows.some(({ cells }, i) => i > top && cells.some((cell, j) => j > 0 && YES.test(cell)))) return rows;
  const width = widthOf(rows.slice(top, top + 2));
  const entry = (cell = ''): string => (YES.test(cell) ? '1' : NO.test(cell) ? '0' : cell);
  return rows.map((row, i) => {
    if (i <= top) return row;
    const length = Math.max(width, row.cells.length);
    return {
      line: row.line,
      cells: Array.from({ length }, (_, j) => (j === 0 ? row.cells[0] : entry(row.cells[j]))),
    };
  });
}

/** Without a last column and a last row that are called totals. */
function withoutTotals(rows: readonly Row[], top: number): readonly Row[] {
  const last = rows[rows.length - 1];
  const isSum = ({ cells }: Row): boolean =>
    cells.slice(1, -1).reduce((sum, cell) => sum + (numberOf(cell) || 0), 0) === numberOf(cells.at(-1));
  const label = rows[top].cells.at(-1) ?? '';
  const body = rows.slice(top + 1);
  // Under any name, a corner that sums its row is no loop.
  const summed = body.length > 2 && body.every(isSum) && numberOf(last.cells.at(-1)) > 0;
  const column = summed || (TOTAL.test(label) && !/^all$/i.test(label));
  const row =
    (column && last.cells[0] === label) || (TOTAL.test(last.cells[0]) && (column || last.cells[0] !== label));
  if (!column && !row) return rows;
  return rows
    .slice(0, row ? -1 : undefined)
    .map((each, i) => (column && i >= top ? { line: each.line, cells: each.cells.slice(0, -1) } : each));
}

/** Whether it has a spreadsheet's totals on two sides. Such a table is refused unless both name the same vertices. */
export function isPivot(rows: readonly Row[]): boolean {
  const top = rows.slice(0, 3).find(({ cells }) => /^grand total$/i.test(cells.at(-1) ?? ''));
  if (!top || !TOTAL.test(rows[rows.length - 1].cells[0])) return false;
  const names = new Set(top.cells);
  if (rows.every(({ line, cells }) => line <= top.line || names.has(cells[0]))) return true;
  fail(
    'This pivot table does not name the same vertices in its rows and columns; open the list that it sums up.',
  );
}

export interface Matrices {
  readonly rows: readonly Row[];
  /** Null when the rows are no matrices. */
  readonly blocks: readonly Block[] | null;
  readonly totals: boolean;
}

/** The matrices that the rows hold. Crosses and totals count only in a square with labels on two sides. */
export function findMatrices(all: readonly Row[]): Matrices {
  const rows = spreadBits(all);
  const width = rows[rows.length - 1].cells.length;
  const top = rows
    .slice(0, 6)
    .findIndex(({ cells }) => cells.filter(Boolean).length >= Math.max(2, width - 1));
  if (top >= 0 && Math.abs(rows.length - top - rows[top].cells.length) <= 2) {
    const crossed = withCrosses(rows, top);
    const bare = withoutTotals(crossed, top);
    const blocks = findBlocks(bare);
    if (blocks?.length === 1 && blocks[0].sides === 'both' && blocks[0].n > 2)
      return { rows: bare, blocks, totals: bare !== crossed };
  }
  return { rows, blocks: findBlocks(rows), totals: false };
}

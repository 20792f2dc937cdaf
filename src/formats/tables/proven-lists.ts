// Lists of neighbours in unusual dress, which prove themselves by giving every edge from both ends.
import { isCount, linesOf } from '../parsing/text';
import { areMutual } from './lists';
import { type Row, filledCells } from './row';

const NOTHING = /^(null|nullptr|none|nil|\/|∅|-1)$/i;
const ARROW = /\s*(?:-{1,2}>|→|:(?=\s))\s*/;

function areProven(rows: readonly Row[]): boolean {
  const lists = rows.map(({ cells }) => cells);
  return (
    lists.some((list) => list.length > 1) &&
    lists.every((list) => new Set(list).size === list.length) &&
    new Set(lists.map(([head]) => head)).size === lists.length &&
    areMutual(lists)
  );
}

const mapped = (rows: readonly Row[], change: (cells: readonly string[], i: number) => string[]): Row[] =>
  rows.map(({ line, cells }, i) => ({ line, cells: change(cells, i) }));

/** Rows of numbers that leave out their vertex, or give the length of their list, with the vertex first. */
export function numberedLists(all: readonly Row[]): Row[] | null {
  if (!all.every(({ cells }) => cells.every((cell) => isCount(cell) || cell === '' || cell === '-1')))
    return null;
  const filled = all.map((row) => ({ line: row.line, cells: filledCells(row) }));
  const rows = filled[0].cells.join() === String(all.length - 1) ? filled.slice(1) : filled;
  if (rows.every(({ cells }) => cells.length < 3)) return null;
  const mark = ['-1', '0'].find((end) => rows.every(({ cells }) => cells.at(-1) === end));
  const bare = mark ? mapped(rows, (cells) => cells.slice(0, -1)) : rows;
  if (areProven(bare)) return null;
  const countsAt = (j: number): boolean =>
    bare.every(({ cells }) => Number(cells[j]) === cells.length - j - 1);
  const headed = (skip: number): Row[][] =>
    [0, 1].map((first) => mapped(bare, (cells, i) => [String(first + i), ...cells.slice(skip)]));
  const readings = [
    ...headed(0),
    ...(countsAt(0) ? headed(1) : []),
    ...(countsAt(1) ? [mapped(bare, ([head, , ...others]) => [head, ...others])] : []),
  ];
  return readings.find(areProven) ?? null;
}

/** "0 -> 1 -> 2 -> NULL", as a program prints its linked lists. Otherwise such a line is a path. */
export function linkedLists(whole: string): Row[] | null {
  const rows: Row[] = [];
  for (const { line, text } of linesOf(whole)) {
    const cells = text.split(ARROW).filter(Boolean);
    if (cells.some((cell) => /[\s,;]/.test(cell))) return null;
    rows.push({ line, cells });
  }
  if (rows.length < 2 || rows.every(({ cells }) => cells.length < 3)) return null;
  if (rows.every(({ cells }) => cells.length > 1 && NOTHING.test(cells[cells.length - 1])))
    return mapped(rows, (cells) => cells.slice(0, -1));
  return areProven(rows) ? rows : null;
}

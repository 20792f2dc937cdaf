// Brings other ways of writing a list of edges to one edge a row.
import type { Notes } from '../parsing/notes';
import { failAt, isNumber } from '../parsing/text';
import { namedColumns } from './column-names';
import { kindOf, lookOf, waste } from './columns';
import { listOdds } from './lists';
import { type Row, filledCells } from './row';

const LINK = /^(-{1,3}|<?-{1,2}>|[–—→↔])$/;
const TIGHT_LINK = /^([^\s<>–—→-]+)(-{1,2}>?|[–—→])([^\s<>–—→-]+)$/;

const BULLET = /^([-*•]|\d+[.)])$/;

/** Where each row has one sign and a name of several words stands before some, the sign parts the names. */
function withLongNames(all: readonly Row[]): readonly Row[] {
  const skip = all.every(({ cells }) => BULLET.test(cells[0])) ? 1 : 0;
  const rows = all.map(({ line, cells }) => ({ line, cells: cells.slice(skip) }));
  const signs = rows.map(({ cells }) => cells.flatMap((cell, j) => (LINK.test(cell) ? [j] : [])));
  if (signs.some((at) => at.length !== 1 || at[0] === 0) || signs.every(([at]) => at === 1)) return all;
  // Numbers before the sign are columns of their own, such as a time.
  if (rows.every(({ cells }) => kindOf(cells[0]) !== 'word')) return all;
  const weighted =
    rows.every(({ cells }) => isNumber(cells[cells.length - 1])) &&
    !rows.some(({ cells }, i) => isNumber(cells[signs[i][0] - 1]));
  return rows.map(({ line, cells }, i) => {
    const [at] = signs[i];
    const end = cells.length - Number(weighted);
    const [u, v] = [cells.slice(0, at), cells.slice(at + 1, end)].map((words) => words.join(' '));
    return { line, cells: [u, cells[at], v, ...cells.slice(end)] };
  });
}

/** Cytoscape's table of edges has both ends in the edge's name, "a (pp) b". They become two more columns. */
export function withEdgeNames(rows: readonly Row[]): readonly Row[] {
  const [top, ...below] = rows;
  const at = top.cells.findIndex((cell) => /^(shared )?name$/i.test(cell));
  if (at < 0 || below.length === 0 || namedColumns(top.cells)) return rows;
  const ends = below.map(({ cells }) => (cells[at] ?? '').split(/ \([^()]+\) /));
  if (ends.some(({ length }) => length !== 2)) return rows;
  return rows.map(({ line, cells }, i) => ({
    line,
    cells: [...top.cells.map((_, j) => cells[j] ?? ''), ...(ends[i - 1] ?? ['source', 'target'])],
  }));
}

/** Takes the sign out of "a -- b" and "a -> b", and out of "a-b" when no row has two cells. */
export function withoutLinks(all: readonly Row[]): { rows: Row[]; directed: boolean } {
  const tight = all.every(({ cells }) => cells.length === 1);
  let directed = false;
  const rows = withLongNames(all).map((row) => {
    const cells = (tight && TIGHT_LINK.exec(row.cells[0])?.slice(1)) || row.cells;
    if (cells.length < 3 || !LINK.test(cells[1])) return row;
    directed ||= /^-+>|→/.test(cells[1]);
    return { line: row.line, cells: [cells[0], ...cells.slice(2)] };
  });
  return { rows, directed };
}

/** pandas and R leave out the middle of a long table. */
export function refuseAbridged(rows: readonly Row[]): void {
  const gap = rows.find(({ cells }) => cells.every((cell) => /^(\.{2,3}|[…⋮:])$/.test(cell)));
  if (gap) failAt(gap.line, 'The print-out is abbreviated; print all of it.');
}

/** A row of sources above a row of targets, and perhaps one of weights, as one edge a row. */
export function turned(all: readonly Row[], notes: Notes): readonly Row[] {
  const isTitle = (row: Row): boolean => filledCells(row).length === 1 && kindOf(row.cells[0]) === 'word';
  const start = Math.max(
    all.findIndex((row) => !isTitle(row)),
    0,
  );
  const rows = all.slice(start);
  const width = rows[0].cells.length;
  if (rows.length < 2 || rows.length > 3 || width < 3 || rows.some(({ cells }) => cells.length !== width))
    return all;
  const columns = rows[0].cells.map((_, j) => ({
    line: rows[0].line,
    cells: rows.map(({ cells }) => cells[j]),
  }));
  const named = namedColumns(columns[0].cells) !== null && !namedColumns(rows[0].cells);
  const ends = rows.slice(0, 2).flatMap(({ cells }) => cells);
  const alike = new Set(ends.map(lookOf)).size === 1 && kindOf(ends[0]) !== 'measure';
  const { loops, repeats } = waste(columns.map(({ cells }) => cells));
  const fits = alike && loops + repeats === 0 && !namedColumns(rows[0].cells);
  // No row of an edge and its details, or of a vertex and its neighbours, names a vertex again and again.
  const repeated = rows.slice(0, 2).some(({ cells }) => new Set(cells).size < width);
  const looped = rows.slice(0, 2).some(({ cells }) => cells[0] === cells[1]);
  let guess: boolean | null = false;
  if (named || (fits && rows.length === 2 && width > 4 && repeated)) guess = true;
  else if (fits && (width > 4 || (rows.length === 2 && (looped || (width === 4 && repeated))))) guess = null;
  else if (fits && rows.length === 2 && width === 4 && listOdds(rows, null) !== 'no') guess = null;
  // One stray cell must not turn two long rows into two edges.
  else if (rows.length === 2 && width > 5 && repeated && !namedColumns(rows[0].cells)) guess = null;
  return notes.decide('across', rows[0].line, guess, guess !== false)
    ? [...all.slice(0, start), ...columns]
    : all;
}

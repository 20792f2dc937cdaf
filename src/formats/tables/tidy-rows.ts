// Brings other ways of writing a list of edges to one edge a row.
import type { Notes, Odds } from '../parsing/notes';
import { isNumber } from '../parsing/text';
import { namedColumns } from './column-names';
import { kindOf, lookOf, waste } from './columns';
import { isMissing } from './names';
import { type Row, filledCells } from './row';

const LINK = /^(-{1,3}|<?-{1,2}>|=>|[–—→↔])$/;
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

/** Whether the first two of two or three rows are sources and targets. */
function acrossOdds(rows: readonly Row[]): Odds {
  const [sources, targets] = rows.map(({ cells }) => cells);
  const width = sources.length;
  if (namedColumns(sources)) return 'no';
  if (namedColumns(rows.map(({ cells }) => cells[0]))) return 'probably';
  const ends = [...sources, ...targets].filter((cell) => !isMissing(cell));
  const looks = ends.map(lookOf);
  if (looks[0] === 'measure') return 'no';
  const strays = Math.min(...looks.slice(0, 2).map((look) => looks.filter((other) => other !== look).length));
  const { loops, repeats } = waste(sources.map((cell, j) => [cell, targets[j]]));
  const clean = strays + loops + repeats === 0;
  if (rows.length > 2) return clean && width > 4 ? 'open' : 'no';
  // No row of an edge and its details, or of a vertex and its neighbours, names a vertex again and again.
  const repeated = [sources, targets].some((cells) => new Set(cells).size < width);
  if (repeated && width > 4) return clean ? 'probably' : width > 5 ? 'open' : 'no';
  if (strays > (width > 3 ? 1 : 0) || loops + repeats > 0) return 'no';
  // Two edges with details have this shape too, but details are seldom vertices or the next numbers.
  const first = new Set([sources, targets].flatMap((cells) => cells.slice(0, 2)));
  const linked = [sources, targets].some((cells) => cells.slice(2).some((cell) => first.has(cell)));
  const { size } = new Set(ends);
  const last = ends.includes('0') ? size - 1 : size;
  const numbered = ends.every((cell) => Number(cell) <= last);
  const likely = width > 4 || repeated || linked || numbered;
  if (width > 3 || looks[0] !== 'number' || sources[0] === sources[1]) return likely ? 'open' : 'no';
  // Six numbers are two weighted edges, unless they are vertices in the order that a program would give.
  const sorted = sources.every((cell, j) => j === 0 || Number(sources[j - 1]) <= Number(cell));
  return numbered && sorted ? 'open' : likely ? 'perhaps' : 'no';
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
  const { line } = rows[0];
  const question = `Is line ${line} a row of sources, above a row of targets?`;
  return notes.weigh('across', line, acrossOdds(rows), question) ? [...all.slice(0, start), ...columns] : all;
}

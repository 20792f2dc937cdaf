import type { Notes } from '../parsing/notes';
import { isCount } from '../parsing/text';
import { type Ends, type Row, filledCells } from './row';

/** What a first line of numbers says about the edges below it. */
export interface Counts {
  readonly rows: readonly Row[];
  /** The number of vertices, and the label of the first when they are numbered. */
  readonly n: number;
  readonly first: number | null;
}

/** Rows of several edges each, as nauty's "showg -e" prints them, as one edge a row. */
function pairedRows(rows: readonly Row[]): Row[] {
  return rows.flatMap(({ line, cells }) =>
    cells.flatMap((cell, j) => (j % 2 === 0 ? [{ line, cells: [cell, cells[j + 1]] }] : [])),
  );
}

/** Takes off a first line of "n m", "n n m" or "n", or two lines of "n" and "m". */
export function findCounts(all: readonly Row[], ends: Ends, notes: Notes): Counts | null {
  const top = all.length > 0 ? filledCells(all[0]) : [];
  if (top.length === 0 || top.length > 3 || !top.every(isCount) || (top.length === 3 && top[0] !== top[1]))
    return null;
  const usual = ends[0] + ends[1] === 1;
  if (!usual && top.length >= (all.at(-1)?.cells.length ?? 0)) return null;
  const second =
    top.length === 1 &&
    all.length > 2 &&
    all[1].cells.length === 1 &&
    Number(all[1].cells[0]) === all.length - 2;
  let rows = all.slice(second ? 2 : 1);
  const n = Number(top[0]);
  const m = top.length > 1 ? Number(top.at(-1)) : null;
  if (usual && m !== null && m > rows.length && rows.every(({ cells }) => cells.length % 2 === 0)) {
    if (rows.reduce((sum, { cells }) => sum + cells.length, 0) === 2 * m) rows = pairedRows(rows);
  }
  const names = new Set(rows.flatMap(({ cells }) => ends.map((j) => cells[j])).filter(Boolean));
  const first = names.has('0') ? 0 : 1;
  const numbered = [...names].every((name) => /^(0|[1-9]\d*)$/.test(name) && Number(name) < n + first);
  const fits = numbered || names.size === n;
  const listed =
    m === null ? rows.length > 0 : m === rows.length || (m > 0 && 2 * m === rows.length && isDoubled(rows));
  const edgesOnly = m === null && !fits && n === rows.length;
  const guess = (fits && listed && n > 0) || edgesOnly;
  // Numbers that no edge mentions are a likelier size than an edge, even when they are wrong.
  const unsure =
    guess ||
    (numbered && rows.length > 1 && m !== null && !names.has(String(m)) && m > 0) ||
    (m === rows.length && names.size <= n) ||
    (m === null && rows.length > 0);
  if (!notes.decide('counts', all[0].line, guess, unsure)) return null;
  if (m !== null && !listed)
    notes.warn(`Line ${all[0].line} announces ${m} edges, but the file lists ${rows.length}.`);
  return { rows, n: edgesOnly ? 0 : n, first: numbered ? first : null };
}

/** Whether every edge is listed in both directions. */
function isDoubled(rows: readonly Row[]): boolean {
  const arcs = new Set(rows.map(({ cells }) => `${cells[0]} ${cells[1]}`));
  return rows.every(({ cells }) => arcs.has(`${cells[1]} ${cells[0]}`));
}

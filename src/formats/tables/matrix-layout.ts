import { shown } from '../../graph/text';
import { counted } from '../../graph/wording';
import { fail, failAt, isCount, isNumber } from '../parsing/text';
import { type Grid, entryOf, hasZeroDiagonal, isBinary, isEntry, isSymmetric } from './grid';
import { type Row, filledCells } from './row';

/** A matrix found among the rows of a table. */
export interface Block extends Grid {
  /** Which sides carry labels. */
  readonly sides: 'both' | 'top' | 'left' | 'none';
  /** The same rows with the labels as entries, when they are numbers like the rest. */
  readonly unlabelled?: Grid;
  /** The rows skipped above it. */
  readonly captions: readonly Row[];
  /** The line where it starts, and the index of the row after it. */
  readonly line: number;
  readonly end: number;
}

type Layout = Omit<Block, 'captions' | 'line'>;

const MOST_CAPTIONS = 5;

/** Rows such as "0110" become cells, where a neighbouring row of the same length shows that it is no count. */
export function spreadBits(rows: readonly Row[]): readonly Row[] {
  const bits = (row?: Row): number =>
    row?.cells.length === 1 && /^[01]+$/.test(row.cells[0]) ? row.cells[0].length : 0;
  return rows.map((row, i) =>
    bits(row) > 1 && (bits(row) > 3 || bits(rows[i - 1]) === bits(row) || bits(rows[i + 1]) === bits(row))
      ? { line: row.line, cells: [...row.cells[0]] }
      : row,
  );
}

/** The n rows from `at`, if each has n entries after `skip` labels and no like row follows at once. */
function bodyAt(rows: readonly Row[], at: number, n: number, skip: number): readonly Row[] | null {
  if (n < 1 || at + n > rows.length) return null;
  const fits = ({ cells }: Row): boolean =>
    cells.length === n + skip && cells.every((cell, j) => j < skip || isEntry(cell));
  const next = rows.at(at + n);
  if (next && next.line === rows[at + n - 1].line + 1 && next.cells.length > 1 && isEntry(next.cells[1]))
    return null;
  const body = rows.slice(at, at + n);
  return body.every(fits) ? body : null;
}

function labelledAt(rows: readonly Row[], at: number, corner: boolean): Layout | null {
  const head = rows[at].cells;
  const labels = corner ? head.slice(1) : head;
  const n = labels.length;
  const body = bodyAt(rows, at + 1, n, 1);
  if (!body) return null;
  const inOrder = body.every(({ cells }, i) => cells[0] === labels[i]);
  const byName = new Map(body.map((row) => [row.cells[0], row]));
  const matched = !inOrder && new Set(labels).size === n && labels.every((label) => byName.has(label));
  const ordered = matched ? labels.map((label, i) => byName.get(label) ?? body[i]) : body;
  const entry = (i: number, j: number): number => entryOf(ordered[i].cells[j + 1]);
  const layout: Layout = { n, labels, entry, sides: 'both', end: at + 1 + n };
  // With a number in the corner, the first row and column may as well be entries.
  if (corner && head[0] !== '' && isEntry(head[0])) {
    if (!inOrder || n < 3 || new Set(labels).size < n || !isBinary(layout)) return null;
    if (!labels.every(isEntry)) return layout;
    return { ...layout, unlabelled: { n: n + 1, entry: (i, j) => entryOf(rows[at + i].cells[j]) } };
  }
  if (inOrder || matched) return layout;
  // R and MATLAB name rows and columns differently; so does a table of two kinds of thing, which is no graph.
  return n > 1 && (!corner || head[0] === '') && hasZeroDiagonal(layout) && isSymmetric(layout)
    ? { ...layout, labels: labels.map((label) => label.replace(/^\[,(\d+)\]$/, '$1')) }
    : null;
}

function layoutAt(rows: readonly Row[], at: number): Layout | null {
  const head = rows[at].cells;
  const plain = (sides: Layout['sides'], start: number, skip: number): Layout | null => {
    const n = head.length - skip;
    const body = bodyAt(rows, start, n, skip);
    if (!body) return null;
    const labels = sides === 'top' ? head : sides === 'left' ? body.map(({ cells }) => cells[0]) : undefined;
    return { n, labels, entry: (i, j) => entryOf(body[i].cells[j + skip]), sides, end: start + n };
  };
  const counting =
    head.length > 2 && head.every((cell, j) => isCount(cell) && Number(cell) === Number(head[0]) + j);
  return (
    labelledAt(rows, at, true) ??
    labelledAt(rows, at, false) ??
    (head.length > 1 && (counting || !head.every(isEntry)) ? plain('top', at + 1, 0) : null) ??
    (head.length > 1 || head[0] === '0' ? plain('none', at, 0) : null) ??
    (head.length > 2 && !isEntry(head[0]) ? plain('left', at, 1) : null)
  );
}

/** Words, or the size of the matrix below. */
function isCaption(row: Row, next: Row | undefined): boolean {
  const cells = filledCells(row);
  if (cells[0] === '' || (cells.length > 2 && cells.length === next?.cells.length)) return false;
  if (!cells.every(isEntry)) return cells.length < 3 || !cells.slice(1).every(isEntry);
  return (
    cells.length <= 2 &&
    Number(cells[0]) === next?.cells.length &&
    (cells.length === 1 || next.cells.length > 2)
  );
}

/** The matrices that the rows consist of, or null when some rows fit none. */
export function findBlocks(rows: readonly Row[]): Block[] | null {
  const blocks: Block[] = [];
  for (let start = 0, at = 0; at < rows.length;) {
    const layout = layoutAt(rows, at);
    if (layout) {
      blocks.push({ ...layout, captions: rows.slice(start, at), line: rows[at].line });
      start = at = layout.end;
    } else if (at - start < MOST_CAPTIONS && at + 1 < rows.length && isCaption(rows[at], rows[at + 1])) at++;
    else return null;
  }
  return blocks;
}

/** Whether rows that are no square matrix were meant to be one. */
export function isBrokenMatrix(rows: readonly Row[]): boolean {
  const sample = rows.slice(0, 50).map(({ cells }) => cells.slice(0, 50));
  const body = sample.slice(sample.findIndex((cells) => cells.length > 1 && cells.slice(1).every(isEntry)));
  const top = sample.find((cells) => cells.length > 3);
  if (
    top?.[0] === '' &&
    top[1] !== '' &&
    sample.filter((cells) => top.indexOf(cells[0]) > 0).length > sample.length / 2
  )
    return true;
  // Zeros and ones with a column of labels in the wrong place.
  const cells = sample.slice(1).flat();
  const bits = cells.filter((cell) => cell === '0' || cell === '1').length;
  if (top && sample.length > 3 && bits >= 0.75 * cells.length && bits === cells.filter(isNumber).length)
    return true;
  if (body.length < 2 || body.filter((cells) => cells.length > 2).length < body.length / 2) return false;
  const values = body.flatMap((cells) => (isEntry(cells[0]) ? cells : cells.slice(1))).map(entryOf);
  const typos = values.filter(Number.isNaN).length;
  if (typos <= values.length / 8 && values.every((value) => !(value > 1 || value < 0))) return true;
  return (
    body.length > 2 &&
    body[0].length > 3 &&
    body.every((cells, i) => entryOf(cells[i] ?? '') === 0) &&
    body[2].length > 2
  );
}

/** Says why the rows are no square matrix. */
export function explainMatrix(rows: readonly Row[]): never {
  const first = rows.findIndex(
    ({ cells }) => cells.length > 1 && cells[0] !== '' && 2 * cells.filter(isNumber).length >= cells.length,
  );
  if (first < 0) failAt(rows[0].line, 'A matrix has rows of numbers, and this file has none.');
  const body = rows.slice(first);
  const skip = !isEntry(body[0].cells[0]) || rows[first - 1]?.cells[0] === '' ? 1 : 0;
  const tally = new Map<number, number>();
  for (const { cells } of body) tally.set(cells.length, (tally.get(cells.length) ?? 0) + 1);
  const width = [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
  for (const { line, cells } of body) {
    const word = cells.slice(skip).find((cell) => !isEntry(cell));
    if (word !== undefined) failAt(line, `${shown(word)} is not a number.`);
    if (cells.length === width) continue;
    failAt(
      line,
      `This row of the matrix has ${counted(cells.length - skip, 'entry', 'entries')}, where others have ${width - skip}.`,
    );
  }
  if (body.length === width - skip)
    fail('The rows and the columns of the matrix do not name the same vertices.');
  fail(
    `The matrix has ${counted(body.length, 'row')} and ${counted(width - skip, 'column')}; it must be square.`,
  );
}

// What stands above the edges: titles and column names.
import { shown } from '../../graph/text';
import type { Notes, Odds } from '../parsing/notes';
import { isCount, isNumber } from '../parsing/text';
import { areTwins, bareName, findColumn, isHeading, namedColumns } from './column-names';
import { columnsOf, kindOf, lookOf } from './columns';
import { listOdds } from './lists';
import { areTagged } from './margins';
import { rankPairs } from './pairs';
import { isShortLabel, refuseText } from './plausible';
import { type Ends, type Row, filledCells } from './row';
import type { Table } from './table';

/** A table with what stands above its rows taken off. */
export interface Body {
  readonly rows: readonly Row[];
  /** A name for each column, in its place. */
  readonly header: Row | null;
}

const MOST_TITLES = 10;

const hasNumberEnds = ({ cells }: Row, ends: Ends = [0, 1]): boolean =>
  ends.every((j) => !cells[j] || isNumber(cells[j]));

function recurs(names: readonly string[], rows: readonly Row[], [u, v]: Ends = [0, 1]): boolean {
  const wanted = new Set(names.filter(Boolean));
  return rows.some(({ cells }) => wanted.has(cells[u]) || wanted.has(cells[v]));
}

/** How many of the row's cells come again anywhere below. */
function echoes({ cells }: Row, below: readonly Row[]): number {
  const unseen = new Set(cells.filter(Boolean));
  const count = unseen.size;
  for (const row of below) for (const cell of row.cells) unseen.delete(cell);
  return count - unseen.size;
}

/** Whether a row above the others is a title. */
function titleOdds(row: Row, below: readonly Row[], spaced: boolean): Odds {
  const cells = filledCells(row);
  if (below.length === 0 || hasNumberEnds(row)) return 'no';
  const sentence = spaced && cells.length > 2 && !/^[\d.{+-]/.test(cells[2]);
  const words = cells.join(' ');
  const announces = /\b(graph|network|edges?|list)\b|:$/i.test(words) && (spaced || cells.length === 1);
  const width = below.at(-1)?.cells.length ?? 0;
  const fits = cells.length === width && below[0].cells.length === width;
  if (announces && !recurs([cells[0]], below) && !namedColumns(cells) && !(fits && width > 2))
    return 'probably';
  if (sentence) {
    const related = below.some((next) => next.cells.includes(cells[0]) || next.cells[1] === cells[1]);
    const listed = cells.every(isShortLabel) || 2 * echoes(row, below) >= cells.length;
    const alike = new Set([...cells, ...below[0].cells].map(lookOf)).size === 1;
    const heads = areTwins(cells[1], cells[2]);
    return related || listed || fits || heads || (alike && listOdds(below, null) !== 'no')
      ? 'no'
      : 'probably';
  }
  if ((cells.length > 1 && !spaced) || cells.every(isShortLabel) || echoes(row, below) >= cells.length)
    return 'no';
  if (recurs(cells.slice(0, 2), below)) return 'no';
  if (below.every((next) => hasNumberEnds(next)))
    return cells.length === 1 || isNumber(cells[1]) ? 'probably' : 'no';
  if (cells.length === 1 && headerOdds(below[0], below.slice(1), spaced) === 'probably') return 'probably';
  const apart = below[0].line > row.line + 1;
  const unlike =
    apart || below[0].cells.every(isHeading) || !below.some((next) => next.cells[0].includes(' '));
  if (cells.length === 1 && unlike && words.includes(' ')) return 'probably';
  if (cells.length === 1) {
    // Between spaces a lone label is a vertex: in an edge list, and in lists that have more of them.
    const lone = below.some((next) => filledCells(next).length === 1) && !isHeading(words);
    return spaced && (lone || listOdds(below, null) === 'no') ? 'perhaps' : 'open';
  }
  return apart ? 'perhaps' : 'no';
}

/** Whether every row shares a vertex with another, so that an edge by itself would stand out. */
function areLinked(rows: readonly Row[], ends: Ends): boolean {
  const tally = new Map<string, number>();
  for (const { cells } of rows) for (const j of ends) tally.set(cells[j], (tally.get(cells[j]) ?? 0) + 1);
  return rows.length > 2 && rows.every(({ cells }) => ends.some((j) => tally.get(cells[j]) !== 1));
}

/** Whether a row holds column names that are not among the known ones: they are unlike the cells below them. */
function headerOdds(row: Row, below: readonly Row[], spaced: boolean): Odds {
  const { cells } = row;
  if (below.length === 0 || cells.length < 2 || cells[1] === '') return 'no';
  if (cells[0] === '' && cells.length > 2) return 'probably';
  const columns = columnsOf(below).slice(0, cells.length);
  // pandas numbers the columns that have no names.
  const counting = cells.every((cell, j) => cell === String(j)) && cells.length === below[0].cells.length;
  if (counting && columns.filter(({ kind }) => kind === 'word').length > 1) return 'probably';
  if (hasNumberEnds(row)) return counting && columns[2]?.kind === 'measure' ? 'open' : 'no';
  if (echoes(row, below) === cells.length) return 'no';
  const { ends } = rankPairs(below)[0];
  const names = ends.map((j) => cells[j] ?? '');
  if (hasNumberEnds(row, ends) || recurs(names, below, ends) || names[0] === names[1]) return 'no';
  const headsNumbers = ({ at, sample }: (typeof columns)[number]): boolean =>
    kindOf(cells[at]) === 'word' && sample.some(Boolean) && sample.every((cell) => kindOf(cell) !== 'word');
  if (columns.some(headsNumbers)) return 'probably';
  if (cells.some((cell) => cell !== '' && kindOf(cell) !== 'word') || echoes(row, below) > 0) return 'no';
  const stem = (cell = ''): string => bareName(cell).replace(/(\d+|.)$/, '');
  if (stem(names[0]) !== '' && below.some((next) => stem(next.cells[ends[0]]) === stem(names[0])))
    return 'no';
  if (
    names.every(isHeading) ||
    cells.some((cell, j) => stem(cell).length > 2 && areTwins(cell, cells[j + 1] ?? ''))
  )
    return 'probably';
  const unlike = (j: number): boolean =>
    !columns[j]?.sample.some((cell) => lookOf(cell) === lookOf(cells[j]));
  const linked = areLinked(below, ends);
  const short = names.every(isShortLabel);
  const apart = ends.every(unlike) || (!short && ends.every((j) => columns[j]?.sample.every(isShortLabel)));
  if (apart && below.length > 2) return linked ? 'probably' : 'open';
  if (short) return 'no';
  if (linked && (!spaced || cells.some(isHeading))) return 'open';
  return spaced && !linked && !names.some(isHeading) ? 'no' : 'perhaps';
}

/** Whether row i, near the top, names the two ends of the edges below it. */
function namesEnds(rows: readonly Row[], i: number, spaced: boolean): boolean {
  const { cells } = rows[i];
  const columns = namedColumns(cells);
  if (!columns) return false;
  const below = rows.slice(i + 1, i + 3);
  // A title such as "Roads from here to there" has these words too.
  if (spaced && below.length > 0 && cells.length > Math.max(2, below[0].cells.length)) return false;
  // "node1 node2" is an edge when "node3" follows.
  const stem = /^(.+)\d$/.exec(bareName(cells[columns[0]]))?.[1];
  if (stem && below.some((row) => bareName(row.cells[columns[0]] ?? '').startsWith(stem))) return false;
  const isEdge = (row: Row): boolean =>
    Boolean(row.cells[1]) && recurs(row.cells.slice(0, 2), rows.slice(i), columns);
  return !rows.slice(0, i).some(isEdge);
}

/** The row that shows itself to hold the column names, or -1: by those names, or by the rule under it. */
function findHeader({ rows, rules, delimiter }: Table, wanted: readonly string[]): number {
  const top = rows.slice(0, MOST_TITLES);
  const hasWanted = ({ cells }: Row): boolean => wanted.every((name) => findColumn(cells, name) >= 0);
  if (wanted.length > 0 && top.some(hasWanted)) return top.findIndex(hasWanted);
  const named = top.findIndex((_, i) => namesEnds(rows, i, delimiter === null));
  if (named >= 0) return named;
  const ruled = top.findLastIndex(({ line }, i) => rules.includes(line + 1) && i + 1 < rows.length);
  if (ruled < 0) return -1;
  const { cells } = rows[ruled];
  // A rule may also part one group of edges from the next.
  const isData = (row: Row, i: number): boolean =>
    row.cells.length === rows[ruled + 1].cells.length &&
    (row.cells.every(isNumber) ||
      echoes(
        row,
        rows.filter((_, j) => j !== i),
      ) > 0);
  const counting = cells.filter(Boolean).every((cell, j) => cell === String(j));
  const wide = cells[0] === 'EndNodes' || cells.length + 1 >= rows[ruled + 1].cells.length;
  return wide && ((delimiter === '|' && counting) || !top.slice(0, ruled + 1).some(isData)) ? ruled : -1;
}

/** How many rows are titles. Above known column names, at row `named`, all of them are. */
function countTitles(rows: readonly Row[], named: number, spaced: boolean, notes: Notes): number {
  const oddsAt = (i: number): Odds => titleOdds(rows[i], rows.slice(i + 1), spaced);
  let guess = Math.max(named, 0);
  while (named < 0 && guess < MOST_TITLES && oddsAt(guess) === 'probably') guess++;
  const odds = named < 0 ? oddsAt(0) : 'no';
  const unsure = odds !== 'no';
  const question = `Is ${shown(rows[0].cells[0])} in line ${rows[0].line} a title, or a vertex?`;
  if (!notes.decide('title', rows[0].line, odds === 'open' ? question : guess > 0, unsure)) return 0;
  if (guess > 1) notes.warn(`Lines ${rows[0].line} to ${rows[guess - 1].line} were skipped as a title.`);
  else if (guess === 1 && !unsure) notes.warn(`Line ${rows[0].line} was skipped as a title.`);
  return Math.max(guess, 1);
}

function isHeader(top: Row, below: readonly Row[], known: boolean, spaced: boolean, notes: Notes): boolean {
  if (!known) {
    const question = `Does line ${top.line} name the columns, or is it part of the graph?`;
    return notes.weigh('header', top.line, headerOdds(top, below, spaced), question);
  }
  // With spaces between, "source target" may well be the first edge of a flow network.
  const columns = namedColumns(top.cells);
  const again = columns !== null && recurs([top.cells[columns[0]], top.cells[columns[1]]], below, columns);
  return notes.decide('header', top.line, !(again && spaced), again);
}

/** Whether the row is one cell short of all those below, whose first cells all differ. */
function isShort(row: Row, below: readonly Row[]): boolean {
  return (
    below.length > 0 &&
    row.cells.length > 1 &&
    below.every(({ cells }) => cells.length === row.cells.length + 1) &&
    new Set(below.map(({ cells }) => cells[0])).size === below.length
  );
}

/** R quotes the names of rows, and R and pandas print them under a blank; neither names that column. */
function hasRowNames(text: string, [top, ...below]: readonly Row[]): boolean {
  if (!isShort(top, below) || (top.cells.every(isCount) && top.cells[0] !== '0')) return false;
  const lines = text.split('\n', below[0].line);
  const [head, next] = [lines[top.line - 1], lines[below[0].line - 1]];
  return (head[0] === '"' && /^"\d+"/.test(next)) || (head[0] === ' ' && /^\S/.test(next));
}

/** Puts each name above its column. */
function aligned(top: Row, below: readonly Row[]): Row {
  const { line } = top;
  // MATLAB has one name for both ends.
  if (top.cells[0] === 'EndNodes')
    return { line, cells: ['EndNodes 1', 'EndNodes 2', ...top.cells.slice(1)] };
  if (!isShort(top, below)) return top;
  if (rankPairs(below)[0].ends[0] > 0) return { line, cells: ['', ...top.cells] };
  // Row numbers or vertices: the names do not tell which, so the cells must.
  return columnsOf(below)[0].counting
    ? { line, cells: below[0].cells.map((_, j) => `column ${j + 1}`) }
    : top;
}

/** Takes off title rows and column names. `wanted` are names that the user gave; `forced` turns off refusals. */
export function findBody(table: Table, text: string, notes: Notes, wanted: string[], forced: boolean): Body {
  const { rows, delimiter, comment } = table;
  const spaced = delimiter === null;
  if (areTagged(rows)) return { rows, header: null };
  if (hasRowNames(text, rows) && notes.decide('header', rows[0].line, true, false))
    return { rows: rows.slice(1), header: { line: rows[0].line, cells: ['', ...rows[0].cells] } };
  const known = findHeader(table, wanted);
  const start = countTitles(rows, known, spaced, notes);
  const top = rows.at(start);
  if (!top) return { rows: [], header: null };
  if (!forced && start !== known) {
    if (start > 1 && 2 * start >= rows.length) refuseText('it reads like ordinary text');
    if (
      /^(id|node|vertex),(label|name|x|lat(itude)?|lon(gitude)?)$/i.test(top.cells.slice(0, 2).join()) &&
      !top.cells.some((cell) => /parent|manager/i.test(cell))
    )
      refuseText('it is a table of vertices, and the edges are in another');
  }
  // Files that were joined end to end repeat their header.
  const below = rows.slice(start + 1).filter(({ cells }) => !top.cells.every((cell, j) => cell === cells[j]));
  const named = comment?.cells.length === rows.at(-1)?.cells.length ? comment : null;
  const sure = start !== known && named !== null && namedColumns(named.cells) !== null;
  if (
    sure
      ? notes.decide('header', top.line, false, false)
      : isHeader(top, below, start === known, spaced, notes)
  )
    return { rows: below, header: aligned(top, below) };
  return { rows: rows.slice(start), header: named };
}

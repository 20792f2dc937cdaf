import type { Notes } from '../parsing/notes';
import { isNumber } from '../parsing/text';
import { bareName, isHeading, namedColumns } from './column-names';
import { isShortLabel, refuseText } from './plausible';
import { type Row } from './row';
import { type Table, filledCells } from './table';

type Ends = readonly [number, number];
type Odds = 'no' | 'perhaps' | 'probably';

/** A table of edges, with what stands above them taken off. */
export interface Body {
  readonly rows: readonly Row[];
  readonly header: Row | null;
  /** Whether the header calls two columns the ends of an edge. */
  readonly named: boolean;
  /** The columns of the two ends. */
  readonly ends: Ends;
}

const MOST_TITLES = 10;

const hasNumberEnds = ({ cells }: Row): boolean =>
  cells.slice(0, 2).every((cell) => cell === '' || isNumber(cell));

function recurs(names: readonly string[], rows: readonly Row[], [u, v]: Ends = [0, 1]): boolean {
  return rows.some(
    ({ cells }) => (cells[u] && names.includes(cells[u])) || (cells[v] && names.includes(cells[v])),
  );
}

/** Whether a row above the others is a title. */
function titleOdds(row: Row, below: readonly Row[], spaced: boolean): Odds {
  const cells = filledCells(row);
  if (below.length === 0 || hasNumberEnds(row)) return 'no';
  const sentence = spaced && cells.length > 2 && !/^[\d.{+-]/.test(cells[2]);
  const words = cells.join(' ');
  const announces = /\b(graph|network|edges?|list)\b|:$/i.test(words) && (spaced || cells.length === 1);
  if (announces && !recurs([cells[0]], below) && !namedColumns(cells)) return 'probably';
  const width = below.at(-1)?.cells.length ?? 0;
  if (sentence && below.some((next) => next.cells.includes(cells[0]))) return 'no';
  if (sentence) return cells.length === width && below[0].cells.length === width ? 'no' : 'probably';
  if ((cells.length > 1 && !spaced) || cells.every(isShortLabel) || recurs(cells.slice(0, 2), below))
    return 'no';
  if (below.every(hasNumberEnds)) return cells.length === 1 || isNumber(cells[1]) ? 'probably' : 'no';

  const apart = below[0].line > row.line + 1;
  const unlike =
    apart || below[0].cells.every(isHeading) || !below.some((next) => next.cells[0].includes(' '));
  if (cells.length === 1) return unlike && words.includes(' ') ? 'probably' : 'perhaps';
  return apart ? 'perhaps' : 'no';
}

/** The same for column names that are not among the known ones. */
function headerOdds(row: Row, below: readonly Row[], spaced: boolean): Odds {
  const { cells } = row;
  if (below.length === 0 || cells.length < 2 || cells[1] === '') return 'no';
  if (cells[0] === '' && cells.length > 2) return 'probably';
  if (hasNumberEnds(row)) return 'no';
  const names = cells.slice(0, 2);
  if (recurs(names, below)) return 'no';
  if (below.every(hasNumberEnds)) return 'probably';
  const headsNumbers = (j: number): boolean =>
    Boolean(cells[j]) && !isNumber(cells[j]) && below.every((next) => isNumber(next.cells[j] ?? ''));
  if (headsNumbers(1) || headsNumbers(2)) return 'probably';
  if (cells[2] && isNumber(cells[2])) return 'no';
  const stem = (cell = ''): string => bareName(cell).slice(0, -1);
  if (stem(names[0]) !== '' && below.some((next) => stem(next.cells[0]) === stem(names[0]))) return 'no';
  if (names.every(isHeading) || (stem(names[0]).length > 2 && stem(names[0]) === stem(names[1])))
    return 'probably';
  return (spaced && !names.some(isHeading)) || names.every(isShortLabel) ? 'no' : 'perhaps';
}

/** Whether row i, near the top, names the two ends of the edges below it. */
function namesEnds(rows: readonly Row[], i: number, spaced: boolean): boolean {
  const { cells } = rows[i];
  const columns = namedColumns(cells);
  if (!columns) return false;
  const below = rows.slice(i + 1);
  // A title such as "Roads from here to there" has these words too.
  if (spaced && below.length > 0 && cells.length > Math.max(2, below[0].cells.length)) return false;
  // "node1 node2" is an edge when "node3" follows.
  const stem = /^(.+)\d$/.exec(bareName(cells[columns[0]]))?.[1];
  if (stem && below.slice(0, 2).some((row) => bareName(row.cells[0]).startsWith(stem))) return false;
  const isEdge = (row: Row): boolean =>
    Boolean(row.cells[1]) && recurs(row.cells.slice(0, 2), rows.slice(i), columns);
  return !rows.slice(0, i).some(isEdge);
}

/** How many rows are titles. Above known column names, at row `named`, all of them are. */
function countTitles(rows: readonly Row[], named: number, spaced: boolean, notes: Notes): number {
  const oddsAt = (i: number): Odds => titleOdds(rows[i], rows.slice(i + 1), spaced);
  let guess = Math.max(named, 0);
  while (named < 0 && guess < MOST_TITLES && oddsAt(guess) === 'probably') guess++;
  const unsure = named < 0 && oddsAt(0) !== 'no';
  if (!notes.decide('title', rows[0].line, guess > 0, unsure)) return 0;
  if (guess > 1) notes.warn(`Lines ${rows[0].line} to ${rows[guess - 1].line} were skipped as a title.`);
  else if (!unsure) notes.warn(`Line ${rows[0].line} was skipped as a title.`);
  return Math.max(guess, 1);
}

function isHeader(
  top: Row,
  below: readonly Row[],
  columns: Ends | null,
  spaced: boolean,
  notes: Notes,
): boolean {
  if (!columns) {
    const odds = headerOdds(top, below, spaced);
    return notes.decide('header', top.line, odds === 'probably', odds !== 'no');
  }
  // With spaces between, "source target" may well be the first edge of a flow network.
  const again = recurs([top.cells[columns[0]], top.cells[columns[1]]], below, columns);
  return notes.decide('header', top.line, !(again && spaced), again);
}

/** Takes off title rows and column names. `forced` when the user named the format. */
export function findBody({ rows, delimiter }: Table, notes: Notes, forced: boolean): Body {
  const spaced = delimiter === null;
  const named = rows.slice(0, MOST_TITLES).findIndex((_, i) => namesEnds(rows, i, spaced));
  const start = countTitles(rows, named, spaced, notes);
  const headless: Body = { rows: rows.slice(start), header: null, named: false, ends: [0, 1] };
  const top = rows.at(start);
  if (!top) return headless;
  const columns = start === named ? namedColumns(top.cells) : null;
  if (!forced && !columns) {
    if (start > 1 && 2 * start >= rows.length) refuseText('it reads like ordinary text');
    if (/^id,(label|name)$/i.test(top.cells.slice(0, 2).join())) {
      refuseText('it is a table of vertices, and the edges are in another');
    }
  }
  // Files that were joined end to end repeat their header.
  const below = rows.slice(start + 1).filter(({ cells }) => !top.cells.every((cell, j) => cell === cells[j]));
  if (!isHeader(top, below, columns, spaced, notes)) return headless;
  const indexed = top.cells.length > 2 && /^(|id|index|no|edge|edgeid)$/.test(bareName(top.cells[0]));
  return { rows: below, header: top, named: columns !== null, ends: columns ?? (indexed ? [1, 2] : [0, 1]) };
}

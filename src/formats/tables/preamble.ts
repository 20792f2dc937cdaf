import type { Notes } from '../parsing/notes';
import { isNumber } from '../parsing/text';
import { bareName, isHeading, namedColumns } from './column-names';
import { isShortLabel, refuseText } from './plausible';
import { type Row, type Table, filledCells } from './table';

/** A table of edges, with what stands above them taken off. */
export interface Body {
  readonly rows: readonly Row[];
  readonly header: Row | null;
  /** Whether the header calls two columns the ends of an edge. */
  readonly named: boolean;
  /** The columns of the two ends. */
  readonly ends: readonly [number, number];
}

const MOST_TITLES = 10;

const hasNumberEnds = ({ cells }: Row): boolean =>
  cells.slice(0, 2).every((cell) => cell === '' || isNumber(cell));

function recurs(names: readonly string[], rows: readonly Row[], [u, v] = [0, 1]): boolean {
  return rows.some(
    ({ cells }) => (cells[u] && names.includes(cells[u])) || (cells[v] && names.includes(cells[v])),
  );
}

/** Whether a row above the others is a title: surely not, perhaps, or probably. */
function titleOdds(row: Row, below: readonly Row[], spaced: boolean): 'no' | 'perhaps' | 'probably' {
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
function headerOdds(row: Row, below: readonly Row[], spaced: boolean): 'no' | 'perhaps' | 'probably' {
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

/** Takes off title rows and column names. */
export function findBody({ rows, delimiter }: Table, notes: Notes, forced: boolean): Body {
  const spaced = delimiter === null;
  const named = rows.slice(0, MOST_TITLES).findIndex(({ cells }, i) => {
    const columns = namedColumns(cells);
    // A title such as "Roads from here to there" has these words too.
    if (!columns || (spaced && rows[i + 1] && cells.length > Math.max(2, rows[i + 1].cells.length)))
      return false;
    const edgesAbove = rows
      .slice(0, i)
      .some((row) => row.cells[1] && recurs(row.cells.slice(0, 2), rows.slice(i), columns));
    const asVertices =
      /\d$/.test(cells[columns[0]]) &&
      rows
        .slice(i + 1, i + 3)
        .some((row) => bareName(row.cells[0]).startsWith(bareName(cells[columns[0]]).slice(0, -1)));
    return !edgesAbove && !asVertices;
  });
  let start = 0;
  if (named >= 0) start = named;
  else
    while (start < MOST_TITLES && titleOdds(rows[start], rows.slice(start + 1), spaced) === 'probably')
      start++;
  const unsure = named < 0 && (start > 0 || titleOdds(rows[0], rows.slice(1), spaced) === 'perhaps');
  start = notes.decide('title', rows[0].line, start > 0, unsure) ? Math.max(start, 1) : 0;
  if (start > 0 && !unsure)
    notes.warn(
      `${start > 1 ? `The ${start} rows from line` : 'Line'} ${rows[0].line} ${start > 1 ? 'were' : 'was'} skipped as a title.`,
    );
  else if (start > 1) notes.warn(`The title was taken to run on to line ${rows[start - 1].line}.`);
  const [top, below] = [rows.at(start), rows.slice(start + 1)];
  if (!top) return { rows: [], header: null, named: false, ends: [0, 1] };
  if (!forced && named < 0 && start > 1 && start > below.length) refuseText('it reads like ordinary text');
  const columns = start === named ? namedColumns(top.cells) : null;
  if (!forced && !columns && /^id$/i.test(top.cells[0]) && /^(label|name)$/i.test(top.cells[1])) {
    refuseText('it is a table of vertices, and the edges are in another');
  }
  const odds = columns ? 'probably' : headerOdds(top, below, spaced);
  const again =
    columns !== null &&
    recurs(
      columns.map((j) => top.cells[j]),
      below.filter(({ cells }) => !namedColumns(cells)),
      columns,
    );
  // With spaces between, "source target" may well be the first edge of a flow network.
  const guess = odds === 'probably' && !(again && spaced);
  if (!notes.decide('header', top.line, guess, columns ? again : odds !== 'no')) {
    return { rows: [top, ...below], header: null, named: false, ends: [0, 1] };
  }
  const indexed = top.cells.length > 2 && /^(|id|index|no|edge|edgeid)$/.test(bareName(top.cells[0]));

  const ends = columns ?? (indexed ? [1, 2] : [0, 1]);
  // Files that were joined end to end repeat their header.
  const repeated = ({ cells }: Row): boolean =>
    !again && cells.length === top.cells.length && cells.every((cell, j) => cell === top.cells[j]);
  return { rows: below.filter((row) => !repeated(row)), header: top, named: columns !== null, ends };
}

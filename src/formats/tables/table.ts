import { grouped } from '../../graph/wording';
import type { Source } from '../format';
import { fail, isNumber, linesOf, onLine, sampleLines } from '../parsing/text';
import { splitWords } from '../parsing/words';
import { namedColumns } from './column-names';
import type { Row } from './row';

export interface Table {
  /** Null when spaces part the cells. */
  readonly delimiter: string | null;
  readonly rows: readonly Row[];
}

const DELIMITERS = ['\t', ';', ',', '|'];
/** Excel's way of naming the delimiter. */
const SEPARATOR_LINE = /^\s*"?sep=(.)"?[ \t,;]*(?=\n|$)/i;

/** Whether tabs do more here than spaces would: a cell is quoted, empty, or a name of several words. */
function needsTabs(text: string): boolean {
  const head = text.slice(0, 100_000).split('\n');
  return head.some(
    (line) =>
      line[0] !== '#' &&
      line.includes('\t') &&
      (/"|^\t+[^\t]|[^\t]\t\t+[01]\b/.test(line) ||
        line
          .split('\t')
          .some(
            (cell) =>
              /\S +[^\s#]/.test(cell) && !/^\s*[#{]/.test(cell) && !cell.trim().split(/ +/).every(isNumber),
          )),
  );
}

function findDelimiter(text: string): string | null {
  const named = SEPARATOR_LINE.exec(text)?.[1];
  if (named && DELIMITERS.includes(named)) return named;
  const sample = sampleLines(text, 200);
  const headed = DELIMITERS.find((mark) =>
    sample.slice(0, 10).some((line) => namedColumns(line.split(mark))),
  );
  if (headed && headed !== '\t') return headed;
  const lines = sample.map((line) => line.replace(/"[^"]*"|\([^()]*\)|\{[^{}]*\}|\[\d*,\d*\]|\s#\s.*/g, 'x'));
  const counts = DELIMITERS.map((mark) => {
    // Between numbers with spaces, as in "1 2 0,5" or "1 2;", the mark is not what parts the cells.
    const parted = lines.filter(
      (line) => line.includes(mark) && (mark === '\t' || !/^[\d.,]*\d +\d/.test(line)),
    );
    const spaced = lines.filter((line) => !line.includes(mark) && /\s/.test(line));
    const inner = parted.some((line) => line.slice(0, -1).includes(mark));
    return inner && (parted.length > spaced.length || parted.includes(lines.at(-1) ?? ''))
      ? parted.length
      : 0;
  });
  const best = Math.max(...counts);
  const delimiter = best > 0 ? DELIMITERS[counts.indexOf(best)] : null;
  return delimiter === '\t' && !needsTabs(text) ? null : delimiter;
}

function* spacedRows(whole: string): Generator<Row> {
  for (const { line, text } of linesOf(whole)) {
    const cells = onLine(line, () =>
      splitWords(/[,;]$/.test(text) ? text.slice(0, -1).trimEnd() : text, true),
    );
    if (cells.some(Boolean)) yield { line, cells };
  }
}

/** Drops the columns at either side that are empty in every row. */
function trimColumns(rows: Row[]): Row[] {
  let [first, end] = [Infinity, 0];
  for (const { cells } of rows) {
    first = Math.min(first, cells.findIndex(Boolean));
    end = Math.max(end, cells.findLastIndex(Boolean) + 1);
  }
  return rows.map((row) =>
    first > 0 || row.cells.length > end ? { line: row.line, cells: row.cells.slice(first, end) } : row,
  );
}

async function parseTable({ text, limits }: Source): Promise<Table> {
  const delimiter = findDelimiter(text);
  const rows: Row[] = [];
  const most = 4 * limits.edges + limits.vertices;
  const add = (row: Row): void => {
    if (rows.push(row) <= most) return;
    fail(`The file has over ${grouped(most)} rows; the limit is ${grouped(limits.edges)} edges.`);
  };
  if (delimiter === null) for (const row of spacedRows(text)) add(row);
  else
    (await import('./delimited')).eachDelimitedRow(
      text.replace(SEPARATOR_LINE, (line) => line.replace(/[^\n]/g, '')),
      delimiter,
      add,
    );
  if (rows.length === 0) fail('The file holds no graph, only comments or empty cells.');
  return { delimiter, rows: trimColumns(rows) };
}

const tables = new WeakMap<Source, Promise<Table>>();

/** The rows of a file, less comments and blank ones. Detection and the reader share one parse. */
export function readTable(source: Source): Promise<Table> {
  const table = tables.get(source) ?? parseTable(source);
  tables.set(source, table);
  return table;
}

/** The cells of a row up to its last that is not empty. */
export function filledCells({ cells }: Row): readonly string[] {
  return cells.at(-1) ? cells : cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

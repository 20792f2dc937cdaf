import { grouped } from '../../graph/wording';
import type { Source } from '../format';
import { fail, isComment, linesOf, onLine } from '../parsing/text';
import { splitWords } from '../parsing/words';
import { namedColumns } from './column-names';
import { delimit } from './delimiter';
import { isBarredRemark, isRemark, plainLine, withBlankSources, withSpacedColumns } from './printouts';
import type { Row } from './row';
import { barredRows, isBarred, withoutRules } from './rules';

export interface Table {
  /** Null when spaces part the cells. */
  readonly delimiter: string | null;
  readonly rows: readonly Row[];
  /** The lines that are rules, such as "-----". */
  readonly rules: readonly number[];
  /** The lines of text around a Markdown table. */
  readonly around: readonly number[];
  /** The comment just above the rows, in cells, where it may name the columns. */
  readonly comment: Row | null;
}

function* spacedRows(whole: string): Generator<Row> {
  for (const { line, text } of linesOf(whole, (start) => isComment(start) || isRemark(start))) {
    const bare = plainLine(/[,;]$/.test(text) ? text.slice(0, -1).trimEnd() : text);
    const cells = onLine(line, () => splitWords(bare, true));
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

function commentAbove(whole: string, firstLine: number, delimiter: string | null): Row | null {
  let comment: Row | null = null;
  for (const { line, text } of linesOf(whole, () => false)) {
    if (line >= firstLine) break;
    const names = text.slice(0, 5000).replace(/^[#%/]+\s*/, '');
    const cells = names.split(delimiter ?? (names.includes('\t') ? '\t' : /\s+/)).map((cell) => cell.trim());
    const tight = names.includes('\t') || (delimiter !== null && !names.includes(`${delimiter} `));
    if (isComment(text) && cells.length > 1 && (tight || namedColumns(cells))) comment = { line, cells };
  }
  return comment;
}

async function parseTable({ text: whole, limits, sheet }: Source): Promise<Table> {
  const barred = !sheet && isBarred(whole);
  const { text: unruled, rules } = withoutRules(whole);
  const { text, delimiter } =
    barred || sheet ? { text: unruled, delimiter: sheet ? ',' : '|' } : delimit(unruled);
  const rows: Row[] = [];
  const around: number[] = [];
  const most = 4 * limits.edges + limits.vertices;
  const add = (row: Row): void => {
    if (rows.push(row) <= most) return;
    fail(`The file has over ${grouped(most)} rows; the limit is ${grouped(limits.edges)} edges.`);
  };
  if (barred) {
    for (const row of barredRows(text, (line) => around.push(line))) {
      // The types under the column names count as part of the rule below them.
      if (rows.length > 0 && isBarredRemark(row) && rules.includes(row.line + 1)) rules.push(row.line);
      else add(row);
    }
  } else if (delimiter === null) for (const row of spacedRows(text)) add(row);
  else (await import('./delimited')).eachDelimitedRow(text, delimiter, add);
  if (rows.length === 0) fail('The file holds no graph, only comments or empty cells.');
  const comment = commentAbove(text, rows[0].line, delimiter);
  const spread = barred ? withSpacedColumns(rows) : withBlankSources(rows, text);
  return { delimiter, rows: trimColumns(spread), rules, around, comment };
}

const tables = new WeakMap<Source, Promise<Table>>();

/** The rows of a file, less comments, rules and blank ones. Detection and the reader share one parse. */
export function readTable(source: Source): Promise<Table> {
  const table = tables.get(source) ?? parseTable(source);
  tables.set(source, table);
  return table;
}

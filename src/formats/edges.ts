import { listed } from '../graph/wording';
import { addEdgeText, writeEdgeText } from './edge-text';
import { type Contents, type Source, type Writable, oneGraph } from './format';
import { EDGE_LIST_MARK } from './own-marks';
import type { GraphBuilder } from './parsing/builder';

import { failAt, isNumber, onLine } from './parsing/text';
import { shown } from '../graph/text';
import { bareName } from './tables/column-names';
import { findCounts } from './tables/counts';
import { checkColumns, checkEnds, refuseText } from './tables/plausible';
import { type Body, findBody } from './tables/preamble';
import { noteComments, noteSlips, withWholeNumbers, withoutTotal } from './tables/slips';
import { type Table, filledCells, readTable } from './tables/table';
import { type Row } from './tables/row';

const LINK = /^(-{1,3}|<?-{1,2}>|[–—→↔])$/;
const TIGHT_LINK = /^([^\s<>–—→-]+)(-{1,2}>?|[–—→])([^\s<>–—→-]+)$/;

/** Takes the sign out of "a -- b" and "a -> b", and out of "a-b" when no row has two cells. */
function withoutLinks(rows: readonly Row[], builder: GraphBuilder): Row[] {
  const tight = rows.every(({ cells }) => cells.length === 1);
  return rows.map((row) => {
    const cells = (tight && TIGHT_LINK.exec(row.cells[0])?.slice(1)) || row.cells;
    if (cells.length < 3 || !LINK.test(cells[1])) return row;
    if (/^-+>|→/.test(cells[1])) builder.directed = true;
    return { line: row.line, cells: [cells[0], ...cells.slice(2)] };
  });
}

/** Without column names, what follows the ends must be a weight, or else a tag that comes again and again. */
function checkExtras(rows: readonly Row[], spaced: boolean): void {
  const widths = new Set(rows.map((row) => filledCells(row).length));
  if (rows.length === 1 && filledCells(rows[0]).length > 3)
    refuseText(`line ${rows[0].line} holds more than one edge`);
  const wordy = rows.filter(({ cells }) => cells[2] && !isNumber(cells[2]) && cells[2][0] !== '{');
  if (wordy.length === 0 && (widths.size <= 2 || Math.max(...widths) <= 4)) return;
  const tags = new Set(wordy.map(({ cells }) => cells[2]));
  if (rows.length > 1 && widths.size === 1 && (!spaced || tags.size <= rows.length / 2)) return;
  if (!spaced && wordy.length > 0 && tags.size <= wordy.length / 2) return;
  const { line, cells } = wordy[0] ?? rows.find((row) => filledCells(row).length > 4);
  if (wordy.length >= Math.min(rows.length / 2, 3 + rows.length / 20))
    refuseText(`line ${line} is neither an edge nor a list of neighbours`);
  failAt(
    line,
    `An edge is two labels and perhaps a weight, but ${shown(cells.slice(2).join(' '))} follows; put quotes around a label with spaces or commas.`,
  );
}

/** Says what the other columns held. */
function noteExtras(builder: GraphBuilder, { rows, header, ends }: Body): void {
  const unused = new Set<string>();
  const names = header?.cells.map(bareName) ?? [];
  for (const { cells } of rows) {
    cells.forEach((cell, j) => {
      if (cell === '' || cell === '{}' || ends.includes(j) || (j === 0 && names[0] === '')) return;
      if (/^(un)?directed$/i.test(cell)) builder.directed ||= cell.length === 'directed'.length;
      else if (
        names[j] ? /^(weight|value|cost|length|distance)s?$/.test(names[j]) : j === 2 && isNumber(cell)
      )
        builder.weight(cell);
      else if (cell[0] === '{') builder.notes.warn('Edge weights and other attributes were ignored.');
      else if (unused.size < 100) unused.add(names[j] && header ? shown(header.cells[j]) : String(j + 1));
    });
  }
  if (unused.size === 0) return;
  builder.notes.warn(
    `${unused.size > 1 ? 'Columns' : 'Column'} ${listed([...unused], 5)} ${unused.size > 1 ? 'were' : 'was'} ignored.`,
  );
}

function addTable(builder: GraphBuilder, table: Table, forced: boolean): void {
  const spaced = table.delimiter === null;
  const found = findBody(
    spaced ? { ...table, rows: withoutLinks(table.rows, builder) } : table,
    builder.notes,
    forced,
  );
  const counts =
    !found.named && found.ends[0] === 0 && (spaced || !found.header)
      ? findCounts(found.rows, builder.notes)
      : null;
  const body = { ...found, rows: withoutTotal(counts?.rows ?? found.rows, builder.notes) };
  const { rows, header, ends } = body;
  const names = withWholeNumbers(
    rows.flatMap(({ cells }) => ends.map((j) => cells[j] ?? '')),
    builder.notes,
  );
  if (!forced && !body.named) {
    checkEnds(names.filter(Boolean));
    if (!header) checkExtras(rows, spaced);
    const weighted = rows.every(({ cells }) => cells.length === 3 && isNumber(cells[2]));
    checkColumns(names, weighted ? 2 : (rows.at(-1)?.cells.length ?? 0) - ends[0]);
    const anyEdge = rows.some((_, i) => names[2 * i] && names[2 * i + 1]);
    if (!anyEdge && !counts) refuseText('no line holds an edge');
  }
  builder.sortNumbers = true;
  if (counts && counts.first !== null) builder.numbered(counts.n, counts.first);
  rows.forEach(({ line, cells }, i) =>
    onLine(line, () => {
      const [u, v] = names
        .slice(2 * i, 2 * i + 2)
        .filter(Boolean)
        .map((name) => builder.vertex(name));
      if (v !== undefined) builder.edge(u, v);
      if (header && !spaced && filledCells({ line, cells }).length > header.cells.length) {
        builder.notes.warn(
          'Some rows have more cells than there are column names; a label with a delimiter in it needs quotes.',
        );
      }
    }),
  );
  if (counts && counts.n > builder.size)
    builder.notes.warn(`The file announces ${counts.n} vertices, but names ${builder.size}.`);
  noteExtras(builder, body);
  noteSlips(names, builder.notes);
}

export async function read(source: Source): Promise<Contents> {
  if (source.text.trimStart().startsWith(EDGE_LIST_MARK)) {
    return oneGraph((builder) => {
      const bad = addEdgeText(builder, source.text);
      if (bad) failAt(bad.line, bad.message);
    });
  }
  const table = await readTable(source);
  return oneGraph((builder) => {
    addTable(builder, table, source.format !== undefined);
    noteComments(source.text, table.rows[0].line, builder.notes);
  });
}

export function write(source: Writable): string {
  return `${EDGE_LIST_MARK}\n${writeEdgeText(source)}`;
}

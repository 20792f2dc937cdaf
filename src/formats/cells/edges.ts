import { shown } from '../../graph/text';
import { addEdgeText, writeEdgeText } from './edge-text';
import { type Contents, type Source, oneGraph } from '../format';
import { EDGE_LIST_MARK } from './own-marks';
import type { GraphBuilder } from '../parsing/builder';
import { failAt, isNumber, onLine } from '../parsing/text';
import { bareName, namedColumns } from '../tables/column-names';
import { kindOf } from '../tables/columns';
import { OTHER_DATA, chooseEnds, chooseSeparator, pairOptions } from '../tables/contest';
import { findCounts } from '../tables/counts';
import { type Trimmed, trim } from '../tables/trim';
import { namesIn } from '../tables/lists';
import { areTagged } from '../tables/margins';
import { filledDown, withSides, withoutMissing } from '../tables/names';
import { checkEnds, isOtherData, refuseText } from '../tables/plausible';
import { type Ends, type Row, filledCells } from '../tables/row';
import { noteComments, noteSlips, warnOfColumns, withWholeNumbers } from '../tables/slips';
import { readTable } from '../tables/table';

/** Without column names, what follows the ends must be a weight, or else a tag that comes again and again. */
function checkExtras(rows: readonly Row[], spaced: boolean): void {
  const widths = new Set(rows.map((row) => filledCells(row).length));
  if (rows.length === 1 && filledCells(rows[0]).length > 3)
    refuseText(`line ${rows[0].line} holds more than one edge`);
  const wordy = rows.filter(({ cells }) => kindOf(cells[2] ?? '') === 'word' && cells[2][0] !== '{');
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
function noteExtras(builder: GraphBuilder, { rows, header }: Trimmed, ends: Ends): void {
  const unused = new Set<string>();
  const names = header?.cells.map(bareName) ?? [];
  for (const { cells } of rows) {
    cells.forEach((cell, j) => {
      if (cell === '' || cell === '{}' || ends.includes(j)) return;
      if (j === 0 && names[0] === '') builder.notes.warn('The row numbers were ignored.');
      else if (/^(un)?directed$/i.test(cell)) builder.directed ||= cell.length === 'directed'.length;
      else if (
        names[j]
          ? /^(weight|value|cost|length|distance)s?$/.test(names[j])
          : j === Math.max(...ends) + 1 && isNumber(cell)
      )
        builder.weight(cell);
      else if (cell[0] === '{') builder.notes.warn('Edge weights and other attributes were ignored.');
      else if (unused.size < 100) unused.add(names[j] && header ? shown(header.cells[j]) : String(j + 1));
    });
  }
  warnOfColumns(builder.notes, [...unused]);
}

/** Refuses a table that nobody called a graph, and that does not look like one. */
function checkTable(trimmed: Trimmed, ends: Ends, names: readonly string[], sized: boolean): void {
  const { rows, header, delimiter, notes } = trimmed;
  checkEnds(names.filter(Boolean));
  // Ends in other columns have won their place by what they share, which takes more than one row.
  const usual = ends[0] === 0 && ends[1] === 1;
  const even =
    rows.length > 1 && new Set(rows.map(({ cells }) => cells.length).filter((n) => n > 1)).size === 1;
  const linked = new Set(names).size < 0.8 * names.length;
  if (
    !header &&
    !(even && (linked || (!usual && (delimiter !== null || new Set(names).size < names.length))))
  )
    checkExtras(rows, delimiter === null);
  const weighted = rows.every(({ cells }) => cells.length === 3 && isNumber(cells[2]));
  if (isOtherData(names, weighted ? 2 : (rows.at(-1)?.cells.length ?? 0) - ends[0]))
    notes.ask(OTHER_DATA, pairOptions(trimmed));
  if (!sized && !names.some((name, i) => i % 2 === 1 && name && names[i - 1]))
    refuseText('no line holds an edge');
}

function addTable(builder: GraphBuilder, trimmed: Trimmed, { format, columns, text }: Source): void {
  const { notes } = builder;
  const { header, delimiter } = trimmed;
  notes.adopt(trimmed.notes);
  builder.directed = trimmed.directed;
  const ends = chooseEnds(trimmed, columns, notes);
  const named = header !== null && namedColumns(header.cells) !== null;
  const maySize = !trimmed.across && (!header || trimmed.commented || (delimiter === null && !named));
  const counts = maySize ? findCounts(trimmed.rows, ends, notes) : null;
  const body = { ...trimmed, rows: counts?.rows ?? trimmed.rows };
  notes.usage = { rows: body.rows, header, ends, sizeLine: counts ? trimmed.rows[0].line : undefined };
  const separator = chooseSeparator(body, ends, notes);
  const pairs = body.rows.flatMap(({ line, cells }) => {
    const [source = '', target = ''] = ends.map((j) => cells[j]);
    const targets = separator === null ? [] : namesIn(target, separator);
    if (targets.length === 0) return [{ line, cells: [source, separator === null ? target : ''] }];
    return targets.map((name) => ({ line, cells: [source, name] }));
  });
  // What we write has just this header, no missing values, and "#" only in quotes.
  const ours = header?.cells.join() === 'source,target' && !/(^|,)#[A-Z]/m.test(text);
  const edges = withoutMissing(filledDown(pairs, notes), notes, ours ? false : undefined);
  const written = edges.flatMap(({ cells }) => cells);
  const names = withSides(withWholeNumbers(written, notes), header, ends, notes);
  if (format === undefined && !columns && !named && separator === null && !areTagged(body.rows))
    checkTable(body, ends, names, counts !== null);
  builder.sortNumbers = true;
  if (counts && counts.first !== null) builder.numbered(counts.n, counts.first);
  edges.forEach(({ line }, i) =>
    onLine(line, () => {
      const [u, v] = names
        .slice(2 * i, 2 * i + 2)
        .filter(Boolean)
        .map((name) => builder.vertex(name));
      if (v !== undefined) builder.edge(u, v);
    }),
  );
  if (header && delimiter !== null && body.rows.some((row) => filledCells(row).length > header.cells.length))
    notes.warn(
      'Some rows have more cells than there are column names; a label with a delimiter in it needs quotes.',
    );
  if (counts && counts.n > builder.size)
    notes.warn(`The file announces ${counts.n} vertices, but names ${builder.size}.`);
  noteExtras(builder, body, ends);
  noteSlips(names, notes);
}

export async function read(source: Source): Promise<Contents> {
  if (source.text.trimStart().startsWith(EDGE_LIST_MARK)) {
    return oneGraph((builder) => {
      const bad = addEdgeText(builder, source.text);
      if (bad) failAt(bad.line, bad.message);
    });
  }
  const [table, trimmed] = [await readTable(source), await trim(source)];
  return oneGraph((builder) => {
    addTable(builder, trimmed, source);
    if (trimmed.across) builder.notes.usage = { rows: table.rows };
    noteComments(source.text, table.rows[0].line, builder.notes);
  });
}

export const write = writeEdgeText;

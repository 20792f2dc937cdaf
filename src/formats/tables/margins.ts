// What stands among and after the edges without being one: keywords, end marks and totals.
import type { Notes } from '../parsing/notes';
import { failAt, isCount, isNumber } from '../parsing/text';
import { namedColumns } from './column-names';
import { areMutual, listsOf } from './lists';
import { type Row, filledCells } from './row';

export const TOTAL = /^((grand )?(totals?|sum)|all|skupaj|summe|gesamt(ergebnis)?|total général):?$/i;

/** Such as "EDGES", "Nodes: 5", "N=5" or "END". */
const KEYWORD = /^[*[]?(nodes|vertices|edges|arcs|links|begin|end|eof|[nm](?= ?[=:]))\]?(?: ?[=:])? ?(\d*)$/i;
const VERTICES = /^(nodes|vertices|n)$/i;
const END_MARK = /^(-1|0)$/;

/** Lists without the 0 or -1 that ends or pads them. `areLists` when that much is known already. */
export function withoutEndMarks(rows: readonly Row[], notes: Notes, areLists: boolean): readonly Row[] {
  const mark = rows.find(({ cells }) => END_MARK.test(cells.at(-1) ?? ''))?.cells.at(-1);
  if (mark === undefined || rows.every(({ cells }) => cells.length < 3)) return rows;
  const bare = rows.map(({ line, cells }) => ({
    line,
    cells: cells.slice(0, cells.findLastIndex((cell) => cell !== mark && cell !== '') + 1),
  }));
  if (bare.some(({ cells }) => cells.length === 0 || cells.includes(mark))) return rows;
  const everywhere = rows.every(({ cells }) => cells.includes(mark));
  const ragged = new Set(rows.map(({ cells }) => cells.length)).size > 1;
  const distinct = new Set(bare.map(({ cells }) => cells[0])).size === bare.length;
  if (!distinct || !((everywhere && (areLists || ragged)) || areMutual(listsOf(bare)))) return rows;
  return notes.decide('marks', rows[0].line, true) ? bare : rows;
}

/** Takes out keyword lines and a closing "-1" or "0 0". A number of vertices stays, as a row of its own. */
export function withoutKeywords(
  rows: readonly Row[],
  delimiter: string | null,
  notes: Notes,
): readonly Row[] {
  // Under known column names, a row with a cell for each is data, whatever it says.
  const width = namedColumns(rows[0].cells) && delimiter !== null ? rows[0].cells.length : Infinity;
  const marked = new Map<Row, RegExpExecArray | null>();
  for (const row of rows) {
    const found = /^[*[a-z]/i.test(row.cells[0]) && KEYWORD.exec(filledCells(row).join(' '));
    if (found && !(/^(begin|end)$/i.test(found[1]) && found[2])) marked.set(row, found);
  }
  const last = rows[rows.length - 1];
  const closing = filledCells(last);
  if (rows.length > 2 && END_MARK.test(closing[0]) && closing.every((cell) => cell === closing[0])) {
    if (closing.length > 1 || closing[0] === '-1') marked.set(last, null);
  }
  if (marked.size === 0) return rows;
  // A word that is the end of an edge elsewhere is a vertex.
  const names = new Set(rows.flatMap((row) => (marked.has(row) ? [] : row.cells.slice(0, 2))));
  for (const row of marked.keys())
    if (names.has(row.cells[0]) || row.cells.length >= width) marked.delete(row);
  const [first] = marked.keys();
  if (!first || marked.size === rows.length || !notes.decide('marks', first.line, true)) return rows;
  let section = '';
  return rows.flatMap((row, i) => {
    const found = marked.get(row);
    if (found === undefined) return [row];
    const before = rows[i - 1];
    if (VERTICES.test(section) && /^(edges|arcs|links)$/i.test(found?.[1] ?? '') && !marked.has(before)) {
      if (filledCells(before).length > 1)
        failAt(row.line, 'The edges start here, below a table of vertices; open the edges by themselves.');
    }
    section = found?.[1] ?? '';
    return i === 0 && VERTICES.test(section) && found && isCount(found[2])
      ? [{ ...row, cells: [found[2]] }]
      : [];
  });
}

const VERTEX_TAG = /^(node|vertex|v)$/i;
const EDGE_TAG = /^(edge|arc|link)$/i;

/** Whether each row starts by saying what it is, as "node a" and "edge a b" or "E 1 2" do. */
export function areTagged(rows: readonly Row[]): boolean {
  const isEdge = ({ cells: [tag, u, v] }: Row): boolean =>
    Boolean(v) && (EDGE_TAG.test(tag) || (/^[ea]$/i.test(tag) && isCount(u) && isCount(v)));
  return rows.some(isEdge) && rows.every((row) => isEdge(row) || VERTEX_TAG.test(row.cells[0]));
}

/** Drops what follows the name in such a row of a vertex, lest it be taken for a neighbour. */
export function withoutVertexDetails(rows: readonly Row[]): readonly Row[] {
  if (!areTagged(rows)) return rows;
  return rows.map((row) => (VERTEX_TAG.test(row.cells[0]) ? { ...row, cells: row.cells.slice(0, 2) } : row));
}

/** Drops a sentence that stands by itself under the table, such as "Exported on 4 March". */
export function withoutFooter(rows: readonly Row[], notes: Notes): readonly Row[] {
  if (rows.length < 3) return rows;
  const [before, last] = rows.slice(-2);
  const [remark, ...others] = filledCells(last);
  const apart = last.line > before.line + 1 && others.length === 0 && remark.split(' ').length > 2;
  if (!apart || rows.some((row) => row !== last && row.cells.includes(remark))) return rows;
  return notes.decide('footer', last.line, true) ? rows.slice(0, -1) : rows;
}

/** Drops a spreadsheet's last row of sums. */
export function withoutTotal(rows: readonly Row[], notes: Notes): readonly Row[] {
  const last = rows.at(-1);
  const label = last?.cells.find((cell) => TOTAL.test(cell));
  const sums = last?.cells.filter((cell) => cell !== '' && cell !== label) ?? [];
  if (!last || !label || sums.length === 0 || !sums.every(isNumber)) return rows;
  if (last.cells.every(Boolean) || rows.some((row) => row !== last && row.cells.includes(label))) return rows;
  notes.warn(`Line ${last.line} was skipped as a row of totals.`);
  return rows.slice(0, -1);
}

export type Cell = string | number | boolean | null;

/** A spreadsheet would run this as a formula, or it is such text already behind an apostrophe. */
const FORMULA = /^'*\s*[=+\-@]/;
const NEGATIVE = /^-\d+(\.\d+)?$/;
const BARE = /^[\p{L}\p{N}_.+-]*$/u;

export const isGuarded = (text: string): boolean => FORMULA.test(text) && !NEGATIVE.test(text);

function writeCell(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  const text = isGuarded(cell) ? `'${cell}` : cell;
  return BARE.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

/** Text that a spreadsheet would take for a formula gets an apostrophe in front. */
export function writeCsv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(writeCell).join(',')}\n`).join('');
}

/** Takes that apostrophe off again. */
export function unguardCell(text: string): string {
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}

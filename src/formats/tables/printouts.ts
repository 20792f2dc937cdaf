// What R, pandas, MATLAB, Julia and databases print around a table and within it.
import { failAt } from '../parsing/text';
import type { Row } from './row';

const REMARKS = [
  /^[([]\d+ rows?( affected| [x×] \d+ columns?)?[)\]]$/,
  /^\d+ rows? (in set\b|selected\.| *\d+ columns$)/,
  /^(Name: .*, )?(Length: \d+, )?dtype: \w+$/,
  /^(<[a-z]{3,4}> *)+$/,
  /^(Done[.!]|Elapsed time is .*|Process finished with .*)$/,
  /^(>>|>>>|>)$/,
];
const REMARK = new RegExp(REMARKS.map(({ source }) => source).join('|'));
const TYPE =
  /^(varchar|str|string\d*|cat|bool(ean)?|date(time)?|timestamp|double|(u?int|float|[iuf])(8|16|32|64))\??$/i;

/** A count of rows, the types of the columns, a last word, or the next prompt. */
export const isRemark = (line: string): boolean => REMARK.test(line);

/** The same between bars, where types have no brackets. */
export const isBarredRemark = ({ cells }: Row): boolean =>
  cells.every((cell) => cell === '' || cell.split(/ +/).every((word) => TYPE.test(word)) || isRemark(cell));

/** Without the "Edge 3:" before an edge, and with MATLAB's {'a'} as "a". */
export const plainLine = (line: string): string =>
  line.replace(/^edge(?: ?#?\d*: | (?=\S+ (?:=>|-+>?) ))\s*/i, '').replace(/\{'([^'"]*)' *\}/g, '"$1"');

/** Stata and Julia draw no bars between the columns. */
export function withSpacedColumns(rows: Row[]): Row[] {
  const GAP = /\s{2,}/;
  const spaced = rows.every(({ cells }) => cells.filter(Boolean).length < 3 && GAP.test(cells[1]));
  return spaced ? rows.map(({ line, cells }) => ({ line, cells: [cells[0], ...cells[1].split(GAP)] })) : rows;
}

const isSeries = (whole: string): boolean => /dtype: \w+$/.test(whole.slice(-200).trimEnd());

/** A Series of lists, as pandas prints it, with a colon after each vertex. */
export const withListHeads = (whole: string): string =>
  isSeries(whole) ? whole.replace(/(?<=\S) {2,}(?=\[)/g, ': ').replace(/^.*dtype: \w+$/m, '') : whole;

/** In a Series of counted pairs, pandas leaves a source blank where it is the one above. */
export function withBlankSources(rows: Row[], whole: string): Row[] {
  if (rows.at(1)?.cells.length !== 3 || !isSeries(whole)) return rows;
  return rows.map((row, i) =>
    i > 0 && row.cells.length === 2 ? { ...row, cells: ['', ...row.cells] } : row,
  );
}

/** pandas and R leave out the middle of a long table. */
export function refuseAbridged(rows: readonly Row[]): void {
  const gap = rows.find(({ cells }) => cells.every((cell) => /^(\.{2,3}|[…⋮:])$/.test(cell)));
  if (gap) failAt(gap.line, 'The print-out is abbreviated; print all of it.');
}

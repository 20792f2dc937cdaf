import Papa from 'papaparse';
import { unguardCell } from '../cells/csv-cell';
import { failAt, isCellError } from '../parsing/text';
import type { Row } from './row';

/** A quoted stretch, which stays; a comment line; or spaces before an opening quote. */
const NOISE = /"[^"]*"|^ *(?:#|%|\/\/).*|(?<=^|[,;|\t]) +(?=")/gm;
const keepQuoted = (found: string): string => (found[0] === '"' || isCellError(found) ? found : '');

/** R and many databases write a quote within a cell as \", where CSV doubles it. */
function withDoubledQuotes(text: string, delimiter: string): string {
  if (!text.includes('\\"')) return text;
  const isSound = (version: string): boolean =>
    Papa.parse(version.replace(NOISE, keepQuoted), { delimiter, newline: '\n' }).errors.length === 0;
  return isSound(text) ? text : text.replace(/\\(["\\])/g, (_, sign: string) => (sign === '"' ? '""' : sign));
}

export function eachDelimitedRow(whole: string, delimiter: string, visit: (row: Row) => void): void {
  const text = withDoubledQuotes(whole, delimiter).replace(NOISE, keepQuoted);
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      if (errors.length > 0) failAt(line, 'A quote is not closed, or text follows a closing quote.');
      const cells = data.map((cell) => unguardCell(cell.trim()));
      if (cells.some(Boolean)) visit({ line, cells });
      line++;
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
}

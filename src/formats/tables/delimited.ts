import Papa from 'papaparse';
import { unguardCell } from '../csv-cell';
import { failAt } from '../parsing/text';
import type { Row } from './row';

/** A quoted stretch, which stays; a comment line; or spaces before an opening quote. */
const NOISE = /"[^"]*"|^ *(?:#|%|\/\/).*|(?<=^|[,;|\t]) +(?=")/gm;

export function eachDelimitedRow(whole: string, delimiter: string, visit: (row: Row) => void): void {
  const text = whole.replace(NOISE, (found) => (found[0] === '"' ? found : ''));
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

import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { fail } from '../parsing/text';
import type { Entries } from './zip';

/** The library makes every cell up to the farthest one, filled or not, so each of those counts as a byte. */
function cellsOf(sheet: Uint8Array): number {
  let [rows, columns] = [0, 0];
  const places = new TextDecoder()
    .decode(sheet)
    .matchAll(/\b(?:r=["']|ref=["'][A-Z]+\d+:)([A-Z]{0,9})(\d+)/g);
  for (const [, letters, row] of places) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0),
    );
  }
  return rows * columns;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? '' : cell.toISOString().replace('T00:00:00.000Z', '');
  const text = String(cell ?? '');
  return /^[\w.]*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

/** Each sheet that holds something, as CSV with one line for each of its rows. */
export async function sheetsOf(
  entries: Entries,
  spend: (size: number) => void,
): Promise<{ name: string; text: string }[]> {
  for (const [name, bytes] of Object.entries(entries))
    if (name.includes('worksheets/')) spend(cellsOf(bytes));
  // The library takes only an archive. This one is within the limits, and needs no inflating.
  const stored = new Uint8Array(zipSync(entries, { level: 0 }));
  const sheets = await readXlsxFile(stored.buffer).catch(() =>
    fail('The Excel workbook is damaged; save it again, or save the sheet as CSV.'),
  );
  return sheets
    .filter(({ data }) => data.some((row) => row.some((cell) => cell !== null)))
    .map(({ sheet, data }) => ({
      name: sheet,
      text: data.map((row) => `${row.map(cellText).join(',')}\n`).join(''),
    }));
}

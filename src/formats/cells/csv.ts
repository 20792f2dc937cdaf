import { writeCsv } from './csv-cell';
import { edgeRows } from './edge-text';
import type { Writable } from '../format';
import { SEPARATORS, findSeparator, isJoined } from '../tables/lists';

export { read } from './edges';

/** An isolated vertex has an empty target. */
export function write(source: Writable): string {
  const rows = edgeRows(source).map(([u, v = '']) => ({ line: 0, cells: [u, v] }));
  // A label such as "a;b" would be read as a list of neighbours, unless one like it stands as a source.
  for (let tries = SEPARATORS.length; tries > 0; tries--) {
    const mark = findSeparator(rows, [0, 1])?.mark;
    if (mark === undefined) break;
    rows.find(({ cells }) => isJoined(cells[1], mark))?.cells.reverse();
  }
  return writeCsv([['source', 'target'], ...rows.map(({ cells }) => cells)]);
}

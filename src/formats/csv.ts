import { writeCsv } from './csv-cell';
import { edgeRows } from './edge-text';
import type { Writable } from './format';

export { read } from './edges';

/** An isolated vertex has an empty target. */
export function write(source: Writable): string {
  return writeCsv([['source', 'target'], ...edgeRows(source).map(([u, v = '']) => [u, v])]);
}

import { hasEdge } from '../../graph/graph';
import { checkWrittenSize } from '../../graph/limits';
import { writeCsv } from './csv-cell';
import { type Contents, type Source, type Writable, graphsOf, oneGraph } from '../format';
import { EMPTY_MATRIX_MARK } from './own-marks';
import { isCount } from '../parsing/text';
import { addGrid } from '../tables/grid';
import { explainMatrix } from '../tables/matrix-layout';
import { findMatrices } from '../tables/matrix-marks';
import { readTable } from '../tables/table';

export async function read(source: Source): Promise<Contents> {
  if (source.text.trim() === EMPTY_MATRIX_MARK) return oneGraph(() => {});
  const table = await readTable(source);
  const { rows, blocks, totals } = findMatrices(table.rows);
  return graphsOf(blocks ?? explainMatrix(rows), (builder, block) => {
    const { notes } = builder;
    const title = block.captions.find(({ cells }) => !isCount(cells[0]));
    if (title) notes.warn(`Line ${title.line} was skipped as a title.`);
    if (totals) notes.warn('The totals beside the matrix were skipped.');
    const { unlabelled, line, end } = block;
    const used = table.rows.slice(0, end).filter((row) => row.line >= line);
    notes.usage = { rows: used, skipped: totals ? [block.n + 1] : [] };
    addGrid(builder, unlabelled && !notes.decide('header', line, true) ? unlabelled : block, line);
  });
}

/** Bare zeros and ones when the labels are 0, 1, 2 and so on; otherwise CSV with the labels on two sides. */
export function write({ graph, labels }: Writable): string {
  if (graph.n === 0) return `${EMPTY_MATRIX_MARK}\n`;
  checkWrittenSize('a matrix', 2 * graph.n * graph.n);
  const entries = (u: number): string[] => labels.map((_, v) => (hasEdge(graph, u, v) ? '1' : '0'));
  if (labels.every((label, v) => label === String(v))) {
    return labels.map((_, u) => `${entries(u).join(' ')}\n`).join('');
  }
  const rows = labels.map((label, u) => `${writeCsv([[label]]).slice(0, -1)},${entries(u).join(',')}\n`);
  return writeCsv([['', ...labels]]) + rows.join('');
}

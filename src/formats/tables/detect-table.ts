import { foldedLists, hasListHeads } from '../cells/adjacency';
import type { Source } from '../format';
import { isMetis } from '../lines/metis';
import type { Notes } from '../parsing/notes';
import { sampleLines } from '../parsing/text';
import { isTgf } from '../lines/tgf';
import { describesEdges, namedColumns } from './column-names';
import { type Verdict, chooseLayout } from './contest';
import { trim } from './trim';
import { isBinary, isLikelyMatrix } from './grid';
import { listOdds } from './lists';
import { isBrokenMatrix } from './matrix-layout';
import { findMatrices, isPivot } from './matrix-marks';
import { numberedLists } from './proven-lists';
import { type Table, readTable } from './table';

const NOUNS: Readonly<Record<string, string>> = {
  edges: 'an edge list',
  csv: 'an edge list',
  matrix: 'an adjacency matrix',
  adjacency: 'an adjacency list',
  metis: 'METIS lists of neighbours',
  sif: 'SIF',
  code: 'edges in brackets',
};

/** A matrix proves itself by being square, except for the smallest ones. */
function matrixVerdict({ rows, delimiter }: Table, edges: string, hint: string | undefined): Verdict | null {
  const { rows: spread, blocks } = findMatrices(rows);
  if (blocks?.[0].sides === 'both' && (blocks[0].n > 1 || rows[0].cells[0] === '')) {
    // Two edges with an index column and a header, as pandas writes them, have this shape too.
    return blocks[0].n === 2 && !isLikelyMatrix(blocks[0]) ? [edges, 'matrix'] : ['matrix'];
  }
  if (
    rows
      .slice(0, 10)
      .some(
        ({ cells }) =>
          namedColumns(cells) || (cells.length === rows.at(-1)?.cells.length && describesEdges(cells)),
      )
  )
    return null;
  if (blocks && blocks.every(({ sides }) => sides !== 'both')) {
    const [block] = blocks;
    // Three weighted edges are a square of numbers too.
    const open = block.n === 3 && blocks.length === 1 && !isBinary(block);
    if (hint === 'matrix' || (blocks.every(isLikelyMatrix) && !(open && hint === 'edges'))) {
      return open ? ['matrix', edges] : ['matrix'];
    }
    if (block.n > 2 && blocks.length === 1 && ['no', 'perhaps'].includes(listOdds(rows, delimiter))) {
      return block.n > 4 ? ['matrix', edges] : [edges, 'matrix'];
    }
  }
  const meant =
    isPivot(rows) ||
    isBrokenMatrix(spread) ||
    (hint === 'matrix' && rows.some(({ cells }) => cells.length > 3));
  return meant ? ['matrix'] : null;
}

/** The formats whose structure accounts for every cell come first, and then the other readings compete. */
async function verdictOn(source: Source, hint: string | undefined): Promise<Verdict> {
  const text = !source.columns && !source.sheet;
  if (text && hasListHeads(source.text)) return ['adjacency'];
  if (text && isTgf(source.text)) return ['tgf'];
  const table = await readTable(source);
  const { rows, delimiter } = table;
  const edges = delimiter === null ? 'edges' : 'csv';
  if (source.columns) return [edges];
  if (foldedLists(rows)) return ['adjacency'];
  const matrix = matrixVerdict(table, edges, hint);
  if (matrix) return matrix;
  if (isMetis(source)) return rows.every(({ cells }) => cells.length === 2) ? ['metis', edges] : ['metis'];
  if (numberedLists(rows)) return ['adjacency', edges];
  return chooseLayout(await trim(source), hint);
}

/** Tells apart the formats that are only rows of cells. `hint` is what the extension suggests. */
export async function detectTable(source: Source, hint: string | undefined, notes: Notes): Promise<string> {
  const tuples = /^\([^()\n]*\)[ \t]+\([^{]*$/.test(sampleLines(source.text, 1).join(''));
  const [format, rival = tuples ? 'code' : undefined] = await verdictOn(source, hint);
  if (rival) {
    const taken = `The file fits two formats, and was read as ${NOUNS[format]}.`;
    notes.offer(taken, `Read it as ${NOUNS[rival]}`, { format: rival });
  }
  return format;
}

import { foldedLists, hasListHeads } from '../adjacency';
import type { Source } from '../format';
import { isMetis } from '../metis';
import { isCount, isNumber } from '../parsing/text';
import { isTgf } from '../tgf';
import { namedColumns } from './column-names';
import { isBinary, isLikelyMatrix } from './grid';
import { findBlocks, isBrokenMatrix, spreadBits } from './matrix-layout';
import { isShortLabel } from './plausible';
import { type Row } from './row';
import { filledCells, readTable } from './table';

/** The format, and another that would give a different graph. */
type Verdict = readonly [format: string, rival?: string];

/** Whether each row is a vertex and its neighbours, rather than an edge and its weight. */
function listOdds(rows: readonly Row[]): 'no' | 'perhaps' | 'probably' | 'surely' {
  const lists = rows.map(filledCells);
  const byHead = new Map(lists.map((list) => [list[0], list]));
  if (byHead.size < lists.length || lists.every((list) => list.length < 3)) return 'no';
  const ragged = new Set(lists.map((list) => list.length).filter((length) => length > 1)).size > 1;
  if (lists.every((list) => list.every((name) => byHead.has(name)))) {
    if (lists.some((list) => list.length > 3 || (list.length === 3 && !isNumber(list[2])))) return 'surely';
    const mutual = lists.every(([head, ...others]) =>
      others.every((name) => byHead.get(name)?.includes(head, 1)),
    );
    return mutual || ragged || lists.some((list) => list.length === 1) ? 'probably' : 'perhaps';
  }
  const names = lists.flat();
  const others = lists.flatMap((list) => list.slice(1));
  const closed = others.filter((name) => byHead.has(name)).length >= 0.6 * others.length;
  const long = lists.filter((list) => list.length > 2).length;
  if (ragged && closed && long > 1 && !others.some(isNumber)) return 'probably';
  if (!names.every(isCount) && !names.every((name) => isShortLabel(name) && !isCount(name))) return 'no';
  if (lists.some((list) => new Set(list).size < list.length)) return 'no';
  return ragged || (lists.length > 1 && !isCount(names[0])) ? 'probably' : 'perhaps';
}

/** Tells apart the formats that are only rows of cells. `hint` is what the extension suggests. */
export async function detectTable(source: Source, hint: string | undefined): Promise<Verdict> {
  if (hasListHeads(source.text)) return ['adjacency'];
  if (isTgf(source.text)) return ['tgf'];
  const { rows, delimiter } = await readTable(source);
  const edges = delimiter === null ? 'edges' : 'csv';
  if (foldedLists(rows)) return ['adjacency'];
  const spread = spreadBits(rows);
  const blocks = findBlocks(spread);
  if (blocks?.[0].sides === 'both' && (blocks[0].n > 1 || rows[0].cells[0] === '')) {
    // Two edges with an index column and a header, as pandas writes them, have this shape too.
    return blocks[0].n === 2 && !isLikelyMatrix(blocks[0]) ? [edges, 'matrix'] : ['matrix'];
  }
  if (rows.slice(0, 10).some(({ cells }) => namedColumns(cells))) return [edges];
  if (blocks && blocks.every(({ sides }) => sides !== 'both')) {
    const [block] = blocks;
    // Three weighted edges are a square of numbers too.
    const open = block.n === 3 && blocks.length === 1 && !isBinary(block);
    if (hint === 'matrix' || (blocks.every(isLikelyMatrix) && !(open && hint === 'edges'))) {
      return open ? ['matrix', edges] : ['matrix'];
    }
    if (block.n > 2 && blocks.length === 1 && ['no', 'perhaps'].includes(listOdds(rows))) {
      return block.n > 4 ? ['matrix', edges] : [edges, 'matrix'];
    }
  }
  if (isBrokenMatrix(spread) || (hint === 'matrix' && rows.some(({ cells }) => cells.length > 3)))
    return ['matrix'];
  if (isMetis(source)) return rows.every(({ cells }) => cells.length === 2) ? ['metis', edges] : ['metis'];
  const odds = listOdds(rows);
  if (odds === 'surely' || (odds !== 'no' && hint === 'adjacency')) return ['adjacency'];
  if (odds === 'probably' && hint !== 'edges') return ['adjacency', edges];
  return odds === 'no' ? [edges] : [edges, 'adjacency'];
}

// The evidence that a table holds lists of neighbours, in its rows or within its cells.
import type { Odds } from '../parsing/notes';
import { isCount } from '../parsing/text';
import { kindOf, lookOf, waste } from './columns';
import { isShortLabel } from './plausible';
import { type Ends, type Row, filledCells } from './row';

type List = readonly string[];

/** `open` when the file cannot tell; at `perhaps` it is read as edges, and at `probably` as lists. */
export type ListOdds = Odds | 'surely';

export const listsOf = (rows: readonly Row[]): List[] => rows.map((row) => filledCells(row).filter(Boolean));

/** Whether every edge is listed from both ends. */
export function areMutual(lists: readonly List[]): boolean {
  const byHead = new Map(lists.map(([head, ...others]) => [head, new Set(others)]));
  return lists.every(([head, ...others]) => others.every((name) => byHead.get(name)?.has(head)));
}

/** Without a first row of "n" or "n m" above the lists of n vertices. */
export function withoutSize(rows: readonly Row[]): readonly Row[] {
  const [n, m, ...more] = rows.length > 2 ? filledCells(rows[0]) : [];
  if (Number(n) !== rows.length - 1 || more.length > 0) return rows;
  const lists = listsOf(rows.slice(1));
  if (
    new Set(lists.flat()).size !== lists.length ||
    new Set(lists.map(([head]) => head)).size !== lists.length
  )
    return rows;
  const ends = lists.reduce((sum, list) => sum + list.length - 1, 0);
  const sized =
    m === undefined ? areMutual(lists) || isRagged(lists) : ends === 2 * Number(m) && areMutual(lists);
  return sized ? rows.slice(1) : rows;
}

const isRagged = (lists: readonly List[]): boolean =>
  new Set(lists.map((list) => list.length).filter((length) => length > 1)).size > 1;
const repeatsItself = (list: List): boolean => new Set(list).size < list.length;

/** Weights look just like numbered neighbours, so the rows must be ragged, or agree with each other. */
function numberOdds(lists: readonly List[]): ListOdds {
  const heads = new Set(lists.map(([head]) => head));
  if (heads.size < lists.length) return 'no';
  // "n m" or "n" above weighted edges is not what makes rows ragged.
  const [n, m = n - 1, ...more] = lists[0].map(Number);
  const sized = more.length === 0 && m === lists.length - 1 && n >= lists.length;
  if (sized && lists.slice(1).every((list) => list.length === 3) && !areMutual(lists)) return 'perhaps';
  const closed = lists.every((list) => list.every((name) => heads.has(name)));
  if (!closed) return lists.some(repeatsItself) ? 'no' : isRagged(lists) ? 'probably' : 'perhaps';
  const long = lists.some((list) => list.length > 3);
  if (areMutual(lists) || isRagged(lists) || lists.some((list) => list.length === 1))
    return long ? 'surely' : 'probably';
  return !long ? 'perhaps' : lists.some(repeatsItself) ? 'no' : 'open';
}

/** A word after the second is a neighbour if it is a vertex elsewhere, and a tag if it never is. */
function wordOdds(lists: readonly List[], delimiter: string | null): ListOdds {
  const heads = new Set(lists.map(([head]) => head));
  const distinct = heads.size === lists.length;
  const names = lists.flat();
  if (distinct && names.every((name) => heads.has(name))) return 'surely';
  if (names.some((name) => kindOf(name) !== 'word')) return 'no';
  if (lists.filter(repeatsItself).length > lists.length / 4) return 'no';
  const holdsVertices = (from: number, to: number): boolean => {
    const vertices = new Set(lists.flatMap((list) => [...list.slice(0, from), ...list.slice(to)]));
    return lists.some((list) => list.slice(from, to).some((name) => vertices.has(name)));
  };
  const linked = holdsVertices(0, 1) && holdsVertices(1, 2) && holdsVertices(2, Infinity);
  const looks = new Set(names.map(lookOf));
  const { repeats } = waste(lists.flatMap(([head, ...others]) => others.map((name) => [head, name])));
  const short = distinct && names.every(isShortLabel);
  if (lists.length === 1) return short ? 'perhaps' : 'no';
  const known = new Set(lists.flatMap((list) => list.slice(0, 2)));
  const later = lists.flatMap((list) => list.slice(2));
  const share = later.filter((name) => known.has(name)).length / later.length;
  const uneven = new Set(lists.map((list) => list.length)).size > 2;
  if (isRagged(lists) && distinct && (short || share >= 0.3 || (uneven && looks.size === 1)))
    return 'probably';
  if (linked) return share >= 0.3 || uneven ? 'probably' : 'open';
  if (repeats > 0 || looks.size > 1 || holdsVertices(0, 1) || holdsVertices(1, 2)) return 'no';
  // No column is closer to the first than the others. This is how Gephi's manual writes lists.
  return short || delimiter === ';' ? 'probably' : 'open';
}

/** Whether each row is a vertex and its neighbours, rather than an edge and its details. */
export function listOdds(rows: readonly Row[], delimiter: string | null): ListOdds {
  const lists = listsOf(rows);
  if (lists.every((list) => list.length < 3)) return 'no';
  return lists.every((list) => list.every(isCount)) ? numberOdds(lists) : wordOdds(lists, delimiter);
}

/** Whether rows are "vertex relation neighbour…" with more than one neighbour somewhere, as in SIF. */
export function hasRelationLists(rows: readonly Row[]): boolean {
  const lists = listsOf(rows);
  if (lists.some((list) => list.length === 2)) return false;
  // In rows of one length, a fourth cell is a neighbour only if it is a vertex elsewhere, and no weight.
  const lone = lists.some((list) => list.length === 1);
  const sources = new Set(lists.map(([head]) => head));
  const known = new Set(lists.flatMap((list) => [list[0], list[2]]));
  const goesOn = (list: List): boolean => known.has(list[3] ?? '') && (lone || kindOf(list[3]) === 'word');
  if (!isRagged(lists) && !(lists.some(goesOn) && lists.some((list) => sources.has(list[2])))) return false;
  const relations = new Set(lists.flatMap((list) => list.slice(1, 2)));
  const names = lists.flatMap(([head, , ...others]) => [head, ...others]);
  const looks = new Set(names.map((name) => kindOf(name)));
  return (
    relations.size <= Math.max(lists.length / 2, 2) &&
    relations.size < lists.length &&
    looks.size === 1 &&
    [...relations].every((relation) => kindOf(relation) === 'word') &&
    !names.some((name) => relations.has(name))
  );
}

export const SEPARATORS = [';', '|', ',', '\n', ' '];

export const isJoined = (cell: string | undefined, mark: string): boolean =>
  cell !== undefined && (cell.includes(mark) || (mark === ',' && /^\[.*\]$/.test(cell)));

/** The names in a cell such as "Bor; Eva" or "['Bor', 'Eva']". */
export function namesIn(cell: string, separator: string): string[] {
  return cell
    .replace(/^[[{](.*)[\]}]$/s, '$1')
    .split(separator)
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter(Boolean);
}

/** What parts the neighbours within the cells of the second end, and whether the pieces prove to be vertices. */
export function findSeparator(rows: readonly Row[], [u, v]: Ends): { mark: string; sure: boolean } | null {
  for (const mark of SEPARATORS) {
    const joined = rows.filter(({ cells }) => isJoined(cells[v], mark));
    if (joined.length === 0 || rows.some(({ cells }) => isJoined(cells[u], mark))) continue;
    const known = new Set(rows.flatMap(({ cells }) => [cells[u], cells[v]]));
    const lists = joined.map(({ cells }) => namesIn(cells[v], mark));
    if (lists.some((list, i) => list.length > 1 && list.includes(joined[i].cells[u])) && mark === ' ')
      continue;
    const pieces = lists.flat();
    const share = pieces.filter((name) => known.has(name)).length / pieces.length;
    const heads = new Set(rows.map(({ cells }) => cells[u])).size === rows.length;
    const strong = ';|'.includes(mark) || joined.every(({ cells }) => cells[v][0] === '[');
    if (share >= 0.5 || (share > 0 && heads && mark !== ' ')) return { mark, sure: strong || heads };
    const varied = lists.some((list) => list.length > 2);
    if (
      heads &&
      (mark === ' ' ? share > 0 || pieces.every(isShortLabel) : varied || (strong && joined.length > 1))
    )
      return { mark, sure: false };
  }
  return null;
}

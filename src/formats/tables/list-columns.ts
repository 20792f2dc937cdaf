// Which cells of a table would be lists of neighbours, and the odds that they are.
import { isCount } from '../parsing/text';
import { areTwins, isHeading, namedColumns } from './column-names';
import { columnsOf } from './columns';
import { type ListOdds, listOdds, listsOf, withoutSize } from './lists';
import type { Body } from './preamble';
import { type Row, filledCells } from './row';

interface Lists {
  /** Each starts with its vertex. */
  readonly rows: readonly Row[];
  /** The columns that are left out. */
  readonly skipped: readonly number[];
  /** Whether the vertex is not simply in the column before its neighbours, which is the first. */
  readonly moved: boolean;
}

const MOST_NAMES = 40;

/** Under "No, Name, Age, Friend 1, Friend 2" the lists are the friends, and the column that has their names. */
export function listsIn({ header, rows }: Body): Lists {
  const names = header?.cells ?? [];
  const areAlike = (a: string, b: string): boolean => a !== '' && (a === b || areTwins(a, b));
  const first = names
    .slice(0, MOST_NAMES)
    .findIndex((name, j, top) => top.slice(j + 1).some((other) => areAlike(name, other)));
  if (first < 0 || namedColumns(names)?.every((j) => !areAlike(names[first], names[j])))
    return { rows, skipped: [], moved: false };
  const isNeighbour = (j: number): boolean => (names[j] ? areAlike(names[first], names[j]) : j > first);
  const columns = columnsOf(rows);
  const named = new Set(columns.flatMap(({ at, values }) => (isNeighbour(at) ? [...values] : [])));
  const owner = columns.find(
    ({ at, kind, sample, values }) =>
      !isNeighbour(at) &&
      (kind === 'word' || isHeading(names[at] ?? '')) &&
      2 * new Set(sample).size > sample.length &&
      [...values].some((name) => named.has(name)),
  );
  const head = owner?.at ?? (first === 1 ? 0 : -1);
  if (head < 0) return { rows, skipped: [], moved: false };
  const skipped = new Set([...names.keys()].filter((j) => j !== head && !isNeighbour(j)));
  return {
    rows: rows.map(({ line, cells }) => ({
      line,
      cells: [cells[head] ?? '', ...cells.filter((_, j) => j !== head && !skipped.has(j))],
    })),
    skipped: [...skipped],
    moved: head > 0 || first > 1,
  };
}

/** The one cell that every row has in the same column, or at its end. It is a tag, or a neighbour of all. */
export function findConstant(rows: readonly Row[]): { value: string; rest: Row[] } | null {
  if (rows.length < 3) return null;
  const top = filledCells(rows[0]);
  const constants = top.filter(
    (value, j) =>
      value !== '' &&
      (rows.every(({ cells }) => cells[j] === value) ||
        (j === top.length - 1 && rows.every((row) => filledCells(row).at(-1) === value))),
  );
  if (constants.length !== 1) return null;
  const [value] = constants;
  const names = new Set(listsOf(rows).flat());
  // It has its place among numbered vertices.
  if ([...names].every((name) => isCount(name) && Number(name) <= names.size)) return null;
  const rest = rows.map(({ line, cells }) => ({
    line,
    cells: cells.filter((cell) => cell !== value && cell !== ''),
  }));
  return rest.every(({ cells }) => cells.length > 0) ? { value, rest } : null;
}

/** The odds from the cells, and then from what the header calls them. */
export function oddsOnLists(body: Body, delimiter: string | null): ListOdds {
  const { rows, moved } = listsIn(body);
  const untagged = listOdds(findConstant(rows)?.rest ?? [], delimiter);
  const odds =
    untagged === 'no' || untagged === 'perhaps' ? listOdds(withoutSize(rows), delimiter) : untagged;
  const names = body.header?.cells;
  if (!names || odds === 'no') return odds;
  // "Referee, Player 1, Player 2" is an edge and its detail.
  if (moved) return listsOf(rows).every(({ length }) => length === 3) || odds === 'perhaps' ? 'open' : odds;
  const [first, second = '', third = ''] = names;
  if (third === '' || third === second || areTwins(second, third)) {
    if (odds === 'probably' && namedColumns(names)) return 'open';
    return odds === 'open' && third !== '' && isHeading(first) && isHeading(second) ? 'probably' : odds;
  }
  const words = columnsOf(rows)[0].kind === 'word';
  return words && !namedColumns(names) && odds !== 'open' && odds !== 'perhaps' ? odds : 'no';
}

// Every two columns of a table compete to be the ends of its edges. Each fault has a cost, and the least wins.
import { isCount } from '../parsing/text';
import { areTwins, isDetail, isRowNumber, namedColumns, namesSurely } from './column-names';
import { type Column, columnsOf, overlap, pairsOf, waste } from './columns';
import type { Ends, Row } from './row';

export interface Pairing {
  readonly ends: Ends;
  readonly cost: number;
  /** Whether these are the columns that a file has its ends in unless it shows otherwise. */
  readonly usual: boolean;
  /** Whether one column has a name such as "id" and counts the rows. It may number the edges or the vertices. */
  readonly numbered: boolean;
  readonly columns: readonly [Column, Column];
}

/** A reading is clearly better than another when it costs this much less. */
const MARGIN = 1;

/** Every pair looks at every other column, so only at this many of its rows. */
const FEW_ROWS = 100;

const COST = {
  /** The columns have no value in common. */
  strangers: 4,
  /** One holds words and the other numbers, or one numbers and the other times. */
  mixed: 2,
  /** One is in capitals, say, and the other not. */
  unlike: 0.75,
  /** One holds decimal numbers or dates. */
  measure: 6,
  /** One counts the rows. */
  counting: 1.5,
  /** One holds a word that comes again and again, such as "knows", between two columns of names. */
  relation: 2,
  /** Every cell of another column names a vertex. */
  dropped: 3,
  /** The header calls one a weight, a date or the like. */
  detail: 6,
  usual: -2,
  /** A few numbers are too few to tell anything, so the first two columns stand. */
  few: -3,
  /** Together they hold every number of a range, as numbered vertices do. */
  range: -1,
  /** Their names differ in a number only, or suggest two ends; or they surely name them. */
  twins: -3,
  named: -12,
} as const;

const RELATION =
  /^(pp|pd|pr|rc|cr|gl|pm|mp|<?[-=]+[>|]?|interacts?([ _-]?with)?|regulates|activates|inhibits|binds|knows)$/i;

function isRange(values: readonly number[], from: readonly number[]): boolean {
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  return from.includes(least) && values.every((value) => value < least + values.length);
}

/** Seconds or milliseconds since 1970. */
const holdsTimes = ({ sample }: Column): boolean => sample.every((cell) => /^1\d{9}(\d{3})?$/.test(cell));

/** Numbers coincide by chance, so what they share counts for less, and a loop for more, than among words. */
function numberCost(a: Column, b: Column, usual: boolean): number {
  const { loops, repeats } = waste(pairsOf(a, b));
  const all = [...new Set([...a.values, ...b.values])].map(Number);
  const range = isRange(all, [0, 1]);
  const rows = a.sample.length;
  const common = overlap(a, b);
  // The two sides of a star, or of any bipartite graph, may be numbered one after the other.
  const shared = common === 0 && range && repeats === 0 ? 1 : common;
  const counting = (a.counting || b.counting) && shared < 0.6;
  const small = all.every((value) => value <= 3 * all.length + 10);
  return (
    COST.strangers * (1 - 0.75 * shared) +
    (loops > 0 ? 2 + 10 * loops : 0) +
    2 * repeats +
    (range ? COST.range : 0) +
    (holdsTimes(a) !== holdsTimes(b) ? COST.mixed : 0) +
    (counting ? COST.counting : 0) +
    (usual && small && loops + repeats === 0 ? COST.few * Math.min(1, (counting ? 3 : 8) / rows) : 0)
  );
}

function wordCost(a: Column, b: Column, columns: readonly Column[]): number {
  const { loops, repeats } = waste(pairsOf(a, b));
  const shared = overlap(a, b);
  const others = columns.filter((other) => other !== a && other !== b && other.kind === 'word');
  const isVertex = (cell: string, i: number): boolean =>
    cell !== a.sample[i] && cell !== b.sample[i] && (a.values.has(cell) || b.values.has(cell));
  const tops = others.map(({ sample }) => sample.slice(0, FEW_ROWS));
  const dropped = Math.max(0, ...tops.map((top) => top.filter(isVertex).length / top.length));
  const after = columns.at(b.at + 1);
  const between =
    shared === 0 &&
    after?.kind === a.kind &&
    b.values.size <= after.values.size &&
    b.values.size < b.sample.length;
  const keyword = [a, b].some(
    ({ values }) =>
      values.size > 0 &&
      values.size < 20 &&
      2 * [...values].filter((v) => RELATION.test(v)).length >= values.size,
  );
  return (
    (shared > 0 ? 1.5 * (1 - shared) : COST.strangers) +
    6 * loops +
    2 * repeats +
    COST.dropped * dropped +
    (a.kind !== b.kind ? COST.mixed : a.look !== b.look ? COST.unlike : 0) +
    (a.counting || b.counting ? COST.counting : 0) +
    (between && (repeats > 0 || b.look !== a.look) ? COST.relation : 0) +
    (keyword ? 2 * COST.relation : 0)
  );
}

/** Whether a pair of number columns looks more like edges than the usual pair, which shares values already. */
function outdoes(rival: readonly [Column, Column], usual: readonly [Column, Column]): boolean {
  const [less, more] = [rival, usual].map((columns) => {
    const { loops, repeats } = waste(pairsOf(...columns));
    return loops + repeats;
  });
  if (rival.some(({ counting }) => counting) || less > more) return false;
  return overlap(...rival) > overlap(...usual) || (less < more && usual.some(({ counting }) => counting));
}

function headerCost(
  header: readonly string[],
  { at: u }: Column,
  second: Column,
  named: Ends | null,
): number {
  const v = second.at;
  if (named?.includes(u) && named.includes(v)) return namesSurely(header) ? COST.named : COST.twins;
  const [left = '', right = ''] = [header[u], header[v]];
  const numbering =
    header.length > 2 && ((u === 0 && left === '') || (second.counting && isRowNumber(right)));
  if (numbering || isDetail(left) || isDetail(right)) return COST.detail;
  return areTwins(left, right) ? COST.twins : 0;
}

/** Every pair of columns, the best first. */
export function rankPairs(rows: readonly Row[], header: readonly string[] = []): Pairing[] {
  // A first row of numbers with a width of its own is likely to be the size of the graph.
  const columns = columnsOf(
    rows.length > 2 && rows[0].cells.length !== rows[1].cells.length && rows[0].cells.every(isCount)
      ? rows.slice(1)
      : rows,
  );
  const named = namedColumns(header);
  const first = header.length > 2 && isRowNumber(header[0]) && columns.length > 2 ? 1 : 0;
  const standing = [columns[first], columns[first + 1]] as const;
  const stands = standing.every(({ kind }) => kind === 'number') && overlap(...standing) > 0;
  const floor = stands ? numberCost(...standing, true) + COST.usual + 1.1 * MARGIN : -Infinity;
  const pairings = columns.flatMap((a) =>
    columns.slice(a.at + 1).map((b): Pairing => {
      const usual = a.at === first && b.at === first + 1;
      const ends: Ends = named?.[0] === b.at && named[1] === a.at ? named : [a.at, b.at];
      const unfit = [a, b].filter(({ kind }) => kind === 'measure' || kind === 'empty').length;
      const numbers = a.kind === 'number' && b.kind === 'number';
      const fit = numbers ? numberCost(a, b, usual) : wordCost(a, b, columns);
      const barred = !usual && stands && (numbers ? !outdoes([a, b], standing) : a.kind !== b.kind);
      const cost =
        Math.max(fit, barred ? floor : fit) +
        COST.measure * unfit +
        (usual ? COST.usual : 0) +
        headerCost(header, a, b, named);
      const numbered = [a, b].some(({ at, counting }) => counting && header[at] && isRowNumber(header[at]));
      return { ends, cost, usual, numbered, columns: [a, b] };
    }),
  );
  return pairings.sort((a, b) => a.cost - b.cost);
}

const holds = ({ columns }: Pairing, kind: Column['kind']): boolean =>
  columns.every((column) => column.kind === kind);
const shares = ({ columns }: Pairing): boolean => overlap(...columns) > 0;
const alike = ({ columns: [a, b] }: Pairing): boolean => a.look === b.look;

/** Whether standing first is all that `best` has over another pair of words. */
function winsByPlace(best: Pairing, other: Pairing): boolean {
  if (!best.usual || !holds(other, 'word') || other.cost >= best.cost - COST.usual + MARGIN) return false;
  if (shares(best)) return shares(other) && !other.ends.some((end) => best.ends.includes(end));
  const tagged = best.columns.some(({ values, sample }) => values.size < sample.filter(Boolean).length);
  return shares(other) || (tagged && alike(other) && !alike(best));
}

/** Among bare numbers, the first two columns are never overruled while they share values; nor are words that do. */
function hasClaim(other: Pairing): boolean {
  return other.usual && holds(other, 'number') ? shares(other) : holds(other, 'word') && other.cost < 2;
}

/** Whether `other` is as good as `best`, or has a claim that the costs cannot weigh. */
export function contests(other: Pairing, best: Pairing, headed: boolean): boolean {
  const margin = best.numbered !== other.numbered && shares(other) ? 4 * MARGIN : MARGIN;
  const close = other.cost < best.cost + margin || winsByPlace(best, other);
  return (close || (!headed && holds(best, 'number') && hasClaim(other))) && !sameShape(best, other);
}

/** Whether two pairs give the same graph under other labels, as a pair of ids and a pair of names do. */
function sameShape(a: Pairing, b: Pairing): boolean {
  const [first, second] = [a, b].map(({ columns }) => {
    const numbers = new Map<string, number>();
    const cells = pairsOf(...columns).flat();
    return cells.map((cell) => numbers.get(cell) ?? numbers.set(cell, numbers.size).size - 1).join();
  });
  return first === second && !a.ends.some((end) => b.ends.includes(end));
}

// Two vertices see each other if one of them sees a nearer neighbour of the other, and that is not chosen. Each such
// neighbour is a way. So the pairs can be gone through once each, nearest first.
import { distanceMatrix, UNREACHABLE } from '../../../graph/distances';
import type { Graph } from '../../../graph/graph';
import type { Batch } from './batch';

/** Past this many vertices the table outgrows the processor's cache. Twice this must fit a field. */
export const MOST_TABLED = 300;
/** This many batches go through the table together, so that each of its entries is read once for all of them. */
export const LANES = 2;

/** Numbers share a word in fields of this many bits. */
const FIELD = 10;
const MASK = (1 << FIELD) - 1;
/** Pairs of one distance are sorted by their ways, up to this many, so that the processor can foresee each loop. */
const SORTED_WAYS = 7;

/** The pairs that are not edges, nearest first, as fields: from, to, and the ways into `to`. */
function pairsOf(graph: Graph): number[] {
  const { n, offsets, neighbours } = graph;
  const distances = distanceMatrix(graph);
  const waysOf = (from: number, to: number): number => {
    const distance = distances[from * n + to];
    let ways = 0;
    for (let k = offsets[to]; k < offsets[to + 1]; k++)
      ways += (distances[from * n + neighbours[k]] - distance) >>> 31;
    return ways;
  };
  const kinds = Array.from({ length: (SORTED_WAYS + 1) * (n + 1) }, (): number[] => []);
  for (let u = 0; u < n; u++) {
    for (let v = u + 1; v < n; v++) {
      const distance = Math.min(n, distances[u * n + v]);
      if (distance === 1) continue;
      const forth = waysOf(u, v);
      const back = distance > 2 && forth > 1 ? waysOf(v, u) : forth;
      const ways = Math.min(forth, back);
      const ends = back < forth ? v | (u << FIELD) : u | (v << FIELD);
      kinds[(SORTED_WAYS + 1) * distance + Math.min(ways, SORTED_WAYS)].push(ends | (ways << (2 * FIELD)));
    }
  }
  return ([] as number[]).concat(...kinds);
}

/** Finds the invisible pairs of many sets at once. */
export class PairTable {
  /**
   * Everything is in one array, which leaves the processor registers for the work:
   * - for each vertex and lane, the sets that do not hold it;
   * - for each lane all ones, which stands for an edge, and all zeros, which stands for no path;
   * - from `clearAt`, for each pair and lane, the sets that leave it a clear path;
   * - from `programAt`, for each pair its ends and number of ways, then for each way a vertex and a nearer pair;
   * - from `missedAt`, for each lane, the sets that hold an invisible pair, for the pairs that have any.
   */
  private readonly table: Int32Array;
  private readonly pairs: number;
  private readonly clearAt: number;
  private readonly programAt: number;
  private readonly missedAt: number;

  constructor(private readonly graph: Graph) {
    const { n, offsets, neighbours } = graph;
    const distances = distanceMatrix(graph);
    const pairs = pairsOf(graph);
    const [edgeAt, noPathAt] = [LANES * n, LANES * (n + 1)];
    this.pairs = pairs.length;
    this.clearAt = LANES * (n + 2);
    this.programAt = this.clearAt + LANES * pairs.length;
    this.missedAt = pairs.reduce((at, pair) => at + 1 + Math.max(1, pair >> (2 * FIELD)), this.programAt);
    const table = (this.table = new Int32Array(this.missedAt + LANES * pairs.length).fill(
      -1,
      edgeAt,
      noPathAt,
    ));
    const placeOf = new Int32Array(n * n).fill(edgeAt);
    for (let i = 0, at = this.programAt; i < pairs.length; i++) {
      const from = pairs[i] & MASK;
      const to = (pairs[i] >> FIELD) & MASK;
      const distance = distances[from * n + to];
      placeOf[from * n + to] = placeOf[to * n + from] = this.clearAt + LANES * i;
      table[at++] =
        (LANES * from) | ((LANES * to) << FIELD) | (Math.max(1, pairs[i] >> (2 * FIELD)) << (2 * FIELD));
      if (distance === UNREACHABLE) table[at++] = noPathAt << FIELD;
      for (let k = offsets[to]; k < offsets[to + 1]; k++) {
        const w = neighbours[k];
        if (distances[from * n + w] < distance) table[at++] = (LANES * w) | (placeOf[from * n + w] << FIELD);
      }
    }
  }

  /** Adds to up to `LANES` batches their invisible pairs. */
  count(batches: readonly Batch[]): void {
    const { table, missedAt, pairs } = this;
    const { n } = this.graph;
    table.fill(-1, 0, LANES * n);
    batches.forEach(({ holds }, lane) => {
      for (let v = 0; v < n; v++) table[LANES * v + lane] = ~holds[v];
    });
    const end = listMissed(table, this.clearAt, this.programAt, missedAt, pairs);
    batches.forEach((batch, lane) => batch.addPairs(table, missedAt + lane * pairs, end + lane * pairs));
  }
}

/** Runs the program for both lanes, and returns where the first lane's list ends. */
function listMissed(
  table: Int32Array,
  clearAt: number,
  programAt: number,
  missedAt: number,
  pairs: number,
): number {
  let missed = missedAt;
  for (let place = clearAt, at = programAt; at < missedAt; place += LANES) {
    const pair = table[at++];
    const end = at + (pair >> (2 * FIELD));
    let a = 0;
    let b = 0;
    do {
      const way = table[at++];
      a |= table[way >> FIELD] & table[way & MASK];
      b |= table[(way >> FIELD) + 1] & table[(way & MASK) + 1];
    } while (at < end && (a & b) !== -1);
    at = end;
    table[place] = a;
    table[place + 1] = b;
    const u = pair & MASK;
    const v = (pair >> FIELD) & MASK;
    a = ~(a | table[u] | table[v]);
    b = ~(b | table[u + 1] | table[v + 1]);
    if ((a | b) === 0) continue;
    table[missed + pairs] = b;
    table[missed++] = a;
  }
  return missed;
}

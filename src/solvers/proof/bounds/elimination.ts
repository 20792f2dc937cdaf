// Dynamic programming that takes the vertices away one at a time. What remains to know of those that are gone is
// a table over the few vertices that they shared a group with, so it is quick on any long, thin structure.
import { bitCount } from '../../../graph/bits';
import type { Work } from '../../../visibility/convex/convexity';

/** The widest table has 2 to this power entries. */
const WIDEST = 16;
/** All tables together have at most this many. */
const MOST_ENTRIES = 4_000_000;

interface Bucket {
  readonly vertex: number;
  /** The vertices taken away later that this one's choice depends on. Bit i of a table index is `scope[i]`. */
  readonly scope: readonly number[];
  /** The groups whose first vertex to go is this one. */
  readonly groups: (readonly number[])[];
  /** The earlier buckets whose scope loses its first vertex here. */
  readonly feeders: Bucket[];
  /** For each choice of the scope: twice the most that this vertex and its feeders add, plus 1 if it is chosen. */
  readonly table: Int32Array;
}

/**
 * A largest subset of 0..n-1 that holds none of the groups whole, or nothing if the groups are too entangled.
 * No group may be empty.
 */
export function* largestAvoiding(
  n: number,
  groups: readonly (readonly number[])[],
): Work<number[] | undefined> {
  const buckets = (yield* planBuckets(n, groups, true)) ?? (yield* planBuckets(n, groups, false));
  if (!buckets) return undefined;
  for (const bucket of buckets) yield* fill(bucket);
  const chosen = new Set<number>();
  for (const { vertex, scope, table } of buckets.toReversed()) {
    if (table[scope.reduce((index, v, i) => index | (chosen.has(v) ? 1 << i : 0), 0)] & 1) chosen.add(vertex);
  }
  return [...chosen];
}

/**
 * Always takes away the vertex with the fewest ties left. When sweeping it looks only among those tied to the
 * last one, which keeps a single front on a band or a ring; otherwise it looks everywhere, which suits a tree.
 */
function* planBuckets(
  n: number,
  groups: readonly (readonly number[])[],
  sweeping: boolean,
): Work<Bucket[] | undefined> {
  const ties = Array.from({ length: n }, () => new Set<number>());
  const tie = (vertices: readonly number[]): number => {
    for (const u of vertices) for (const v of vertices) if (u !== v) ties[u].add(v);
    return 20 * vertices.length * vertices.length;
  };
  for (const group of groups) yield tie(group);
  const left = new Set(ties.keys());
  const plan: { vertex: number; scope: number[] }[] = [];
  /** For each vertex, its place in the plan. */
  const place = new Int32Array(n);
  for (let entries = 0, scope: number[] = []; left.size > 0;) {
    let vertex = -1;
    for (const v of sweeping && scope.length > 0 ? scope : left) {
      if (vertex < 0 || ties[v].size < ties[vertex].size) vertex = v;
    }
    scope = [...ties[vertex]];
    if (scope.length > WIDEST || (entries += 1 << scope.length) > MOST_ENTRIES) return undefined;
    left.delete(vertex);
    for (const v of scope) ties[v].delete(vertex);
    place[vertex] = plan.push({ vertex, scope }) - 1;
    yield tie(scope) + 4 * left.size;
  }
  const buckets = plan.map((step): Bucket => ({
    ...step,
    groups: [],
    feeders: [],
    table: new Int32Array(1 << step.scope.length),
  }));
  const firstToGo = (vertices: readonly number[]): Bucket =>
    buckets[Math.min(...vertices.map((v) => place[v]))];
  for (const group of groups) firstToGo(group).groups.push(group);
  for (const bucket of buckets) if (bucket.scope.length > 0) firstToGo(bucket.scope).feeders.push(bucket);
  return buckets;
}

function* fill({ vertex, scope, groups, feeders, table }: Bucket): Work<void> {
  const vertices = [...scope, vertex];
  const half = table.length;
  /** What each choice of `vertices` is worth; -1 if it fills a group, which leaving out `vertex` never does. */
  const worth = new Int32Array(2 * half).fill(1, half);
  /** For each choice of `vertices`, the index of the same choice in a feeder's table. */
  const seen = new Int32Array(2 * half);
  for (const feeder of feeders) {
    vertices.forEach((v, i) => {
      const bit = feeder.scope.includes(v) ? 1 << feeder.scope.indexOf(v) : 0;
      for (let choice = 0; choice < 1 << i; choice++) seen[(1 << i) + choice] = seen[choice] | bit;
    });
    for (let choice = 0; choice < 2 * half; choice++) worth[choice] += feeder.table[seen[choice]] >> 1;
    yield 4 * half;
  }
  for (const group of groups) {
    const whole = group.reduce((bits, v) => bits | (1 << vertices.indexOf(v)), 0);
    for (let choice = whole; choice < 2 * half; choice = (choice + 1) | whole) worth[choice] = -1;
    yield 20 + ((2 * half) >> bitCount(whole));
  }
  for (let choice = 0; choice < half; choice++) {
    const [without, having] = [worth[choice], worth[half + choice]];
    table[choice] = having > without ? 2 * having + 1 : 2 * without;
  }
  yield 2 * half;
}

// On a tiny graph nothing beats trying every set. Bit i of a word stands for one set, so 32 are tried at once.
import { bitCount, lowestBit } from '../../../graph/bits';
import type { Graph } from '../../../graph/graph';
import { VARIANTS, type Variant } from '../../../visibility/variants';

export const MOST_TINY_VERTICES = 10;

const LANE_VERTICES = 5;
/** For each of the first five vertices, the lanes whose set holds it. The others are alike in all lanes. */
const HOLDS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];
/** For each count, the lanes whose set holds that many of the first five vertices. */
const LANES_OF_SIZE = new Int32Array(LANE_VERTICES + 1);
for (let lane = 0; lane < 32; lane++) LANES_OF_SIZE[bitCount(lane)] |= 1 << lane;

/** For each set of the first five vertices, the lanes whose set holds all of it. */
const LANES_HOLDING = Int32Array.from({ length: 32 }, (_, low) =>
  HOLDS.reduce((lanes, holds, v) => ((low >> v) & 1 ? lanes & holds : lanes), -1),
);

/** The neighbours of each vertex, as bits. */
const around = new Int32Array(MOST_TINY_VERTICES);
/** The pairs at distance 2 or more, nearest first for each source: source << 4 | target. */
const pairs = new Int32Array(MOST_TINY_VERTICES ** 2);
/** For each of those pairs, the neighbours of the target that are nearer to the source, as bits. */
const nearer = new Int32Array(MOST_TINY_VERTICES ** 2);
/** For each vertex, the lanes whose set holds it. */
const chosen = Int32Array.from({ length: MOST_TINY_VERTICES }, (_, v) => HOLDS[v] ?? 0);
/** For each vertex, the lanes in which the source sees it and can see on through it. */
const open = new Int32Array(MOST_TINY_VERTICES);

/** For each choice of the vertices after the first five, the lanes whose set is known not to be valid. */
const spoilt = new Int32Array(1 << (MOST_TINY_VERTICES - LANE_VERTICES));

/** A largest valid set; the empty one also when none is valid. */
export function largestTinySet(graph: Graph, variant: Variant): number[] {
  const { n, offsets, neighbours } = graph;
  for (let v = 0; v < n; v++) {
    let bits = 0;
    for (let i = offsets[v], end = offsets[v + 1]; i < end; i++) bits |= 1 << neighbours[i];
    around[v] = bits;
  }
  const set: number[] = [];
  const best =
    n > LANE_VERTICES && VARIANTS[variant].isClassic ? largestBySieve(n) : largestByLanes(n, variant);
  for (let vs = best; vs !== 0; vs &= vs - 1) set.push(lowestBit(vs));
  return set;
}

/** For mutual visibility, pairs at distance 2 rule out nearly all that is not valid. The rest is tried set by set. */
function largestBySieve(n: number): number {
  const highs = 1 << (n - LANE_VERTICES);
  spoilSupersets(n, highs);
  for (let size = n; ; size--) {
    for (let high = highs - 1; high >= 0; high--) {
      const lowSize = size - bitCount(high);
      if (lowSize < 0 || lowSize > LANE_VERTICES) continue;
      for (let lanes = LANES_OF_SIZE[lowSize] & ~spoilt[high]; lanes !== 0; lanes &= lanes - 1) {
        const set = (high << LANE_VERTICES) | lowestBit(lanes);
        if (allSeeEachOther(set)) return set;
      }
    }
  }
}

/** Marks each set that holds two vertices that are not adjacent, and all of their one or more common neighbours. */
function spoilSupersets(n: number, highs: number): void {
  for (let high = 0; high < highs; high++) spoilt[high] = 0;
  for (let u = 0; u < n; u++) {
    for (let vs = ~around[u] & ((1 << u) - 1); vs !== 0; vs &= vs - 1) {
      const common = around[u] & around[lowestBit(vs)];
      const group = common | (1 << u) | (vs & -vs);
      if (common !== 0) spoilt[group >> LANE_VERTICES] |= LANES_HOLDING[group & 31];
    }
  }
  for (let bit = 1; bit < highs; bit <<= 1)
    for (let high = bit; high < highs; high = (high + 1) | bit) spoilt[high] |= spoilt[high ^ bit];
}

function allSeeEachOther(set: number): boolean {
  for (let rest = set; rest !== 0; rest &= rest - 1) {
    const source = lowestBit(rest);
    let layer = around[source];
    let seen = layer;
    let reached = layer | (1 << source);
    while ((rest & ~reached) !== 0) {
      let next = 0;
      let nextSeen = 0;
      for (let us = layer; us !== 0; us &= us - 1) {
        const u = lowestBit(us);
        next |= around[u];
        nextSeen |= around[u] & -(((seen & ~set) >> u) & 1);
      }
      layer = next & ~reached;
      seen = nextSeen & layer;
      if (seen === 0 || (layer & rest & ~seen) !== 0) return false;
      reached |= layer;
    }
  }
  return true;
}

function largestByLanes(n: number, variant: Variant): number {
  const pairCount = listPairs(n);
  const lanes = n < LANE_VERTICES ? (1 << (1 << n)) - 1 : -1;
  let best = 0;
  let bestSize = 0;
  for (let high = (1 << Math.max(0, n - LANE_VERTICES)) - 1; high >= 0; high--) {
    const highSize = bitCount(high);
    let wanted = 0;
    for (let size = LANE_VERTICES; size >= 0 && size + highSize > bestSize; size--)
      wanted |= LANES_OF_SIZE[size];
    for (let v = LANE_VERTICES; v < n; v++) chosen[v] = -((high >> (v - LANE_VERTICES)) & 1);
    const valid = validLanes(pairCount, variant, wanted & lanes);
    if (valid === 0) continue;
    let size = LANE_VERTICES;
    while ((valid & LANES_OF_SIZE[size]) === 0) size--;
    best = (high << LANE_VERTICES) | lowestBit(valid & LANES_OF_SIZE[size]);
    bestSize = size + highSize;
  }
  return best;
}

/** Returns how many pairs there are. Those across components come with no nearer neighbour. */
function listPairs(n: number): number {
  let count = 0;
  for (let source = 0; source < n - 1; source++) {
    let layer = around[source];
    let unseen = ((1 << n) - 1) & ~layer & ~(1 << source);
    while (unseen >> source !== 0) {
      let next = 0;
      for (let vs = unseen; vs !== 0; vs &= vs - 1) {
        const v = lowestBit(vs);
        if (layer !== 0 && (around[v] & layer) === 0) continue;
        next |= 1 << v;
        pairs[count] = (source << 4) | v;
        nearer[count++] = around[v] & layer;
      }
      unseen &= ~next;
      layer = next;
    }
  }
  return count;
}

function validLanes(pairCount: number, variant: Variant, wanted: number): number {
  const { mustSee, everyPath } = VARIANTS[variant];
  const ifNeither = mustSee[0] ? -1 : 0;
  const ifOne = mustSee[1] ? -1 : 0;
  let valid = wanted;
  for (let i = 0; i < pairCount && valid !== 0; i++) {
    const source = pairs[i] >> 4;
    const v = pairs[i] & 15;
    let sees = everyPath ? -1 : 0;
    for (let us = nearer[i]; us !== 0; us &= us - 1) {
      const u = lowestBit(us);
      const through = (around[source] >> u) & 1 ? ~chosen[u] : open[u];
      sees = everyPath ? sees & through : sees | through;
    }
    const a = chosen[source];
    const b = chosen[v];
    open[v] = sees & ~b;
    valid &= sees | ~((a & b) | ((a ^ b) & ifOne) | (~(a | b) & ifNeither));
  }
  return valid;
}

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

/** A largest valid set; the empty one also when none is valid. */
export function largestTinySet(graph: Graph, variant: Variant): number[] {
  const { n } = graph;
  const pairCount = listPairs(graph);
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
  const set: number[] = [];
  for (; best !== 0; best &= best - 1) set.push(lowestBit(best));
  return set;
}

/** Returns how many pairs there are. Those across components come with no nearer neighbour. */
function listPairs({ n, offsets, neighbours }: Graph): number {
  for (let v = 0; v < n; v++) {
    around[v] = 0;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) around[v] |= 1 << neighbours[i];
  }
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
  const { mustSee } = VARIANTS[variant];
  const ifNeither = mustSee[0] ? -1 : 0;
  const ifOne = mustSee[1] ? -1 : 0;
  const everyPath = variant === 'general-position';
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

// The check for a tiny graph: the same breadth-first searches as in check.ts, with each layer in one word.
import { lowestBit } from '../graph/bits';
import type { Graph } from '../graph/graph';
import { VARIANTS, type Variant } from './variants';

export const MOST_IN_A_WORD = 30;

/** The neighbours of each vertex, as bits. */
const around = new Int32Array(MOST_IN_A_WORD);

/** The vertices to which some shortest path from the source is clear, or else those to which some is blocked. */
function endsOfPaths(source: number, chosen: number, blocked: boolean): number {
  let layer = around[source];
  let reached = layer | (1 << source);
  let ends = blocked ? 0 : reached;
  while (layer !== 0) {
    const passing = blocked ? ends | chosen : ends & ~chosen;
    let next = 0;
    let nextEnds = 0;
    for (let us = layer; us !== 0; us &= us - 1) {
      const u = lowestBit(us);
      next |= around[u];
      nextEnds |= around[u] & -((passing >> u) & 1);
    }
    layer = next & ~reached;
    reached |= layer;
    ends |= nextEnds & layer;
  }
  return ends;
}

export function isValidInWords(
  { n, offsets, neighbours }: Graph,
  set: readonly number[],
  variant: Variant,
): boolean {
  const { mustSee, everyPath } = VARIANTS[variant];
  let chosen = 0;
  for (const v of set) chosen |= 1 << v;
  const unchosen = ((1 << n) - 1) & ~chosen;
  for (let u = 0; u < n; u++) {
    around[u] = 0;
    for (let i = offsets[u]; i < offsets[u + 1]; i++) around[u] |= 1 << neighbours[i];
  }
  for (let u = 0; u < n; u++) {
    const own = (chosen >> u) & 1;
    const later = ((mustSee[own] ? unchosen : 0) | (mustSee[own + 1] ? chosen : 0)) & (-2 << u);
    if (later === 0) continue;
    const ends = endsOfPaths(u, chosen, everyPath);
    if ((later & (everyPath ? ends : ~ends)) !== 0) return false;
  }
  return true;
}

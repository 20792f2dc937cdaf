import { membership, type Graph } from '../../../graph/graph';
import { WorkMeter } from '../../../graph/work-meter';
import { Sweep } from '../../../visibility/sweep';
import type { Steps } from '../../algorithm';

export interface Drop {
  readonly vertex: number;
  /** How many invisible pairs it was an end of. */
  readonly pairs: number;
}

/** Drops the vertex in most invisible pairs until none is left, and returns the drops in order. Pauses on large sets. */
export function* repair(graph: Graph, set: readonly number[]): Steps<Drop[]> {
  const k = set.length;
  const sweep = new Sweep(graph, membership(graph.n, set));
  // Both are indexed by two places in the set.
  const distance = new Uint16Array(k * k);
  const visible = new Uint8Array(k * k);
  const missed = new Int32Array(k); // invisible pairs at each place; -1 once dropped
  const meter = new WorkMeter();

  for (let i = 0; i < k; i++) {
    sweep.from(set[i]);
    for (let j = 0; j < k; j++) {
      distance[i * k + j] = sweep.distance[set[j]];
      if (sweep.sees(set[j])) visible[i * k + j] = 1;
      else missed[i]++;
    }
    if (meter.isFull(graph.n + 2 * graph.m)) yield {};
  }

  const drops: Drop[] = [];
  while (k > 0) {
    let x = 0;
    for (let i = 1; i < k; i++) if (missed[i] > missed[x]) x = i;
    if (missed[x] <= 0) break;
    drops.push({ vertex: set[x], pairs: missed[x] });
    missed[x] = -1;
    const inSight: number[] = [];
    for (let i = 0; i < k; i++) {
      if (missed[i] < 0) continue;
      if (visible[x * k + i]) inSight.push(i);
      else missed[i]--;
    }
    // A pair opens exactly when x lay between the two and saw both.
    for (const i of inSight) {
      for (const j of inSight) {
        if (visible[i * k + j] || distance[x * k + i] + distance[x * k + j] !== distance[i * k + j]) continue;
        visible[i * k + j] = 1;
        missed[i]--;
      }
    }
    if (meter.isFull(k + inSight.length ** 2)) yield {};
  }
  return drops;
}

export function afterDrops(set: readonly number[], drops: readonly Drop[]): number[] {
  const dropped = new Set(drops.map((drop) => drop.vertex));
  return set.filter((v) => !dropped.has(v));
}

export function* repaired(graph: Graph, set: readonly number[]): Steps<number[]> {
  return afterDrops(set, yield* repair(graph, set));
}

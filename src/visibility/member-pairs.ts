import type { Graph } from '../graph/graph';
import { add, multiply, PRIME } from './modular';

/** The distance of a vertex that is out of reach. No sum with it is a distance. */
const FAR = -(2 ** 28);

/**
 * A valid set, mutual or in general position, with tables for the pairs of its members alone. So it suits graphs of
 * any size, and pays for that with a breadth-first search for each vertex that it is asked about.
 */
export class MemberPairs {
  /** Roughly how many array entries have been visited. */
  work = 0;
  /** 1 for each member. */
  readonly chosen: Uint8Array;
  /** The members, each in its slot; -1 in a slot that has been given up. */
  private readonly slots: number[] = [];
  private readonly freeSlots: number[] = [];
  /** For each slot, the distances to the earlier slots, and the numbers of clear shortest paths to them. */
  private readonly distances: Int32Array[] = [];
  private readonly counts: Int32Array[] = [];
  /** The same from the vertex that was last searched from: to each vertex, and to each slot. */
  private readonly distance: Int32Array;
  private readonly count: Int32Array;
  private readonly slotDistance: Int32Array;
  private readonly slotCount: Int32Array;
  private readonly order: Int32Array;
  private reached = 0;

  /** With `everyPath`, the set is kept in general position. */
  constructor(
    private readonly graph: Graph,
    private readonly everyPath: boolean,
  ) {
    const { n } = graph;
    this.chosen = new Uint8Array(n);
    this.distance = new Int32Array(n).fill(FAR);
    [this.count, this.slotDistance, this.slotCount, this.order] = [0, 1, 2, 3].map(() => new Int32Array(n));
  }

  get size(): number {
    return this.slots.length - this.freeSlots.length;
  }

  members(): number[] {
    return this.slots.filter((v) => v >= 0);
  }

  /** Adds a vertex that is not a member, if the set stays valid. */
  tryAdd(v: number): boolean {
    if (!this.searchFrom(v) || this.blocksAPair()) return false;
    this.reroute(-1);
    const { slots, distances, counts, slotDistance, slotCount } = this;
    const slot = this.freeSlots.pop() ?? slots.length;
    slots[slot] = v;
    this.chosen[v] = 1;
    distances[slot] = slotDistance.slice(0, slot);
    counts[slot] = slotCount.slice(0, slot);
    for (let later = slot + 1; later < slots.length; later++) {
      distances[later][slot] = slotDistance[later];
      counts[later][slot] = slotCount[later];
    }
    return true;
  }

  remove(v: number): void {
    const slot = this.slots.indexOf(v);
    this.slots[slot] = -1;
    this.freeSlots.push(slot);
    this.chosen[v] = 0;
    this.searchFrom(v, true);
    this.reroute(1);
  }

  /** The vertices that the latest search reached, nearest first. After a change, that is the whole component. */
  nearest(): Int32Array {
    return this.order.subarray(0, this.reached);
  }

  /** Whether the vertex that was last added can be in one set with this one, as far as its own view goes. */
  sees(v: number): boolean {
    return this.everyPath
      ? this.distance[v] === FAR || this.count[v] === 0
      : this.distance[v] !== FAR && this.count[v] !== 0;
  }

  /** Counts the clear paths, or in general position marks the blocked ones. Says whether it sees every member. */
  private searchFrom(source: number, toTheEnd = false): boolean {
    const { distance, count, order, chosen, everyPath, slots } = this;
    const { offsets, neighbours } = this.graph;
    for (let i = 0; i < this.reached; i++) distance[order[i]] = FAR;
    order[0] = source;
    distance[source] = 0;
    count[source] = everyPath ? 0 : 1;
    let [head, reached] = [0, 1];
    for (; head < reached; head++) {
      const u = order[head];
      let onward = count[u];
      if (chosen[u]) {
        if ((onward === 0) !== everyPath && !toTheEnd) break;
        onward = everyPath ? 1 : 0;
      }
      const next = distance[u] + 1;
      for (let i = offsets[u], end = offsets[u + 1]; i < end; i++) {
        const w = neighbours[i];
        if (distance[w] === next) count[w] = everyPath ? count[w] | onward : add(count[w], onward);
        else if (distance[w] === FAR) {
          distance[w] = next;
          count[w] = onward;
          order[reached++] = w;
        }
      }
    }
    this.reached = reached;
    this.work += 50 + head * (4 + (4 * this.graph.m) / this.graph.n);
    if (head < reached) return false;
    for (let slot = 0; slot < slots.length; slot++) {
      this.slotDistance[slot] = slots[slot] < 0 ? FAR : distance[slots[slot]];
      this.slotCount[slot] = slots[slot] < 0 ? 0 : count[slots[slot]];
    }
    this.work += 8 * slots.length;
    return slots.every((v) => v < 0 || this.sees(v));
  }

  private blocksAPair(): boolean {
    const { slots, slotDistance, slotCount, everyPath } = this;
    for (let i = slots.length - 1; i > 0; i--) {
      const row = this.distances[i];
      const toI = slotDistance[i];
      if (toI === FAR) continue;
      this.work += i;
      for (let j = 0; j < i; j++) {
        if (row[j] - slotDistance[j] !== toI) continue;
        if (everyPath || multiply(slotCount[i], slotCount[j]) === this.counts[i][j]) return true;
      }
    }
    return false;
  }

  /** Takes the paths through the vertex that was last searched from out of the counts, or puts them back. */
  private reroute(sign: 1 | -1): void {
    const { slots, slotDistance, slotCount } = this;
    for (let i = 1; i < slots.length && !this.everyPath; i++) {
      const [row, counts, toI] = [this.distances[i], this.counts[i], slotDistance[i]];
      if (toI === FAR) continue;
      const factor = sign > 0 ? slotCount[i] : PRIME - slotCount[i];
      for (let j = 0; j < i; j++)
        if (row[j] - slotDistance[j] === toI) counts[j] = add(counts[j], multiply(factor, slotCount[j]));
      this.work += i;
    }
  }
}

import { lowestBit } from '../../../graph/bits';
import type { Geodesics } from './geodesics';

/** The number of clear shortest paths of each pair, kept exact while vertices are chosen and put back. */
export class Sightlines {
  /** At u·n + v, the shortest u–v paths with no chosen inner vertex. Current for the pairs that are followed. */
  readonly clear: Float64Array;
  /** The first `length` entries are the pairs (u << 16 | v) that lost paths, oldest first. */
  trail = new Int32Array(1024);
  length = 0;

  constructor(private readonly tables: Geodesics) {
    this.clear = tables.paths.slice();
  }

  /**
   * Takes away the paths through x. It follows the pairs with one end in `sources` and the other in `targets`,
   * which must hold the sources.
   */
  block(x: number, sources: Int32Array, targets: Int32Array): void {
    const { graph, words, behind } = this.tables;
    const { n } = graph;
    const { clear } = this;
    if (this.length + (n * n) / 2 > this.trail.length) this.growTrail(n * n);
    const { trail } = this;
    let { length } = this;
    for (let uw = 0; uw < words; uw++) {
      for (let us = sources[uw]; us !== 0; us &= us - 1) {
        const u = (uw << 5) + lowestBit(us);
        const toX = clear[x * n + u];
        if (toX === 0) continue;
        const at = (x * n + u) * words;
        for (let w = 0; w < words; w++) {
          const done = w < uw ? sources[w] : w === uw ? sources[w] ^ us : 0;
          for (let vs = behind[at + w] & targets[w] & ~done; vs !== 0; vs &= vs - 1) {
            const v = (w << 5) + lowestBit(vs);
            const lost = toX * clear[x * n + v];
            if (lost === 0) continue;
            clear[v * n + u] = clear[u * n + v] -= lost;
            trail[length++] = (u << 16) | v;
          }
        }
      }
    }
    this.length = length;
  }

  /** Undoes the latest `block`, which was of x and began when the trail was `start` long. */
  unblock(x: number, start: number): void {
    const { n } = this.tables.graph;
    const { clear, trail } = this;
    for (let i = start; i < this.length; i++) {
      const u = trail[i] >> 16;
      const v = trail[i] & 0xffff;
      clear[v * n + u] = clear[u * n + v] += clear[x * n + u] * clear[x * n + v];
    }
    this.length = start;
  }

  private growTrail(room: number): void {
    const trail = new Int32Array(2 * this.length + room);
    trail.set(this.trail.subarray(0, this.length));
    this.trail = trail;
  }
}

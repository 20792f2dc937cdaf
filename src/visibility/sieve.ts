import { lowestBit, setBit, wordsFor } from '../graph/bits';
import { distanceMatrix, UNREACHABLE } from '../graph/distances';
import type { Graph } from '../graph/graph';

/** Past this many vertices, the layers would take too much memory and a search along the edges is as quick. */
export const MOST_SIEVED = 256;

/** Tests many sets of one small graph for mutual visibility, a whole layer of vertices at a time. */
export class Sieve {
  private readonly words: number;
  /** For each source, the vertices at distance 1, 2, … as bits, and last those that it cannot reach. */
  private readonly layers: Int32Array[] = [];
  /** The neighbours of each vertex, as bits. */
  private readonly around: Int32Array;
  private readonly chosen: Int32Array;
  /** The unchosen vertices that the source sees in the layer before. */
  private readonly open: Int32Array;
  /** Their neighbours. */
  private readonly beyond: Int32Array;

  constructor(private readonly graph: Graph) {
    const { n, offsets, neighbours } = graph;
    const words = (this.words = wordsFor(n));
    this.around = new Int32Array(n * words);
    for (let v = 0; v < n; v++)
      for (let i = offsets[v]; i < offsets[v + 1]; i++) setBit(this.around, v * words, neighbours[i]);
    this.chosen = new Int32Array(words);
    this.open = new Int32Array(words);
    this.beyond = new Int32Array(words);
  }

  /** Whether the first k of these vertices all see each other. */
  passes(vertices: Int32Array, k: number): boolean {
    const { chosen, words } = this;
    for (let w = 0; w < words; w++) chosen[w] = 0;
    for (let i = 0; i < k; i++) setBit(chosen, 0, vertices[i]);
    for (let i = 0; i < k - 1; i++) if (!this.seesAll(vertices[i])) return false;
    return true;
  }

  private seesAll(source: number): boolean {
    const { chosen, open, beyond, around, words } = this;
    const layers = (this.layers[source] ??= this.layersOf(source));
    for (let w = 0; w < words; w++) open[w] = layers[w] & ~chosen[w];
    for (let at = words; at < layers.length; at += words) {
      for (let x = 0; x < words; x++) {
        // Only as many neighbours are gathered as it takes to see this word of the layer.
        let unseen = layers[at + x];
        for (let w = 0; w < words && unseen !== 0; w++) {
          for (let vs = open[w]; vs !== 0 && unseen !== 0; vs &= vs - 1)
            unseen &= ~around[((w << 5) + lowestBit(vs)) * words + x];
        }
        if ((unseen & chosen[x]) !== 0) return false;
        beyond[x] = layers[at + x] & ~unseen & ~chosen[x];
      }
      for (let w = 0; w < words; w++) open[w] = beyond[w];
    }
    return true;
  }

  private layersOf(source: number): Int32Array {
    const { n } = this.graph;
    const distance = distanceMatrix(this.graph).subarray(source * n, (source + 1) * n);
    const last = distance.reduce((most, d) => (d === UNREACHABLE ? most : Math.max(most, d)), 1);
    const layers = new Int32Array((last + 1) * this.words);
    for (let v = 0; v < n; v++)
      if (v !== source) setBit(layers, Math.min(distance[v] - 1, last) * this.words, v);
    return layers;
  }
}

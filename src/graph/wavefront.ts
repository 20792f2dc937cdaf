import type { Graph } from './graph';

/** Breadth-first search from up to 32 sources side by side: bit i of each word belongs to source i. Reusable. */
export class Wavefront {
  /** The first `size` entries are the vertices that some source has just reached. */
  readonly layer: Int32Array;
  size = 0;
  /** For each vertex of the layer, the sources that have just reached it. */
  readonly arrived: Int32Array;
  /** Those of them that came from a vertex where they were tagged. The caller may change this between layers. */
  readonly tagged: Int32Array;
  /** For each vertex, the sources that have reached it so far. */
  readonly reached: Int32Array;
  private readonly nextLayer: Int32Array;
  private readonly nextArrived: Int32Array;
  private readonly nextTagged: Int32Array;
  private everySource = 0;
  /** How many vertices every source has reached. */
  private complete = 0;

  constructor(private readonly graph: Graph) {
    const words = (): Int32Array => new Int32Array(graph.n);
    [this.layer, this.arrived, this.tagged, this.reached] = [words(), words(), words(), words()];
    [this.nextLayer, this.nextArrived, this.nextTagged] = [words(), words(), words()];
  }

  /** The first layer is the sources themselves, untagged. */
  start(sources: readonly number[]): void {
    this.reached.fill(0);
    this.everySource = (-1 >>> (32 - sources.length)) | 0;
    this.complete = 0;
    sources.forEach((source, i) => {
      this.nextLayer[i] = source;
      this.nextArrived[source] = 1 << i;
    });
    this.enter(sources.length);
  }

  /** Moves on to the next layer, which is empty at the end, and returns about how much work that took. */
  advance(): number {
    const { layer, arrived, tagged, reached, nextLayer, nextArrived, nextTagged } = this;
    const { n, offsets, neighbours } = this.graph;
    let size = 0;
    let work = 0;
    for (let i = 0; i < this.size && this.complete < n; i++) {
      const u = layer[i];
      const sources = arrived[u];
      const tags = tagged[u];
      const end = offsets[u + 1];
      for (let k = offsets[u]; k < end; k++) {
        const w = neighbours[k];
        const fresh = sources & ~reached[w];
        if (fresh === 0) continue;
        if (nextArrived[w] === 0) nextLayer[size++] = w;
        nextArrived[w] |= fresh;
        nextTagged[w] |= fresh & tags;
      }
      work += 10 + end - offsets[u];
    }
    this.enter(size);
    return work;
  }

  private enter(size: number): void {
    const { layer, arrived, tagged, reached, nextLayer, nextArrived, nextTagged } = this;
    this.size = size;
    for (let i = 0; i < size; i++) {
      const v = (layer[i] = nextLayer[i]);
      arrived[v] = nextArrived[v];
      tagged[v] = nextTagged[v];
      nextArrived[v] = nextTagged[v] = 0;
      if ((reached[v] |= arrived[v]) === this.everySource) this.complete++;
    }
  }
}

/** The flagged vertices in groups of up to 32 that lie close together, so that their searches share most layers. */
export function* closeGroups({ n, offsets, neighbours }: Graph, flags: Uint8Array): Generator<number[]> {
  const left = flags.slice();
  const metFrom = new Int32Array(n).fill(-1);
  for (let root = 0; root < n; root++) {
    if (!left[root]) continue;
    const group: number[] = [];
    const queue = [root];
    metFrom[root] = root;
    for (const u of queue) {
      if (left[u] && group.push(u) === 32) break;
      for (let k = offsets[u]; k < offsets[u + 1]; k++) {
        if (metFrom[neighbours[k]] !== root) queue.push(neighbours[k]);
        metFrom[neighbours[k]] = root;
      }
    }
    for (const v of group) left[v] = 0;
    yield group;
  }
}

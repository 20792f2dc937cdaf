import { UNREACHABLE } from '../graph/distances';
import type { Graph } from '../graph/graph';

/** Some shortest path from the source has no chosen inner vertex. */
const SOME_CLEAR = 1;
/** Some shortest path from the source has a chosen inner vertex. */
const SOME_BLOCKED = 2;

/** Up to this many entries, a loop is done before a call to `fill` has begun. */
const FEW = 32;

/** One breadth-first search that tells clear shortest paths from blocked ones. Reusable across sources. */
export class Sweep {
  /** UNREACHABLE where it was not reached, but only `paths` can tell: a path may be that long. */
  readonly distance: Int32Array;
  /** SOME_CLEAR and SOME_BLOCKED for each vertex; 0 where it was not reached. */
  readonly paths: Uint8Array;
  /** The first `reached` entries are the vertices reached, nearest first. */
  readonly order: Int32Array;
  reached = 0;
  /** Where a hasty sweep gave up, or -1. */
  stoppedAt = -1;

  constructor(
    readonly graph: Graph,
    /** 1 for each chosen vertex. */
    readonly chosen: Uint8Array,
  ) {
    this.distance = new Int32Array(graph.n);
    this.paths = new Uint8Array(graph.n);
    this.order = new Int32Array(graph.n + 1);
  }

  /** A hasty sweep gives up at the first chosen vertex that it reaches by blocked paths only. */
  from(source: number, hasty = false): this {
    this.stoppedAt = -1;
    const { distance, paths, order, chosen } = this;
    const { n, offsets, neighbours } = this.graph;
    if (n > FEW) {
      distance.fill(UNREACHABLE);
      paths.fill(0);
    } else {
      for (let v = 0; v < n; v++) {
        distance[v] = UNREACHABLE;
        paths[v] = 0;
      }
    }
    distance[source] = 0;
    paths[source] = SOME_CLEAR;
    order[0] = source;
    let reached = 1;
    for (let head = 0; head < reached; head++) {
      const u = order[head];
      if (reached === n && distance[u] === distance[order[n - 1]]) break;
      if (hasty && chosen[u] && paths[u] === SOME_BLOCKED) {
        this.stoppedAt = u;
        break;
      }
      const next = distance[u] + 1;
      const onward = chosen[u] && u !== source ? SOME_BLOCKED : paths[u];
      for (let i = offsets[u], end = offsets[u + 1]; i < end; i++) {
        const w = neighbours[i];
        // Masks of all ones or all zeros stand in for branches that no processor could predict.
        const isNew = (paths[w] - 1) >> 31;
        const apart = (distance[w] ^ next) & ~isNew;
        distance[w] = next ^ apart;
        paths[w] |= onward & ((apart - 1) >> 31);
        order[reached] = w;
        reached -= isNew;
      }
    }
    this.reached = reached;
    return this;
  }

  /** Whether some shortest path to v is clear, or with `everyPath`, whether none is blocked. */
  sees(v: number, everyPath = false): boolean {
    return everyPath ? !(this.paths[v] & SOME_BLOCKED) : !!(this.paths[v] & SOME_CLEAR);
  }

  /** Whether a clear shortest path from the source can go on through u. */
  isOpen(u: number): boolean {
    return this.distance[u] === 0 || (!this.chosen[u] && !!(this.paths[u] & SOME_CLEAR));
  }
}

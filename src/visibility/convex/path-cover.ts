import { inducedSubgraph, type Graph } from '../../graph/graph';
import { createRandom } from '../../graph/random';
import { intrinsicOrder } from '../../graph/symmetry/intrinsic-order';
import type { Work } from './convexity';
import { CoverSearch } from './cover-search';
import { longestConvexPaths } from './paths';

/** Convex paths that cover a connected graph, and get fewer the longer it is worked on. They may cross. */
export class PathCover {
  private constructor(
    /** The search's own numbering, which does not depend on the one that the graph came with. */
    readonly order: readonly number[],
    private readonly candidates: readonly Int32Array[],
    private readonly search: CoverSearch,
  ) {}

  static *of(graph: Graph): Work<PathCover> {
    const order = yield* intrinsicOrder(graph);
    const random = createRandom(0);
    const renumbered = inducedSubgraph(graph, order);
    const candidates = yield* longestConvexPaths(renumbered, random);
    for (let v = 0; v < graph.n; v++) candidates.push(Int32Array.of(v));
    const search = new CoverSearch(graph.n, candidates, random);
    yield* search.startSideBySide(renumbered);
    return new PathCover(order, candidates, search);
  }

  /** The most that the paths can hold together. */
  get value(): number {
    return this.search.value;
  }

  /** Goes on until so much work has brought no gain, or the value is down to `enough`. */
  *improve(patience: number, enough: number): Work<void> {
    for (let idle = 0; idle < patience && this.value > enough;) {
      const before = this.value;
      let work = 0;
      while (work < 20_000 && this.value === before) work += this.search.move();
      idle = this.value < before ? 0 : idle + work;
      yield work;
    }
  }

  /** Longest first, each without the ends that others cover. A vertex that is left over is a path of its own. */
  paths(): number[][] {
    const { order, candidates } = this;
    const paths = this.search.best.map((i) => [...candidates[i]]).sort((a, b) => a.length - b.length);
    const layers = new Int32Array(order.length);
    for (const path of paths) for (const v of path) layers[v]++;
    for (const path of paths) {
      for (let end = 0; end < 2; end++, path.reverse())
        while (layers[path[path.length - 1]] > 1) layers[path.pop() ?? 0]--;
    }
    const leftOver = [...order.keys()].filter((v) => layers[v] === 0).map((v) => [v]);
    return [...paths.filter((path) => path.length > 0), ...leftOver]
      .sort((a, b) => b.length - a.length)
      .map((path) => path.map((v) => order[v]));
  }
}

/** Splits the vertices into few groups, each of which lies along a convex path and so holds two chosen ones at most. */
export function* convexPaths(graph: Graph, patience = 3000): Work<number[][]> {
  const cover = yield* PathCover.of(graph);
  yield* cover.improve(patience * graph.n, 0);
  const taken = new Set<number>();
  return cover.paths().map((path) => path.filter((v) => taken.size < taken.add(v).size));
}

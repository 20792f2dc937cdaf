import { inducedSubgraph, type Graph } from '../../graph/graph';
import { createRandom, type Random } from '../../graph/random';
import { intrinsicOrder } from '../../graph/symmetry/intrinsic-order';
import type { Work } from './convexity';
import { longestConvexPaths } from './paths';

/** Of the paths that could come or go, a move looks at this many. */
const MOST_TRIED = 64;

const costOf = (path: Int32Array): number => Math.min(2, path.length);

/**
 * Looks for few paths that cover all vertices. It holds fewer than its best cover has, and trades paths until no
 * vertex is bare. Vertices that stay bare grow heavier.
 */
class CoverSearch {
  /** The paths of the best cover. Each counts 2, and each vertex that they leave bare counts 1. */
  best: readonly number[] = [];
  value: number;
  private readonly taken: number[] = [];
  /** For each vertex, the paths through it. */
  private readonly through: number[][];
  /** How many taken paths run through each vertex. */
  private readonly layers: Int32Array;
  private readonly weight: Float64Array;
  private readonly movedAt: Float64Array;
  private readonly bare: number[];
  /** Where each bare vertex stands in `bare`. */
  private readonly place: Int32Array;
  /** The most that the taken paths can hold. */
  private cost = 0;
  private moves = 0;
  private work = 0;

  constructor(
    n: number,
    private readonly paths: readonly Int32Array[],
    private readonly random: Random,
  ) {
    this.value = n;
    this.through = Array.from({ length: n }, () => []);
    paths.forEach((path, i) => path.forEach((v) => this.through[v].push(i)));
    this.layers = new Int32Array(n);
    this.weight = new Float64Array(n).fill(1);
    this.movedAt = new Float64Array(paths.length).fill(-2);
    this.bare = [...this.through.keys()];
    this.place = Int32Array.from(this.bare);
  }

  /** Returns the work that it took. */
  move(): number {
    const { taken, bare, random, weight } = this;
    this.moves++;
    this.work = 50;
    if (bare.length > 0) this.take(this.pick(this.through[bare[random.below(bare.length)]], 0));
    if (this.cost + bare.length < this.value) {
      this.value = this.cost + bare.length;
      this.best = [...taken];
      this.work += taken.length;
    }
    if (this.cost >= this.value - 1) {
      while (this.cost >= this.value - 1 && taken.length > 0) this.drop(this.pick(taken, 1));
      for (const v of bare) weight[v]++;
      this.work += bare.length;
    }
    return this.work;
  }

  /** For its cost: with 0, the path that covers most bare weight; with 1, the one that alone covers least. */
  private pick(choices: readonly number[], layer: 0 | 1): number {
    const { paths, layers, weight, movedAt, random } = this;
    let [best, most] = [choices[0], -Infinity];
    for (let k = 0; k < Math.min(choices.length, MOST_TRIED); k++) {
      const i = choices[choices.length > MOST_TRIED ? random.below(choices.length) : k];
      if (movedAt[i] >= this.moves - 1 + layer) continue;
      const path = paths[i];
      let score = 0;
      for (let j = 0; j < path.length; j++) if (layers[path[j]] === layer) score += weight[path[j]];
      score /= layer === 1 ? -costOf(path) : costOf(path);
      this.work += 4 + path.length;
      if (score < most || (score === most && movedAt[i] >= movedAt[best])) continue;
      best = i;
      most = score;
    }
    return best;
  }

  private take(i: number): void {
    const { bare, place } = this;
    this.taken.push(i);
    this.cost += costOf(this.paths[i]);
    this.movedAt[i] = this.moves;
    for (const v of this.paths[i]) {
      if (this.layers[v]++ > 0) continue;
      const last = bare.pop() ?? v;
      if (last !== v) bare[(place[last] = place[v])] = last;
    }
  }

  private drop(i: number): void {
    this.cost -= costOf(this.paths[i]);
    this.taken.splice(this.taken.indexOf(i), 1);
    this.movedAt[i] = this.moves;
    for (const v of this.paths[i]) if (--this.layers[v] === 0) this.place[v] = this.bare.push(v) - 1;
  }
}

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
    const candidates = yield* longestConvexPaths(inducedSubgraph(graph, order), random);
    for (let v = 0; v < graph.n; v++) candidates.push(Int32Array.of(v));
    return new PathCover(order, candidates, new CoverSearch(graph.n, candidates, random));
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

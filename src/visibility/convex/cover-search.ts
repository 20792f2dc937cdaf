import { neighboursOf, type Graph } from '../../graph/graph';
import type { Random } from '../../graph/random';
import type { Work } from './convexity';

/** Of the paths that could come or go, a move looks at this many. */
const MOST_TRIED = 64;

/** A small graph gets this many starts, and a large one fewer. */
const MOST_STARTS = 16;

const costOf = (path: Int32Array): number => Math.min(2, path.length);

/**
 * Looks for few paths that cover all vertices. It holds fewer than its best cover has, and trades paths until no
 * vertex is bare. Vertices that stay bare grow heavier.
 */
export class CoverSearch {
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

  /**
   * Starts from the best of a few covers in which each path is laid beside the last. In a lattice that keeps to one
   * direction, which trading single paths would hardly bring about.
   */
  *startSideBySide(graph: Graph): Work<void> {
    const { taken, bare, layers, paths, through, random } = this;
    const clear = (): void => [...taken].forEach((i) => this.drop(i));
    for (let tries = Math.min(MOST_STARTS, 20_000 / graph.n); tries > 0; tries--) {
      const beside: number[] = [];
      while (bare.length > 0) {
        this.moves += 2;
        this.work = 50;
        let v = beside.pop();
        while (v !== undefined && layers[v] > 0) v = beside.pop();
        const choices = through[v ?? bare[random.below(bare.length)]];
        this.take(taken.length === 0 ? choices[random.below(choices.length)] : this.pick(choices, 0));
        const path = paths[taken[taken.length - 1]];
        for (const u of [...path, path[path.length >> 1]])
          for (const w of neighboursOf(graph, u)) beside.push(w);
        yield this.work + 30 * path.length;
      }
      this.keepIfBest();
      clear();
    }
    for (const i of this.best) this.take(i);
  }

  /** Returns the work that it took. */
  move(): number {
    const { taken, bare, random, weight } = this;
    this.moves++;
    this.work = 50;
    if (bare.length > 0) this.take(this.pick(this.through[bare[random.below(bare.length)]], 0));
    this.keepIfBest();
    if (this.cost >= this.value - 1) {
      while (this.cost >= this.value - 1 && taken.length > 0) this.drop(this.pick(taken, 1));
      for (const v of bare) weight[v]++;
      this.work += bare.length;
    }
    return this.work;
  }

  private keepIfBest(): void {
    if (this.cost + this.bare.length >= this.value) return;
    this.value = this.cost + this.bare.length;
    this.best = [...this.taken];
    this.work += this.taken.length;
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

import { degree, membership, type Graph } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { IncrementalVisibility } from '../../visibility/incremental';

/**
 * Swap search with pair weights. It holds a set one larger than its best and swaps vertices until no pair is
 * invisible. Pairs that stay invisible grow heavier, which drives it out of local optima.
 */
export class SwapSearch {
  /** The largest valid set since the last `startFrom`. */
  best: readonly number[] = [];
  private readonly state: IncrementalVisibility;
  /** The move at which each vertex last entered or left. Ties go to the one that has waited longest. */
  private readonly movedAt: Float64Array;
  private moves = 0;

  /** Only `candidates` are ever added. */
  constructor(
    private readonly graph: Graph,
    private readonly candidates: readonly number[],
    private readonly random: Random,
  ) {
    this.state = new IncrementalVisibility(graph);
    // A vertex of low degree blocks few paths, so those are tried first.
    this.movedAt = new Float64Array(graph.n).map(
      (_, v) => degree(graph, v) + random.fraction() - graph.n - 10,
    );
  }

  /** Moves to a valid set. */
  *startFrom(set: readonly number[]): Generator<undefined, void> {
    const { state } = this;
    const wanted = membership(this.graph.n, set);
    this.best = set;
    for (const v of state.members.filter((member) => !wanted[member])) yield* state.toggle(v);
    for (const v of set) if (!state.has(v)) yield* state.toggle(v);
  }

  /** Moves on for that many steps, or a little longer to finish the last move. */
  *run(steps: number): Generator<undefined, void> {
    for (let left = steps; left > 0;) {
      for (const pause of this.move()) {
        left--;
        yield pause;
      }
    }
  }

  /** Adds a vertex if the set is valid, and otherwise swaps one. */
  *move(): Generator<undefined, void> {
    const { state } = this;
    this.moves++;
    if (state.invisible.length > 0) yield* this.toggle(this.mostFreeing());
    if (state.invisible.length === 0 && state.members.length > this.best.length)
      this.best = [...state.members];
    const entering = this.cheapest();
    if (entering >= 0) yield* this.toggle(entering);
    state.raiseWeights();
    if (state.isDue(2 * this.graph.n)) yield;
  }

  private toggle(v: number): Generator<undefined, void> {
    this.movedAt[v] = this.moves;
    return this.state.toggle(v);
  }

  /** Of the ends and blockers of a random invisible pair, the one whose removal frees most weight. */
  private mostFreeing(): number {
    const { state, movedAt } = this;
    const pair = state.invisible[this.random.below(state.invisible.length)];
    const tabu = this.moves - 1;
    let best = pair[0];
    let most = -1;
    for (const x of state.members) {
      if (!state.frees(x, pair)) continue;
      const gain = movedAt[x] >= tabu ? 0 : state.gainOfRemoving(x);
      if (gain < most || (gain === most && movedAt[x] > movedAt[best])) continue;
      best = x;
      most = gain;
    }
    return best;
  }

  /** The vertex that hides least weight, other than one that has just left; -1 if there is none. */
  private cheapest(): number {
    const { state, movedAt } = this;
    const tabu = this.moves;
    let best = -1;
    let least = Infinity;
    for (const v of this.candidates) {
      const cost = state.costOfAdding(v);
      if (cost > least || state.has(v) || movedAt[v] >= tabu) continue;
      if (cost === least && movedAt[v] > movedAt[best]) continue;
      best = v;
      least = cost;
    }
    return best;
  }
}

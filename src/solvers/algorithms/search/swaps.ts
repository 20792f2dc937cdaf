import { degree, membership, type Graph } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import { IncrementalVisibility } from '../../../visibility/incremental';
import type { Teller } from './teller';

/** Weights that rise at every move keep the search at the few pairs that are in the way. */
export const FOCUSED = 1;
/** Weights that rise now and then let it wander among equally good sets. */
export const ROAMING = 7;
/** A vertex stays out if it would hide so many pairs that weighing them for every member took more than this. */
const MOST_PRICING_WORK = 10_000_000;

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

  constructor(
    private readonly graph: Graph,
    /** The only vertices that may enter. */
    public candidates: readonly number[],
    /** The weights rise once in this many moves, on average. */
    private readonly movesPerRise: number,
    private readonly random: Random,
    private readonly teller?: Teller,
  ) {
    this.state = new IncrementalVisibility(graph);
    // A vertex of low degree blocks few paths, so those are tried first.
    this.movedAt = new Float64Array(graph.n).map(
      (_, v) => degree(graph, v) + random.fraction() - graph.n - 1,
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

  /** Moves on until the best set has not grown for `patience` moves. */
  *run(patience: number): Generator<undefined, void> {
    for (let idle = 0; idle < patience;) idle = (yield* this.move()) ? 0 : idle + 1;
  }

  /** Drops a vertex if the set is invalid, then adds one. Says whether the best set grew. */
  private *move(): Generator<undefined, boolean> {
    const { state, graph } = this;
    this.moves++;
    const told = this.teller?.wants() && {
      before: [...state.members],
      invisible: state.invisible.map((pair) => ({ pair, weight: state.weight(...pair) })),
    };
    const leaving = state.invisible.length > 0 ? this.mostFreeing() : -1;
    if (leaving >= 0) yield* this.toggle(leaving);
    const entering = this.cheapest();
    if (entering >= 0) yield* this.toggle(entering);
    const grew = state.invisible.length === 0 && state.members.length > this.best.length;
    if (grew) this.best = [...state.members];
    const isRecord = grew && !!this.teller?.isRecord(this.best.length);
    if (told) this.teller?.swap(told.before, told.invisible, state.members, isRecord);
    else if (isRecord) {
      const before = [...this.best, leaving].filter((v) => v >= 0 && v !== entering);
      this.teller?.change(before, this.best, 'A new best', 'This move leaves no pair invisible.', true);
    }
    if (this.random.below(this.movesPerRise) === 0) state.raiseWeights();
    if (state.isDue(100 + 2 * graph.n)) yield;
    return grew;
  }

  private toggle(v: number): Generator<undefined, void> {
    this.movedAt[v] = this.moves;
    return this.state.toggle(v);
  }

  /** The member whose removal frees most weight. The one that has just entered comes last. */
  private mostFreeing(): number {
    const { state, movedAt } = this;
    let best = -1;
    let most = -Infinity;
    for (const x of state.members) {
      const gain = movedAt[x] === this.moves - 1 ? -1 : state.gainOfRemoving(x);
      if (gain < most || (gain === most && movedAt[x] > movedAt[best])) continue;
      best = x;
      most = gain;
    }
    return best;
  }

  /** The candidate that hides least weight, other than the one that has just left; -1 if there is none. */
  private cheapest(): number {
    const { state, movedAt } = this;
    let best = -1;
    let least = MOST_PRICING_WORK / this.graph.n;
    for (const v of this.candidates) {
      const cost = state.costOfAdding(v);
      if (cost > least || state.has(v) || movedAt[v] === this.moves) continue;
      if (cost === least && best >= 0 && movedAt[v] > movedAt[best]) continue;
      best = v;
      least = cost;
    }
    return best;
  }
}

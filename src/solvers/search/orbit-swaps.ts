import type { Graph } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { OrbitPrices } from './orbit-prices';

/** The swap search again, with whole orbits entering and leaving. The graph must be connected. */
export class OrbitSwaps {
  /** The largest valid union of orbits so far. */
  best: readonly number[] = [];
  readonly prices: OrbitPrices;
  /** The orbits that are valid on their own. */
  private readonly usable: number[];
  private readonly members: number[] = [];
  /** The move at which each orbit last entered or left. */
  private readonly movedAt: Float64Array;
  private size = 0;
  moves = 0;
  readonly room: number;

  constructor(
    graph: Graph,
    private readonly orbits: readonly (readonly number[])[],
    private readonly random: Random,
  ) {
    this.prices = new OrbitPrices(graph, orbits);
    this.usable = [...orbits.keys()].filter((orbit) => this.prices.innerCost(orbit) === 0);
    this.room = this.usable.reduce((sum, orbit) => sum + orbits[orbit].length, 0);
    this.movedAt = new Float64Array(orbits.length).map(() => -10 - random.fraction());
  }

  startFrom(flags: Uint8Array): void {
    for (const orbit of this.usable) if (this.orbits[orbit].every((v) => flags[v])) this.toggle(orbit);
  }

  /** Adds an orbit while the union is no larger than the best, and otherwise removes one. */
  move(): void {
    const { prices, members } = this;
    this.moves++;
    if (this.size <= this.best.length) {
      const entering = this.cheapest();
      if (entering >= 0) this.toggle(entering);
      return;
    }
    const troubled: number[] = [];
    for (const source of members) {
      const hidden = prices.hiddenFrom(source);
      if (hidden.length > 0) troubled.push(source);
      for (const other of new Set(hidden)) if (other >= source) prices.raiseWeight(source, other);
    }
    if (troubled.length === 0) this.best = members.flatMap((orbit) => this.orbits[orbit]);
    else this.toggle(this.mostFreeing(troubled));
  }

  private toggle(orbit: number): void {
    const { members, prices } = this;
    if ((prices.chosen[orbit] ^= 1)) members.push(orbit);
    else members.splice(members.indexOf(orbit), 1);
    this.size += (prices.chosen[orbit] ? 1 : -1) * this.orbits[orbit].length;
    this.movedAt[orbit] = this.moves;
  }

  private mostFreeing(troubled: number[]): number {
    const { prices, members, movedAt, orbits } = this;
    const none = orbits.length;
    prices.price([...members, none], troubled);
    const now = prices.cost[none];
    const tabu = this.moves - 1 - this.random.below(2);
    let best = -1;
    let most = -1;
    for (const orbit of members) {
      const gain = movedAt[orbit] >= tabu ? 0 : (now - prices.cost[orbit]) / orbits[orbit].length;
      if (gain < most || (gain === most && movedAt[orbit] > movedAt[best])) continue;
      best = orbit;
      most = gain;
    }
    return best;
  }

  private cheapest(): number {
    const { prices, members, movedAt, orbits } = this;
    const none = orbits.length;
    const tabu = this.moves - 1 - this.random.below(2);
    const moves = this.usable.filter((orbit) => !prices.chosen[orbit] && movedAt[orbit] < tabu);
    prices.price([...moves, none], members);
    const now = prices.cost[none];
    const rate = (orbit: number): number => (prices.cost[orbit] - now) / orbits[orbit].length;
    moves.sort((a, b) => rate(a) - rate(b) || movedAt[a] - movedAt[b]);
    let best = -1;
    for (const orbit of moves) {
      if (best >= 0 && rate(orbit) >= rate(best)) break;
      prices.cost[orbit] += prices.innerCost(orbit);
      if (best < 0 || rate(orbit) < rate(best)) best = orbit;
    }
    return best;
  }
}

import type { Graph } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import type { Trial } from './find';
import { OrbitPrices, type Orbits } from './orbit-prices';

/** An orbit that has moved stays put for up to this many moves. */
const LONGEST_TABU = 3;
/** A trial ends after this many fruitless moves for each orbit. */
const PATIENCE = 4;

/** The swap search again, with whole orbits entering and leaving. The graph must be connected. */
export class OrbitSwaps implements Trial {
  best: readonly number[] = [];
  /** How many moves ago `best` last grew. */
  private idle = 0;
  readonly room: number;
  private readonly prices: OrbitPrices;
  /** The orbits that are valid on their own. */
  private readonly usable: number[];
  /** The move at which each orbit last entered or left. */
  private readonly movedAt: Float64Array;
  private size = 0;
  private moves = 0;

  constructor(
    graph: Graph,
    private readonly orbits: Orbits,
    private readonly random: Random,
  ) {
    this.prices = new OrbitPrices(graph, orbits);
    this.usable = [...orbits.keys()].filter((orbit) => this.prices.innerCost(orbit) === 0);
    this.room = this.usable.reduce((sum, orbit) => sum + orbits[orbit].length, 0);
    this.movedAt = new Float64Array(orbits.length).map(() => -LONGEST_TABU - 1 - random.fraction());
  }

  isStale(): boolean {
    return this.idle >= PATIENCE * this.orbits.length;
  }

  /** Adds an orbit if the union is no larger than the best, and otherwise drops one. Returns the work it took. */
  move(): number {
    const { prices } = this;
    const tabu = this.moves++ - this.random.below(LONGEST_TABU);
    this.idle++;
    if (this.size <= this.best.length) this.addCheapest(tabu);
    else if (!prices.price(prices.members)) this.dropMostFreeing(tabu);
    else {
      this.best = this.chosen();
      this.idle = 0;
    }
    const { work } = prices;
    prices.work = 0;
    return work + 2000 + 50 * this.orbits.length;
  }

  chosen(): number[] {
    return this.prices.members.flatMap((orbit) => this.orbits[orbit]);
  }

  private dropMostFreeing(tabu: number): void {
    const { prices, movedAt } = this;
    const rate = (orbit: number): number => (movedAt[orbit] >= tabu ? 1 : this.rate(orbit));
    this.toggle(
      prices.members.reduce((a, b) => ((rate(b) - rate(a) || movedAt[b] - movedAt[a]) < 0 ? b : a)),
    );
    prices.raiseWeights();
  }

  private addCheapest(tabu: number): void {
    const { prices, movedAt } = this;
    const moves = this.usable.filter((orbit) => !prices.chosen[orbit] && movedAt[orbit] < tabu);
    if (moves.length === 0) return;
    prices.price(moves);
    // The pairs inside an orbit take a sweep of their own, so they are counted only for an orbit in the lead.
    const complete = new Set<number>();
    for (;;) {
      const leader = moves.reduce((a, b) =>
        (this.rate(b) - this.rate(a) || movedAt[b] - movedAt[a]) < 0 ? b : a,
      );
      if (complete.has(leader)) return this.toggle(leader);
      complete.add(leader);
      prices.change[leader] += prices.innerCost(leader);
    }
  }

  /** The price of toggling the orbit, for each of its vertices. */
  private rate(orbit: number): number {
    return this.prices.change[orbit] / this.orbits[orbit].length;
  }

  private toggle(orbit: number): void {
    this.prices.toggle(orbit);
    this.size += (this.prices.chosen[orbit] ? 1 : -1) * this.orbits[orbit].length;
    this.movedAt[orbit] = this.moves;
  }
}

import { degree, type Graph } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import { Cuts } from '../../../visibility/cuts';
import { areRulesComplete, rulesAt, type Rule } from '../../../visibility/rules';
import { Sweep } from '../../../visibility/sweep';
import { VARIANTS, type Variant } from '../../../visibility/variants';
import type { Trial } from './find';
import type { Orbits } from './orbit-prices';
import { RuleBook } from './rule-book';

/** An orbit that has moved stays put for up to this many moves. */
const LONGEST_TABU = 3;
/** A first trial ends after this many fruitless moves for each orbit. Good orbits show their worth at once. */
const PATIENCE = { promising: 16, other: 2 };
/** A trial is promising once it has this share of the record. */
const PROMISING = 0.8;
/** A check writes down at most this many rules. */
const MOST_NEW_RULES = 8;
/** Orbits are too many if their rules would have more entries than about this. */
const MOST_ENTRIES = 1_000_000;

/**
 * Swap search for any variant, over orbits or single vertices. It holds a set larger than its best and mends broken
 * rules, which grow heavier while they stay broken. It starts with the rules about nearby vertices, and adds one
 * for each invisible pair that gets past them.
 */
export class RuleSwaps implements Trial {
  best: readonly number[] = [];
  room = Infinity;
  private readonly book: RuleBook;
  private readonly orbitOf: Int32Array;
  private readonly movedAt: Float64Array;
  /** 1 for each orbit that is not valid even alone. */
  private readonly isBarred: Uint8Array;
  private readonly sweep: Sweep;
  /** For `cuts`: 0 for each chosen vertex, and 1 for the others. */
  private readonly since: Int32Array;
  private readonly cuts: Cuts;
  /** How many orbits have had their rules written. */
  private written = 0;
  private size = 0;
  private moves = 0;
  private gainedAt = 0;

  static suits(graph: Graph, variant: Variant, orbits: Orbits): boolean {
    const { endsNeeded } = VARIANTS[variant];
    const reach = (v: number): number =>
      endsNeeded === 1 ? graph.m : degree(graph, v) * (graph.m / graph.n);
    return orbits.reduce((sum, [v]) => sum + reach(v), 0) <= MOST_ENTRIES;
  }

  /** `orbits` must hold every vertex. */
  constructor(
    private readonly graph: Graph,
    private readonly variant: Variant,
    private readonly orbits: Orbits,
    private readonly random: Random,
    /** How many times more patient than a first trial this one is. */
    private readonly patience = 1,
  ) {
    this.book = new RuleBook(orbits.length);
    this.orbitOf = new Int32Array(graph.n);
    orbits.forEach((orbit, i) => orbit.forEach((v) => (this.orbitOf[v] = i)));
    this.movedAt = new Float64Array(orbits.length).map(() => -LONGEST_TABU - 1 - random.fraction());
    this.isBarred = new Uint8Array(orbits.length);
    this.sweep = new Sweep(graph, new Uint8Array(graph.n));
    this.since = new Int32Array(graph.n);
    this.cuts = new Cuts(graph, this.since);
  }

  /** The first rules are written, and the moves begin. */
  get isReady(): boolean {
    return this.written === this.orbits.length;
  }

  isStale(record: number): boolean {
    const patience = this.best.length >= PROMISING * record ? PATIENCE.promising : PATIENCE.other;
    return this.isReady && this.moves - this.gainedAt > patience * this.patience * this.orbits.length;
  }

  move(): number {
    const { book, random } = this;
    if (!this.isReady) this.writeNext();
    else {
      const tabu = this.moves++ - random.below(LONGEST_TABU);
      if (book.broken.length === 0 && this.size > this.best.length) this.check();
      else if (this.size <= this.best.length) this.addCheapest(tabu);
      else this.mend(tabu);
    }
    const { work } = book;
    book.work = 0;
    return work + 100;
  }

  chosen(): number[] {
    return this.orbits.filter((_, i) => this.book.isOn[i]).flat();
  }

  private writeNext(): void {
    const { graph, orbits, book } = this;
    for (const rule of rulesAt(graph, this.variant, orbits[this.written++][0], () => true)) this.write(rule);
    book.work += 10 * graph.n + (VARIANTS[this.variant].endsNeeded === 1 ? 10 * graph.m : 0);
    if (!this.isReady) return;
    for (const [setting, other] of book.rules) if (other === undefined) this.isBarred[setting >> 1] = 1;
    this.room = orbits.reduce((sum, { length }, i) => sum + (this.isBarred[i] ? 0 : length), 0);
  }

  private write({ inside, outside = [] }: Rule): void {
    const { orbitOf } = this;
    const settings = inside.map((v) => 2 * orbitOf[v]);
    for (const v of outside) settings.push(2 * orbitOf[v] + 1);
    this.book.add(settings);
  }

  /** Keeps the set if it is valid, and otherwise writes down why it is not. */
  private check(): void {
    const { graph, variant, book, orbitOf, orbits } = this;
    if (!areRulesComplete(variant)) {
      for (let v = 0; v < graph.n; v++) this.since[v] = 1 - (this.sweep.chosen[v] = book.isOn[orbitOf[v]]);
      book.work += 5 * graph.n;
      const first = this.random.below(orbits.length);
      for (const isChosen of VARIANTS[variant].mustSee[0] ? [1, 0] : [1]) {
        for (let k = 0; k < orbits.length && book.broken.length < MOST_NEW_RULES; k++) {
          const orbit = (first + k) % orbits.length;
          if (book.isOn[orbit] === isChosen) this.writeHidden(orbits[orbit][0]);
        }
        if (book.broken.length > 0) return;
      }
    }
    this.best = this.chosen();
    this.gainedAt = this.moves;
    book.work += 30 * graph.n;
  }

  /** Writes rules for the nearest vertices that u must see and does not. */
  private writeHidden(u: number): void {
    const { graph, variant, book, cuts } = this;
    const { everyPath } = VARIANTS[variant];
    const sweep = this.sweep.from(u);
    const { order, reached, chosen } = sweep;
    for (let i = 1; i < reached && book.broken.length < MOST_NEW_RULES; i++) {
      const v = order[i];
      if (chosen[v] !== chosen[u] || sweep.sees(v, everyPath)) continue;
      const cut = everyPath ? [cuts.oldestOn(u, v, 1)] : cuts.between(u, v, 1);
      this.write(chosen[u] ? { inside: [u, v, ...cut] } : { inside: cut, outside: [u, v] });
    }
    book.work += 6 * graph.n + 5 * graph.m + cuts.work;
    cuts.work = 0;
  }

  private addCheapest(tabu: number): void {
    const { book, movedAt, isBarred } = this;
    let best = -1;
    for (let i = 0; i < movedAt.length; i++)
      if (!book.isOn[i] && !isBarred[i] && movedAt[i] < tabu && this.isBetter(i, best)) best = i;
    book.work += 5 * movedAt.length;
    if (best >= 0) this.toggle(best);
    else if (book.broken.length > 0) this.mend(tabu);
  }

  /** Moves the best orbit of a broken rule. */
  private mend(tabu: number): void {
    const { book, movedAt, random } = this;
    const settings = book.rules[book.broken[random.below(book.broken.length)]];
    let best = -1;
    for (const setting of settings) {
      const i = setting >> 1;
      if (movedAt[i] < tabu && (book.isOn[i] || !this.isBarred[i]) && this.isBetter(i, best)) best = i;
    }
    this.toggle(best >= 0 ? best : settings[random.below(settings.length)] >> 1);
    book.raiseWeights();
  }

  /** By the gain for each vertex; ties go to the orbit that has waited longer. */
  private isBetter(a: number, b: number): boolean {
    if (b < 0) return true;
    const { book, orbits, movedAt } = this;
    return (book.gain[a] * orbits[b].length - book.gain[b] * orbits[a].length || movedAt[b] - movedAt[a]) > 0;
  }

  private toggle(orbit: number): void {
    this.book.throw(orbit);
    this.size += (this.book.isOn[orbit] ? 1 : -1) * this.orbits[orbit].length;
    this.movedAt[orbit] = this.moves;
  }
}

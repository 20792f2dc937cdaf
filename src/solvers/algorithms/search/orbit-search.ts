import { membership, type Graph } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import { findAutomorphisms } from '../../../graph/symmetry/automorphisms';
import { orbitsOf } from '../../../graph/symmetry/orbits';
import { WorkMeter } from '../../../graph/work-meter';
import { VARIANTS, type Variant } from '../../../visibility/variants';
import { reporting, type Finds, type Trial } from './find';
import type { Orbits } from './orbit-prices';
import { OrbitSwaps } from './orbit-swaps';
import { RuleSwaps } from './rule-swaps';
import { Shortlist, type Entry } from './shortlist';
import { SubgroupSampler, type Permutation } from './subgroups';
import { ROAMING, SwapSearch } from './swaps';
import type { Teller } from './teller';

/** Each step of a trial earns this many steps of drawing subgroups, and of polishing. */
const DRAW_SHARE = 0.25;
const POLISH_SHARE = 0.3;
/** Polishing saves up no more steps than this. */
const MOST_POLISH_CREDIT = 20;
/** A set is worth polishing if it has this share of the record. */
const NEAR_RECORD = 0.96;
/** Subgroups are passed over if a single move would take more work than this. */
const MOST_WORK_PER_MOVE = 5_000_000;

/** Trials by rules are short, so new subgroups come first, and a second trial is a much longer one. */
const cubeOf = (x: number): number => x * x * x;

/** Searches unions of orbits of small subgroups, in a connected graph. Ends at once if it has no symmetry. */
export function* orbitSearch(
  graph: Graph,
  variant: Variant,
  candidates: readonly number[],
  random: Random,
  teller?: Teller,
): Finds {
  const generators = yield* reporting(findAutomorphisms(graph), { best: [] }, 'symmetry');
  if (generators.length === 0) return;
  // Good sets often have a centre, but few random subgroups fix a vertex, so a stabiliser is sampled as well.
  const colours = membership(graph.n, [random.below(graph.n)]);
  const stabiliser = yield* reporting(findAutomorphisms(graph, { colours }), { best: [] }, 'symmetry');
  const samplers = [generators, stabiliser]
    .filter((group) => group.length > 0)
    .map((group) => new SubgroupSampler(group, random));
  const search = new OrbitSearch(
    graph,
    variant,
    candidates,
    samplers,
    random,
    teller?.within({ stage: 'orbits' }),
  );
  for (;;) yield* search.round();
}

class OrbitSearch {
  /** The largest set from any trial, polished or not. */
  private best: readonly number[] = [];
  /** The size of the largest union of orbits. */
  private record = 0;
  /** The largest set that has come near the record since the last polish. */
  private unpolished: readonly number[] = [];
  private readonly shortlist: Shortlist;
  /** In the other variants, refilling does that work. */
  private readonly polisher?: SwapSearch;
  /** 1 for each vertex that may enter. */
  private readonly isCandidate: Uint8Array;
  private readonly drawMeter = new WorkMeter();
  private readonly trialMeter = new WorkMeter();
  /** The steps that drawing and polishing have earned and not yet spent. */
  private drawCredit = 4;
  private polishCredit = 0;

  constructor(
    private readonly graph: Graph,
    private readonly variant: Variant,
    candidates: readonly number[],
    private readonly samplers: readonly SubgroupSampler[],
    private readonly random: Random,
    private readonly teller?: Teller,
  ) {
    const { isClassic } = VARIANTS[variant];
    this.shortlist = new Shortlist(graph, (tries) => (isClassic ? 1 + tries : cubeOf(1 + 2 * tries)));
    if (isClassic)
      this.polisher = new SwapSearch(graph, candidates, ROAMING, random, teller?.within({ stage: 'polish' }));
    this.isCandidate = membership(graph.n, candidates);
  }

  *round(): Finds {
    while (this.drawCredit > 0) yield* this.draw();
    const entry = this.shortlist.next(this.record);
    if (entry) yield* this.trial(entry);
    else this.drawCredit++;
    if (this.polisher && this.polishCredit > 0 && this.unpolished.length > 0)
      yield* this.polish(this.polisher);
  }

  private *draw(): Finds {
    const { n, m } = this.graph;
    const sampler = this.samplers[this.random.below(this.samplers.length)];
    const generators = sampler.draw();
    const orbits = this.orbitsOf(generators);
    const workPerMove = orbits.length * Math.max(1, orbits.length / 64) * (6 * n + m);
    const suits = VARIANTS[this.variant].isClassic
      ? workPerMove <= MOST_WORK_PER_MOVE
      : RuleSwaps.suits(this.graph, this.variant, orbits);
    if (orbits.length > 0 && suits) this.shortlist.offer(generators, orbits);
    if (!this.drawMeter.isFull(10_000 + 300 * n + m)) return;
    this.drawCredit--;
    yield { set: this.best, stage: 'orbits' };
  }

  private *trial(entry: Entry): Finds {
    const { graph, variant, random } = this;
    const orbits = this.orbitsOf(entry.generators);
    const swaps: Trial = VARIANTS[variant].isClassic
      ? new OrbitSwaps(graph, orbits, random)
      : new RuleSwaps(graph, variant, orbits, random, cubeOf(1 + entry.tries));
    do {
      const before = this.teller?.wants() && swaps.chosen();
      const work = swaps.move();
      if (before) this.tell(before, swaps.chosen());
      if (swaps.best.length > this.best.length) this.best = swaps.best;
      if (!this.trialMeter.isFull(work)) continue;
      this.drawCredit += DRAW_SHARE;
      this.polishCredit = Math.min(this.polishCredit + POLISH_SHARE, MOST_POLISH_CREDIT);
      yield { set: this.best, stage: 'orbits' };
    } while (swaps.room >= this.record && !swaps.isStale(this.record));
    const size = swaps.best.length;
    entry.tries++;
    entry.best = Math.max(entry.best, size);
    this.record = Math.max(this.record, size);
    if (size >= NEAR_RECORD * this.record && size > this.unpolished.length) this.unpolished = swaps.best;
  }

  private tell(before: readonly number[], after: readonly number[]): void {
    if (before.length === after.length) return;
    const [title, told] =
      after.length > before.length
        ? ['Add an orbit', 'is not above its best, so the orbit that hides least comes in']
        : ['Drop an orbit', 'has invisible pairs, so the orbit that frees most goes out'];
    this.teller?.change(
      before,
      after,
      title,
      `Vertices that are mirror images move together. This symmetric set ${told}.`,
    );
  }

  /** Breaks the symmetry of a good set by swapping single vertices. */
  private *polish(polisher: SwapSearch): Finds {
    for (const work of [polisher.startFrom(this.unpolished), polisher.run(this.graph.n / 2)]) {
      for (const find of reporting(work, polisher, 'polish')) {
        this.polishCredit--;
        yield find;
      }
    }
    if (polisher.best.length > this.best.length) this.best = polisher.best;
    this.unpolished = [];
  }

  private orbitsOf(generators: readonly Permutation[]): Orbits {
    return orbitsOf(this.graph.n, generators).filter((orbit) => this.isCandidate[orbit[0]]);
  }
}

// The mobile number of a connected graph. Tours by trial raise the number of robots, while the bounds on a valid
// set and the exact search bring the upper bound down.
import { breadthFirst } from '../../graph/distances';
import { verticesOf, type Graph } from '../../graph/graph';
import { InputError } from '../../graph/errors';
import { MOST_TABLED_VERTICES, tooLargeFor } from '../../graph/limits';
import type { Random } from '../../graph/random';
import { counted } from '../../graph/wording';
import { WorkMeter } from '../../graph/work-meter';
import type { Bound } from '../../visibility/bound';
import { convexPaths } from '../../visibility/convex/path-cover';
import { VARIANTS } from '../../visibility/variants';
import { blockBound } from '../branches';
import { largestSet } from '../largest-set';
import type { News, PatrolVariant, Planning } from '../mission';
import { keyOf, MOST_PLAN_ENTRIES, planOfSlides, sorted, type Plan, type Position } from '../plan';
import { Sight } from '../sight';
import { Walker } from '../sliding/walker';
import { inTurns } from '../turns';
import { fullTour, validSets, type Patrolling } from './mobile-sets';
import { tour } from './tour';

/** On larger graphs the exact search has no hope, and its time goes to the tours. */
const MOST_FOR_PROOF = 300;
/** The steps after which the bound on a valid set is taken as it stands, on those graphs. */
const BOUND_STEPS = 1500;
const MOST_HARD = 4;

class Patroller {
  private readonly meter = new WorkMeter();
  private best: Plan = [[]];
  private most = Infinity;
  /** The largest valid set that is known, mobile or not. */
  private largest: Position = [];

  constructor(
    private readonly graph: Graph,
    private readonly variant: PatrolVariant,
    private readonly random: Random,
  ) {}

  private get size(): number {
    return this.best[0].length;
  }

  *run(): Planning {
    yield { ...this.lower(blockBound(this.graph)), phase: 'looking for a tour with more robots' };
    const trials = this.tryTours();
    while (this.size === 0) yield trials.next().value ?? undefined;
    yield* inTurns([this.boundSets(), trials, this.prove(), trials], () => this.size < this.most);
    if (this.graph.n <= MOST_FOR_PROOF) yield* this.polish();
  }

  private lower(bound: Bound): News | undefined {
    if (bound.value >= this.most) return undefined;
    this.most = bound.value;
    return { bound };
  }

  private offer({ start, slides }: Patrolling): News | undefined {
    const gain = start.length - this.size || this.best.length - 1 - slides.length;
    if (gain <= 0 || start.length * slides.length > MOST_PLAN_ENTRIES) return undefined;
    return { plan: (this.best = planOfSlides(sorted(start), slides)) };
  }

  private *boundSets(): Planning {
    const { graph, variant } = this;
    for (const { set, upper, steps } of largestSet(graph, variant, this.random.bits())) {
      this.largest = set;
      const reason = `Every position of a patrol is a valid set, and ${VARIANTS[variant].symbol} ≤ ${upper.value}. ${upper.reason}`;
      yield this.lower({ ...upper, reason });
      if (set.length >= this.most || (graph.n > MOST_FOR_PROOF && steps > BOUND_STEPS)) return;
    }
  }

  /** A valid set of k vertices, if one turns up: mostly a position of the best tour with more robots added. */
  private *startOf(sight: Sight, k: number, hard?: number): Planning<Position | null> {
    const { graph, random, best, largest } = this;
    const kind = random.below(8);
    if (kind === 0 && largest.length >= k) return random.shuffle([...largest]).slice(0, k);
    const through = best.filter((position) => hard !== undefined && position.includes(hard));
    const positions = through.length > 0 && kind > 3 ? through : best;
    yield* sight.moveTo(kind === 1 ? [] : positions[random.below(positions.length)]);
    for (const v of random.shuffle(verticesOf(graph))) {
      if (sight.members.length < k && sight.fits(v)) sight.add(v);
      if (this.meter.isFull(50)) yield;
    }
    return sight.members.length === k ? [...sight.members] : null;
  }

  private *tryTours(): Planning {
    const { graph, random } = this;
    const walker = new Walker(graph, random, this.meter, this.variant);
    let hard: number[] = [];
    for (let leap = 1, failures = 0; ;) {
      const start: Position | null = yield* this.startOf(
        walker.sight,
        Math.min(this.most, this.size + leap),
        hard[0],
      );
      const attempt =
        start && (yield* tour(graph, walker, start, { hard, patience: 8 + 2 * failures, random }));
      if (attempt && 'slides' in attempt) {
        yield this.offer({ start, slides: attempt.slides });
        [leap, failures] = [failures > 0 ? 1 : Math.min(2 * leap, Math.ceil(this.size / 2)), 0];
        continue;
      }
      leap = Math.ceil(leap / 2);
      if (!attempt) continue;
      failures++;
      hard = [...new Set([attempt.missed, ...hard])].slice(0, MOST_HARD);
    }
  }

  /** The vertex that is nearest to all others, where a robot is most in the way. */
  private *centre(): Planning<number> {
    const { graph } = this;
    const [distance, order] = [new Uint16Array(graph.n), new Int32Array(graph.n)];
    let [centre, least] = [0, Infinity];
    for (let v = 0; v < graph.n; v++) {
      breadthFirst(graph, v, distance, order);
      const sum = distance.reduce((a, b) => a + b, 0);
      if (sum < least) [centre, least] = [v, sum];
      if (this.meter.isFull(10 * (graph.n + graph.m))) yield;
    }
    return centre;
  }

  private *prove(): Planning {
    const { graph, meter, variant } = this;
    if (graph.n > MOST_FOR_PROOF) return;
    const centre = yield* this.centre();
    const work = convexPaths(graph);
    let paths = work.next();
    for (; !paths.done; paths = work.next()) if (meter.isFull(2 * paths.value)) yield;
    const pathOf = new Int32Array(graph.n);
    paths.value.forEach((path, i) => path.forEach((v) => (pathOf[v] = i)));
    const spread = (path: number[]): number => Math.abs(pathOf[path[0]] - pathOf[centre]);
    const candidates = paths.value.sort((a, b) => spread(a) - spread(b)).flat();

    const [growing, sliding] = [0, 1].map(() => new Sight(graph, meter, variant));
    sizes: for (;;) {
      const [k, stuck] = [this.most, new Set<string>()];
      let sets = 0;
      yield* growing.moveTo([centre]);
      for (const set of validSets(growing, k, candidates, pathOf)) {
        if (set) sets++;
        else yield;
        if (this.most < k) continue sizes;
        if (!set || stuck.has(keyOf(set))) continue;
        const touring = fullTour(sliding, set, stuck);
        let next = touring.next();
        for (; !next.done && this.most === k; next = touring.next()) yield;
        if (!next.done) continue sizes;
        if (next.value !== 'stuck') return yield next.value ? this.offer(next.value) : undefined;
      }
      const reason =
        sets === 0
          ? `Some robot must visit {${centre}}, and a search through every case finds no valid set of ${k} that holds it.`
          : `Some robot must visit {${centre}}, which is in ${counted(sets, 'valid set')} of ${k}. Slides lead from those to ${counted(stuck.size, 'position')} in all, and no start reaches every vertex.`;
      yield this.lower({ value: k - 1, kind: 'exhaustive', marked: [centre], nodes: stuck.size, reason });
    }
  }

  /** Once the number is settled, looks a little longer for a shorter tour. */
  private *polish(): Planning {
    const { graph, random } = this;
    const sight = new Sight(graph, this.meter, this.variant);
    for (let tries = 0, steps = 0; tries < graph.n && this.best.length - 1 > graph.n - this.size; tries++) {
      const touring = fullTour(
        sight,
        random.shuffle([...this.best[random.below(this.best.length)]]),
        new Set(),
      );
      let next = touring.next();
      for (; !next.done; next = touring.next()) {
        if (++steps > 100) return;
        yield;
      }
      if (next.value && next.value !== 'stuck') yield this.offer(next.value);
    }
  }
}

export function patrolConnected(graph: Graph, variant: PatrolVariant, random: Random): Planning {
  if (graph.n > MOST_TABLED_VERTICES)
    throw new InputError(
      `${tooLargeFor('A patrol', MOST_TABLED_VERTICES, graph.n)} Robots can still be moved into sight on it.`,
    );
  return new Patroller(graph, variant, random).run();
}

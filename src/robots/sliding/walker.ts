import { neighboursOf, type Graph, type Pair } from '../../graph/graph';
import type { Random } from '../../graph/random';
import type { WorkMeter } from '../../graph/work-meter';
import type { PatrolVariant } from '../mission';
import { undoing } from '../plan';
import { Queue } from '../queue';
import { Sight } from '../sight';

/** Where one robot can slide while the others stand still: each vertex with the one before it, in order of finding. */
export type Range = Map<number, number>;
type Work<Return = void> = Generator<undefined, Return, undefined>;

interface Roaming {
  /** The most vertices to find. */
  readonly most?: number;
  /** Lower ones are gone on from first; otherwise the nearer ones are. */
  readonly rank?: (v: number) => number;
  readonly isEnough?: (v: number) => boolean;
}

/** A robot that is in the way looks among this many vertices for a better one. */
const DODGING_RANGE = 60;

/** Robots that slide and stay in sight, with the slides that they have made. */
export class Walker {
  readonly sight: Sight;
  readonly slides: Pair[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly random: Random,
    private readonly meter: WorkMeter,
    variant: PatrolVariant = 'mutual',
  ) {
    this.sight = new Sight(graph, meter, variant);
  }

  *roam(x: number, { most = Infinity, rank, isEnough }: Roaming): Work<Range> {
    const { graph, sight, meter } = this;
    const range: Range = new Map([[x, -1]]);
    const depth = new Map([[x, 0]]);
    const queue = new Queue<number>();
    sight.remove(x);
    search: for (let u: number | undefined = x; u !== undefined && range.size < most; u = queue.pop()) {
      const far = (depth.get(u) ?? 0) + 1;
      for (const w of neighboursOf(graph, u)) {
        if (depth.has(w)) continue;
        depth.set(w, far);
        if (!sight.fits(w)) continue;
        range.set(w, u);
        if (isEnough?.(w)) break search;
        queue.push(w, far + (rank ? 2 * rank(w) : 0));
      }
      if (meter.isFull(300)) yield;
    }
    sight.add(x);
    return range;
  }

  /** Slides the robot of that range to a vertex in it. */
  walk(range: Range, end: number): void {
    const way: Pair[] = [];
    for (let v = end, u = range.get(v) ?? -1; u >= 0; v = u, u = range.get(v) ?? -1) way.push([u, v]);
    for (const slide of way.reverse()) this.slides.push(slide);
    if (way.length > 0) this.sight.slide([way[0][0], end]);
  }

  /** Slides a random robot to a random vertex nearby. */
  *wander(): Work {
    const { random, sight } = this;
    const range = yield* this.roam(sight.members[random.below(sight.members.length)], {
      most: DODGING_RANGE,
    });
    this.walk(range, [...range.keys()][random.below(range.size)]);
  }

  /** Makes a slide to an empty vertex, after moving the robots that it would hide or be hidden by. Says whether it did. */
  *force(slide: Pair, tries: number): Work<boolean> {
    const { sight, random } = this;
    const [x, w] = slide;
    for (; tries >= 0; tries--) {
      sight.slide(slide);
      if (sight.isValid) return this.slides.push(slide) > 0;
      const pairs = sight.invisiblePairs(8, random.below(sight.members.length));
      const culprits =
        random.below(4) > 0 ? sight.conflictOf(pairs[random.below(pairs.length)]) : sight.members;
      const others = culprits.filter((v) => v !== w);
      sight.slide([w, x]);
      const y = others[random.below(others.length)];
      const range = yield* this.roam(y, { most: DODGING_RANGE << random.below(4) });

      sight.slide(slide);
      sight.remove(y);
      let [best, least, place] = [y, Infinity, 0];
      for (const v of range.keys()) {
        if (v === w) continue;
        const handicap = v === y ? 0.95 : 0.9 * random.fraction() * (++place / range.size);
        const score = handicap + sight.price(v, least - handicap);
        if (score < least) [best, least] = [v, score];
        if (this.meter.isFull(0)) yield;
      }
      sight.add(y);
      sight.slide([w, x]);
      this.walk(range, best);
    }
    return false;
  }

  /** Takes back all but that many slides. */
  *rewind(length: number): Work {
    const position = new Set(this.sight.members);
    for (const [from, to] of undoing(this.slides.splice(length))) {
      position.delete(from);
      position.add(to);
    }
    yield* this.sight.moveTo([...position]);
  }
}

/** The slides that leave the robots in sight. */
export function* legalSlides(sight: Sight): Work<Pair[]> {
  const slides: Pair[] = [];
  for (const x of [...sight.members]) {
    sight.remove(x);
    for (const w of neighboursOf(sight.graph, x)) if (sight.fits(w)) slides.push([x, w]);
    sight.add(x);
    if (sight.meter.isFull(300)) yield;
  }
  return slides;
}

/** A position with the way that led to it. */
export interface Visit {
  readonly position: readonly number[];
  readonly slide?: Pair;
  readonly before?: Visit;
}

export function slidesTo(visit: Visit): Pair[] {
  const slides: Pair[] = [];
  for (let at: Visit | undefined = visit; at?.slide; at = at.before) slides.push(at.slide);
  return slides.reverse();
}

/** How many positions of that many robots a search may hold: some 300 MB. */
export const mostVisits = (robots: number): number => Math.floor(300e6 / (260 + 10 * robots));

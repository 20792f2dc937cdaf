import { counted, grouped, vertexCount } from '../../../graph/wording';
import type { Bound } from '../../../visibility/bound';
import type { Report, Steps } from '../../algorithm';
import { narrowed } from '../../playback/audience';
import { gap, type Problem } from '../problem';
import { STAGES } from '../stages';
import type { Count } from './counter';
import type { Outcome } from './learner';
import { LearningTeller } from './learning-teller';
import { yes } from './literal';
import type { Posed } from './pose';

/** The learner's work in a step. */
const STEP = 500_000;
/** With a gap no wider than this, the regions are left alone and the work goes to closing it. */
const NARROW_GAP = 12;
/** In each round, so many budgets go to lowering the bound by one, and so many to beating the best set. */
const LOWERING = 4;
const BEATING = { wide: 2, narrow: 24 };

type Parts = NonNullable<Bound['parts']>;

/** The questions that are put to one learner. What it learns from each serves the others. */
export class Inquiry {
  /** The regions whose limit a set has reached. */
  private readonly settled = new Set<Count>();
  private readonly teller?: LearningTeller;
  private stepEnd = STEP;
  /** The size that the learner has been told that every set has. */
  private required = 0;
  /** The limits of the regions from before that, when they still held for every size. */
  private parts?: Parts;

  constructor(
    private readonly problem: Problem,
    private readonly posed: Posed,
  ) {
    const audience = narrowed(problem.audience, posed.order);
    posed.learner.listener = this.teller = audience && new LearningTeller(audience, problem, posed);
  }

  *round(budget: number): Steps {
    const { interval, plain } = this.problem;
    const { whole, learner } = this.posed;
    const { trail } = learner;
    if (!this.parts && !plain) for (const half of whole.halves ?? []) yield* this.limitAll(half, budget);
    const isNarrow = plain || gap(interval) <= NARROW_GAP;
    if (isNarrow) this.requireMore();
    for (const end = trail.work + LOWERING * budget; !plain && gap(interval) > 1 && trail.work < end;)
      yield* this.ask(whole, interval.upper, end);
    const end = trail.work + BEATING[isNarrow ? 'narrow' : 'wide'] * budget;
    while (gap(interval) > 0 && trail.work < end) {
      if (isNarrow) this.requireMore();
      yield* this.ask(whole, interval.lower + 1, end);
    }
  }

  /** A fact prunes more than an assumption does, but cannot be taken back. */
  private requireMore(): void {
    const { learner, whole } = this.posed;
    const size = this.problem.interval.lower + 1;
    this.parts ??= this.partsOf(whole);
    if (size > this.required) learner.add(whole.atLeast.slice(size - 1, size));
    this.required = size;
  }

  /** Lowers the limits of the regions, the smallest first. */
  private *limitAll(region: Count, budget: number): Steps {
    if (this.settled.has(region)) return;
    for (const half of region.halves ?? []) yield* this.limitAll(half, budget);
    const end = this.posed.learner.trail.work + budget;
    for (let outcome: Outcome = 'refuted'; outcome === 'refuted';) {
      const limit = this.limitOf(region);
      outcome = limit === 0 || !region.halves ? 'satisfied' : yield* this.ask(region, limit, end);
      if (outcome === 'satisfied') this.settled.add(region);
    }
  }

  private limitOf({ atLeast }: Count): number {
    const ruledOut = atLeast.findIndex((literal) => this.posed.learner.rulesOut(literal));
    return ruledOut < 0 ? atLeast.length : ruledOut;
  }

  /** Whether a valid set has so many in the region. Gives up when the learner's work reaches `end`. */
  private *ask(region: Count, size: number, end: number): Steps<Outcome> {
    const { interval } = this.problem;
    const { learner, whole } = this.posed;
    const { trail } = learner;
    this.teller?.asks(region, size);
    this.posed.sight?.focus(region.vertices[0], region.vertices[region.vertices.length - 1]);
    for (;;) {
      const outcome =
        size > region.atLeast.length
          ? 'refuted'
          : learner.search(Math.min(end, this.stepEnd) - trail.work, region.atLeast[size - 1]);
      const news = this.news(outcome, region);
      const isFull = trail.work >= this.stepEnd;
      if (isFull) this.stepEnd = trail.work + STEP;
      if (isFull || news.set || news.upper) yield news;
      const isStale = region === whole && (interval.lower >= size || interval.upper < size);
      if (outcome !== 'paused' || trail.work >= end || isStale) return outcome;
    }
  }

  private news(outcome: Outcome, region: Count): Report {
    const { interval } = this.problem;
    const { learner, whole, order } = this.posed;
    const isWhole = outcome === 'satisfied' && region === whole;
    const set = isWhole ? order.filter((_, v) => learner.trail.truth[yes(v)] > 0) : [];
    if (set.length > interval.lower) return { ...STAGES.learn, set };
    const value = Math.max(this.required - 1, this.limitOf(whole));
    return value < interval.upper ? { ...STAGES.learnt, upper: this.bound(value) } : STAGES.learn;
  }

  /** The smallest regions whose limits say as much as this one's does. The whole is always split. */
  private partsOf(region: Count): Parts {
    const { whole, order } = this.posed;
    const value = this.limitOf(region);
    const [a, b] = region.halves ?? [];
    return a && b && (region === whole || this.limitOf(a) + this.limitOf(b) <= value)
      ? [...this.partsOf(a), ...this.partsOf(b)]
      : [{ vertices: region.vertices.map((v) => order[v]), value }];
  }

  private bound(value: number): Bound {
    const { learner, whole } = this.posed;
    const parts = this.parts ?? this.partsOf(whole);
    const sum = parts.reduce((total, part) => total + part.value, 0);
    const learning = `with ${counted(learner.trail.time, 'clause')}`;
    const split = `In each coloured part, some largest set has at most the number shown: ${grouped(sum)} in all.`;
    const reason =
      sum <= value
        ? `${split} Clause learning worked these limits out ${learning}.`
        : `${split} But the parts get in each other’s way: clause learning showed ${learning} that no valid set has ${vertexCount(value + 1)} or more.`;
    return { value, kind: 'clause-learning', parts, reason };
  }
}

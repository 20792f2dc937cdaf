import { VARIANTS } from '../../../visibility/variants';
import type { Audience } from '../../playback/audience';
import type { Frame, Still } from '../../playback/frame';
import { countGauge } from '../../playback/gauges';
import type { GaugesInset } from '../../playback/insets';
import { Sampler } from '../../playback/sampler';
import type { Problem } from '../problem';
import { STAGES } from '../stages';
import type { Count } from './counter';
import type { Listener } from './learner';
import { askStill, deadEndStill, learntStill, moveStill, restartStill, type Fact } from './learning-stills';
import { isYes, not, variableOf, type Clause } from './literal';
import type { Posed } from './pose';

/** The lines of `sat`'s pseudocode. That of `auto` has one line for them all. */
const LINES = { guess: 4, deadEnd: 5, learn: 6, use: 6, restart: 7, keep: 9 };

/** Tells a watcher of each question, guess, dead end and lesson of clause learning. */
export class LearningTeller implements Listener {
  private readonly sampler: Sampler;
  private question = '';
  /** The size that is asked for, if it is of the whole graph. */
  private wanted?: number;
  /** The literal that says so. It is supposed, and no guess. */
  private supposed = -1;

  constructor(
    private readonly audience: Audience,
    private readonly problem: Problem,
    private readonly posed: Posed,
  ) {
    this.sampler = new Sampler(audience.watcher, {
      opening: problem.method === 'learning' ? 400 : 40,
      burst: 12,
    });
  }

  asks(region: Count, size: number): void {
    const question = `${region.atLeast[0]} ${size}`;
    if (question === this.question) return;
    this.question = question;
    this.supposed = region.atLeast[size - 1];
    this.wanted = region === this.posed.whole ? size : undefined;
    if (!this.sampler.wants()) return;
    const part = region === this.posed.whole ? undefined : region.vertices.map(this.audience.onScreen);
    this.show([['guess', () => askStill(size, part)]]);
  }

  moved(place: number, isSound: boolean): void {
    const { trail } = this.posed.learner;
    const isGuess = trail.decisions.at(-1) === place;
    // A guess about a count often settles no vertex, and there is nothing to see.
    const isOfVertex = (literal: number): boolean => variableOf(literal) < this.posed.order.length;
    if (!trail.literals.subarray(place, trail.length).some(isOfVertex) || !this.sampler.wants()) return;
    const { graph, onScreen } = this.audience;
    const { order } = this.posed;
    const fact = this.factOf(trail.literals[place]);
    const [now, effects] = [this.vertexFacts(0), this.vertexFacts(place + 1)];
    const size = now.filter(({ holds }) => holds).length;
    const isRecord =
      isSound && now.length === order.length && !!this.wanted && size > this.problem.interval.lower;
    const mirrored = [...trail.literals.subarray(place + 1, trail.length)]
      .filter((literal) => isOfVertex(literal) && this.isBySymmetry(literal))
      .map((literal) => onScreen(variableOf(literal)));
    const move = { now, fact, isGuess, effects, mirrored, isRecord };
    this.show(
      [[isRecord ? 'keep' : isGuess ? 'guess' : 'use', () => moveStill(graph, this.problem.variant, move)]],
      isRecord ? { improved: true, reaches: size } : {},
    );
  }

  failed(conflict: Clause, learnt: Clause, level: number): void {
    if (!this.sampler.wants()) return;
    const [clash, cause] = [conflict, learnt].map((clause) =>
      clause.map((literal) => this.factOf(not(literal))),
    );
    const now = this.vertexFacts(0);
    const [guesses, undone] = [this.guessesFrom(0), this.guessesFrom(level)];
    this.show([
      ['deadEnd', () => deadEndStill(this.audience.graph, this.problem.variant, now, clash, guesses)],
      ['learn', () => learntStill(cause, undone)],
    ]);
  }

  restarted(): void {
    const { time } = this.posed.learner.trail;
    const now = this.vertexFacts(0);
    if (this.sampler.wants()) this.show([['restart', () => restartStill(now, time)]]);
  }

  /** The first clause of a comparison with a mirror image has no variable of its own: "u, or not its image". */
  private isBySymmetry(literal: number): boolean {
    const facts = this.posed.learner.trail.givenReasonOf(variableOf(literal)).map((one) => this.factOf(one));
    const isFirst =
      VARIANTS[this.problem.variant].closedUnderSubsets &&
      facts.length === 2 &&
      facts.every(({ kind }) => kind === 'vertex') &&
      facts[0].holds !== facts[1].holds;
    return !this.problem.plain && (isFirst || facts.some(({ kind }) => kind === 'mirror'));
  }

  /** How many guesses are in force after that many decisions. */
  private guessesFrom(level: number): number {
    const { decisions, literals } = this.posed.learner.trail;
    return decisions.slice(level).filter((place) => literals[place] !== this.supposed).length;
  }

  private factOf(literal: number): Fact {
    const { onScreen } = this.audience;
    const [variable, holds] = [variableOf(literal), isYes(literal)];
    if (variable < this.posed.order.length) return { kind: 'vertex', holds, vertex: onScreen(variable) };
    const tally = this.posed.tallies.get(variable);
    if (!tally) return { kind: 'mirror', holds };
    return { kind: 'count', holds, size: tally.size, vertices: () => tally.vertices.map(onScreen) };
  }

  /** What the trail says of vertices from that place on. */
  private vertexFacts(place: number): Fact[] {
    const { literals, length } = this.posed.learner.trail;
    const facts: Fact[] = [];
    for (let i = place; i < length; i++)
      if (variableOf(literals[i]) < this.posed.order.length) facts.push(this.factOf(literals[i]));
    return facts;
  }

  private show(
    told: readonly [keyof typeof LINES, () => Omit<Still, 'line'>][],
    more: Partial<Frame> = {},
  ): void {
    const [{ time }, guesses] = [this.posed.learner.trail, this.guessesFrom(0)];
    const against = this.wanted ? (['wanted', this.wanted] as const) : null;
    const stillOf = (act: keyof typeof LINES, still: Omit<Still, 'line'>): Still => {
      const { proposed = [], hidden = [], groups = [] } = still.marks;
      const gauges = [
        countGauge('Guesses', guesses, 'plain', 8),
        countGauge('Clauses', time - Number(act === 'deadEnd'), 'warm', 50),
      ];
      // The picture of a clause holds no set.
      const inset: GaugesInset =
        act === 'learn'
          ? {
              kind: 'gauges',
              gauges: [
                countGauge('Its terms', proposed.length + hidden.length + groups.length, 'plain'),
                ...gauges,
              ],
            }
          : { kind: 'gauges', gauges, ofSet: { scale: this.audience.graph.n, against } };
      return { ...still, inset, line: this.problem.method === 'learning' ? LINES[act] : STAGES.learn.line };
    };
    this.sampler.show(() =>
      told.map(([act, draw]) => ({
        ...{ chapter: 'Learning', bytes: 50 * this.posed.order.length + 400, ...more },
        draw: () => stillOf(act, draw()),
      })),
    );
  }
}

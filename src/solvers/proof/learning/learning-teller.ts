import type { Audience } from '../../playback/audience';
import type { Still } from '../../playback/frame';
import { sizeGauge, type GaugesInset } from '../../playback/insets';
import { Sampler } from '../../playback/sampler';
import type { Problem } from '../problem';
import { STAGES } from '../stages';
import type { Count } from './counter';
import type { Listener } from './learner';
import { askStill, deadEndStill, learntStill, moveStill, restartStill, type Fact } from './learning-stills';
import { isYes, not, variableOf, type Clause } from './literal';
import type { Posed } from './pose';

/** The lines of `sat`'s pseudocode. That of `auto` has one line for them all. */
const LINES = { guess: 4, deadEnd: 5, learn: 6, restart: 7 };

/** Tells a watcher of each question, guess, dead end and lesson of clause learning. */
export class LearningTeller implements Listener {
  private readonly sampler: Sampler;
  private question = '';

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
    if (!this.sampler.wants()) return;
    const part = region === this.posed.whole ? undefined : region.vertices.map(this.audience.onScreen);
    this.show(['guess', () => askStill(size, part)]);
  }

  moved(place: number): void {
    const { trail } = this.posed.learner;
    const isGuess = trail.decisions.at(-1) === place;
    // A guess about a count often settles no vertex, and there is nothing to see.
    const isOfVertex = (literal: number): boolean => variableOf(literal) < this.posed.order.length;
    if (!trail.literals.subarray(place, trail.length).some(isOfVertex) || !this.sampler.wants()) return;
    const fact = this.factOf(trail.literals[place]);
    const [now, effects] = [this.vertexFacts(0), this.vertexFacts(place + 1)];
    this.show([isGuess ? 'guess' : 'learn', () => moveStill(now, fact, effects, isGuess)]);
  }

  failed(conflict: Clause, learnt: Clause, level: number): void {
    if (!this.sampler.wants()) return;
    const [clash, cause] = [conflict, learnt].map((clause) =>
      clause.map((literal) => this.factOf(not(literal))),
    );
    const now = this.vertexFacts(0);
    const undone = this.posed.learner.trail.decisions.length - level;
    this.show(
      ['deadEnd', () => deadEndStill(this.audience.graph, this.problem.variant, now, clash)],
      ['learn', () => learntStill(cause, undone)],
    );
  }

  restarted(): void {
    const { time } = this.posed.learner.trail;
    const now = this.vertexFacts(0);
    if (this.sampler.wants()) this.show(['restart', () => restartStill(now, time)]);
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

  private gauges(): GaugesInset {
    const { trail } = this.posed.learner;
    const chosen = this.vertexFacts(0).filter(({ holds }) => holds).length;
    const filling = (label: string, count: number, half: number, tone: 'plain' | 'warm') =>
      ({ label, text: String(count), share: count / (count + half), tone }) as const;
    return {
      kind: 'gauges',
      gauges: [
        sizeGauge(chosen, this.problem.interval.lower, false, this.problem.interval.upper),
        filling('Guesses in force', trail.decisions.length, 8, 'plain'),
        filling('Clauses learnt', trail.time, 50, 'warm'),
      ],
    };
  }

  private show(...told: readonly [keyof typeof LINES, () => Omit<Still, 'line'>][]): void {
    this.sampler.show(() => {
      const inset = this.gauges();
      return told.map(([act, draw], i) => ({
        chapter: 'Learning',
        bytes: 50 * this.posed.order.length + 400,
        draw: () => ({
          line: this.problem.method === 'learning' ? LINES[act] : STAGES.learn.line,
          // The picture of a cause leaves out most of what is chosen.
          inset: i === 0 ? inset : { ...inset, gauges: inset.gauges.slice(1) },
          ...draw(),
        }),
      }));
    });
  }
}

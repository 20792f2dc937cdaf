import { VARIANTS } from '../../../visibility/variants';
import type { Audience } from '../../playback/audience';
import { asRecord, type Frame, type Still } from '../../playback/frame';
import { againstGauge, chosenGauge } from '../../playback/gauges';
import type { ClausesInset } from '../../playback/insets';
import { Sampler } from '../../playback/sampler';
import type { Problem } from '../problem';
import { STAGES } from '../stages';
import type { Count } from './counter';
import { inOrder, termOf, type Fact } from './facts';
import type { Listener } from './learner';
import {
  askStill,
  deadEndStill,
  learntStill,
  moveStill,
  restartStill,
  type Move,
  type Setting,
  type Told,
} from './learning-stills';
import { isYes, not, variableOf, yes, type Clause } from './literal';
import type { Posed } from './pose';

/** The lines of `sat`'s pseudocode. That of `auto` has one line for them all. */
const LINES = { guess: 4, deadEnd: 5, learn: 6, use: 6, restart: 7, keep: 9 };
type Act = keyof typeof LINES;

const MOST_CLAUSES_LISTED = 12;

/** Tells a watcher of each question, guess, dead end and lesson of clause learning. */
export class LearningTeller implements Listener {
  private readonly sampler: Sampler;
  private readonly paths: Setting['paths'];
  private question = '';
  /** The size that is asked for, if it is of the whole graph. */
  private wanted?: number;
  /** The literal that says so. It is supposed, and no guess. */
  private supposed = -1;
  /** Up to this place in the trail, what holds without a guess has been told. */
  private toldUpTo = 0;
  /** The latest clauses, newest first. Frames keep this list, so it is replaced and never changed. */
  private newest: readonly Clause[] = [];

  constructor(
    private readonly audience: Audience,
    private readonly problem: Problem,
    private readonly posed: Posed,
  ) {
    this.sampler = new Sampler(audience.watcher, {
      opening: problem.method === 'learning' ? 400 : 40,
      burst: 12,
    });
    const leavesOf = (region: Count): Count[] => region.halves?.flatMap(leavesOf) ?? [region];
    this.paths = leavesOf(posed.whole).map(({ vertices }) => vertices.map(audience.onScreen));
  }

  asks(region: Count, size: number): void {
    const question = `${region.atLeast[0]} ${size}`;
    if (question === this.question) return;
    this.question = question;
    this.supposed = region.atLeast[size - 1];
    this.wanted = region === this.posed.whole ? size : undefined;
    if (!this.sampler.wants()) return;
    const part = region === this.posed.whole ? undefined : region.vertices.map(this.audience.onScreen);
    this.sampler.show(() => [this.frameOf('guess', (setting) => askStill(setting, size, part))]);
  }

  moved(place: number, isSound: boolean): void {
    const { trail } = this.posed.learner;
    const isGuess = trail.decisions.at(-1) === place;
    // A guess about a count often settles no vertex, and there is nothing to see.
    const isOfVertex = (literal: number): boolean => variableOf(literal) < this.posed.order.length;
    if (!trail.literals.subarray(place, trail.length).some(isOfVertex) || !this.sampler.wants()) return;
    const { onScreen } = this.audience;
    const { order } = this.posed;
    const fact = this.factOf(trail.literals[place]);
    const [now, effects] = [this.vertexFacts(0), this.vertexFacts(place + 1)];
    const size = now.filter(({ holds }) => holds).length;
    const isRecord =
      isSound && now.length === order.length && !!this.wanted && size > this.problem.interval.lower;
    const mirrored = [...trail.literals.subarray(place + 1, trail.length)]
      .filter((literal) => isOfVertex(literal) && this.isBySymmetry(literal))
      .map((literal) => onScreen(variableOf(literal)));
    const clash = isSound ? undefined : trail.decisions.length > 0 ? 'next' : 'last';
    const given = this.newlyGiven(place);
    const source = !isGuess ? 'clause' : trail.literals[place] === this.supposed ? 'question' : 'guess';
    const move: Move = { now, fact, source, effects, mirrored, isRecord, given, clash };
    const act = isRecord ? 'keep' : isGuess ? 'guess' : 'use';
    const tell = (setting: Setting): Told => moveStill(setting, move);
    const news = source === 'question' ? undefined : source;
    this.sampler.show(() => [{ ...this.frameOf(act, tell, 0, news), ...asRecord(size, isRecord) }]);
  }

  failed(conflict: Clause, learnt: Clause, level: number): void {
    this.newest = [learnt, ...this.newest.slice(0, MOST_CLAUSES_LISTED - 1)];
    if (!this.sampler.wants()) return;
    const [clash, cause] = [conflict, learnt].map((clause) => this.forbiddenBy(clause));
    const now = this.vertexFacts(0);
    const [guesses, undone] = [this.guessesFrom(0).length, this.guessesFrom(level).length];
    const { order, learner } = this.posed;
    const open = order.flatMap((_, v) =>
      learner.trail.truth[yes(v)] === 0 ? [this.audience.onScreen(v)] : [],
    );
    const end = { now, clash, guesses, open };
    this.sampler.show(() => [
      this.frameOf('deadEnd', (setting) => deadEndStill(setting, end)),
      this.frameOf('learn', (setting) => learntStill(setting, cause, undone), undone, 'clause'),
    ]);
  }

  restarted(): void {
    const { time } = this.posed.learner.trail;
    const now = this.vertexFacts(0);
    if (this.sampler.wants())
      this.sampler.show(() => [this.frameOf('restart', () => restartStill(now, time))]);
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

  /** The guesses that are in force after that many decisions. */
  private guessesFrom(level: number): number[] {
    const { decisions, literals } = this.posed.learner.trail;
    return decisions
      .slice(level)
      .map((place) => literals[place])
      .filter((literal) => literal !== this.supposed);
  }

  private factOf(literal: number): Fact {
    const { onScreen } = this.audience;
    const [variable, holds] = [variableOf(literal), isYes(literal)];
    if (variable < this.posed.order.length) return { kind: 'vertex', holds, vertex: onScreen(variable) };
    const tally = this.posed.tallies.get(variable);
    if (!tally) return { kind: 'mirror', holds };
    return { kind: 'count', holds, size: tally.size, vertices: () => tally.vertices.map(onScreen) };
  }

  /** The facts that may not all hold. */
  private forbiddenBy(clause: Clause): Fact[] {
    return clause.map((literal) => this.factOf(not(literal)));
  }

  /** What holds of vertices before that place and before any decision, unless it has been told. */
  private newlyGiven(place: number): Fact[] {
    const { decisions, length } = this.posed.learner.trail;
    const end = decisions.at(0) ?? length;
    const given = this.vertexFacts(this.toldUpTo, Math.min(end, place));
    this.toldUpTo = end;
    return given;
  }

  /** What the trail says of vertices from that place on. */
  private vertexFacts(place: number, end = this.posed.learner.trail.length): Fact[] {
    const { literals } = this.posed.learner.trail;
    const facts: Fact[] = [];
    for (let i = place; i < end; i++)
      if (variableOf(literals[i]) < this.posed.order.length) facts.push(this.factOf(literals[i]));
    return facts;
  }

  private setting(): Setting {
    const { wanted, problem, posed, audience, paths } = this;
    const where = posed.order.length < audience.graph.n ? ' in this component' : '';
    // With symmetry, or in a part, the search looks at only some of the sets of a size.
    const aim = wanted && problem.plain ? `a valid set of ${wanted} or more${where}` : 'the set sought';
    return { graph: audience.graph, variant: problem.variant, aim, paths };
  }

  /** The frame of an act, with the guesses and clauses as they are now. */
  private frameOf(
    act: Act,
    tell: (setting: Setting) => Told,
    undone = 0,
    news?: ClausesInset['news'],
  ): Frame {
    const { order, learner } = this.posed;
    const [setting, guesses] = [this.setting(), this.guessesFrom(0)];
    const isAhead = act === 'deadEnd'; // its clause has been learnt, but is not yet told of
    const [total, clauses] = [learner.trail.time - Number(isAhead), this.newest.slice(Number(isAhead))];
    const against = this.wanted ? (['wanted: at least', this.wanted] as const) : null;
    const draw = (): Still => {
      const still = tell(setting);
      // The picture of a clause holds no set.
      const gauge =
        act === 'learn'
          ? {
              ...againstGauge('Guesses taken back', undone, null, 'warm', guesses.length || 1),
              text: `${undone} of ${guesses.length}`,
            }
          : chosenGauge(still.marks, against, this.audience.graph.n);
      return {
        ...still,
        line: this.problem.method === 'learning' ? LINES[act] : STAGES.learn.line,
        inset: {
          ...{ kind: 'clauses', gauge, undone, total, news, aim: setting.aim },
          guesses: guesses.map((literal) => termOf(this.factOf(literal))),
          clauses: clauses.map((clause) => inOrder(this.forbiddenBy(clause)).map(termOf)),
        },
      };
    };
    return { chapter: 'Learning', bytes: 50 * order.length + 600, draw };
  }
}

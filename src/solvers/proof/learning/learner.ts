// Conflict-driven clause learning: decide, propagate, and at each conflict learn a clause that rules out its cause.
import { Activity } from './activity';
import { FIRST, GIVEN, USED } from './clauses';
import type { Clause } from './literal';
import { NONE, Trail, type Theory } from './trail';

/** The search starts afresh after this many conflicts, times a term of the sequence 1, 1, 2, 1, 1, 2, 4, … */
const RESTART_CONFLICTS = 300;
/** So many learnt clauses are kept at first, and so many more after each clearing out. */
const FIRST_ROOM = 4000;
const MORE_ROOM = 200;

/** What is known of a variable while a conflict is analysed. */
const [UNSEEN, IMPLIED, NEEDED] = [0, 1, 2];

export type Outcome = 'satisfied' | 'refuted' | 'paused';

/** Is told of each move of the search. It must change nothing. */
export interface Listener {
  /** The literal at that place was decided, or forced by the clause just learnt, and all that follows is drawn. It is sound if nothing clashes. */
  moved(place: number, isSound: boolean): void;
  /** The search is about to go back to that level, where the first literal of `learnt` will be true. */
  failed(conflict: Clause, learnt: Clause, level: number): void;
  restarted(): void;
}

export class Learner {
  readonly trail: Trail;
  private readonly activity: Activity;
  /** For each variable, 1 if it was last false. A decision repeats that. */
  private readonly phase: Uint8Array;
  listener?: Listener;
  private readonly marks: Uint8Array;
  private readonly marked: number[] = [];
  private assumption = NONE;
  /** The place of the latest literal that the listener has yet to hear of. */
  private latest = NONE;
  private isContradictory = false;
  private room = FIRST_ROOM;
  private restartAt = RESTART_CONFLICTS;
  /** The state of the sequence of restarts (Knuth's reluctant doubling). */
  private doubling = [1, 1];

  /**
   * With `eager`, only so many of the first variables are ever guessed, and always to be true, which is slower but
   * easier to follow. Propagation alone must then tell whether the others can be satisfied.
   */
  constructor(
    variables: number,
    theory?: Theory,
    private readonly eager?: number,
  ) {
    this.trail = new Trail(variables, theory);
    this.activity = new Activity(variables);
    this.phase = new Uint8Array(variables).fill(eager ? 0 : 1);
    this.marks = new Uint8Array(variables);
    for (let v = 0; v < (eager ?? variables); v++) this.activity.add(v);
  }

  /** No literal may occur twice in the clause. */
  add(clause: Clause): void {
    const { trail } = this;
    this.backTo(0);
    if (clause.some((literal) => trail.truth[literal] > 0)) return;
    const open = clause.filter((literal) => trail.truth[literal] === 0);
    if (open.length === 0) this.isContradictory = true;
    else if (open.length === 1) trail.assign(open[0], NONE);
    else trail.clauses.add(open, GIVEN, 0);
  }

  /** Whether the literal is known to be false whatever is decided. */
  rulesOut(literal: number): boolean {
    return this.isContradictory || (this.trail.truth[literal] < 0 && this.trail.levelOf[literal >> 1] === 0);
  }

  /**
   * Looks for values that satisfy the clauses and the assumed literal; the trail then holds them. Pauses after so
   * much work, and goes on from there if the next call assumes the same.
   */
  search(work: number, assumption = NONE): Outcome {
    const { trail, activity } = this;
    if (assumption !== this.assumption) this.backTo(0);
    this.assumption = assumption;
    for (const limit = trail.work + work; !this.isContradictory;) {
      const conflict = trail.propagate();
      const level = trail.decisions.length;
      if (this.latest !== NONE) this.listener?.moved(this.latest, conflict === NONE);
      this.latest = NONE;
      if (conflict !== NONE) {
        if (level === 0) this.isContradictory = true;
        else this.learn(conflict);
        continue;
      }
      if (trail.work >= limit) return 'paused';
      if (trail.time >= this.restartAt || trail.clauses.learnt > 2 * this.room) this.restart();
      else if (level === 0 && assumption !== NONE && trail.truth[assumption] <= 0) {
        if (trail.truth[assumption] < 0) return 'refuted';
        this.latest = trail.length;
        trail.decide(assumption);
      } else {
        let variable = activity.pop();
        for (; variable >= 0 && trail.truth[2 * variable] !== 0; trail.work += 30) variable = activity.pop();
        if (variable < 0) return 'satisfied';
        this.latest = trail.length;
        trail.decide(2 * variable + this.phase[variable]);
      }
    }
    return 'refuted';
  }

  private backTo(level: number): void {
    const { trail, phase, activity, eager } = this;
    if (level >= trail.decisions.length) return;
    for (let i = trail.decisions[level]; i < trail.length; i++) {
      const literal = trail.literals[i];
      if (!eager) phase[literal >> 1] = literal & 1;
      if (!eager || literal >> 1 < eager) activity.add(literal >> 1);
    }
    trail.backTo(level);
  }

  private restart(): void {
    const { trail } = this;
    const [count, term] = this.doubling;
    this.doubling = (count & -count) === term ? [count + 1, 1] : [count, 2 * term];
    this.restartAt = trail.time + RESTART_CONFLICTS * this.doubling[1];
    this.backTo(0);
    this.listener?.restarted();
    if (trail.clauses.learnt <= this.room) return;
    trail.work += trail.clauses.reduce(trail.truth, trail.time);
    this.room = Math.max(this.room, trail.clauses.learnt) + MORE_ROOM;
  }

  private learn(conflict: number): void {
    const { trail } = this;
    const learnt = this.analyse(conflict);
    trail.bringForward(learnt, 1);
    const level = learnt.length === 1 ? 0 : trail.levelOf[learnt[1] >> 1];
    const glue = trail.glueOf(learnt);
    trail.time++;
    trail.work += 300 + 40 * learnt.length;
    this.activity.age();
    this.listener?.failed(trail.clauses.literalsOf(conflict), learnt, level);
    this.backTo(level);
    this.latest = trail.length;
    trail.assign(learnt[0], learnt.length === 1 ? NONE : trail.clauses.add(learnt, glue, trail.time));
  }

  /** Replaces forced literals by their reasons until one of the last level is left, which comes first. */
  private analyse(conflict: number): number[] {
    const { trail, marks, marked, activity } = this;
    const { levelOf, literals } = trail;
    const learnt = [0];
    let pending = 0;
    let place = trail.length;
    for (let clause = conflict; ; clause = trail.reasonOf(literals[place] >> 1)) {
      const { data } = trail.clauses;
      data[clause + USED] = trail.time;
      trail.work += 20 * data[clause];
      for (let i = clause + FIRST, end = i + data[clause]; i < end; i++) {
        const variable = data[i] >> 1;
        if (marks[variable] !== UNSEEN || levelOf[variable] === 0) continue;
        marks[variable] = IMPLIED;
        marked.push(variable);
        activity.bump(variable);
        if (levelOf[variable] === trail.decisions.length) pending++;
        else learnt.push(data[i]);
      }
      do place--;
      while (marks[literals[place] >> 1] === UNSEEN);
      if (--pending === 0) break;
    }
    learnt[0] = literals[place] ^ 1;
    let levels = 0;
    for (const literal of learnt) levels |= 1 << levelOf[literal >> 1];
    const shortened = learnt.filter((literal, i) => i === 0 || !this.follows(literal >> 1, levels, 0));
    for (const variable of marked) marks[variable] = UNSEEN;
    marked.length = 0;
    return shortened;
  }

  /** Whether the other literals of the learnt clause force this variable. `levels` hashes theirs. */
  private follows(variable: number, levels: number, depth: number): boolean {
    const { trail, marks } = this;
    const clause = depth > 30 ? NONE : trail.reasonOf(variable);
    if (clause === NONE) return false;
    const { data } = trail.clauses;
    trail.work += 8 * data[clause];
    for (let i = clause + FIRST, end = i + data[clause]; i < end; i++) {
      const other = data[i] >> 1;
      const level = trail.levelOf[other];
      if (other === variable || level === 0) continue;
      if (marks[other] === UNSEEN) {
        marks[other] = levels & (1 << level) && this.follows(other, levels, depth + 1) ? IMPLIED : NEEDED;
        this.marked.push(other);
      }
      if (marks[other] === NEEDED) return false;
    }
    return true;
  }
}

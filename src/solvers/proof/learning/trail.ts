import { Clauses, FIRST, GIVEN, GLUE, PASSING } from './clauses';
import type { Clause } from './literal';

/** No clause: the reason of a decision, or no conflict. */
export const NONE = -1;
/** The theory's clauses are kept up to this length, since they also work backwards: from a pair to what would hide it. */
const LONGEST_KEPT = 8;

/** Knows clauses that are too many to list, and gives each when it is needed. */
export interface Theory {
  /** Hears of each true literal in turn, and passes on what follows through `infer`. Stops when that fails. */
  hear(literal: number, trail: Trail): void;
  /** Forgets the literals from that place in the trail on. */
  forget(place: number): void;
  /** A clause with the literal first, whose others were false before that place in the trail. */
  explain(literal: number, hint: number, place: number, trail: Trail): number[];
}

/** The literals that are taken as true, in order, with all that the clauses and the theory make of them. */
export class Trail {
  readonly clauses: Clauses;
  /** For each literal: 1 if true, -1 if false, 0 if open. */
  readonly truth: Int8Array;
  readonly literals: Int32Array;
  length = 0;
  /** For each variable with a value: its place in `literals`, and how many decisions had been made. */
  readonly placeOf: Int32Array;
  readonly levelOf: Int32Array;
  /** Where each decision stands in `literals`. */
  readonly decisions: number[] = [];
  /** Roughly how many array entries have been visited. */
  work = 0;
  /** The number of conflicts so far, which serves as a clock. */
  time = 0;
  /** For each variable, the clause that forced it, NONE, or -2 less the theory's hint. */
  private readonly reasons: Int32Array;
  private propagated = 0;
  private heard = 0;
  private conflict = NONE;

  constructor(
    variables: number,
    private readonly theory?: Theory,
  ) {
    this.clauses = new Clauses(variables);
    this.truth = new Int8Array(2 * variables);
    [this.literals, this.placeOf, this.levelOf, this.reasons] = [0, 1, 2, 3].map(
      () => new Int32Array(variables),
    );
  }

  decide(literal: number): void {
    this.decisions.push(this.length);
    this.assign(literal, NONE);
  }

  assign(literal: number, reason: number): void {
    const variable = literal >> 1;
    this.truth[literal] = 1;
    this.truth[literal ^ 1] = -1;
    this.reasons[variable] = reason;
    this.levelOf[variable] = this.decisions.length;
    this.placeOf[variable] = this.length;
    this.literals[this.length++] = literal;
  }

  /** For the theory. Says whether all is well; if not, the literal was false already. */
  infer(literal: number, hint: number): boolean {
    if (this.truth[literal] === 0) this.assign(literal, -2 - hint);
    else if (this.truth[literal] < 0) this.conflict = this.fromTheory(literal, hint, this.length);
    return this.conflict === NONE;
  }

  /** Draws all conclusions. Returns a clause whose literals are all false, or NONE. */
  propagate(): number {
    this.conflict = NONE;
    while (this.conflict === NONE) {
      if (this.propagated < this.length) this.conflict = this.visit(this.literals[this.propagated++] ^ 1);
      else if (this.theory && this.heard < this.length) this.theory.hear(this.literals[this.heard++], this);
      else break;
    }
    return this.conflict;
  }

  /** Keeps that many decisions. */
  backTo(level: number): void {
    if (level >= this.decisions.length) return;
    const { truth, literals } = this;
    const place = this.decisions[level];
    for (let i = place; i < this.length; i++) truth[literals[i]] = truth[literals[i] ^ 1] = 0;
    this.length = this.propagated = this.heard = place;
    this.decisions.length = level;
    this.theory?.forget(place);
  }

  /** The clause that forced the variable; NONE for a decision. */
  reasonOf(variable: number): number {
    const reason = this.reasons[variable];
    if (reason >= NONE) return reason;
    const place = this.placeOf[variable];
    return (this.reasons[variable] = this.fromTheory(this.literals[place], -2 - reason, place));
  }

  /** The literals of the clause that forced the variable, if that was given and not learnt. It changes nothing. */
  givenReasonOf(variable: number): number[] {
    const reason = this.reasons[variable];
    return reason > NONE && this.clauses.data[reason + GLUE] === GIVEN ? this.clauses.literalsOf(reason) : [];
  }

  /** How many decisions the literals depend on. */
  glueOf(literals: Clause): number {
    let glue = 0;
    for (let i = 0; i < literals.length; i++) {
      let j = 0;
      while (this.levelOf[literals[j] >> 1] !== this.levelOf[literals[i] >> 1]) j++;
      if (j === i) glue++;
    }
    return glue;
  }

  /** Moves the latest of the literals from `start` on to that place, where it will be watched. */
  bringForward(literals: number[], start: number): void {
    for (let i = start + 1; i < literals.length; i++) {
      const literal = literals[i];
      if (this.placeOf[literal >> 1] < this.placeOf[literals[start] >> 1]) continue;
      literals[i] = literals[start];
      literals[start] = literal;
    }
  }

  private fromTheory(literal: number, hint: number, place: number): number {
    const literals = this.theory?.explain(literal, hint, place, this) ?? [];
    if (this.truth[literal] < 0) this.bringForward(literals, 0);
    this.bringForward(literals, 1);
    return this.clauses.add(literals, literals.length <= LONGEST_KEPT ? literals.length : PASSING, this.time);
  }

  /** Goes through the clauses that watch a literal which has become false. Returns a conflict or NONE. */
  private visit(fallen: number): number {
    const { clauses, truth } = this;
    const { data } = clauses;
    const list = clauses.watches[fallen];
    const end = clauses.watchEnds[fallen];
    let conflict = NONE;
    let kept = 0;
    let work = 10 + end;
    for (let i = 0; i < end; i += 2) {
      let clause = (list[kept] = list[i]);
      let other = (list[kept + 1] = list[i + 1]);
      kept += 2;
      if (truth[other] > 0 || conflict !== NONE) continue;
      if (clause < 0) clause = ~clause;
      else {
        const first = clause + FIRST;
        other = list[kept - 1] = data[first] ^ data[first + 1] ^ fallen;
        work += 12;
        if (truth[other] > 0) continue;
        const last = first + data[clause];
        let k = first + 2;
        while (k < last && truth[data[k]] < 0) k++;
        work += 2 * (k - first);
        if (k < last) {
          data[first] = other;
          data[first + 1] = data[k];
          data[k] = fallen;
          clauses.watch(data[first + 1], clause, other);
          kept -= 2;
          continue;
        }
      }
      if (truth[other] < 0) conflict = clause;
      else this.assign(other, clause);
    }
    clauses.watchEnds[fallen] = kept;
    this.work += work;
    return conflict;
  }
}

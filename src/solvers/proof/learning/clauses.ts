import type { Clause } from './literal';

/** A clause starts with its length, its glue and the time when it was last of use. Its literals follow. */
export const [GLUE, USED, FIRST] = [1, 2, 3];
/** The glue of a clause that must be kept. That of a learnt one is the number of decisions that it ties together. */
export const GIVEN = 0;

/** The glue of a clause that only serves as a reason for now. It is not watched. */
export const PASSING = -1;
/** Learnt clauses with no more glue than this are never forgotten. */
const MOST_LASTING_GLUE = 4;

const NO_WATCHES = new Int32Array(0);

/** All clauses, end to end in one array. Each is named by where it starts, and watches its first two literals. */
export class Clauses {
  data = new Int32Array(1 << 12);
  /** For each literal, the clauses that watch it, each followed by another of its literals. */
  readonly watches: Int32Array[];
  /** How much of each list is filled. */
  readonly watchEnds: Int32Array;
  learnt = 0;
  private end = 0;

  constructor(variables: number) {
    this.watches = Array.from({ length: 2 * variables }, () => NO_WATCHES);
    this.watchEnds = new Int32Array(2 * variables);
  }

  add(literals: Clause, glue: number, time: number): number {
    const clause = this.end;
    this.end += FIRST + literals.length;
    if (this.end > this.data.length) this.data = grown(this.data, 2 * this.end);
    const { data } = this;
    data[clause] = literals.length;
    data[clause + GLUE] = glue;
    data[clause + USED] = time;
    for (let i = 0; i < literals.length; i++) data[clause + FIRST + i] = literals[i];
    if (glue !== GIVEN) this.learnt++;
    if (glue !== PASSING && literals.length > 1) this.watchFirstTwo(clause);
    return clause;
  }

  literalsOf(clause: number): number[] {
    return [...this.data.subarray(clause + FIRST, clause + FIRST + this.data[clause])];
  }

  watch(literal: number, clause: number, other: number): void {
    const end = this.watchEnds[literal];
    if (end === this.watches[literal].length)
      this.watches[literal] = grown(this.watches[literal], 2 * end + 8);
    const list = this.watches[literal];
    list[end] = clause;
    list[end + 1] = other;
    this.watchEnds[literal] = end + 2;
  }

  /**
   * Forgets the less useful half of the learnt clauses, and all that `truth` settles. Clauses get new names.
   * Returns the work that it took.
   */
  reduce(truth: Int8Array, time: number): number {
    const { data, end } = this;
    const staleness = (clause: number): number => {
      const glue = data[clause + GLUE];
      return glue <= MOST_LASTING_GLUE ? -1 : (time - data[clause + USED] + 100) * glue;
    };
    const ranks: number[] = [];
    for (let at = 0; at < end; at += FIRST + data[at]) if (staleness(at) >= 0) ranks.push(staleness(at));
    const limit = Float64Array.from(ranks).sort()[ranks.length >> 1] ?? 0;
    this.watchEnds.fill(0);
    this.end = this.learnt = 0;
    for (let at = 0, next; at < end; at = next) {
      next = at + FIRST + data[at];
      let isNeeded = data[at + GLUE] !== PASSING && staleness(at) <= limit;
      const open: number[] = [];
      for (let i = at + FIRST; i < next && isNeeded; i++) {
        if (truth[data[i]] === 0) open.push(data[i]);
        isNeeded = truth[data[i]] <= 0;
      }
      if (isNeeded) this.add(open, data[at + GLUE], data[at + USED]);
    }
    return 8 * end;
  }

  /** A clause of two is watched under the complement of its name, which spares a look at it. */
  private watchFirstTwo(clause: number): void {
    const { data } = this;
    const name = data[clause] === 2 ? ~clause : clause;
    this.watch(data[clause + FIRST], name, data[clause + FIRST + 1]);
    this.watch(data[clause + FIRST + 1], name, data[clause + FIRST]);
  }
}

function grown(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

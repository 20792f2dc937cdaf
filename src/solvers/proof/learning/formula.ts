import type { Clause } from './literal';

/** What a variable of a counter says: at least `size` of these vertices are chosen. */
export interface Tally {
  readonly vertices: readonly number[];
  readonly size: number;
}

/** Clauses that are being written down, end to end, each closed by -1. */
export class Formula {
  readonly literals: number[] = [];
  length = 0;
  /** By variable. */
  readonly tallies = new Map<number, Tally>();

  constructor(public variables: number) {}

  newVariable(tally?: Tally): number {
    if (tally) this.tallies.set(this.variables, tally);
    return this.variables++;
  }

  add(clause: Clause): void {
    for (const literal of clause) this.literals.push(literal);
    this.literals.push(-1);
    this.length++;
  }

  *clauses(): Generator<Clause> {
    const { literals } = this;
    for (let start = 0, end; start < literals.length; start = end + 1)
      yield literals.slice(start, (end = literals.indexOf(-1, start)));
  }
}

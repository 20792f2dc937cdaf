import { bitCount, lowestBit, sizeOf } from '../../../graph/bits';
import type { Position } from './position';

/** Sorts the candidates of a position into cliques of conflicts, as far as a given number of cliques goes. */
export class Cliques {
  /** The cliques, one set after another. */
  readonly sets: Int32Array;
  /** The candidates that are in none. */
  readonly left: Int32Array;
  /** The candidates that could still join the clique being built. */
  private readonly joinable: Int32Array;
  /** For each candidate that is left, its conflicts with the others. */
  private readonly degree: Int32Array;

  constructor(private readonly position: Position) {
    const { n, words } = position;
    this.sets = new Int32Array(n * words);
    this.left = new Int32Array(words);
    this.joinable = new Int32Array(words);
    this.degree = new Int32Array(n);
  }

  /** Says whether any candidate is left over. A `careful` build takes longer, and leaves fewer. */
  build(count: number, careful: boolean): boolean {
    const { position, left } = this;
    const { words, depth } = position;
    const candidates = position.candidates[depth];
    const size = sizeOf(candidates, 0, words);
    if (size <= count) return false;
    position.meter.add(4 * size * words);
    for (let w = 0; w < words; w++) left[w] = candidates[w];
    if (careful) this.countConflicts();
    for (let clique = 0, first = 0; ; clique++) {
      while (first < words && left[first] === 0) first++;
      if (first === words) return false;
      if (clique === count) return true;
      if (careful) this.takeLarge(clique * words);
      else this.takeFirst(clique * words);
    }
  }

  /** Takes the candidates as they come. */
  private takeFirst(at: number): void {
    const { position, left, joinable, sets } = this;
    const { words } = position;
    const conflicts = position.conflicts[position.depth];
    for (let w = 0; w < words; w++) joinable[w] = left[w];
    for (let w = 0; w < words; w++) {
      let members = 0;
      while (joinable[w] !== 0) {
        const bit = joinable[w] & -joinable[w];
        const row = ((w << 5) + lowestBit(bit)) * words;
        members |= bit;
        joinable[w] ^= bit;
        for (let later = w; later < words; later++) joinable[later] &= conflicts[row + later];
      }
      sets[at + w] = members;
      left[w] ^= members;
    }
  }

  private countConflicts(): void {
    const { position, left, degree } = this;
    const { words } = position;
    const conflicts = position.conflicts[position.depth];
    for (let vw = 0; vw < words; vw++) {
      for (let vs = left[vw]; vs !== 0; vs &= vs - 1) {
        const v = (vw << 5) + lowestBit(vs);
        let count = 0;
        for (let w = 0; w < words; w++) count += bitCount(conflicts[v * words + w] & left[w]);
        degree[v] = count;
      }
    }
  }

  /** Starts at the candidate with most conflicts, and goes on with those that let most others join. */
  private takeLarge(at: number): void {
    const { position, left, joinable, sets, degree } = this;
    const { words } = position;
    const conflicts = position.conflicts[position.depth];
    let next = 0;
    for (let w = 0, most = -1; w < words; w++) {
      sets[at + w] = 0;
      joinable[w] = left[w];
      for (let vs = left[w]; vs !== 0; vs &= vs - 1) {
        const v = (w << 5) + lowestBit(vs);
        if (degree[v] <= most) continue;
        most = degree[v];
        next = v;
      }
    }
    for (; next >= 0; next = this.mostJoinable()) {
      sets[at + (next >> 5)] |= 1 << next;
      left[next >> 5] ^= 1 << next;
      for (let w = 0; w < words; w++) {
        const others = conflicts[next * words + w] & left[w];
        joinable[w] &= others;
        for (let vs = others; vs !== 0; vs &= vs - 1) degree[(w << 5) + lowestBit(vs)]--;
      }
    }
  }

  /** Ties go to the one that has fewest other cliques to join. Gives -1 if none can join. */
  private mostJoinable(): number {
    const { position, joinable, degree } = this;
    const { n, words } = position;
    const conflicts = position.conflicts[position.depth];
    let best = -1;
    let work = 1;
    for (let vw = 0, most = -n; vw < words; vw++) {
      for (let vs = joinable[vw]; vs !== 0; vs &= vs - 1) {
        const v = (vw << 5) + lowestBit(vs);
        let count = 0;
        for (let w = 0; w < words; w++) count += bitCount(conflicts[v * words + w] & joinable[w]);
        work++;
        const merit = count * n - degree[v];
        if (merit <= most) continue;
        most = merit;
        best = v;
      }
    }
    position.meter.add(4 * work * words);
    return best;
  }
}

import { wordsFor } from '../../../graph/bits';
import type { Genome } from './genome';

/** Mirrors the 32 × 32 bits from `at` in their diagonal, by swapping ever smaller blocks. */
function transpose(words: Int32Array, at: number): void {
  for (let width = 16, mask = 0xffff; width > 0; width >>= 1, mask ^= mask << width) {
    for (let i = 0; i < 32; i = (i + width + 1) & ~width) {
      const differing = ((words[at + i] >>> width) ^ words[at + i + width]) & mask;
      words[at + i] ^= differing << width;
      words[at + i + width] ^= differing;
    }
  }
}

/** Up to 32 sets side by side: bit i of each word belongs to set i. Reusable. */
export class Batch {
  /** For each vertex, the sets that hold it. */
  readonly holds: Int32Array;
  private sets: readonly Genome[] = [];
  /** The pairs counted for each set: 32 counters, stored one binary digit a word. */
  private readonly digits = new Int32Array(32);

  constructor(n: number) {
    this.holds = new Int32Array(32 * wordsFor(n));
  }

  load(sets: readonly Genome[]): this {
    const { holds } = this;
    this.sets = sets;
    this.digits.fill(0);
    for (let at = 0; at < holds.length; at += 32) {
      for (let i = 0; i < 32; i++) holds[at + i] = i < sets.length ? sets[i].words[at >> 5] : 0;
      transpose(holds, at);
    }
    return this;
  }

  /** Counts a pair for each bit of `words[start..end]`. */
  addPairs(words: Int32Array, start: number, end: number): void {
    // Four words at a time go through full adders, so that only one carry reaches the higher digits.
    let ones = 0;
    let twos = 0;
    let fours = 0;
    let eights = 0;
    let i = start;
    for (; i + 4 <= end; i += 4) {
      const a = words[i];
      const b = words[i + 1];
      const c = words[i + 2];
      const d = words[i + 3];
      const first = (a & b) | ((a ^ b) & ones);
      ones ^= a ^ b;
      const second = (c & d) | ((c ^ d) & ones);
      ones ^= c ^ d;
      const toFours = (first & second) | ((first ^ second) & twos);
      twos ^= first ^ second;
      const toEights = fours & toFours;
      fours ^= toFours;
      this.add(eights & toEights, 4);
      eights ^= toEights;
    }
    for (; i < end; i++) this.add(words[i], 0);
    this.add(ones, 0);
    this.add(twos, 1);
    this.add(fours, 2);
    this.add(eights, 3);
  }

  /** For each set, the pairs that were counted, or else its other pairs. Ends the count. */
  totals(which: 'counted' | 'others'): number[] {
    const { digits, sets } = this;
    transpose(digits, 0);
    return sets.map(({ size }, i) =>
      which === 'counted' ? digits[i] : (size * size - size) / 2 - digits[i],
    );
  }

  private add(word: number, digit: number): void {
    const { digits } = this;
    for (let carry = word, d = digit; carry !== 0; d++) {
      const next = digits[d] & carry;
      digits[d] ^= carry;
      carry = next;
    }
  }
}

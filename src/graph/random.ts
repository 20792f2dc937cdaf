/** A seeded random source. It uses 32-bit integer arithmetic only, so every engine gives the same stream. */
export interface Random {
  /** A uniform integer in 0..2³²-1. */
  bits(): number;
  /** A uniform number in [0, 1). */
  fraction(): number;
  /** A uniform integer in 0..bound-1. */
  below(bound: number): number;
  /** Brings k random cards to the top of the deck, each drawn by `below` from those that are left. */
  deal(deck: Int32Array, k: number): void;
  /** Shuffles in place and returns its argument. */
  shuffle<T extends { length: number; [index: number]: unknown }>(items: T): T;
}

export const MAX_SEED = 2 ** 32 - 1;

const STRIDE = 0x9e3779b9 | 0;

/** A counter passed through an integer hash. Saved seeds depend on this stream: it must never change. */
class HashedCounter implements Random {
  private counter: number;

  constructor(seed: number) {
    this.counter = scramble(seed ^ 0x5bd1e995);
  }

  bits(): number {
    this.counter = (this.counter + STRIDE) | 0;
    return scramble(this.counter) >>> 0;
  }

  fraction(): number {
    return this.bits() / 2 ** 32;
  }

  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  deal(deck: Int32Array, k: number): void {
    let { counter } = this;
    for (let i = 0; i < k; i++) {
      counter = (counter + STRIDE) | 0;
      const j = i + (((scramble(counter) >>> 0) * 2 ** -32 * (deck.length - i)) | 0);
      const card = deck[j];
      deck[j] = deck[i];
      deck[i] = card;
    }
    this.counter = counter;
  }

  shuffle<T extends { length: number; [index: number]: unknown }>(items: T): T {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  }
}

function scramble(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

export function createRandom(seed: number): Random {
  return new HashedCounter(seed);
}

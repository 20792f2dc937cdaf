import { bitCount, wordsFor } from '../../../graph/bits';

/** A set of vertices that never changes, packed 32 to a word. */
export class Genome {
  readonly size: number;
  readonly hash: number;
  private bytes?: Uint8Array;

  /** `words` is a plain array, which is much quicker to make than a typed one. */
  constructor(
    private readonly n: number,
    readonly words: readonly number[],
  ) {
    let size = 0;
    let hash = 0;
    for (let w = 0; w < words.length; w++) {
      size += bitCount(words[w]);
      hash = Math.imul(hash ^ words[w], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    this.size = size;
    this.hash = hash >> 2;
  }

  static of(genes: Uint8Array): Genome {
    const words = new Array<number>(wordsFor(genes.length)).fill(0);
    for (let v = 0; v < genes.length; v++) words[v >> 5] |= genes[v] << v;
    return new Genome(genes.length, words);
  }

  /** 1 for each chosen vertex. */
  get genes(): Uint8Array {
    return (this.bytes ??= new Uint8Array(this.n).map((_, v) => this.gene(v)));
  }

  /** Returns itself when the other adds nothing, which saves scoring it again. */
  or(other: Genome): Genome {
    const { words } = this;
    let added = 0;
    for (let w = 0; w < words.length; w++) added |= other.words[w] & ~words[w];
    if (added === 0) return this;
    const union = words.slice();
    for (let w = 0; w < words.length; w++) union[w] |= other.words[w];
    return new Genome(this.n, union);
  }

  /** Returns itself when the two genes are alike. */
  swap(u: number, v: number): Genome {
    if (this.gene(u) === this.gene(v)) return this;
    const words = this.words.slice();
    words[u >> 5] ^= 1 << u;
    words[v >> 5] ^= 1 << v;
    return new Genome(this.n, words);
  }

  equals({ words }: Genome): boolean {
    for (let w = 0; w < words.length; w++) if (words[w] !== this.words[w]) return false;
    return true;
  }

  private gene(v: number): number {
    return (this.words[v >> 5] >>> v) & 1;
  }
}

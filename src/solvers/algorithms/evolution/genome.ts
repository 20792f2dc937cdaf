import { bitCount, lowestBit, wordsFor } from '../../../graph/bits';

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

  static holding(n: number, vertices: Iterable<number>): Genome {
    const words = new Array<number>(wordsFor(n)).fill(0);
    for (const v of vertices) words[v >> 5] |= 1 << v;
    return new Genome(n, words);
  }

  /** The chosen vertices, in ascending order. */
  get members(): number[] {
    return this.differences();
  }

  /** The vertices that only one of the two holds, in ascending order. */
  differences(other?: Genome): number[] {
    const vertices: number[] = [];
    for (let w = 0; w < this.words.length; w++)
      for (let left = this.words[w] ^ (other?.words[w] ?? 0); left !== 0; left &= left - 1)
        vertices.push(32 * w + lowestBit(left));
    return vertices;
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

  /** Flips each of these genes in turn. Returns itself when there are none. */
  flip(vertices: readonly number[]): Genome {
    if (vertices.length === 0) return this;
    const words = this.words.slice();
    for (const v of vertices) words[v >> 5] ^= 1 << v;
    return new Genome(this.n, words);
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

  gene(v: number): number {
    return (this.words[v >> 5] >>> v) & 1;
  }
}

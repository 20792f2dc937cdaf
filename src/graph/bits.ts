// Sets of vertices as runs of 32-bit words inside larger arrays; `at` is the index of a set's first word.

export function wordsFor(n: number): number {
  return (n + 31) >> 5;
}

/** The position of the lowest one in a word that is not zero. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

export function bitCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function hasBit(sets: Int32Array, at: number, v: number): boolean {
  return (sets[at + (v >> 5)] & (1 << v)) !== 0;
}

export function setBit(sets: Int32Array, at: number, v: number): void {
  sets[at + (v >> 5)] |= 1 << v;
}

export function clearBit(sets: Int32Array, at: number, v: number): void {
  sets[at + (v >> 5)] &= ~(1 << v);
}

export function sizeOf(sets: Int32Array, at: number, words: number): number {
  let size = 0;
  for (let w = 0; w < words; w++) size += bitCount(sets[at + w]);
  return size;
}

/** The lowest member, or -1. */
export function firstOf(sets: Int32Array, at: number, words: number): number {
  for (let w = 0; w < words; w++) if (sets[at + w] !== 0) return (w << 5) + lowestBit(sets[at + w]);
  return -1;
}

export function bitsOf(n: number, vertices: Iterable<number>): Int32Array {
  const set = new Int32Array(wordsFor(n));
  for (const v of vertices) setBit(set, 0, v);
  return set;
}

export function listOf(sets: Int32Array, at: number, words: number): number[] {
  const members: number[] = [];
  for (let w = 0; w < words; w++)
    for (let vs = sets[at + w]; vs !== 0; vs &= vs - 1) members.push((w << 5) + lowestBit(vs));
  return members;
}

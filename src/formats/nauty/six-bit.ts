import { InputError } from '../../graph/errors';

/** graph6 and sparse6 write six bits a character, from "?" (0) to "~" (63). */
const ZERO = 63;
const ALL_ONES = 63;
const LARGEST_SHORT_ORDER = 62;
const LARGEST_MEDIUM_ORDER = 258_047;

export function sixBitsAt(line: string, at: number): number {
  const bits = line.charCodeAt(at) - ZERO;
  if (bits >= 0 && bits <= ALL_ONES) return bits;
  if (at >= line.length) throw new InputError('The graph is cut short.');
  throw new InputError(`Character ${at + 1}, ${JSON.stringify(line[at])}, is not one of "?" to "~".`);
}

/** The number of vertices written at `start`, and where the edges begin. */
export function readOrder(line: string, start: number): { n: number; end: number } {
  const first = sixBitsAt(line, start);
  if (first < ALL_ONES) return { n: first, end: start + 1 };
  const long = sixBitsAt(line, start + 1) === ALL_ONES;
  const end = start + (long ? 8 : 4);
  let n = 0;
  for (let at = start + (long ? 2 : 1); at < end; at++) n = n * 64 + sixBitsAt(line, at);
  return { n, end };
}

export function writeOrder(n: number): string {
  if (n <= LARGEST_SHORT_ORDER) return writeSixBits([n]);
  const digits = (count: number): number[] =>
    Array.from({ length: count }, (_, i) => Math.floor(n / 2 ** (6 * (count - 1 - i))) % 64);
  return writeSixBits(
    n <= LARGEST_MEDIUM_ORDER ? [ALL_ONES, ...digits(3)] : [ALL_ONES, ALL_ONES, ...digits(6)],
  );
}

export function writeSixBits(groups: ArrayLike<number>): string {
  return new TextDecoder().decode(new Uint8Array(groups).map((bits) => bits + ZERO));
}

import { InputError } from '../../graph/errors';
import { type Graph, edgesOf } from '../../graph/graph';
import { type Limits, checkSize } from '../../graph/limits';
import { counted, grouped, vertexCount } from '../../graph/wording';
import { readOrder, sixBitsAt, writeOrder, writeSixBits } from './six-bit';

/** How many characters hold the upper triangle of the adjacency matrix. */
export function triangleLength(n: number): number {
  return Math.ceil((n * (n - 1)) / 12);
}

/** The edges of the graph being decoded, two entries each. Reused, as graphs come by the million. */
let ends = new Int32Array(256);

/** Short lists are cut from a block that they share, since a buffer of its own costs more than decoding a tiny graph. */
const BLOCK_BYTES = 8192;
let block = new ArrayBuffer(0);
let blockUsed = 0;

function allocate(length: number): Int32Array {
  const bytes = 4 * length;
  if (bytes === 0 || bytes > BLOCK_BYTES / 8) return new Int32Array(length);
  if (blockUsed + bytes > block.byteLength) [block, blockUsed] = [new ArrayBuffer(BLOCK_BYTES), 0];
  blockUsed += bytes;
  return new Int32Array(block, blockUsed - bytes, length);
}

/** One line of graph6, without header or line end. */
export function decodeGraph6(line: string, limits: Limits): Graph {
  const { n, end } = readOrder(line, 0);
  checkSize(limits, n);
  if (line.length !== end + triangleLength(n)) {
    const needed = counted(end + triangleLength(n), 'character');
    throw new InputError(`In graph6, ${vertexCount(n)} take ${needed}, not ${grouped(line.length)}.`);
  }
  // First each degree, then where each list ends, then where it starts.
  const offsets = new Int32Array(n + 1);
  let size = 0;
  let bits = 0;
  let mask = 0;
  for (let v = 1, at = end; v < n; v++) {
    if (size + 2 * v > ends.length) grow(2 * (size + 2 * v));
    for (let u = 0; u < v; u++, mask >>= 1) {
      if (mask === 0) {
        bits = sixBitsAt(line, at++);
        mask = 32;
      }
      if ((bits & mask) === 0) continue;
      offsets[u]++;
      offsets[v]++;
      if (size < 2 * limits.edges) {
        ends[size++] = u;
        ends[size++] = v;
      }
    }
  }
  for (let v = 0; v < n; v++) offsets[v + 1] += offsets[v];
  checkSize(limits, n, offsets[n] / 2);
  const neighbours = allocate(size);
  for (let i = size - 2; i >= 0; i -= 2) {
    neighbours[--offsets[ends[i]]] = ends[i + 1];
    neighbours[--offsets[ends[i + 1]]] = ends[i];
  }
  return { n, m: size / 2, offsets, neighbours };
}

function grow(length: number): void {
  const larger = new Int32Array(length);
  larger.set(ends);
  ends = larger;
}

export function encodeGraph6(graph: Graph): string {
  // The upper triangle, column by column, six bits an entry.
  const groups = new Uint8Array(triangleLength(graph.n));
  for (const [u, v] of edgesOf(graph)) {
    const bit = (v * (v - 1)) / 2 + u;
    groups[Math.floor(bit / 6)] |= 32 >> (bit % 6);
  }
  return writeOrder(graph.n) + writeSixBits(groups);
}

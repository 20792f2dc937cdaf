import { InputError } from '../../graph/errors';
import { type Graph, type Pair, neighboursOf } from '../../graph/graph';
import { type Limits, checkSize } from '../../graph/limits';
import { refuseSize } from '../parsing/builder';
import { readOrder, sixBitsAt, writeOrder, writeSixBits } from './six-bit';

/** How many bits name a vertex. */
function widthOf(n: number): number {
  return n < 2 ? 0 : 32 - Math.clz32(n - 1);
}

/** The edges as the line lists them, with any loops and repeats. */
export function sparse6Edges(line: string, limits: Limits): { n: number; edges: Pair[] } {
  if (line[0] !== ':') throw new InputError('A sparse6 graph starts with ":".');
  const { n, end } = readOrder(line, 1);
  checkSize(limits, n);
  const width = widthOf(n);
  const edges: Pair[] = [];
  let buffer = 0;
  let held = 0;
  let v = 0;
  for (let at = end; at < line.length; at++) {
    buffer = (buffer << 6) | sixBitsAt(line, at);
    // Some writers pad with more ones than they need.
    if (v >= n && line[at] !== '~')
      throw new InputError(`The graph ends before character ${at + 1}, but the line goes on.`);
    for (held += 6; held > width && v < n;) {
      held -= width + 1;
      v += (buffer >> (held + width)) & 1;
      const u = (buffer >> held) & ((1 << width) - 1);
      if (u > v) v = u;
      else if (v < n) edges.push([u, v]);
    }
    if (edges.length > limits.edges) refuseSize(limits, 'edges');
  }
  return { n, edges };
}

export function encodeSparse6(graph: Graph): string {
  const { n } = graph;
  const width = widthOf(n);
  const groups: number[] = [];
  let free = 0;
  const put = (value: number, bits: number): void => {
    for (let bit = bits - 1; bit >= 0; bit--) {
      if (free === 0) {
        groups.push(0);
        free = 6;
      }
      groups[groups.length - 1] |= ((value >> bit) & 1) << --free;
    }
  };
  let current = 0;
  for (let v = 0; v < n; v++) {
    for (const u of neighboursOf(graph, v)) {
      if (u > v) break;
      put(v > current ? 1 : 0, 1);
      if (v > current + 1) put(v << 1, width + 1);
      put(u, width);
      current = v;
    }
  }
  // Here padding of ones alone would read as a loop at the last vertex.
  if (free > width && n === 1 << width && current === n - 2) put(0, 1);
  put(63, free);
  return `:${writeOrder(n)}${writeSixBits(groups)}`;
}

import { lowestBit } from './bits';
import { InputError } from './errors';
import type { Graph } from './graph';
import { BROWSER_LIMITS, tooLargeFor } from './limits';
import { closeGroups, Wavefront } from './wavefront';
import { WorkMeter } from './work-meter';

/** In 16 bits, the distance between vertices of different components. */
export const UNREACHABLE = 0xffff;

/** The distances from one vertex. Where no path leads stands the largest value of the type, which is over n. */
export type DistanceRow = Uint16Array | Uint32Array;

export function distanceRow(n: number): DistanceRow {
  return n < UNREACHABLE ? new Uint16Array(n) : new Uint32Array(n);
}

/**
 * Fills `distance` from the source and `order` with the vertices reached, nearest first.
 * Returns how many were reached.
 */
export function breadthFirst(graph: Graph, source: number, distance: DistanceRow, order: Int32Array): number {
  const { n, offsets, neighbours } = graph;
  if (n > UNREACHABLE && distance.BYTES_PER_ELEMENT < 4) throw new RangeError('The distances need 32 bits');
  distance.fill(-1);
  distance[source] = 0;
  order[0] = source;
  let reached = 1;
  for (let head = 0; head < reached && reached < n; head++) {
    const u = order[head];
    const next = distance[u] + 1;
    for (let i = offsets[u], end = offsets[u + 1]; i < end; i++) {
      const w = neighbours[i];
      if (distance[w] < n) continue;
      distance[w] = next;
      order[reached++] = w;
    }
  }
  return reached;
}

export function distancesFrom(graph: Graph, source: number): DistanceRow {
  const distance = distanceRow(graph.n);
  breadthFirst(graph, source, distance, new Int32Array(graph.n));
  return distance;
}

const matrices = new WeakMap<Graph, Uint16Array>();

/** Whether its distances are found sooner by searching from 32 sources at once. */
function suitsWaves({ n, m }: Graph): boolean {
  return m > 2 * n && n * m > 1_000_000;
}

function* fillBySearches(graph: Graph, matrix: Uint16Array): Generator<undefined, void> {
  const { n, m } = graph;
  const order = new Int32Array(n);
  const meter = new WorkMeter();
  for (let u = 0; u < n; u++) {
    breadthFirst(graph, u, matrix.subarray(u * n, (u + 1) * n), order);
    if (meter.isFull(n + 2 * m)) yield;
  }
}

function writeLayer(
  { layer, size, arrived }: Wavefront,
  rows: number[],
  matrix: Uint16Array,
  distance: number,
): void {
  for (let i = 0; i < size; i++) {
    const v = layer[i];
    for (let bits = arrived[v]; bits !== 0; bits &= bits - 1) matrix[rows[lowestBit(bits)] + v] = distance;
  }
}

function* fillByWaves(graph: Graph, matrix: Uint16Array): Generator<undefined, void> {
  const { n } = graph;
  const wave = new Wavefront(graph);
  const meter = new WorkMeter();
  for (const sources of closeGroups(graph, new Uint8Array(n).fill(1))) {
    const rows = sources.map((u) => u * n);
    for (const row of rows) matrix.fill(UNREACHABLE, row, row + n);
    wave.start(sources);
    for (let distance = 0; wave.size > 0; distance++) {
      writeLayer(wave, rows, matrix, distance);
      if (meter.isFull(8 * wave.size + wave.advance())) yield;
    }
  }
}

/** Works out `distanceMatrix` with pauses, which on a large graph takes seconds. */
export function* measureDistances(graph: Graph): Generator<undefined, Uint16Array> {
  let matrix = matrices.get(graph);
  if (!matrix) {
    const most = BROWSER_LIMITS.vertices;
    if (graph.n > most) throw new InputError(tooLargeFor('A table of all distances', most, graph.n));
    matrix = new Uint16Array(graph.n * graph.n);
    yield* (suitsWaves(graph) ? fillByWaves : fillBySearches)(graph, matrix);
    matrices.set(graph, matrix);
  }
  return matrix;
}

/** d(u, v) at index u·n + v. Computed once for each graph; do not write to it. */
export function distanceMatrix(graph: Graph): Uint16Array {
  const known = matrices.get(graph);
  if (known) return known;
  for (const measuring = measureDistances(graph); ;) {
    const next = measuring.next();
    if (next.done) return next.value;
  }
}

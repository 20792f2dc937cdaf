/** A simple undirected graph on the vertices 0..n-1. Plain data, never mutated, so it crosses to workers as is. */
export interface Graph {
  readonly n: number;
  readonly m: number;
  /** The neighbours of v are `neighbours[offsets[v]]` up to, not including, `neighbours[offsets[v + 1]]`. */
  readonly offsets: Int32Array;
  /** Every adjacency list, each in ascending order. */
  readonly neighbours: Int32Array;
}

/** Two vertices: an edge, or an invisible pair. */
export type Pair = readonly [number, number];

/** Loops are dropped and repeated edges merged. */
export function createGraph(n: number, edges: readonly Pair[]): Graph {
  const offsets = new Int32Array(n + 1);
  for (const [u, v] of edges) {
    if (!(u >= 0 && u < n && v >= 0 && v < n)) throw new RangeError(`Edge ${u}–${v} is outside 0..${n - 1}`);
    offsets[u + 1]++;
    offsets[v + 1]++;
  }
  for (let v = 0; v < n; v++) offsets[v + 1] += offsets[v];
  const next = offsets.slice(0, n);
  const lists = new Int32Array(offsets[n]);
  for (const [u, v] of edges) {
    lists[next[u]++] = v;
    lists[next[v]++] = u;
  }
  let kept = 0;
  for (let v = 0; v < n; v++) {
    const list = lists.subarray(offsets[v], next[v]).sort();
    offsets[v] = kept;
    let previous = -1;
    for (const w of list) {
      if (w !== v && w !== previous) lists[kept++] = w;
      previous = w;
    }
  }
  offsets[n] = kept;
  return { n, m: kept / 2, offsets, neighbours: lists.slice(0, kept) };
}

export function verticesOf(graph: Graph): number[] {
  return Array.from({ length: graph.n }, (_, v) => v);
}

export function neighboursOf(graph: Graph, v: number): Int32Array {
  return graph.neighbours.subarray(graph.offsets[v], graph.offsets[v + 1]);
}

export function degree(graph: Graph, v: number): number {
  return graph.offsets[v + 1] - graph.offsets[v];
}

/** One number for two vertices, in either order. */
export const pairKey = ({ n }: Graph, u: number, v: number): number => Math.min(u, v) * n + Math.max(u, v);

export function hasEdge({ offsets, neighbours }: Graph, u: number, v: number): boolean {
  let low = offsets[u];
  let high = offsets[u + 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (neighbours[middle] === v) return true;
    if (neighbours[middle] < v) low = middle + 1;
    else high = middle;
  }
  return false;
}

/** Each edge once, as [u, v] with u < v, in ascending order. */
export function edgesOf(graph: Graph): Pair[] {
  const edges: Pair[] = [];
  for (let u = 0; u < graph.n; u++) for (const v of neighboursOf(graph, u)) if (u < v) edges.push([u, v]);
  return edges;
}

/** Where each vertex last stood in a subgraph. It is never cleared, so a small part of a large graph costs little. */
let places = new Int32Array(0);

/** Vertex i of the result is `vertices[i]`. */
export function inducedSubgraph(graph: Graph, vertices: readonly number[]): Graph {
  const edges: Pair[] = [];
  if (places.length < graph.n) places = new Int32Array(graph.n);
  vertices.forEach((v, i) => (places[v] = i));
  vertices.forEach((v, i) => {
    for (const w of neighboursOf(graph, v))
      if (places[w] > i && vertices[places[w]] === w) edges.push([i, places[w]]);
  });
  return createGraph(vertices.length, edges);
}

export function sameGraph(a: Graph, b: Graph): boolean {
  if (a === b) return true;
  return (
    a.n === b.n &&
    a.m === b.m &&
    a.offsets.every((offset, v) => offset === b.offsets[v]) &&
    a.neighbours.every((w, i) => w === b.neighbours[i])
  );
}

/** One byte a vertex: 1 for the members of the set. */
export function membership(n: number, set: Iterable<number>): Uint8Array {
  const flags = new Uint8Array(n);
  for (const v of set) flags[v] = 1;
  return flags;
}

/** The inverse of `membership`. */
export function members(flags: ArrayLike<number>): number[] {
  const set: number[] = [];
  for (let v = 0; v < flags.length; v++) if (flags[v]) set.push(v);
  return set;
}

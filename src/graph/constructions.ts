import { createGraph, edgesOf, hasEdge, verticesOf, type Graph, type Pair } from './graph';

export function pathGraph(n: number): Graph {
  return createGraph(
    n,
    Array.from({ length: Math.max(0, n - 1) }, (_, v): Pair => [v, v + 1]),
  );
}

export function cycleGraph(n: number): Graph {
  return createGraph(
    n,
    Array.from({ length: n }, (_, v): Pair => [v, (v + 1) % n]),
  );
}

/** Joins u < v wherever the rule says so. */
export function graphWhere(n: number, joined: (u: number, v: number) => boolean): Graph {
  const edges: Pair[] = [];
  for (let u = 0; u < n; u++) for (let v = u + 1; v < n; v++) if (joined(u, v)) edges.push([u, v]);
  return createGraph(n, edges);
}

export function completeGraph(n: number): Graph {
  return graphWhere(n, () => true);
}

/** Vertex 0 is the centre. */
export function starGraph(n: number): Graph {
  return bipartiteGraph(1, n - 1);
}

/** Each of the first `top` vertices is joined to each of the others. */
export function bipartiteGraph(top: number, bottom: number): Graph {
  const edges = Array.from({ length: top * bottom }, (_, i): Pair => [i % top, top + Math.floor(i / top)]);
  return createGraph(top + bottom, edges);
}

export function complement(graph: Graph): Graph {
  return graphWhere(graph.n, (u, v) => !hasEdge(graph, u, v));
}

/** Vertex n + v is the shadow of v, and 2n is the apex. */
export function mycielskian(graph: Graph): Graph {
  const { n } = graph;
  const edges = edgesOf(graph).flatMap(([u, v]): Pair[] => [
    [u, v],
    [u, n + v],
    [n + u, v],
  ]);
  return createGraph(2 * n + 1, edges.concat(verticesOf(graph).map((v) => [n + v, 2 * n])));
}

/** Vertex i stands for edge i of `edgesOf`. */
export function lineGraph(graph: Graph): Graph {
  const earlier = verticesOf(graph).map((): number[] => []);
  const edges: Pair[] = [];
  edgesOf(graph).forEach((ends, i) => {
    for (const end of ends) {
      for (const j of earlier[end]) edges.push([j, i]);
      earlier[end].push(i);
    }
  });
  return createGraph(graph.m, edges);
}

export type ProductKind = 'cartesian' | 'strong';

export interface Size {
  readonly n: number;
  readonly m: number;
}

export function productSize(a: Size, b: Size, kind: ProductKind): Size {
  return { n: a.n * b.n, m: a.n * b.m + a.m * b.n + (kind === 'strong' ? 2 * a.m * b.m : 0) };
}

/** Vertex i·b.n + j stands for (i, j): one copy of b for each vertex of a. */
export function product(a: Graph, b: Graph, kind: ProductKind): Graph {
  const at = (i: number, j: number): number => i * b.n + j;
  const inner = edgesOf(b);
  const edges: Pair[] = [];
  for (let i = 0; i < a.n; i++) for (const [j, k] of inner) edges.push([at(i, j), at(i, k)]);
  for (const [h, i] of edgesOf(a)) {
    for (let j = 0; j < b.n; j++) edges.push([at(h, j), at(i, j)]);
    if (kind === 'strong') for (const [j, k] of inner) edges.push([at(h, j), at(i, k)], [at(h, k), at(i, j)]);
  }
  return createGraph(a.n * b.n, edges);
}

/** The small graphs that larger ones are built from, each with its size so that it can be refused unbuilt. */
export const FACTORS = {
  path: { least: 1, build: pathGraph, size: (n: number): Size => ({ n, m: n - 1 }) },
  cycle: { least: 3, build: cycleGraph, size: (n: number): Size => ({ n, m: n }) },
  complete: {
    least: 1,
    build: completeGraph,
    size: (n: number): Size => ({ n, m: (n * (n - 1)) / 2 }),
  },
};

export type FactorName = keyof typeof FACTORS;

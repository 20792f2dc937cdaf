import { degree, hasEdge, members, neighboursOf, verticesOf, type Graph } from './graph';

/** The vertices of each connected component, in breadth-first order from its smallest vertex. */
export function components(graph: Graph): number[][] {
  const seen = new Uint8Array(graph.n);
  const found: number[][] = [];
  for (let root = 0; root < graph.n; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    const component = [root];
    for (const u of component) {
      for (const w of neighboursOf(graph, u)) {
        if (!seen[w]) component.push(w);
        seen[w] = 1;
      }
    }
    found.push(component);
  }
  return found;
}

/** The vertices whose removal splits their component, by depth-first low points. */
export function cutVertices({ n, offsets, neighbours }: Graph): number[] {
  const depth = new Int32Array(n).fill(-1);
  const low = new Int32Array(n);
  const next = offsets.slice(0, n);
  const branches = new Int32Array(n); // subtrees that reach the rest only through this vertex
  for (let root = 0; root < n; root++) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    const stack = [root];
    while (stack.length > 0) {
      const u = stack[stack.length - 1];
      if (next[u] < offsets[u + 1]) {
        const w = neighbours[next[u]++];
        if (depth[w] >= 0) low[u] = Math.min(low[u], depth[w]);
        else depth[w] = low[w] = stack.push(w) - 1;
      } else if (stack.pop() !== root) {
        const parent = stack[stack.length - 1];
        low[parent] = Math.min(low[parent], low[u]);
        if (low[u] >= depth[parent]) branches[parent]++;
      }
    }
  }
  return members(branches.map((count, v) => Number(count > (depth[v] === 0 ? 1 : 0))));
}

/** The vertices whose neighbours form a clique. No shortest path runs through one. */
export function simplicialVertices(graph: Graph): number[] {
  const simplicial = new Uint8Array(graph.n);
  for (let v = 0; v < graph.n; v++) {
    const around = neighboursOf(graph, v);
    if (simplicial[v] || around.some((a) => degree(graph, a) < around.length)) continue;
    if (!around.every((a, i) => around.subarray(i + 1).every((b) => hasEdge(graph, a, b)))) continue;
    simplicial[v] = 1;
    for (const twin of around) if (degree(graph, twin) === around.length) simplicial[twin] = 1;
  }
  return members(simplicial);
}

/** The largest clique found within a fixed amount of work. */
export function findClique(graph: Graph, budget = 400_000): number[] {
  let best: number[] = [];
  let work = 0;
  const grow = (clique: number[], candidates: number[]): void => {
    if (clique.length > best.length) best = clique;
    for (let i = 0; clique.length + candidates.length - i > best.length; i++) {
      if (i > 0 && work > budget) return;
      const v = candidates[i];
      work += candidates.length - i;
      grow(
        [...clique, v],
        candidates.filter((w, j) => j > i && hasEdge(graph, v, w)),
      );
    }
  };
  grow(
    [],
    verticesOf(graph).sort((a, b) => degree(graph, b) - degree(graph, a)),
  );
  return best.sort((a, b) => a - b);
}

/** A vertex of largest degree, in a graph that is not empty. */
export function hubOf(graph: Graph): number {
  return verticesOf(graph).reduce((a, b) => (degree(graph, b) > degree(graph, a) ? b : a));
}

/** The sum of the squared degrees, which counts the walks of two edges. */
export function cornersOf(graph: Graph): number {
  return verticesOf(graph).reduce((sum, v) => sum + degree(graph, v) * degree(graph, v), 0);
}

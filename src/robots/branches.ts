// What cut vertices do to three or more robots. A robot on one would hide those on one side from those on another,
// so one branch keeps all the robots but one for ever, or else no robot can ever step on it.
import { membership, type Graph } from '../graph/graph';
import { vertexCount } from '../graph/wording';
import type { Bound } from '../visibility/bound';
import type { Position } from './plan';

interface Descent {
  /** The root's component, in depth-first order. */
  readonly order: number[];
  readonly parent: Int32Array;
  /** 1 where the subtree reaches the rest only through its parent. */
  readonly hangs: Uint8Array;
}

function descend({ n, offsets, neighbours }: Graph, root: number): Descent {
  const [depth, low, parent] = [new Int32Array(n).fill(-1), new Int32Array(n), new Int32Array(n).fill(-1)];
  const [next, hangs, order] = [offsets.slice(), new Uint8Array(n), [root]];
  depth[root] = 0;
  for (let u = root; u >= 0;) {
    if (next[u] < offsets[u + 1]) {
      const w = neighbours[next[u]++];
      if (depth[w] >= 0) low[u] = Math.min(low[u], depth[w]);
      else {
        depth[w] = low[w] = depth[u] + 1;
        parent[w] = u;
        order.push((u = w));
      }
      continue;
    }
    if (u !== root) {
      low[parent[u]] = Math.min(low[parent[u]], low[u]);
      hangs[u] = Number(low[u] >= depth[parent[u]]);
    }
    u = parent[u];
  }
  return { order, parent, hangs };
}

/** No patrol of a connected graph has more robots than its largest block has vertices. */
export function blockBound(graph: Graph): Bound {
  const { order, parent, hangs } = descend(graph, 0);
  const blockOf: number[][] = [[0]];
  for (const v of order.slice(1)) (blockOf[v] = hangs[v] ? [parent[v]] : blockOf[parent[v]]).push(v);
  const counted = blockOf.reduce((a, b) => (b.length > a.length ? b : a));
  const reason =
    counted.length === graph.n
      ? 'There are no more robots than vertices.'
      : `A robot on a cut vertex would hide those on one side from those on another, so of three or more robots only one at a time can go beyond it. That leaves one robot for each vertex of one block, and the largest block has ${vertexCount(counted.length)}.`;
  return { value: counted.length, kind: 'blocks', counted, reason };
}

/** A cut vertex that keeps slides from leading from one valid position to another in the same component. */
export function bottleneck(graph: Graph, from: Position, to: Position): Bound | undefined {
  const k = from.length;
  if (k < 3) return undefined;
  const { order, parent, hangs } = descend(graph, from[0]);
  /** For each vertex, how many robots are in each of its branches; the one towards the root comes last. */
  const [before, after] = [from, to].map((position) => {
    const own = membership(graph.n, position);
    const below = Int32Array.from(own);
    const branches: number[][] = [];
    for (const v of order.slice(1).reverse()) {
      below[parent[v]] += below[v];
      if (hangs[v]) (branches[parent[v]] ??= []).push(below[v]);
    }
    return branches.map((counts, v) => [...counts, counts.reduce((rest, count) => rest - count, k - own[v])]);
  });
  const home = (counts: number[]): number => counts.findIndex((count) => count >= k - 1);
  const cut = order.find(
    (v) =>
      before[v] &&
      (home(before[v]) < 0 ? String(before[v]) !== String(after[v]) : home(before[v]) !== home(after[v])),
  );
  if (cut === undefined) return undefined;
  return {
    value: k,
    kind: 'bottleneck',
    marked: [cut],
    reason: `A robot would have to pass the cut vertex {${cut}} while others stand on two sides of it, and it would hide them from each other.`,
  };
}

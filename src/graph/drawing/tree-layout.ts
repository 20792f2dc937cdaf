import { SPACING, type Point } from '../diagram';
import { distancesFrom } from '../distances';
import { neighboursOf, type Graph } from '../graph';
import { components } from '../structure';
import { polar, ringRadius } from './shapes';

/** The middle of a long shortest path: in a tree, its centre. */
function centreOf(graph: Graph, component: readonly number[]): number {
  const fromEnd = distancesFrom(graph, component[component.length - 1]);
  const otherEnd = component.reduce((a, b) => (fromEnd[b] > fromEnd[a] ? b : a));
  const fromOtherEnd = distancesFrom(graph, otherEnd);
  const reach = (v: number): number => Math.max(fromEnd[v], fromOtherEnd[v]);
  return component.reduce((a, b) => (reach(b) < reach(a) ? b : a));
}

/** A breadth-first forest in which every leaf has a column of its own and each parent sits over its leaves. */
function arrange(graph: Graph, root?: number): { column: number[]; depth: number[]; columns: number } {
  const parent = new Array<number>(graph.n).fill(-1);
  const depth = new Array<number>(graph.n).fill(-1);
  const width = new Array<number>(graph.n).fill(0);
  const nextFree = new Array<number>(graph.n).fill(0);
  const column = new Array<number>(graph.n).fill(0);
  let columns = 0;
  for (const component of components(graph)) {
    const order = [root ?? centreOf(graph, component)];
    depth[order[0]] = 0;
    for (const u of order) {
      for (const w of neighboursOf(graph, u)) {
        if (depth[w] >= 0) continue;
        [parent[w], depth[w]] = [u, depth[u] + 1];
        order.push(w);
      }
    }
    for (const v of order.toReversed()) {
      width[v] ||= 1;
      if (parent[v] >= 0) width[parent[v]] += width[v];
    }
    for (const v of order) {
      nextFree[v] = parent[v] < 0 ? columns : nextFree[parent[v]];
      column[v] = nextFree[v] + (width[v] - 1) / 2;
      if (parent[v] < 0) columns += width[v];
      else nextFree[parent[v]] += width[v];
    }
  }
  return { column, depth, columns };
}

/** Top down. Give a root only for a connected graph; otherwise each component hangs from its centre. */
export function treeLayout(graph: Graph, root?: number): Point[] {
  const { column, depth, columns } = arrange(graph, root);
  const level = SPACING * Math.max(1, (0.35 * columns) / Math.max(1, ...depth));
  return column.map((x, v) => ({ x: x * SPACING, y: depth[v] * level }));
}

/** Outwards from the root of a connected graph. */
export function radialLayout(graph: Graph, root: number): Point[] {
  const { column, depth, columns } = arrange(graph, root);
  const inner = ringRadius(Math.max(2, columns)) - SPACING;
  return column.map((x, v) => polar(v === root ? 0 : inner + depth[v] * SPACING, x / columns));
}

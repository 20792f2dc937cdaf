import { boundingBox, SPACING, type Point } from '../diagram';
import { distancesFrom } from '../distances';
import { neighboursOf, type Graph } from '../graph';
import { components } from '../structure';
import { polar, ringRadius, SCREEN_SHAPE } from './shapes';

/** The middle of a long shortest path: in a tree, its centre. */
function centreOf(graph: Graph, component: readonly number[]): number {
  const fromEnd = distancesFrom(graph, component[component.length - 1]);
  const otherEnd = component.reduce((a, b) => (fromEnd[b] > fromEnd[a] ? b : a));
  const fromOtherEnd = distancesFrom(graph, otherEnd);
  const reach = (v: number): number => Math.max(fromEnd[v], fromOtherEnd[v]);
  return component.reduce((a, b) => (reach(b) < reach(a) ? b : a));
}

interface Forest {
  /** Parents before their children. */
  readonly order: readonly number[];
  readonly roots: readonly number[];
  readonly children: readonly (readonly number[])[];
  readonly depth: readonly number[];
}

function breadthFirstForest(graph: Graph, root?: number): Forest {
  const roots = components(graph).map((component) => root ?? centreOf(graph, component));
  const children = Array.from({ length: graph.n }, (): number[] => []);
  const depth = new Array<number>(graph.n).fill(-1);
  for (const v of roots) depth[v] = 0;
  const order = [...roots];
  for (const u of order) {
    for (const w of neighboursOf(graph, u)) {
      if (depth[w] >= 0) continue;
      depth[w] = depth[u] + 1;
      children[u].push(w);
      order.push(w);
    }
  }
  return { order, roots, children, depth };
}

/** The leftmost and the rightmost column of a subtree on each level, counted from its root. */
type Outline = (readonly [left: number, right: number])[];

/** Each vertex's column. Subtrees stand as close as their outlines allow, and a parent midway over its children. */
function tidyColumns({ order, roots, children }: Forest): number[] {
  const column = new Array<number>(order.length).fill(0);
  const outlines = new Map<number, Outline>();
  const join = (siblings: readonly number[]): Outline => {
    const joined: Outline = [];
    for (const v of siblings) {
      const own = outlines.get(v) ?? [];
      outlines.delete(v);
      const shift = own
        .slice(0, joined.length)
        .reduce((most, [left], i) => Math.max(most, joined[i][1] + 1 - left), 0);
      own.forEach(([left, right], i) => (joined[i] = [joined[i]?.[0] ?? left + shift, right + shift]));
      column[v] = shift;
    }
    const middle = (column[siblings.at(-1) ?? -1] ?? 0) / 2;
    for (const v of siblings) column[v] -= middle;
    return joined.map(([left, right]) => [left - middle, right - middle]);
  };
  for (const v of order.toReversed()) outlines.set(v, [[0, 0], ...join(children[v])]);
  join(roots);
  for (const u of order) for (const v of children[u]) column[v] += column[u];
  return column;
}

/** Past this many columns, a tree that is wide rather than deep is drawn round its root. */
const MOST_COLUMNS = 36;

/** Top down. Give a root only for a connected graph; otherwise each component hangs from its centre. */
export function treeLayout(graph: Graph, root?: number): Point[] {
  const forest = breadthFirstForest(graph, root);
  const column = tidyColumns(forest);
  const { left, right, bottom } = boundingBox(column.map((x, v) => ({ x, y: forest.depth[v] })));
  const [columns, levels] = [right - left, Math.max(1, bottom)];
  if (columns > Math.max(MOST_COLUMNS, 4 * levels) && forest.roots.length === 1)
    return radialLayout(graph, forest.roots[0]);
  const level = SPACING * Math.max(1, (0.7 * columns) / SCREEN_SHAPE / levels);
  return column.map((x, v) => ({ x: x * SPACING, y: forest.depth[v] * level }));
}

/** Outwards from the root of a connected graph. Every leaf has an equal slice of the circle. */
export function radialLayout(graph: Graph, root: number): Point[] {
  const { order, children, depth } = breadthFirstForest(graph, root);
  const leaves = new Array<number>(graph.n).fill(1);
  for (const v of order.toReversed()) leaves[v] = children[v].reduce((sum, w) => sum + leaves[w], 0) || 1;
  const first = new Array<number>(graph.n).fill(0);
  for (const u of order) children[u].reduce((free, v) => (first[v] = free) + leaves[v], first[u]);
  const turn = (v: number): number => (first[v] + (leaves[v] - 1) / 2) / leaves[root];
  // Each level is as far out as its two closest vertices need, and levels are spread evenly below that.
  const needs = new Array<number>(depth[order[graph.n - 1]] + 1).fill(0);
  order.forEach((v, i) => {
    const before = order[i - 1];
    if (depth[before] === depth[v])
      needs[depth[v]] = Math.max(needs[depth[v]], ringRadius(1 / (turn(v) - turn(before))));
  });
  const radii = [...needs];
  for (let level = 1; level < radii.length; level++)
    radii[level] = Math.max(needs[level], radii[level - 1] + SPACING);
  for (let level = radii.length - 1, slope = 0; level > 0; level--) {
    slope = Math.max(slope, needs[level] / level);
    radii[level] = Math.max(radii[level], slope * level);
  }
  return depth.map((level, v) => polar(radii[level], turn(v)));
}

import { SPACING, type Diagram, type LabelledGraph, type Point } from '../diagram';
import type { Graph } from '../graph';
import { components } from '../structure';
import { forceLayout } from './force-layout';
import { lattice, roomyRing } from './shapes';
import { scaled, typicalGap } from './spacing';
import { treeLayout } from './tree-layout';

export const LAYOUTS = {
  force: forceLayout,
  circle: ({ n }: Graph): Point[] => roomyRing(n),
  tree: (graph: Graph): Point[] => treeLayout(graph),
  grid: ({ n }: Graph): Point[] => lattice(n, Math.ceil(Math.sqrt(n))),
};

export type LayoutName = keyof typeof LAYOUTS;

/** For a graph that comes without a drawing. */
export function naturalLayout(graph: Graph): Point[] {
  const { n, m } = graph;
  if (m >= 0.4 * n * (n - 1) && n > 2) return roomyRing(n);
  return n <= 40 && m === n - components(graph).length && m > 0 ? treeLayout(graph) : forceLayout(graph);
}

/** Keeps a file's positions, scaled if its units are far from ours; lays the graph out when it has none. */
export function toDiagram({ graph, labels, positions }: LabelledGraph): Diagram {
  const spacing = positions ? typicalGap(positions) : 0;
  if (!positions || !(spacing > 1e-9 && spacing < 1e12))
    return { graph, labels, positions: naturalLayout(graph) };
  const fits = spacing >= 0.55 * SPACING && spacing <= 3 * SPACING;
  return { graph, labels, positions: fits ? positions : scaled(positions, SPACING / spacing) };
}

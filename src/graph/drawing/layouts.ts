import { FARTHEST, SPACING, type Diagram, type LabelledGraph, type Point } from '../diagram';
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
export function toDiagram({ graph, labels, positions, ground }: LabelledGraph): Diagram {
  if (positions && ground) return { graph, labels, positions, ground };
  const spacing = positions ? typicalGap(positions) : 0;
  const fits = spacing >= 0.55 * SPACING && spacing <= 3 * SPACING;
  const kept = positions && (fits ? positions : scaled(positions, SPACING / spacing));
  const usable = spacing > 0 && kept?.every(({ x, y }) => Math.abs(x) + Math.abs(y) < FARTHEST / 10);
  return { graph, labels, positions: kept && usable ? kept : naturalLayout(graph) };
}

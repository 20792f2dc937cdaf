// What a change of the set or the drawing does to the rest of a document.
import type { Diagram } from '../graph/diagram';
import { sameGraph } from '../graph/graph';
import type { GraphDocument } from './graph-document';

export function toggled(set: readonly number[], v: number): number[] {
  return set.includes(v) ? set.filter((w) => w !== v) : [...set, v].sort((a, b) => a - b);
}

export const chosenLabels = ({ set, labels }: GraphDocument): string[] => set.map((v) => labels[v]);

/** Whether a label now stands at another vertex number. */
function movesLabels(before: readonly string[], after: readonly string[]): boolean {
  const known = new Set(before);
  return after.some((label, v) => label !== before[v] && known.has(label));
}

export interface Redrawing {
  /** The document's new name. */
  readonly name?: string;
  readonly alsoChosen?: readonly string[];
}

/** Chosen vertices stay chosen, and a changed graph no longer belongs to its family. */
export function redrawn(
  before: GraphDocument,
  { graph, labels, positions, ground }: Diagram,
  { name = before.family === null ? before.name : `${before.name} (edited)`, alsoChosen = [] }: Redrawing,
): Partial<GraphDocument> {
  if (graph === before.graph || (sameGraph(graph, before.graph) && !movesLabels(before.labels, labels)))
    return { labels, positions, ground };
  const chosen = new Set([...chosenLabels(before), ...alsoChosen]);
  const set = [...labels.keys()].filter((v) => chosen.has(labels[v]));
  const aimedAt = new Set(before.robots?.goal.map((v) => before.labels[v]));
  const goal = [...labels.keys()].filter((v) => aimedAt.has(labels[v]));
  const robots = before.robots && { ...before.robots, goal, slides: [], plan: undefined, earlier: undefined };
  return { graph, labels, positions, ground, set, name, family: null, claims: undefined, robots };
}

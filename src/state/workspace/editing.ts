// The user's changes to the document on screen.
import type { GraphDocument, SolverSettings } from '../../documents/graph-document';
import type { Diagram } from '../../graph/diagram';
import { sameGraph } from '../../graph/graph';
import { BROWSER_LIMITS, checkSize } from '../../graph/limits';
import { reask } from '../../robots/setup';
import type { Variant } from '../../visibility/variants';
import { redone, undone } from '../history';
import { current, currentDocument } from './current';
import type { Manner } from './workspace';

export const undo = (): void => current().travel(undone);
export const redo = (): void => current().travel(redone);

/** Robots start on the set, so their plan and moves are put aside with it. */
export function chooseSet(set: readonly number[], workspace = current(), manner?: Manner): void {
  const { set: before, robots } = workspace.document;
  if (String(set) !== String(before))
    workspace.change({ set, ...(robots && { robots: reask(before, robots, set) }) }, manner);
}

export function toggled(set: readonly number[], v: number): number[] {
  return set.includes(v) ? set.filter((w) => w !== v) : [...set, v].sort((a, b) => a - b);
}

export function chooseVariant(variant: Variant): void {
  if (variant !== currentDocument().variant) current().change({ variant });
}

export const chosenLabels = ({ set, labels }: GraphDocument): string[] => set.map((v) => labels[v]);

/** Whether a label now stands at another vertex number. */
function movesLabels(before: readonly string[], after: readonly string[]): boolean {
  const known = new Set(before);
  return after.some((label, v) => label !== before[v] && known.has(label));
}

/** Replaces the diagram. Chosen vertices stay chosen, and a changed graph no longer belongs to its family. */
export function editDiagram(
  edit: (diagram: Diagram) => Diagram,
  manner: Manner & { name?: string; alsoChosen?: readonly string[] } = {},
): void {
  const { document: before, change } = current();
  const after = edit(before);
  if (after === before) return;
  const { graph, labels, positions, ground } = after;
  checkSize(BROWSER_LIMITS, graph.n, graph.m);
  if (graph === before.graph || (sameGraph(graph, before.graph) && !movesLabels(before.labels, labels)))
    return change({ labels, positions, ground }, manner);
  const chosen = new Set([...chosenLabels(before), ...(manner.alsoChosen ?? [])]);
  const set = [...labels.keys()].filter((v) => chosen.has(labels[v]));
  const name = manner.name ?? (before.family === null ? before.name : `${before.name} (edited)`);
  const aimedAt = new Set(before.robots?.goal.map((v) => before.labels[v]));
  const goal = [...labels.keys()].filter((v) => aimedAt.has(labels[v]));
  const robots = before.robots && { ...before.robots, goal, slides: [], plan: undefined, earlier: undefined };
  change({ graph, labels, positions, ground, set, name, family: null, claims: undefined, robots }, manner);
}

export function changeSolver(changes: Partial<SolverSettings>): void {
  const solver = { ...currentDocument().solver, ...changes };
  current().amend((document) => ({ ...document, solver }));
}

// The user's changes to the document on screen.
import { redrawn, type Redrawing } from '../../documents/edits';
import type { SolverSettings } from '../../documents/graph-document';
import type { Diagram } from '../../graph/diagram';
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

export function chooseVariant(variant: Variant): void {
  if (variant !== currentDocument().variant) current().change({ variant });
}

export function editDiagram(edit: (diagram: Diagram) => Diagram, manner: Manner & Redrawing = {}): void {
  const { document, change } = current();
  const diagram = edit(document);
  if (diagram === document) return;
  checkSize(BROWSER_LIMITS, diagram.graph.n, diagram.graph.m);
  change(redrawn(document, diagram, manner), manner);
}

export function changeSolver(changes: Partial<SolverSettings>): void {
  const solver = { ...currentDocument().solver, ...changes };
  current().amend((document) => ({ ...document, solver }));
}

// The user's changes to the document on screen.
import { redrawn, type Redrawing } from '../../documents/edits';
import type { SolverSettings } from '../../documents/graph-document';
import type { Diagram } from '../../graph/diagram';
import { inTourOrder } from '../../graph/drawing/arranging';
import { verticesOf } from '../../graph/graph';
import { BROWSER_LIMITS, checkSize } from '../../graph/limits';
import { addPiece } from '../../graph/pieces';
import { reask } from '../../robots/setup';
import type { Variant } from '../../visibility/variants';
import { dismissOnEdit } from '../app/notices';
import { redone, undone } from '../history';
import { current, currentDocument } from './current';
import { focusOn } from './focus';
import type { Manner } from './workspace';

export function undo(): void {
  dismissOnEdit();
  current().travel(undone);
}

export function redo(): void {
  dismissOnEdit();
  current().travel(redone);
}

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
  dismissOnEdit();
  const diagram = edit(document);
  if (diagram === document) return;
  checkSize(BROWSER_LIMITS, diagram.graph.n, diagram.graph.m);
  change(redrawn(document, diagram, manner), manner);
}

export function changeSolver(changes: Partial<SolverSettings>): void {
  const solver = { ...currentDocument().solver, ...changes };
  current().amend((document) => ({ ...document, solver }));
}

/** Adds the piece beside the drawing, and selects it. */
export function addToDiagram(piece: Diagram): void {
  const before = currentDocument().graph.n;
  editDiagram((diagram) => addPiece(diagram, piece), { refit: true });
  const { graph, positions } = currentDocument();
  focusOn({ tool: 'move', selected: inTourOrder(verticesOf(graph).slice(before), positions) });
}

/** Notes how things stand. What it returns takes back all edits since then, and leaves nothing to redo them by. */
export function checkpoint(): () => void {
  const workspace = current();
  const { history } = workspace.store.getState();
  return () => workspace.travel(() => history);
}

// The current document and its undo history. Every change to it goes through here.
import { useMemo } from 'react';
import { create } from 'zustand';
import { createDocument, type GraphDocument, type SolverSettings } from '../documents/graph-document';
import type { Diagram } from '../graph/diagram';
import { drawFamily } from '../graph/families/registry';
import { sameGraph } from '../graph/graph';
import { BROWSER_LIMITS, checkSize } from '../graph/limits';
import type { Variant } from '../visibility/variants';
import { recorded, redone, rewritten, startHistory, undone, type History } from './history';

/** A document with its place in the library. */
export interface Sheet {
  readonly id: string;
  readonly document: GraphDocument;
  /** Generated, and neither touched nor worked on, so it leaves the library when another graph is opened. */
  readonly disposable: boolean;
  /** Changes whenever the drawing is new enough for the view to be fitted again. */
  readonly drawing: number;
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** The id of the sheet that a deck's scene is shown on. It never enters the library. */
export const LENT_ID = 'scene';

let drawings = 0;

function firstSheet(): Sheet {
  const member = drawFamily('grid:5,5', BROWSER_LIMITS);
  const document = { ...createDocument(member.name, member, member.spec), set: [1, 10, 12, 14, 23] };
  return { id: newId(), document, disposable: true, drawing: drawings };
}

export const useWorkspace = create<History<Sheet>>(() => startHistory(firstSheet()));

export const currentSheet = (): Sheet => useWorkspace.getState().present;
export const currentDocument = (): GraphDocument => currentSheet().document;
export const useDocument = (): GraphDocument => useWorkspace((history) => history.present.document);

/** The document's drawing, which stays the same object while only its set or settings change. */
export function useDiagram(): Diagram {
  const { graph, labels, positions, ground } = useDocument();
  return useMemo(() => ({ graph, labels, positions, ground }), [graph, labels, positions, ground]);
}

export const undo = (): void => useWorkspace.setState(undone);
export const redo = (): void => useWorkspace.setState(redone);

interface Manner {
  /** Fit the view to the result. */
  readonly refit?: boolean;
  /** Consecutive changes with the same name are one undo step. */
  readonly gesture?: string;
}

/** Undo keeps this many vertices and edges of drawings that are gone, which is under 200 MB. */
const MOST_REMEMBERED = 2_000_000;

function remember(history: History<Sheet>, sheet: Sheet): History<Sheet> {
  return recorded(history, sheet, ({ document: old }, { document: next }) =>
    old.graph === next.graph && old.positions === next.positions
      ? 0
      : (old.graph.n + old.graph.m) / MOST_REMEMBERED,
  );
}

let lastGesture: { readonly name?: string; readonly sheet: Sheet } | undefined;

function change(changes: Partial<GraphDocument>, { refit, gesture }: Manner = {}): void {
  const before = currentSheet();
  const document = { ...before.document, ...changes };
  const sheet = { ...before, document, disposable: false, drawing: refit ? ++drawings : before.drawing };
  const continues = gesture !== undefined && lastGesture?.name === gesture && lastGesture.sheet === before;
  lastGesture = { name: gesture, sheet };
  useWorkspace.setState((history) => (continues ? { present: sheet } : remember(history, sheet)));
}

/** Robots start on the set, so their moves do not outlast it. A planned patrol has a start of its own. */
export function chooseSet(set: readonly number[]): void {
  const { set: before, robots } = currentDocument();
  if (String(set) === String(before)) return;
  const plan = robots?.question === 'patrol' ? robots.plan : undefined;
  change({ set, ...(robots && { robots: { ...robots, slides: [], plan } }) });
}

export const changeRobots = (robots: GraphDocument['robots']): void => change({ robots });

export function toggled(set: readonly number[], v: number): number[] {
  return set.includes(v) ? set.filter((w) => w !== v) : [...set, v].sort((a, b) => a - b);
}

export function chooseVariant(variant: Variant): void {
  if (variant !== currentDocument().variant) change({ variant });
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
  const before = currentDocument();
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
  const robots = before.robots && { ...before.robots, goal, slides: [], plan: undefined };
  change({ graph, labels, positions, ground, set, name, family: null, claims: undefined, robots }, manner);
}

/** Shows another document, as one undo step. Work on the present one stays in the library. */
export function openDocument(document: GraphDocument, { id, disposable = false }: Partial<Sheet> = {}): void {
  const sheet = {
    id: id ?? newId(),
    document,
    disposable,
    drawing: ++drawings,
  };
  useWorkspace.setState((history) => remember(history, sheet));
}

/** Opens a bare graph with the variant and solver settings that are in use. */
export function openDiagram(
  name: string,
  diagram: Diagram,
  family: string | null = null,
  disposable = false,
): void {
  const { variant, solver } = currentDocument();
  openDocument(
    { ...createDocument(name, diagram, family), variant, solver: { ...solver, stepLimit: undefined } },
    { disposable },
  );
}

/** Changes one document throughout the history: for names, settings and ids, which undo leaves alone. */
export function amendSheet(id: string, amend: (sheet: Sheet) => Sheet): void {
  useWorkspace.setState((history) => rewritten(history, (sheet) => (sheet.id === id ? amend(sheet) : sheet)));
}

/** A graph that an algorithm has run on stays in the library, even though nothing in it has changed. */
export function keepSheet(): void {
  const { id, disposable } = currentSheet();
  if (disposable) amendSheet(id, (sheet) => ({ ...sheet, disposable: false }));
}

export function renameSheet(id: string, name: string): void {
  amendSheet(id, (sheet) => ({ ...sheet, disposable: false, document: { ...sheet.document, name } }));
}

export function changeSolver(changes: Partial<SolverSettings>): void {
  const solver = { ...currentDocument().solver, ...changes };
  amendSheet(currentSheet().id, (sheet) => ({ ...sheet, document: { ...sheet.document, solver } }));
}

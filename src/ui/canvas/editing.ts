// The editor's commands, shared by gestures, buttons and keys.
import type { Diagram, Point } from '../../graph/diagram';
import { aligned, inTourOrder, rotated } from '../../graph/drawing/arranging';
import type { LayoutName } from '../../graph/drawing/layouts';
import {
  addEdges,
  addVertex,
  freeSpot,
  GRID_STEP,
  mergeVertices,
  moveVertices,
  placeVertices,
  removeEdges,
  removeVertices,
  snapped,
  subdivideEdges,
} from '../../graph/edits';
import { neighboursOf, verticesOf, type Pair } from '../../graph/graph';
import { BROWSER_LIMITS, checkSize } from '../../graph/limits';
import { edgesAmong, edgesJoining, type Shape } from '../../graph/pieces';
import { vertexList } from '../../graph/wording';
import { notify, notifyUntilEdit, reportError } from '../../state/app/notices';
import { usePreferences } from '../../state/app/preferences';
import { currentDocument } from '../../state/workspace/current';
import { editDiagram } from '../../state/workspace/editing';
import { focusOn, toolsFor, useFocus } from '../../state/workspace/focus';
import { operate } from '../../state/workspace/opening';
import { stageCamera, useStage } from './stage-state';

/** An edit by hand: a refusal becomes a message, and the view stays where it is. */
export function edit(
  change: (diagram: Diagram) => Diagram,
  gesture?: string,
  alsoChosen?: readonly string[],
): void {
  stageCamera.hold();
  try {
    editDiagram(change, { gesture, alsoChosen });
  } catch (error) {
    reportError(error);
  }
}

/** Tells the user where it does not. */
export function allowsMoving(): boolean {
  const isAllowed = toolsFor(currentDocument()).includes('move');
  if (!isAllowed)
    notify(
      'The cells of a floor plan stay in place. First choose “Draw as a plain graph”, under Change graph › Transform.',
    );
  return isAllowed;
}

export const placed = (point: Point): Point => (usePreferences.getState().snap ? snapped(point) : point);

export function addVertexAt(point: Point, joinedTo: readonly number[] = []): void {
  edit((diagram) => addVertex(diagram, placed(point), joinedTo));
  useStage.setState({ newest: { vertex: currentDocument().graph.n - 1 } });
}

export function addVertexNearby(): void {
  const { positions } = currentDocument();
  addVertexAt(freeSpot(positions, positions[useStage.getState().cursor ?? -1] ?? snapped(stageCamera.view)));
}

/** The selected vertices or, failing those, the one under the keyboard cursor. */
export function targetVertices(): readonly number[] {
  const { selected, selectedEdge } = useFocus.now();
  const { cursor } = useStage.getState();
  return selected.length > 0 || selectedEdge || cursor === null ? selected : [cursor];
}

/** The same, or the ends of the selected edge. */
export const targetPiece = (): readonly number[] => useFocus.now().selectedEdge ?? targetVertices();

function targetEdges(): Pair[] {
  const { selected, selectedEdge } = useFocus.now();
  return selectedEdge ? [selectedEdge] : edgesAmong(currentDocument().graph, selected);
}

export function selectionHasEdge(): boolean {
  const { selected, selectedEdge } = useFocus.now();
  const members = new Set(selected);
  return (
    !!selectedEdge ||
    selected.some((v) => neighboursOf(currentDocument().graph, v).some((w) => members.has(w)))
  );
}

/** Words that are selected on the page would take the place of these vertices in a copy. */
export function select(selected: readonly number[], selectedEdge: Pair | null = null): void {
  getSelection()?.removeAllRanges();
  focusOn({ selected, selectedEdge });
}

/** For an edit after which the selected vertices still have their numbers. They stay selected. */
function editSelection(change: (diagram: Diagram, selected: readonly number[]) => Diagram): void {
  const { selected } = useFocus.now();
  edit((diagram) => change(diagram, selected));
  focusOn({ selected });
}

export const joinSelection = (shape: Shape): void =>
  editSelection((diagram, selected) => {
    if (shape === 'clique')
      checkSize(BROWSER_LIMITS, selected.length, (selected.length * (selected.length - 1)) / 2);
    const joined = addEdges(diagram, edgesJoining(selected, shape));
    const names = selected.map((v) => diagram.labels[v]);
    if (joined === diagram)
      notifyUntilEdit(`Nothing was added: the ${shape} on ${vertexList(names, 8)} is there already.`);
    return joined;
  });

export const unjoinSelection = (): void => editSelection((diagram) => removeEdges(diagram, targetEdges()));

/** The new vertices join the selection, so that they move with their edges. */
export function subdivideSelection(): void {
  const [{ selected }, { n }] = [useFocus.now(), currentDocument().graph];
  edit((diagram) => subdivideEdges(diagram, targetEdges()));
  focusOn({ selected: [...selected, ...verticesOf(currentDocument().graph).slice(n)] });
}

/** The new vertex is chosen if any of the old ones was. */
export function mergeSelection(): void {
  const [vertices, { set, labels }] = [targetPiece(), currentDocument()];
  const heir = labels[vertices[0]];
  edit(
    (diagram) => mergeVertices(diagram, vertices),
    undefined,
    vertices.some((v) => set.includes(v)) ? [heir] : [],
  );
  focusOn({ selected: [currentDocument().labels.indexOf(heir)] });
}

export function deleteSelection(): void {
  if (useFocus.now().selectedEdge) unjoinSelection();
  else edit((diagram) => removeVertices(diagram, targetVertices()));
}

/** The selection, or with fewer than two vertices in it the whole graph. */
function rearrange(places: (points: readonly Point[]) => readonly Point[]): void {
  editSelection((diagram, selected) => {
    const vertices = selected.length > 1 ? selected : verticesOf(diagram.graph);
    return placeVertices(diagram, vertices, places(vertices.map((v) => diagram.positions[v])));
  });
}

export const alignSelection = (along: keyof Point): void => rearrange((points) => aligned(points, along));

export function rotateSelection(degrees: number): void {
  if (allowsMoving()) rearrange((points) => rotated(points, degrees));
}

export function layOutSelection(layout: LayoutName): void {
  const { selected } = useFocus.now();
  const isPart = selected.length > 1 && selected.length < currentDocument().graph.n;
  void operate({ kind: 'layout', layout, vertices: isPart ? selected : undefined });
}

export function nudgeSelection({ x, y }: Point): void {
  edit((diagram) => moveVertices(diagram, targetVertices(), { x: x * GRID_STEP, y: y * GRID_STEP }));
}

export function selectAll(): void {
  const document = currentDocument();
  if (!allowsMoving()) return;
  focusOn({ tool: 'move' });
  select(inTourOrder(verticesOf(document.graph), document.positions));
}

export function startNaming(vertex: number): void {
  focusOn({ selected: [vertex], naming: true });
}

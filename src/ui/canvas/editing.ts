// The editor's commands, shared by gestures, buttons and keys.
import type { Diagram, Point } from '../../graph/diagram';
import {
  addEdge,
  addVertex,
  freeSpot,
  GRID_STEP,
  moveVertices,
  removeEdge,
  removeVertices,
  snapped,
  subdivideEdge,
} from '../../graph/edits';
import { hasEdge, verticesOf, type Pair } from '../../graph/graph';
import { reportError } from '../../state/app/notices';
import { usePreferences } from '../../state/app/preferences';
import { currentDocument } from '../../state/workspace/current';
import { editDiagram } from '../../state/workspace/editing';
import { focusOn, toolsFor, useFocus } from '../../state/workspace/focus';
import { stageCamera, useStage } from './stage-state';

/** An edit by hand: a refusal becomes a message, and the view stays where it is. */
export function edit(change: (diagram: Diagram) => Diagram, gesture?: string): void {
  stageCamera.fitted = false;
  try {
    editDiagram(change, { gesture });
  } catch (error) {
    reportError(error);
  }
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

function selectedPair(): Pair | null {
  const { selected, selectedEdge } = useFocus.now();
  return selectedEdge ?? (selected.length === 2 ? [selected[0], selected[1]] : null);
}

/** The selected edge or two selected vertices, if they are joined as asked. */
export function targetPair(joined: boolean): Pair | null {
  const pair = selectedPair();
  return pair && hasEdge(currentDocument().graph, ...pair) === joined ? pair : null;
}

function onPair(joined: boolean, change: (diagram: Diagram, pair: Pair) => Diagram): () => void {
  return () => {
    const pair = targetPair(joined);
    if (pair) edit((diagram) => change(diagram, pair));
  };
}

export const joinSelection = onPair(false, addEdge);
export const unjoinSelection = onPair(true, removeEdge);
export const subdivideSelection = onPair(true, subdivideEdge);

export function deleteSelection(): void {
  if (useFocus.now().selectedEdge) unjoinSelection();
  else edit((diagram) => removeVertices(diagram, targetVertices()));
}

export function nudgeSelection({ x, y }: Point): void {
  edit((diagram) => moveVertices(diagram, targetVertices(), { x: x * GRID_STEP, y: y * GRID_STEP }));
}

export function selectAll(): void {
  const document = currentDocument();
  if (toolsFor(document).includes('move')) focusOn({ tool: 'move', selected: verticesOf(document.graph) });
}

export function startNaming(vertex: number): void {
  focusOn({ selected: [vertex], naming: true });
}

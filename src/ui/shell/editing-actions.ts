// The commands that act on the selection, for the table in actions.ts.
import type { LayoutName } from '../../graph/drawing/layouts';
import type { Shape } from '../../graph/pieces';
import { setPreferences, usePreferences } from '../../state/app/preferences';
import { showDialog } from '../../state/app/screen';
import { currentDocument } from '../../state/workspace/current';
import { useFocus } from '../../state/workspace/focus';
import * as copying from '../canvas/copying';
import * as editing from '../canvas/editing';
import { ARROWS } from '../canvas/VertexList';
import { inGroup, type Action } from './action';

const [edits, joins, arranges] = ['Editing', 'Connecting', 'Arranging'].map((group) =>
  inGroup(group, 'editor'),
);

const hasVertices = (): boolean => currentDocument().graph.n > 0;
const hasTarget = (): boolean => editing.targetVertices().length > 0;
const hasSelected = (least: number) => (): boolean => useFocus.now().selected.length >= least;
const hasEdges = { enabled: editing.selectionHasEdge };
const ON_A_PIECE = {
  enabled: () => editing.targetPiece().length > 0,
  needs: 'Nothing is selected. With Move, click a vertex or drag a box round several.',
};

const join = (shape: Shape, key: string, least: number): Action =>
  joins(`Join as a ${shape}`, key, () => editing.joinSelection(shape), { enabled: hasSelected(least) });

const layout = (name: LayoutName, label: string): Action =>
  arranges(label, '', () => editing.layOutSelection(name), { enabled: hasVertices });

const rotation = (label: string, key: string, degrees: number): Action =>
  arranges(label, key, () => editing.rotateSelection(degrees), { enabled: hasVertices });

export const EDITING_ACTIONS = {
  'add-vertex': edits('Add a vertex', 'N', editing.addVertexNearby),
  'select-all': edits('Select all', 'Mod+A', editing.selectAll, { enabled: hasVertices }),
  cut: edits('Cut', 'Mod+X', copying.cutSelection, ON_A_PIECE),
  copy: edits('Copy', 'Mod+C', copying.copySelection, ON_A_PIECE),
  paste: edits('Paste', 'Mod+V', () => void copying.paste(), { isNative: true }),
  duplicate: edits('Duplicate', 'Mod+D', copying.duplicateSelection, ON_A_PIECE),
  nudge: edits(
    'Move the selection',
    'Shift+ArrowLeft Shift+ArrowRight Shift+ArrowUp Shift+ArrowDown',
    (key) => editing.nudgeSelection(ARROWS[String(key)] ?? { x: 0, y: 0 }),
    { enabled: hasTarget },
  ),
  rename: edits('Rename', 'F2', () => editing.startNaming(editing.targetVertices()[0]), {
    enabled: () => editing.targetVertices().length === 1,
  }),
  'rename-all': edits('Rename all', 'R', () => showDialog('rename'), { enabled: hasVertices }),
  delete: edits('Delete', 'Delete Backspace', editing.deleteSelection, { enabled: ON_A_PIECE.enabled }),

  'join-path': join('path', 'J', 2),
  'join-cycle': join('cycle', '', 3),
  'join-clique': join('clique', 'Shift+J', 3),
  unjoin: joins('Remove the edges', 'U', editing.unjoinSelection, hasEdges),
  subdivide: joins('Subdivide', 'D', editing.subdivideSelection, hasEdges),
  merge: joins('Merge into one vertex', 'Shift+M', editing.mergeSelection, {
    enabled: () => editing.targetPiece().length > 1,
  }),

  force: layout('force', 'Force'),
  circle: layout('circle', 'Circle'),
  tree: layout('tree', 'Tree'),
  grid: layout('grid', 'Grid'),
  row: arranges('Align in a row', '', () => editing.alignSelection('x'), { enabled: hasSelected(2) }),
  column: arranges('Align in a column', '', () => editing.alignSelection('y'), { enabled: hasSelected(2) }),
  'rotate-left': rotation('Rotate left 15°', '<', -15),
  'rotate-right': rotation('Rotate right 15°', '>', 15),
  'rotate-quarter': rotation('Rotate right 90°', '', 90),
  snap: arranges('Snap to grid', 'G', () => setPreferences({ snap: !usePreferences.getState().snap }), {
    pressed: () => usePreferences.getState().snap,
  }),
};

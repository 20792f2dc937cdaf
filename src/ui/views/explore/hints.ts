// The line over the canvas that says what to do.
import type { Tool } from '../../../state/workspace/focus';
import { unpackPairs, pairCount } from '../../../visibility/check';
import { VARIANTS } from '../../../visibility/variants';
import type { Checked } from '../../verdict/analysis';

const TOOL_HINTS: Readonly<Record<Exclude<Tool, 'pick'>, string>> = {
  sight: 'Click any two vertices to see why they can or cannot see each other.',
  move: 'Click vertices (with Shift for several) or drag a box to select. Then drag them, or use the menus below. Double-click to rename.',
  draw: 'Click an empty spot for a vertex. Drag between two vertices, or click both, for an edge. Double-click to rename.',
  erase: 'Click a vertex or an edge to erase it.',
  wall: 'Click a tile, or drag across the floor, to build a wall. Each tile that is built on leaves the graph.',
  door: 'Click a wall to open a door in it, or drag along it to take it down. Each opening is a new tile.',
};

export const MOVE_HINT_FOR_TOUCH =
  'Tap vertices or an edge, or drag a box, to select. Then drag them, or use the menus below.';
export const NAMING_HINT =
  'Type a name. Enter keeps it, Tab goes on to the next vertex, and Esc leaves it as it was.';
export const NAMING_HINT_FOR_TOUCH =
  'Type a name. Then tap the next vertex to name it, or the background to finish.';

const RULE =
  'Two chosen vertices see each other when a shortest path between them has no other chosen vertex on it.';

/** The rule, as it shows in the set at hand, and the next thing to try. */
function pickHint({ variant, review, set }: Checked, labels: readonly string[]): string {
  if (!VARIANTS[variant].isClassic) return `Click vertices to choose them. ${VARIANTS[variant].rule}`;
  if (!review || set.length < 2) return `${RULE} Click vertices to choose them.`;
  if (review.valid)
    return `${RULE} ${review.maximal ? 'No more will fit: click to drop some.' : 'Click to choose more.'}`;
  const [u, v] = unpackPairs(review.pairs, 0, 1)[0].map((end) => labels[end]);
  if (pairCount(review.pairs) > 1 || review.blockers.length === 0)
    return `${RULE} The ends of a dashed arc do not: click it to see why.`;
  const [blocker, ...others] = review.blockers.map((w) => labels[w]);
  return others.length === 0
    ? `${u} and ${v} cannot see each other: no shortest path between them avoids the chosen ${blocker}. Click ${blocker} to drop it.`
    : `${u} and ${v} cannot see each other: every shortest path between them has a chosen vertex on it. Click a ringed one to drop it.`;
}

export function hintOf(tool: Tool, checked: Checked, labels: readonly string[]): string {
  return tool === 'pick' ? pickHint(checked, labels) : TOOL_HINTS[tool];
}

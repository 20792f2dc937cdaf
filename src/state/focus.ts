// What the user is pointing at in Explore. None of it is saved or undone.
import { create } from 'zustand';
import type { ProofClaim } from '../documents/deck';
import type { Diagram } from '../graph/diagram';
import type { Pair } from '../graph/graph';
import type { Bound } from '../visibility/bound';
import { boundMarks, type Marks } from '../visibility/marks';
import { useWorkspace } from './workspace';

export type Tool = 'pick' | 'sight' | 'move' | 'draw' | 'erase' | 'wall' | 'door';

/** A floor plan is painted, and any other drawing is edited vertex by vertex. */
export function toolsFor({ ground }: Diagram): readonly Tool[] {
  return ground?.kind === 'floor'
    ? ['pick', 'sight', 'wall', 'door']
    : ['pick', 'sight', 'move', 'draw', 'erase'];
}

/** Something shown on the canvas in place of the chosen set, until it is closed. */
export interface Exhibit {
  readonly claim: ProofClaim;
  readonly title: string;
  readonly text: string;
  readonly marks: Marks;
}

/** A bound's evidence. `set` is shown with a bound that has none of its own. */
export function exhibitOf(bound: Bound, side: ProofClaim['side'], set?: readonly number[]): Exhibit {
  const { kind, value, reason } = bound;
  return {
    claim: { side, kind, value },
    title: `At ${side} ${value}.`,
    text: reason,
    marks: boundMarks({ set, ...bound }),
  };
}

export interface Focus {
  readonly tool: Tool;
  readonly showAddable: boolean;
  readonly hovered: number | null;
  /** The first of two vertices being tapped, for an edge or a line of sight. */
  readonly anchor: number | null;
  /** The pair that is being explained. */
  readonly pair: Pair | null;
  readonly selected: readonly number[];
  readonly selectedEdge: Pair | null;
  readonly exhibit: Exhibit | null;
  /** The one selected vertex has its name open for typing. */
  readonly naming: boolean;
}

const NOTHING = { anchor: null, pair: null, selected: [], selectedEdge: null, exhibit: null, naming: false };

export const useFocus = create<Focus>(() => ({
  tool: 'pick',
  showAddable: false,
  hovered: null,
  ...NOTHING,
}));

/** Points at one thing, and stops pointing at all others. */
export function focusOn(focus: Partial<Focus> = {}): void {
  useFocus.setState({ ...NOTHING, ...focus });
}

export function hasFocus({ anchor, pair, selected, selectedEdge, exhibit }: Focus): boolean {
  return anchor !== null || selected.length > 0 || !!(pair ?? selectedEdge ?? exhibit);
}

// Vertex numbers mean nothing on another graph. A pair outlives a new edge, which shows a line of sight opening.
useWorkspace.subscribe(({ present: { document: now } }, { present: { document: before } }) => {
  const sameVertices = now.labels === before.labels;
  const { tool } = useFocus.getState();
  if (now.ground !== before.ground && !toolsFor(now).includes(tool)) useFocus.setState({ tool: 'pick' });
  if (now.graph !== before.graph)
    focusOn({ hovered: null, pair: sameVertices ? useFocus.getState().pair : null });
  else if (now.set !== before.set || now.variant !== before.variant) useFocus.setState({ exhibit: null });
});

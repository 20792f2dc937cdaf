// What the user is pointing at in Explore. None of it is saved or undone.
import type { Diagram } from '../../graph/diagram';
import type { Pair } from '../../graph/graph';
import type { Exhibit } from '../../lessons/exhibit';
import { current, hookOf } from './current';
import type { Part } from './workspace';

export type Tool = 'pick' | 'sight' | 'move' | 'draw' | 'erase' | 'wall' | 'door';

/** A floor plan is painted, and any other drawing is edited vertex by vertex. */
export function toolsFor({ ground }: Diagram): readonly Tool[] {
  return ground?.kind === 'floor'
    ? ['pick', 'sight', 'wall', 'door']
    : ['pick', 'sight', 'move', 'draw', 'erase'];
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

const FOCUS: Part<Focus> = {
  start: { tool: 'pick', showAddable: false, hovered: null, ...NOTHING },
  lasting: ['tool', 'showAddable'],
  // Vertex numbers mean nothing on another graph. A pair outlives a new edge, which shows a line of sight opening.
  follow(workspace, before) {
    const [now, { tool, pair }] = [workspace.document, workspace.get(FOCUS)];
    if (!toolsFor(now).includes(tool)) workspace.set(FOCUS, { tool: 'pick' });
    if (now.graph !== before.graph)
      workspace.set(FOCUS, { ...NOTHING, hovered: null, pair: now.labels === before.labels ? pair : null });
    else if (now.set !== before.set || now.variant !== before.variant)
      workspace.set(FOCUS, { exhibit: null });
  },
};
export const useFocus = hookOf(FOCUS);

/** Points at one thing, and stops pointing at all others. */
export const focusOn = (focus: Partial<Focus> = {}, workspace = current()): void =>
  workspace.set(FOCUS, { ...NOTHING, ...focus });
export const hover = (hovered: number | null): void => current().set(FOCUS, { hovered });
export const markAddable = (showAddable: boolean): void => current().set(FOCUS, { showAddable });

export function hasFocus({ anchor, pair, selected, selectedEdge, exhibit }: Focus): boolean {
  return anchor !== null || selected.length > 0 || !!(pair ?? selectedEdge ?? exhibit);
}

// Which workspace is on screen. A show, a lesson or an embed opens one as a guest, while the user's own waits.
import { useMemo } from 'react';
import { create, useStore } from 'zustand';
import { createDocument, type GraphDocument } from '../../documents/graph-document';
import type { Diagram } from '../../graph/diagram';
import { drawFamily } from '../../graph/families/registry';
import { BROWSER_LIMITS } from '../../graph/limits';
import { createWorkspace, partOf, type Part, type Workspace, type WorkspaceState } from './workspace';

const GRID = drawFamily('grid:5,5', BROWSER_LIMITS);
export const FIRST_DOCUMENT = { ...createDocument(GRID.name, GRID, GRID.spec), set: [1, 10, 12, 14, 23] };

const useWorkspaces = create<{ own: Workspace; guest: Workspace | null }>(() => ({
  own: createWorkspace(FIRST_DOCUMENT),
  guest: null,
}));

export const ownWorkspace = (): Workspace => useWorkspaces.getState().own;
export const current = (): Workspace => useWorkspaces.getState().guest ?? ownWorkspace();
export const currentDocument = (): GraphDocument => current().document;
export const useCurrent = (): Workspace => useWorkspaces(({ own, guest }) => guest ?? own);

/** Disposes of the guest before it. Null goes back to the user's own workspace. */
export function showGuest(guest: Workspace | null): void {
  useWorkspaces.getState().guest?.dispose();
  useWorkspaces.setState({ guest });
}

export function replaceOwn(own: Workspace): void {
  ownWorkspace().dispose();
  useWorkspaces.setState({ own });
}

export const useWorkspace = <Value>(select: (state: WorkspaceState) => Value): Value =>
  useStore(useCurrent().store, select);
export const useDocument = (): GraphDocument => useWorkspace(({ history }) => history.present);

/** The document's drawing, which stays the same object while only its set or settings change. */
export function useDiagram(): Diagram {
  const { graph, labels, positions, ground } = useDocument();
  return useMemo(() => ({ graph, labels, positions, ground }), [graph, labels, positions, ground]);
}

type Hook<State> = (<Value = State>(select?: (state: State) => Value) => Value) & { now(): State };

/** A hook that reads a part of the workspace on screen. `now` reads it outside React. */
export function hookOf<State>(part: Part<State>): Hook<State> {
  const usePart = <Value = State>(select = (state: State) => state as unknown as Value): Value =>
    useWorkspace((state) => select(partOf(state, part)));
  return Object.assign(usePart, { now: () => current().get(part) });
}

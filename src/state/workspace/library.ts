// Opening graphs in workspaces, and keeping each in the library.
import { create } from 'zustand';
import { covers } from '../../documents/claims';
import { FIRST_COMPARISON, hasRepeats, withoutRuns } from '../../documents/comparison';
import { serialiseDocument, withoutClaims } from '../../documents/document';
import { createDocument, type GraphDocument } from '../../documents/graph-document';
import type { Diagram } from '../../graph/diagram';
import { messageOf } from '../../graph/errors';
import { createGraph } from '../../graph/graph';
import { notify } from '../app/notices';
import { leaveExercise, showDialog, useScreen } from '../app/screen';
import { recallOpen, rememberOpen } from '../app/tab-memory';
import type { History } from '../history';
import { copyOfGraph, GRAPHS, readGraph, type SavedGraph } from '../storage/graphs';
import { newId, type Stored } from '../storage/records';
import { add, hold, list, reportFailure, type Saved } from '../storage/saved';
import {
  current,
  currentDocument,
  FIRST_DOCUMENT,
  hookOf,
  ownWorkspace,
  replaceOwn,
  showGuest,
} from './current';
import { takeStock } from './findings';
import { createWorkspace, type Part, type Workspace } from './workspace';

export type SoundEntry = SavedGraph & Pick<Stored, 'id' | 'revision' | 'savedAt'>;
/** Kept as it is, so that the user can download and mend it. */
export type DamagedEntry = Pick<Stored, 'id' | 'text'> & { readonly damage: string };

/** A workspace's place in the library. That of a scene has none. */
export const PLACE: Part<{ readonly saved?: Saved<SavedGraph>; readonly id?: string }> = { start: {} };
export const usePlace = hookOf(PLACE);

/** What this tab has deleted, oldest first. It can be brought back until the tab closes. */
export const useDeleted = create<{ deleted: readonly Saved<SavedGraph>[] }>(() => ({ deleted: [] }));

/** The undo histories of the graphs that were open last, which go on when they are opened again. */
const left = new Map<Saved<SavedGraph>, History<GraphDocument>>();
const MOST_LEFT = 3;

function rememberGraph(): void {
  const { saved } = (useScreen.getState().showing ? ownWorkspace() : current()).get(PLACE);
  if (saved) rememberOpen('graph', saved.id);
}

/** Makes a workspace whose every change is saved. */
function workspaceOf(saved: Saved<SavedGraph>): Workspace {
  const history = left.get(saved)?.present === saved.value.document ? left.get(saved) : undefined;
  const workspace = createWorkspace(saved.value.document, { ...saved.value, history }, current());
  left.delete(saved);
  workspace.set(PLACE, { saved, id: saved.id });
  workspace.store.subscribe(({ history: { present: document }, comparison, disposable }) => {
    if (saved.change({ document, comparison, disposable })) rememberGraph();
  });
  saved.onArrival = ({ document: { name } }) => {
    // Earlier steps may have other names, and each becomes that of a copy.
    const own = workspace.document.name;
    const renamed = (old: string): string => (name.startsWith(own) ? old + name.slice(own.length) : name);
    workspace.amend((document) => ({ ...document, name: renamed(document.name) }));
    workspace.set(PLACE, { id: saved.id });
    rememberGraph();
  };
  const { signal } = workspace.begin('saving', () => true);
  signal.addEventListener('abort', () => {
    if (saved.value.disposable) return void saved.remove().catch(() => undefined);
    left.set(saved, workspace.store.getState().history);
    if (left.size > MOST_LEFT) left.delete([...left.keys()][0]);
  });
  takeStock(workspace);
  return workspace;
}

/** The first graph is saved only once it is worked on. */
const firstWorkspace = (): Workspace =>
  workspaceOf(
    hold(GRAPHS, newId(), { document: FIRST_DOCUMENT, comparison: FIRST_COMPARISON, disposable: true }),
  );

/** During a show it is opened as a guest, and the user's own graph goes on waiting. */
function openSaved(saved: Saved<SavedGraph>, asGuest = useScreen.getState().showing): Workspace {
  leaveExercise(saved.id);
  const workspace = workspaceOf(saved);
  showGuest(asGuest ? workspace : null);
  if (!asGuest) replaceOwn(workspace);
  rememberGraph();
  return workspace;
}

/** Goes back from a guest to the user's own graph. */
export function closeGuest(): void {
  showGuest(null);
  rememberGraph();
}

/** Opens a document as a new graph of the library, with the lanes that are in use. */
export function openDocument(document: GraphDocument, disposable = false, asGuest?: boolean): Workspace {
  const value = { document, disposable, comparison: withoutRuns(current().store.getState().comparison) };
  return openSaved(hold(GRAPHS, newId(), value).save(), asGuest);
}

/** Opens a bare graph with the variant and solver settings that are in use. */
export function openDiagram(
  name: string,
  diagram: Diagram,
  family: string | null = null,
  disposable = false,
): void {
  const { variant, solver } = currentDocument();
  const document = createDocument(name, diagram, family);
  openDocument({ ...document, variant, solver: { ...solver, stepLimit: undefined } }, disposable);
}

export const EMPTY: Diagram = { graph: createGraph(0, []), labels: [], positions: [] };

function entryOf(row: Stored): SoundEntry | DamagedEntry {
  const { id, revision, savedAt, text } = row;
  try {
    return { id, revision, savedAt, ...readGraph(row) };
  } catch (error) {
    return { id, text, damage: messageOf(error) };
  }
}

/** Newest first. */
export const listEntries = async (): Promise<(SoundEntry | DamagedEntry)[]> =>
  (await list(GRAPHS)).map(entryOf);

/** False if another tab has changed the entry since. */
const holds = (saved: Saved<SavedGraph> | undefined, { id, revision }: SoundEntry): boolean =>
  saved?.id === id && saved.revision >= revision;

const ownerOf = (entry: SoundEntry): Workspace | undefined =>
  [current(), ownWorkspace()].find((workspace) => holds(workspace.get(PLACE).saved, entry));

const savedOf = ({ id, revision, document, comparison, disposable }: SoundEntry): Saved<SavedGraph> =>
  hold(GRAPHS, id, { document, comparison, disposable }, revision);

export function openEntry(entry: SoundEntry): void {
  const owner = ownerOf(entry);
  // An untouched graph of another tab is not this one's to clear away.
  const known = [...left.keys()].find((saved) => holds(saved, entry));
  if (!owner) openSaved(known ?? savedOf({ ...entry, disposable: false }));
  else if (owner !== current()) closeGuest();
}

/** The entry that holds the very same work as a link's document, so that the link need add none. */
export async function findTwin(
  document: GraphDocument,
  replacesLanes: boolean,
): Promise<SoundEntry | undefined> {
  const text = withoutClaims(serialiseDocument(document));
  const isTwin = (entry: SoundEntry | DamagedEntry): entry is SoundEntry =>
    'document' in entry &&
    (document.claims ?? []).every((claim) => covers(entry.document, claim)) &&
    !(replacesLanes && hasRepeats(entry.comparison));
  const rows = (await list(GRAPHS).catch(() => [])).filter((row) => withoutClaims(row.text) === text);
  return rows.flatMap((row) => (row.disposable ? [] : entryOf(row))).find(isTwin);
}

export function renameEntry(entry: SoundEntry, name: string): void {
  const owner = ownerOf(entry);
  owner?.keep();
  owner?.amend((document) => ({ ...document, name }));
  if (!owner) savedOf(entry).change({ document: { ...entry.document, name }, disposable: false });
}

export const duplicateEntry = (entry: SoundEntry): Promise<boolean> =>
  add(GRAPHS, newId(), { ...copyOfGraph(entry), disposable: false });

export async function removeEntry(entry: SoundEntry): Promise<void> {
  const owner = ownerOf(entry);
  const saved = owner?.get(PLACE).saved ?? savedOf(entry);
  if (owner === ownWorkspace() && owner !== current()) replaceOwn(firstWorkspace());
  else if (owner) openDiagram('Untitled graph', EMPTY, null, true);
  await saved.remove();
  useDeleted.setState(({ deleted }) => ({ deleted: [...deleted, saved] }));
}

export function restoreEntry(saved: Saved<SavedGraph>): void {
  saved.save({ ...saved.value, disposable: false });
  useDeleted.setState(({ deleted }) => ({ deleted: deleted.filter((other) => other !== saved) }));
}

/** Reopens the graph that was open, or else the newest. */
export async function startLibrary(): Promise<void> {
  const rows = await list(GRAPHS).catch((error: unknown) => (reportFailure(error), []));
  const row = rows.find(({ id }) => id === recallOpen('graph')) ?? rows.at(0);
  const entry = row && entryOf(row);
  if (entry && 'document' in entry)
    return void openSaved(
      savedOf({ ...entry, disposable: entry.disposable && entry.id === recallOpen('graph', true) }),
    );
  replaceOwn(firstWorkspace());
  const text =
    'A saved graph is damaged and could not be opened. It is kept in the library, where you can download it.';
  if (entry) notify(text, 'error', { label: 'Open the library', run: () => showDialog('library') }, 'always');
}

// A workspace owns one document: its undo history, what has been found about it, and the tasks that work on it.
import { createStore, type StoreApi } from 'zustand';
import { isAbout } from '../../documents/claims';
import { FIRST_COMPARISON, withoutRuns, type Comparison } from '../../documents/comparison';
import type { GraphDocument } from '../../documents/graph-document';
import { recorded, rewritten, startHistory, type History } from '../history';

/** Some more state that lives and dies with a workspace. It is made on first use, so that its code may load late. */
export interface Part<State> {
  readonly start: State;
  /** It is about one graph and variant, and starts afresh when either changes. */
  readonly fleeting?: boolean;
  /** Keeps the part in step after each change of the document. */
  follow?(workspace: Workspace, before: GraphDocument): void;
  /** What it takes over from the workspace that was open before. */
  readonly lasting?: readonly (keyof State)[];
}

export interface WorkspaceState {
  readonly history: History<GraphDocument>;
  readonly comparison: Comparison;
  /** Nothing has been done to the document yet. */
  readonly disposable: boolean;
  /** Changes whenever the drawing is new enough for the view to be fitted again. */
  readonly drawing: object;
  readonly parts: ReadonlyMap<object, unknown>;
}

export interface Task {
  /** Fires when it is stopped, replaced or no longer wanted. */
  readonly signal: AbortSignal;
  /** It may have been stopped, but what it has to show is still wanted. */
  isCurrent(): boolean;
  /** Changes a part, but only while the task is current. */
  readonly set: Workspace['set'];
  stop(): void;
}

export interface Manner {
  /** Fit the view to the result. */
  readonly refit?: boolean;
  /** Consecutive changes with the same gesture are one undo step. */
  readonly gesture?: unknown;
}

export interface Workspace {
  readonly store: Pick<StoreApi<WorkspaceState>, 'getState' | 'getInitialState' | 'subscribe'>;
  readonly document: GraphDocument;
  readonly isDisposed: boolean;
  get<State>(part: Part<State>): State;
  set<State>(part: Part<State>, changes: Partial<State>): void;
  /** One undo step. */
  change(changes: Partial<GraphDocument>, manner?: Manner): void;
  /** Changes the document throughout its history: for its name, settings and claims, which undo leaves alone. */
  amend(amend: (document: GraphDocument) => GraphDocument): void;
  /** Undoes or redoes. */
  travel(move: (history: History<GraphDocument>) => History<GraphDocument>): void;
  compare(changes: Partial<Comparison>): void;
  /** A graph that has been worked on stays in the library, even though nothing in it has changed. */
  keep(): void;
  /** Starts a task in the place of any other of that name. Unless told otherwise, it is for this graph and variant. */
  begin(name: string, isWanted?: (document: GraphDocument) => boolean): Task;
  stop(name: string): void;
  /** Stops every task. Nothing changes in the workspace from then on. */
  dispose(): void;
}

/** Undo keeps this many vertices and edges of drawings that are gone, which is under 200 MB. */
const MOST_REMEMBERED = 2_000_000;

const weigh = (old: GraphDocument, next: GraphDocument): number =>
  old.graph === next.graph && old.positions === next.positions
    ? 0
    : (old.graph.n + old.graph.m) / MOST_REMEMBERED;

/** The places after and before each step that fitted the view again. Undoing or redoing that step does so too. */
const refitted = new WeakMap<object, object>();

export const partOf = <State>({ parts }: WorkspaceState, part: Part<State>): State =>
  (parts.get(part) as State | undefined) ?? part.start;

export function createWorkspace(
  document: GraphDocument,
  {
    comparison = FIRST_COMPARISON,
    disposable = false,
    history = startHistory(document),
  }: Partial<WorkspaceState> = {},
  before?: Workspace,
): Workspace {
  const parts = new Map<object, unknown>();
  for (const [part, state] of (before?.store.getState().parts ?? []) as Map<Part<object>, object>)
    if (part.lasting)
      parts.set(part, { ...part.start, ...Object.fromEntries(part.lasting.map((key) => [key, state[key]])) });
  const store = createStore<WorkspaceState>(() => ({ history, comparison, disposable, drawing: {}, parts }));
  const tasks = new Map<string, Task & { isWanted(document: GraphDocument): boolean }>();
  let isDisposed = false;

  function update(changes: Partial<WorkspaceState>): void {
    if (isDisposed) return;
    const [old, now] = [workspace.document, changes.history?.present ?? workspace.document];
    store.setState(({ comparison, parts }) => {
      if (isAbout(old, now)) return changes;
      const kept = [...parts].filter(([part]) => !(part as Part<unknown>).fleeting);
      return { ...changes, comparison: withoutRuns(comparison), parts: new Map(kept) };
    });
    if (now === old) return;
    for (const [name, task] of tasks) if (!task.isWanted(now) && tasks.delete(name)) task.stop();
    for (const part of store.getState().parts.keys()) (part as Part<unknown>).follow?.(workspace, old);
  }

  const workspace: Workspace = {
    store,
    get document() {
      return store.getState().history.present;
    },
    get isDisposed() {
      return isDisposed;
    },
    get: (part) => partOf(store.getState(), part),
    set: (part, changes) =>
      update({ parts: new Map(store.getState().parts).set(part, { ...workspace.get(part), ...changes }) }),
    change(changes, { refit, gesture } = {}) {
      const next = { ...workspace.document, ...changes };
      const history = recorded(store.getState().history, next, gesture, weigh);
      if (refit && next.positions !== workspace.document.positions)
        refitted.set(next.positions, workspace.document.positions);
      update({ history, disposable: false, ...(refit && { drawing: {} }) });
    },
    amend: (amend) => update({ history: rewritten(store.getState().history, amend) }),
    travel(move) {
      const history = move(store.getState().history);
      const [from, to] = [workspace.document.positions, history.present.positions];
      const refit = refitted.get(from) === to || refitted.get(to) === from;
      update({ history, ...(refit && { drawing: {} }) });
    },
    compare: (changes) => update({ comparison: { ...store.getState().comparison, ...changes } }),
    keep: () => update({ disposable: false }),
    begin(name, isWanted) {
      const [control, old, about] = [new AbortController(), tasks.get(name), workspace.document];
      const task: Task & { isWanted(now: GraphDocument): boolean } = {
        signal: control.signal,
        isCurrent: () => !isDisposed && tasks.get(name) === task,
        set: (part, changes) => void (task.isCurrent() && workspace.set(part, changes)),
        isWanted: isWanted ?? ((now) => isAbout(about, now)),
        stop: () => control.abort(),
      };
      tasks.set(name, task);
      old?.stop();
      if (isDisposed) task.stop();
      return task;
    },
    stop: (name) => tasks.get(name)?.stop(),
    dispose() {
      isDisposed = true;
      for (const task of tasks.values()) task.stop();
    },
  };
  for (const part of parts.keys()) (part as Part<unknown>).follow?.(workspace, document);
  return workspace;
}

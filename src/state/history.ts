export interface History<State> {
  readonly past: readonly State[];
  readonly present: State;
  readonly future: readonly State[];
}

const MOST_STEPS = 500;

export function startHistory<State>(present: State): History<State> {
  return { past: [], present, future: [] };
}

export function recorded<State>({ past, present }: History<State>, next: State): History<State> {
  return { past: [...past, present].slice(-MOST_STEPS), present: next, future: [] };
}

export function undone<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redone<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}

/** Changes every state, for what undo should not take back. */
export function rewritten<State>(
  { past, present, future }: History<State>,
  change: (state: State) => State,
): History<State> {
  return { past: past.map(change), present: change(present), future: future.map(change) };
}

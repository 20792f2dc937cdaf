export interface History<State> {
  readonly past: readonly State[];
  readonly present: State;
  readonly future: readonly State[];
  /** What made the present state. Consecutive changes with the same gesture are one undo step. */
  readonly gesture?: unknown;
}

const MOST_STEPS = 500;

export function startHistory<State>(present: State): History<State> {
  return { past: [], present, future: [] };
}

/** `weigh` gives the share of the history's memory that a state takes beyond the one after it. */
export function recorded<State>(
  { past, present, gesture: last }: History<State>,
  next: State,
  gesture?: unknown,
  weigh: (state: State, after: State) => number = () => 0,
): History<State> {
  if (gesture !== undefined && gesture === last) return { past, present: next, future: [], gesture };
  const states = [...past, present, next];
  let first = states.length - 2;
  for (let weight = 0; first > 0 && states.length - first <= MOST_STEPS && weight < 1; first--)
    weight += weigh(states[first], states[first + 1]);
  return { past: states.slice(first, -1), present: next, future: [], gesture };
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
  { past, present, future, gesture }: History<State>,
  change: (state: State) => State,
): History<State> {
  return { past: past.map(change), present: change(present), future: future.map(change), gesture };
}

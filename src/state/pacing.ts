/** Lets through at most one value in that many milliseconds; the caller shows the last one itself. */
export function throttled<Value>(show: (value: Value) => void, ms = 80): (value: Value) => void {
  let shownAt = -Infinity;
  return (value) => {
    if (performance.now() - shownAt < ms) return;
    shownAt = performance.now();
    show(value);
  };
}

/** Runs the task at most once at a time. However many calls come meanwhile, it then runs once more. */
export function coalesced(task: () => Promise<void>): () => void {
  let [busy, wanted] = [false, false];
  return async () => {
    wanted = true;
    if (busy) return;
    for (busy = true; wanted;) {
      wanted = false;
      await task();
    }
    busy = false;
  };
}

/** Makes a queue, which runs its tasks one after another. */
export function createQueue(): <Answer>(task: () => Promise<Answer>) => Promise<Answer> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const answer = last.then(task);
    last = answer.catch(() => undefined);
    return answer;
  };
}

/** For work that should not hold up the drawing of what the user has just done. */
export const afterFrame = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

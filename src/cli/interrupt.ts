// Ctrl-C. Node hears a signal only between turns of its event loop, so long work must pause now and then.
import { setMaxListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { flush } from './output';

/** The exit code after Ctrl-C. */
export const INTERRUPTED = 130;
/** How long work goes on between pauses. */
export const SLICE_MS = 50;
/** npx passes a signal on, so that one press arrives twice. A later press ends the process outright. */
const ECHO_MS = 1000;

const control = new AbortController();
export const interruption = control.signal;
setMaxListeners(0, interruption); // every worker thread listens

function interrupt(): void {
  process.exitCode = INTERRUPTED;
  control.abort();
  setTimeout(() => process.off('SIGINT', interrupt), ECHO_MS).unref();
}

/** From now on Ctrl-C asks the command to wind up. The listener stays, since a signal is lost if it goes too soon. */
export function catchInterruption(): void {
  process.on('SIGINT', interrupt);
}

let pauseAt = 0;

export const isPauseDue = (): boolean => performance.now() >= pauseAt;

/** Sends what has been written, and lets a signal arrive. */
export async function pause(): Promise<void> {
  await flush();
  // Signals are read once in each turn, and the first wait may end within this one.
  await setImmediate();
  await setImmediate();
  pauseAt = performance.now() + SLICE_MS;
}

/** Repeats a piece of work until it returns false or the user presses Ctrl-C, and says whether they did. */
export async function whileInterruptible(work: () => boolean): Promise<boolean> {
  while (!interruption.aborted) {
    if (!work()) return false;
    if (isPauseDue()) await pause();
  }
  return true;
}

import { setImmediate } from 'node:timers/promises';
import { flush } from './output';

/** The exit code after Ctrl-C. */
export const INTERRUPTED = 130;

/** Repeats a slice of work until it returns false or the user presses Ctrl-C, and says whether they did. */
export async function whileInterruptible(work: () => boolean): Promise<boolean> {
  if (!work()) return false;
  let interrupted = false;
  const interrupt = (): void => void (interrupted = true);
  process.once('SIGINT', interrupt);
  await flush();
  while (!interrupted && work()) await setImmediate();
  process.off('SIGINT', interrupt);
  return interrupted;
}

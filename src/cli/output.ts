import { once } from 'node:events';
import { TextQueue } from './text-queue';

/** Labels and file contents reach the terminal as text, never as control codes. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function warn(message: string): void {
  clearProgress();
  process.stderr.write(`sightline: ${printable(message)}\n`);
}

const pending = new TextQueue();
/** Shared by all who wait for a slow reader. */
let draining: Promise<unknown> | undefined;

/** Queues text for standard output; `flush` sends it. */
export function write(text: string): void {
  pending.add(text);
}

export async function flush(): Promise<void> {
  await send(pending.take());
}

/** Sends to standard output at once, and waits for a slow reader. */
export async function send(output: Uint8Array): Promise<void> {
  if (output.length === 0) return;
  clearProgress();
  if (process.stdout.write(output)) return;
  await (draining ??= once(process.stdout, 'drain').finally(() => (draining = undefined)));
}

const BAR_WIDTH = 24;
let barShown = false;

/** Draws a bar on standard error, when that is a terminal. */
export function showProgress(done: number, text: string): void {
  if (!process.stderr.isTTY) return;
  const filled = Math.round(BAR_WIDTH * done);
  const line = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${text}`;
  process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  barShown = true;
}

function clearProgress(): void {
  if (barShown) process.stderr.write('\r\x1b[K');
  barShown = false;
}

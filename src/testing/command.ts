// The built command, run as its users run it. Whatever a test starts or makes goes when the test ends.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

const COMMAND = 'bin/sightline.js';
const argumentsOf = (line) => (Array.isArray(line) ? line : line.split(' '));

export const run = (line, input = '', command = COMMAND) =>
  spawnSync(process.execPath, [command, ...argumentsOf(line)], { input, encoding: 'utf8' });

export function launch(line, { command = COMMAND, nodeFlags = [], stdio = 'pipe' } = {}) {
  const child = spawn(process.execPath, [...nodeFlags, command, ...argumentsOf(line)], { stdio });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await closed;
  });
  return child;
}

/** Starts a server on a free port, and resolves to the address that it prints. */
export async function serving(flags = '', command = COMMAND) {
  const child = launch(`--port 0 ${flags}`.trim(), { command });
  const [first] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
  return String(first).replace('Sightline is running at ', '').trim();
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sightline-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

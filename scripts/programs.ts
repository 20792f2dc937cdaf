// Finds the programs that tests run besides our own.
import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** The first that exists of these names on the path, or of these absolute paths. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const ending = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name + ending))).find(existsSync);
}

/** Says why a test cannot run here. CI may skip nothing, so there it throws. */
export function excuse(what: string, debianPackages: string): string {
  const reason = `${what} is not installed (Debian: apt-get install ${debianPackages}).`;
  if (process.env.CI) throw new Error(reason);
  console.warn(`SKIPPED: ${reason}`);
  return reason;
}

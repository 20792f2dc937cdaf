// A library can be far larger than any one graph, so its backup is written and checked here.
import type { Backup, Contents } from '../documents/backup';
import { BROWSER_LIMITS, checkFileSize } from '../graph/limits';
import { bytesOf } from './file-bytes';

/** A little under the longest text that a browser can hold. */
const MOST_BYTES = 500_000_000;

export const backupApi = {
  async writeBackup(contents: Contents): Promise<string> {
    return (await import('../documents/backup')).serialiseBackup(contents);
  },

  async readBackup(file: File): Promise<Backup> {
    checkFileSize({ ...BROWSER_LIMITS, fileBytes: MOST_BYTES }, file.size);
    const { parseBackup } = await import('../documents/backup');
    return parseBackup(new TextDecoder().decode(await bytesOf(file)), BROWSER_LIMITS);
  },
};

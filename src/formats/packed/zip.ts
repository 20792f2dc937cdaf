import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { InputError } from '../../graph/errors';
import { fail } from '../parsing/text';
import { joined } from './bytes';

export type Entries = Record<string, Uint8Array>;

const DAMAGED = 'The zip archive is damaged, cut short or locked with a password.';
/** So little is inflated at a time that a limit is never passed by much. */
const STEP = 16_384;

/** The size that the archive's directory gives for each entry. */
export function listZip(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  try {
    unzipSync(bytes, { filter: ({ name, originalSize }) => !sizes.set(name, originalSize) });
  } catch {
    fail(DAMAGED);
  }
  return sizes;
}

/** The wanted entries. `spend` hears of every byte that comes out, since a directory may understate the sizes. */
export function unzip(
  bytes: Uint8Array,
  wanted: ReadonlyMap<string, number>,
  spend: (size: number) => void,
): Entries {
  const chunks = new Map<string, Uint8Array[]>();
  let fault: unknown = null;
  const reader = new Unzip((file) => {
    if (!wanted.has(file.name) || chunks.has(file.name)) return;
    const parts: Uint8Array[] = [];
    chunks.set(file.name, parts);
    file.ondata = (error, chunk) => {
      fault ??= error;
      if (!error) fresh += parts[parts.push(chunk) - 1].length;
    };
    file.start();
  });
  let fresh = 0;
  reader.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && !fault; at += STEP) {
      reader.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
      spend(fresh);
      fresh = 0;
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    fault = error;
  }
  const entries = [...wanted.keys()].map((name) => [name, joined(chunks.get(name) ?? [])] as const);
  if (fault || entries.some(([name, whole]) => whole.length !== wanted.get(name))) fail(DAMAGED);
  return Object.fromEntries(entries);
}

// A chosen file is only a handle: reading it fails once the file on disk is no longer what was chosen.
import { InputError } from '../graph/errors';

function refuse(): never {
  throw new InputError(
    'It has been changed, moved or locked since it was chosen, or it is a folder. Open the file again.',
  );
}

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer().catch(refuse));
}

const CHUNK_BYTES = 1 << 20;

export async function* chunksOf(file: Blob): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += CHUNK_BYTES) yield bytesOf(file.slice(at, at + CHUNK_BYTES));
}

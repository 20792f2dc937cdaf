import { InputError } from '../graph/errors';
import type { Writable } from './format';
import { FORMATS, findFormat } from './registry';

/** The text of a file, with its last line ended. */
export async function writeGraph(source: Writable, format: string): Promise<string> {
  const { title, load } = findFormat(format);
  const write = (await load?.())?.write;
  if (write) return write(source);
  const names = FORMATS.filter((known) => known.writable).map((known) => known.name);
  throw new InputError(`${title} can be read but not written; choose from ${names.join(', ')}.`);
}

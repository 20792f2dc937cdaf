import { parseDocument, serialiseDocument } from './document';
import type { Contents, Source, Writable } from './format';

export function read({ text, limits }: Source): Contents {
  return { count: 1, build: () => parseDocument(text, limits) };
}

export function write(source: Writable): string {
  if (!('solver' in source)) throw new TypeError('The sightline format takes a whole document');
  return serialiseDocument(source);
}

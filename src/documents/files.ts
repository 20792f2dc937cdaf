// Files in and out: every format of formats/, and our own document. Parsers and writers load on use.
import type { Writable } from '../formats/format';
import type { Inspection } from '../formats/inspect';
import { Unclear } from '../formats/parsing/notes';
import * as formats from '../formats/read';
import type { Doubt, OpenOwn, ReadOptions, Reading } from '../formats/reading';
import { findFormat } from '../formats/registry';
import * as writers from '../formats/write';
import type { GraphDocument } from './graph-document';

export type FileReading = Reading<GraphDocument>;

const openOwn =
  ({ limits }: ReadOptions): OpenOwn<GraphDocument> =>
  async (text) =>
    (await import('./document')).parseDocument(text, limits);

/** The question that a refusal stands for, if it does. */
export const doubtOf = (error: unknown): Doubt | undefined =>
  error instanceof Unclear ? error.doubt : undefined;

export function readGraph(input: Uint8Array | string, options: ReadOptions): Promise<FileReading> {
  return formats.readGraph(input, options, { openOwn: openOwn(options) });
}

export async function inspectFile(
  input: Uint8Array | string,
  options: ReadOptions,
): Promise<Inspection<GraphDocument>> {
  return (await import('../formats/inspect')).inspectFile(input, options, openOwn(options));
}

export function readGraphs(
  chunks: AsyncIterable<Uint8Array>,
  options: ReadOptions,
): AsyncGenerator<Iterable<FileReading>> {
  return formats.readGraphs(chunks, options, { openOwn: openOwn(options) });
}

/** The "sightline" format takes a whole document. */
export async function writeGraph(source: Writable | GraphDocument, format: string): Promise<string> {
  if (findFormat(format).load) return writers.writeGraph(source, format);
  if (!('solver' in source)) throw new TypeError('The sightline format takes a whole document');
  return (await import('./document')).serialiseDocument(source);
}

import type { LabelledGraph } from '../graph/diagram';
import type { GraphBuilder } from './parsing/builder';
import type { ReadOptions } from './reading';

/** A decoded file, whose lines all end in "\n", and how it is to be read. */
export interface Source extends ReadOptions {
  readonly text: string;
  /** Its name, if it is a sheet of a workbook, as CSV. */
  readonly sheet?: string;
}

/** The graphs of a file. Each is built only when asked for. */
export interface Contents {
  readonly count: number;
  readonly build: (builder: GraphBuilder, index: number) => void;
}

/** What the file of a format exports. */
export interface FormatModule {
  readonly read: (source: Source) => Contents | Promise<Contents>;
  readonly write?: (source: Writable) => string;
}

export type Writable = LabelledGraph & { readonly name?: string };

export function graphsOf<Item>(
  items: readonly Item[],
  fill: (builder: GraphBuilder, item: Item) => void,
): Contents {
  return { count: items.length, build: (builder, index) => fill(builder, items[index]) };
}

export function oneGraph(fill: (builder: GraphBuilder) => void): Contents {
  return graphsOf([null], fill);
}

export function nameOf(source: Writable): string {
  return source.name ?? '';
}

import type { LabelledGraph } from '../graph/diagram';
import type { GraphDocument } from './graph-document';
import type { GraphBuilder } from './parsing/builder';
import type { ReadOptions } from './reading';

/** A decoded file, whose lines all end in "\n", and how it is to be read. */
export interface Source extends ReadOptions {
  readonly text: string;
}

/** The graphs of a file. Each is built only when asked for. */
export interface Contents {
  readonly count: number;
  /** Fills the builder, or returns a whole document. */
  readonly build: (builder: GraphBuilder, index: number) => GraphDocument | undefined;
}

/** What the file of a format exports. */
export interface FormatModule {
  readonly read: (source: Source) => Contents | Promise<Contents>;
  readonly write?: (source: Writable) => string;
}

export type Writable = LabelledGraph | GraphDocument;

export function graphsOf<Item>(
  items: readonly Item[],
  fill: (builder: GraphBuilder, item: Item) => void,
): Contents {
  return {
    count: items.length,
    build: (builder, index) => {
      fill(builder, items[index]);
      return undefined;
    },
  };
}

export function oneGraph(fill: (builder: GraphBuilder) => void): Contents {
  return graphsOf([null], fill);
}

export function nameOf(source: Writable): string {
  return 'name' in source && typeof source.name === 'string' ? source.name : '';
}

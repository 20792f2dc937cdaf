import {
  FIRST_COMPARISON,
  parseComparison,
  serialiseComparison,
  type Comparison,
} from '../../documents/comparison';
import { parseDocument, serialiseDocument } from '../../documents/document';
import type { GraphDocument } from '../../documents/graph-document';
import { InputError } from '../../graph/errors';
import { OWN_LIMITS } from '../../graph/limits';
import type { Fields, Kind } from './records';

/** What the library keeps of a workspace. */
export interface SavedGraph {
  readonly document: GraphDocument;
  readonly comparison: Comparison;
  /** Generated, and neither touched nor worked on, so it leaves the library when another graph is opened. */
  readonly disposable: boolean;
}

export function readGraph({ text, comparison, disposable, isForeign }: Fields): SavedGraph {
  if (isForeign) throw new InputError('It is not in a form that this version knows.');
  return {
    document: parseDocument(text, OWN_LIMITS),
    comparison: typeof comparison === 'string' ? parseComparison(comparison) : FIRST_COMPARISON,
    disposable: disposable === true,
  };
}

export const copyOfGraph = ({ document, ...rest }: SavedGraph): SavedGraph => ({
  ...rest,
  document: { ...document, name: `${document.name} (copy)` },
});

export const GRAPHS: Kind<SavedGraph> = {
  noun: 'graph',
  table: ['sightline-library', 'graphs'],
  write: ({ document, comparison, disposable }) => ({
    text: serialiseDocument(document),
    comparison: comparison === FIRST_COMPARISON ? undefined : serialiseComparison(comparison),
    disposable,
  }),
  read: readGraph,
  copy: (graph) => (graph.disposable ? graph : copyOfGraph(graph)),
};

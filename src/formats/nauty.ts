import { numberLabels } from '../graph/diagram';
import { InputError } from '../graph/errors';
import { edgesOf } from '../graph/graph';
import type { Limits } from '../graph/limits';
import { shown } from '../graph/text';
import { type Contents, type FormatModule, type Source, graphsOf } from './format';
import { decodeGraph6, encodeGraph6 } from './graph6';
import { GraphBuilder } from './parsing/builder';
import { type Line, fail, failAt, linesOf, onLine } from './parsing/text';
import type { Reading } from './reading';
import { encodeSparse6, sparse6Edges } from './sparse6';

const NONE: readonly never[] = [];
/** The label lists of small graphs, by order, which all their readings share. */
const sharedLabels: (readonly string[])[] = [];
const MOST_SHARED = 256;

/** A trimmed line without nauty's header; "" for a comment or one of nauty's own messages. */
export function graphText(line: string): string {
  if (line.charCodeAt(0) > 62) return line;
  return /^(#|>[AZ] )/.test(line) ? '' : line.replace(/^>>(graph6|sparse6|digraph6)<<\s*/, '');
}

function refuseRelatives(text: string): void {
  if (text[0] === '&') fail('This is digraph6; convert it with nauty\'s "underlyingg" first.');
  if (text[0] === ';') fail('This is incremental sparse6; convert it with nauty\'s "copyg -s" first.');
}

/** One graph in graph6 or sparse6, told apart by the first character. */
export function addNautyGraph(builder: GraphBuilder, text: string): void {
  refuseRelatives(text);
  const graph = text[0] === ':' ? null : decodeGraph6(text, builder.limits);
  const { n, edges } = graph ? { n: graph.n, edges: edgesOf(graph) } : sparse6Edges(text, builder.limits);
  builder.numbered(n, 0);
  for (const [u, v] of edges) builder.edge(u, v);
}

/** The same for a stream, where `count` is the number of graphs so far. Plain graph6 needs no builder. */
export function streamedReading(text: string, line: number, count: number, limits: Limits): Reading {
  try {
    if (text.charCodeAt(0) > 62) {
      const graph = decodeGraph6(text, limits);
      const { n } = graph;
      const labels = n <= MOST_SHARED ? (sharedLabels[n] ??= numberLabels(n)) : numberLabels(n);
      return { graph, labels, format: 'graph6', count, warnings: NONE, ambiguities: NONE };
    }
    const builder = new GraphBuilder(limits);
    addNautyGraph(builder, text);
    return {
      ...builder.finish(),
      format: 'sparse6',
      count,
      warnings: builder.notes.warnings,
      ambiguities: NONE,
    };
  } catch (error) {
    if (error instanceof InputError) failAt(line, error.message);
    throw error;
  }
}

function read(source: Source): Contents {
  const lines: Line[] = [];
  for (const found of linesOf(source.text)) {
    const text = graphText(found.text);
    if (text === '') continue;
    if (!/^[:;&]?[?-~]+$/.test(text)) failAt(found.line, `${shown(text)} is not graph6 or sparse6.`);
    lines.push(text === found.text ? found : { line: found.line, text });
  }
  return graphsOf(lines, (builder, { line, text }) => onLine(line, () => addNautyGraph(builder, text)));
}

export const GRAPH6: FormatModule = { read, write: ({ graph }) => `${encodeGraph6(graph)}\n` };
export const SPARSE6: FormatModule = { read, write: ({ graph }) => `${encodeSparse6(graph)}\n` };

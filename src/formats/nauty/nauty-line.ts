// One line of graph6 or sparse6. Files, streams, detection and pasted code all meet such lines.
import { edgesOf } from '../../graph/graph';
import { decodeGraph6 } from './graph6';
import type { GraphBuilder } from '../parsing/builder';
import { fail } from '../parsing/text';
import { sparse6Edges } from './sparse6';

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

import type { LabelledGraph } from '../../graph/diagram';
import { InputError } from '../../graph/errors';
import { degree, edgesOf } from '../../graph/graph';
import type { Limits } from '../../graph/limits';
import { GraphBuilder } from '../parsing/builder';
import { fail, lineAt, linesOf } from '../parsing/text';
import { splitWords, writeWord } from '../parsing/words';

/** The labels of each edge, then of each isolated vertex. */
export function edgeRows({ graph, labels }: LabelledGraph): string[][] {
  return [
    ...edgesOf(graph).map(([u, v]) => [labels[u], labels[v]]),
    ...labels.filter((_, v) => degree(graph, v) === 0).map((label) => [label]),
  ];
}

export function writeEdgeText(source: LabelledGraph): string {
  return edgeRows(source)
    .map((row) => `${row.map(writeWord).join(' ')}\n`)
    .join('');
}

export interface BadLine {
  readonly line: number;
  readonly message: string;
  /** The text is a list in brackets, which another reader knows. */
  readonly isList?: true;
}

/** Each line is an edge or a lone vertex, and nothing is guessed. Stops at the first bad line. */
export function addEdgeText(builder: GraphBuilder, whole: string): BadLine | null {
  builder.sortNumbers = true;
  for (const { line, text } of linesOf(whole, (start) => start[0] === '#')) {
    try {
      const words = splitWords(text);
      if (words.length > 2) fail('A line holds one or two labels; put quotes around a label with spaces.');
      if (words.some((word) => word.trim() === '')) fail('A label cannot be empty.');
      const [u, v] = words.map((word) => builder.vertex(word));
      if (v !== undefined) builder.edge(u, v);
    } catch (error) {
      if (error instanceof InputError) return { line, message: error.message };
      throw error;
    }
  }
  return null;
}

/** The start of a program's list of pairs, which would pass for a label. */
const LIST_START = /^\s*((?:\[\s*[[(]|\{\s*[{(])\S*)/;

/**
 * For text that is being typed over a graph with the `known` labels. Loops and repeats pass without a word, as "1 1"
 * is on the way to "1 12".
 */
export function parseEdgeText(
  text: string,
  limits: Limits,
  known: readonly string[] = [],
): { labelled: LabelledGraph } | BadLine {
  const list = LIST_START.exec(text);
  if (list && !known.includes(list[1].split(/\s/)[0]))
    return {
      line: lineAt(text, text.indexOf(list[1])),
      message: 'This is a list in brackets. Open it as a new graph, or write one edge a line, as “0 1”.',
      isList: true,
    };
  const builder = new GraphBuilder(limits);
  const bad = addEdgeText(builder, text.replace(/\r\n?/g, '\n'));
  if (bad) return bad;
  const { graph, labels } = builder.finishPlain();
  return { labelled: { graph, labels } };
}

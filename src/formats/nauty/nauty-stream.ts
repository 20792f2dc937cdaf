import { numberLabels } from '../../graph/diagram';
import { InputError } from '../../graph/errors';
import type { Limits } from '../../graph/limits';
import { decodeGraph6 } from './graph6';
import { addNautyGraph, graphText } from './nauty-line';
import { GraphBuilder } from '../parsing/builder';
import { fail, failAt } from '../parsing/text';
import type { ReadOptions, Reading } from '../reading';

const NONE: readonly never[] = [];
/** The label lists of small graphs, by order, which all their readings share. */
const sharedLabels: (readonly string[])[] = [];
const MOST_SHARED = 256;

/** One line of a stream, where `count` is the number of graphs so far. Plain graph6 needs no builder. */
export function readNautyLine(text: string, line: number, limits: Limits, count = 1): Reading {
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

/** Lines of a stream. Each is decoded only when its turn comes, here or in another thread. */
export class NautyLines implements Iterable<Reading> {
  constructor(
    /** "" for a line that holds no graph. */
    readonly texts: readonly string[],
    /** The number of the first line. */
    readonly line: number,
    private readonly graphsBefore: number,
    private readonly limits: Limits,
  ) {}

  *[Symbol.iterator](): Generator<Reading> {
    const { texts, line, limits } = this;
    let count = this.graphsBefore;
    for (let i = 0; i < texts.length; i++)
      if (texts[i] !== '') yield readNautyLine(texts[i], line + i, limits, ++count);
  }
}

/** Turns chunks of graph6 and sparse6 into batches of readings. */
export class NautyStream {
  private readonly decoder = new TextDecoder();
  /** The start of a line whose end has not arrived. */
  private rest = '';
  private afterReturn = false;
  private line = 0;
  private count = 0;

  constructor(private readonly options: ReadOptions) {}

  *take(chunk: Uint8Array): Generator<NautyLines> {
    const { limits } = this.options;
    const texts = this.completeLines(chunk).map((line) => graphText(line.trim()));
    const graphs = texts.reduce((count, text) => count + Number(text !== ''), 0);
    if (graphs > 0) yield new NautyLines(texts, this.line + 1, this.count, limits);
    this.line += texts.length;
    this.count += graphs;
    if (this.rest.length > limits.fileBytes) fail(`Line ${this.line + 1} is too long to be a graph.`);
  }

  private completeLines(chunk: Uint8Array): string[] {
    const decoded = this.decoder.decode(chunk, { stream: true });
    const text = this.afterReturn && decoded[0] === '\n' ? decoded.slice(1) : decoded;
    if (decoded !== '') this.afterReturn = decoded.endsWith('\r');
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = this.rest + lines[0];
    this.rest = lines.pop() ?? '';
    return lines;
  }
}

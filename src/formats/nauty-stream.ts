import { numberLabels } from '../graph/diagram';
import { InputError } from '../graph/errors';
import type { Limits } from '../graph/limits';
import { decodeGraph6 } from './graph6';
import { addNautyGraph, graphText } from './nauty-line';
import { GraphBuilder } from './parsing/builder';
import { fail, failAt } from './parsing/text';
import type { ReadOptions, Reading } from './reading';

/** A batch of a stream ends early once it holds this many vertices and edges. */
const BATCH_WEIGHT = 1_000_000;

const NONE: readonly never[] = [];
/** The label lists of small graphs, by order, which all their readings share. */
const sharedLabels: (readonly string[])[] = [];
const MOST_SHARED = 256;

/** One line of a stream, where `count` is the number of graphs so far. Plain graph6 needs no builder. */
function streamedReading(text: string, line: number, count: number, limits: Limits): Reading {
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

/** Turns chunks of graph6 and sparse6 into batches of readings. */
export class NautyStream {
  private readonly decoder = new TextDecoder();
  /** The start of a line whose end has not arrived. */
  private rest = '';
  private afterReturn = false;
  private line = 0;
  private count = 0;

  constructor(private readonly options: ReadOptions) {}

  *take(chunk: Uint8Array): Generator<Reading[]> {
    const { limits } = this.options;
    let batch: Reading[] = [];
    let weight = 0;
    try {
      for (const line of this.completeLines(chunk)) {
        this.line++;
        const text = graphText(line.trim());
        if (text === '') continue;
        const reading = streamedReading(text, this.line, ++this.count, limits);
        batch.push(reading);
        weight += reading.graph.n + reading.graph.m;
        if (weight < BATCH_WEIGHT) continue;
        const full = batch;
        [batch, weight] = [[], 0];
        yield full;
      }
      if (this.rest.length > limits.fileBytes) fail(`Line ${this.line + 1} is too long to be a graph.`);
    } catch (error) {
      if (batch.length > 0) yield batch;
      throw error;
    }
    if (batch.length > 0) yield batch;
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

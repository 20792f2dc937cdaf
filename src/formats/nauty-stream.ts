import { graphText, streamedReading } from './nauty';
import { fail } from './parsing/text';
import type { ReadOptions, Reading } from './reading';

/** A batch of a stream ends early once it holds this many vertices and edges. */
const BATCH_WEIGHT = 1_000_000;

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

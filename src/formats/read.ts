import type { LabelledGraph } from '../graph/diagram';
import { checkFileSize } from '../graph/limits';
import { oneLine } from '../graph/text';
import { counted } from '../graph/wording';
import { detectFormat, detectNauty, needsMoreLines } from './detect';
import { NautyStream } from './nauty-stream';
import { GraphBuilder } from './parsing/builder';
import { decodeText } from './parsing/decode';
import { Notes, checkReadings } from './parsing/notes';
import { fail } from './parsing/text';
import type { OpenOwn, ReadOptions, Reading } from './reading';
import { findFormat } from './registry';

type Named = LabelledGraph & { readonly name: string };

interface OpenFile<Own> {
  readonly count: number;
  readonly reading: (index: number) => Reading<Own>;
}

/** An input that has not shown itself to be a stream within this many bytes is read whole. */
const MOST_SNIFFED = 100_000;

async function open<Own extends Named>(
  input: Uint8Array | string,
  options: ReadOptions,
  openOwn?: OpenOwn<Own>,
): Promise<OpenFile<Own>> {
  checkReadings(options);
  checkFileSize(options.limits, input.length);
  const fileNotes = new Notes(options);
  const source = { ...options, text: decodeText(input, options.readings ?? [], fileNotes) };
  const { name: format, load } = findFormat(options.format ?? (await detectFormat(source, fileNotes)));
  const whole = load ? undefined : ((await openOwn?.(source.text)) ?? fail('This is not a graph file.'));
  const { count, build } = load ? await (await load()).read(source) : { count: 1, build: undefined };
  if (count === 0) fail('The file holds no graph.');
  const reading = (index: number): Reading<Own> => {
    const builder = new GraphBuilder(options.limits, new Notes(options));
    build?.(builder, index);
    const { graph, labels, positions } = whole ?? builder.finish();
    const name = whole?.name ?? oneLine(builder.name);
    return {
      graph,
      labels,
      ...(positions && { positions }),
      format,
      ...(name && { name }),
      count,
      warnings: [...fileNotes.warnings, ...builder.notes.warnings],
      ambiguities: [...fileNotes.ambiguities, ...builder.notes.ambiguities],
      ...(whole && { document: whole }),
    };
  };
  return { count, reading };
}

/** The first graph of a file, or the one that `options.index` names. */
export async function readGraph<Own extends Named = never>(
  input: Uint8Array | string,
  options: ReadOptions,
  openOwn?: OpenOwn<Own>,
): Promise<Reading<Own>> {
  const { count, reading } = await open(input, options, openOwn);
  const { index = 0 } = options;
  if (Number.isInteger(index) && index >= 0 && index < count) return reading(index);
  fail(`The file holds ${counted(count, 'graph')}, so there is no graph ${index + 1}.`);
}

/**
 * Every graph of the input, in order and in batches. graph6 and sparse6 stream as the chunks arrive, and
 * `count` is then the number of graphs so far. The graphs before a bad one are delivered before the error.
 */
export async function* readGraphs<Own extends Named = never>(
  chunks: AsyncIterable<Uint8Array>,
  options: ReadOptions,
  openOwn?: OpenOwn<Own>,
): AsyncGenerator<Iterable<Reading<Own>>> {
  checkReadings(options);
  const format = options.format === undefined ? undefined : findFormat(options.format).name;
  const gathered: Uint8Array[] = [];
  let bytes = 0;
  let undecided = format === undefined || format === 'graph6' || format === 'sparse6';
  let stream: NautyStream | null = null;
  for await (const chunk of chunks) {
    if (stream) {
      yield* stream.take(chunk);
      continue;
    }
    gathered.push(new Uint8Array(chunk));
    bytes += chunk.length;
    if (undecided && (chunk.includes(10) || chunk.includes(13))) {
      const start = joined(gathered, bytes);
      const lines = wholeLines(start);
      undecided = bytes < MOST_SNIFFED && needsMoreLines(lines);
      if (!undecided && !start.includes(0) && (format || detectNauty(lines, options.fileName))) {
        stream = new NautyStream(options);
        yield* stream.take(start);
        continue;
      }
    }
    if (bytes > options.limits.fileBytes) {
      fail(`The file is too large; the limit is ${options.limits.fileBytes / 1e6} MB.`);
    }
  }
  if (stream) return yield* stream.take(Uint8Array.of(10));
  // A share of a split enumeration may hold no graph at all.
  if (bytes === 0 && (format === 'graph6' || format === 'sparse6')) return;
  const { count, reading } = await open(joined(gathered, bytes), options, openOwn);
  for (let index = 0; index < count; index++) yield [reading(index)];
}

function joined(chunks: readonly Uint8Array[], length: number): Uint8Array {
  const whole = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

function wholeLines(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes).replaceAll('\r', '\n');
  return text.slice(0, text.lastIndexOf('\n') + 1);
}

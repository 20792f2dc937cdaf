import { counted } from '../graph/wording';
import { detectNauty, needsMoreLines } from './detect';
import { NautyStream } from './nauty/nauty-stream';
import { type Named, type Opener, openFile } from './open';
import { isGzip, isZip, joined } from './packed/bytes';
import { checkChoices } from './parsing/notes';
import { fail } from './parsing/text';
import type { ReadOptions, Reading } from './reading';
import { findFormat } from './registry';

/** An input that has not shown itself to be a stream within this many bytes is read whole. */
const MOST_SNIFFED = 100_000;

/** The first graph of a file, or the one that `options.index` names. */
export async function readGraph<Own extends Named = never>(
  input: Uint8Array | string,
  options: ReadOptions,
  opener: Opener<Own> = {},
): Promise<Reading<Own>> {
  const { count, reading } = await openFile(input, options, opener);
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
  opener: Opener<Own> = {},
): AsyncGenerator<Iterable<Reading<Own>>> {
  checkChoices(options);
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
      const start = joined(gathered);
      const lines = wholeLines(start);
      undecided = bytes < MOST_SNIFFED && needsMoreLines(lines);
      // Packed, quoted or fenced graph6 has to be unwrapped first.
      const plain =
        !start.includes(0) && !isGzip(start) && !isZip(start) && !/^(```[a-z\d]*$|\s*b?['"])/m.test(lines);
      if (!undecided && plain && (format || detectNauty(lines, options.fileName))) {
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
  const { count, reading } = await openFile(joined(gathered), options, opener);
  for (let index = 0; index < count; index++) yield [reading(index)];
}

function wholeLines(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes).replaceAll('\r', '\n');
  return text.slice(0, text.lastIndexOf('\n') + 1);
}

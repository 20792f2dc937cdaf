import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { doubtOf, readGraphs, type FileReading } from '../documents/files';
import { NautyLines } from '../formats/nauty/nauty-stream';
import type { Offer } from '../formats/reading';
import type { Area } from '../graph/diagram';
import { InputError } from '../graph/errors';
import { drawFamily, generateFamily } from '../graph/families/registry';
import { COMMAND_LINE_LIMITS } from '../graph/limits';
import { splitList } from '../graph/text';
import { counted } from '../graph/wording';
import { catchInterruption, interruption, isPauseDue, pause } from './interrupt';
import type { Options } from './options';
import { flush, warn } from './output';

export const INPUT_FLAGS = ['family', 'format', 'reading', 'columns', 'crop'] as const;

export type Input = Pick<FileReading, 'graph' | 'labels' | 'positions' | 'ground' | 'name' | 'document'> & {
  readonly spec?: string;
  readonly format?: string;
};

/** Graphs that arrived together. Going through them prints their warnings. */
export interface Batch<Item = Input> extends Iterable<Item> {
  /** Of a stream, the same graphs as text, for another thread to decode. */
  readonly lines?: NautyLines;
  readonly warn?: (warning: string) => void;
}

const closing = new AbortController();

/** Gives up a wait for more input, which would keep the process alive. */
export const closeInput = (): void => closing.abort();

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function unreadable(file: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot read ${file}: ${FILE_FAULTS[code] ?? message}.`);
}

async function* bytesOf(file: string): AsyncGenerator<Uint8Array> {
  try {
    const stream = file === '-' ? process.stdin : createReadStream(file);
    yield* addAbortSignal(closing.signal, addAbortSignal(interruption, stream));
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** "Read it as a matrix: --format matrix". */
function withFlags({ label, choices: { format, readings = [], columns } }: Offer): string {
  const flags = [
    ...(format ? [`--format ${format}`] : []),
    ...readings.map((name) => `--reading ${name}`),
    ...(columns ? [`--columns ${columns.join(',')}`] : []),
  ];
  return `${label}: ${flags.join(' ') || 'leave out --reading'}`;
}

/** A question becomes a refusal that names the flag for each answer. */
function refusal(error: unknown): unknown {
  const doubt = doubtOf(error);
  if (!doubt) return error;
  if (doubt.outline)
    return new InputError(`${doubt.question} Take a part with --crop LEFT,TOP,WIDTH,HEIGHT.`);
  return new InputError(`${doubt.question} ${doubt.offers.map(withFlags).join('; ')}`);
}

function* withWarnings(batch: Iterable<FileReading>, prefix: string): Generator<FileReading> {
  for (const reading of batch) {
    for (const warning of reading.warnings) warn(prefix + warning);
    for (const { taken, other } of reading.ambiguities) warn(`${prefix}${taken} ${withFlags(other)}`);
    yield reading;
  }
}

function readCrop(options: Options): Area | undefined {
  const text = options.text('crop');
  if (text === undefined) return undefined;
  const [left, top, columns, rows, ...rest] = splitList(text).map((item) =>
    /^\d+$/.test(item) ? Number(item) : NaN,
  );
  if (left >= 0 && top >= 0 && columns > 0 && rows > 0 && rest.length === 0)
    return { left, top, columns, rows };
  throw new InputError(`--crop takes four whole numbers, LEFT,TOP,WIDTH,HEIGHT, not "${text}".`);
}

/** The graphs of a file, or of standard input for "-", in batches as they arrive. */
export async function* readFile(file: string, options: Options): AsyncGenerator<Batch<FileReading>> {
  const named = options.text('columns');
  const columns = named === undefined ? undefined : itemsOf(named).map(unquoted);
  const choices = {
    format: options.text('format'),
    readings: options.all('reading'),
    columns,
    crop: readCrop(options),
  };
  const fileName = file === '-' ? undefined : file;
  const prefix = fileName ? `${fileName}: ` : '';
  try {
    for await (const batch of readGraphs(bytesOf(file), {
      limits: COMMAND_LINE_LIMITS,
      fileName,
      ...choices,
    }))
      yield {
        [Symbol.iterator]: () => withWarnings(batch, prefix),
        lines: batch instanceof NautyLines ? batch : undefined,
        warn: (warning) => warn(prefix + warning),
      };
  } catch (error) {
    throw refusal(error);
  }
}

/** The graphs that a command was given. A family member comes with its drawing only when that is wanted. */
export async function* readInput(options: Options, { drawn = false } = {}): AsyncGenerator<Batch> {
  const spec = options.text('family');
  const [file] = options.files;
  if (spec !== undefined && file !== undefined) throw new InputError('Give a file or --family, not both.');
  if (spec !== undefined && INPUT_FLAGS.some((flag) => flag !== 'family' && options.has(flag)))
    throw new InputError(
      '--format, --reading, --columns and --crop say how to read a file, so they do not go with --family.',
    );
  if (spec !== undefined) yield [(drawn ? drawFamily : generateFamily)(spec, COMMAND_LINE_LIMITS)];
  else if (file === undefined && process.stdin.isTTY)
    throw new InputError('Give a file, - for standard input, or --family SPEC.');
  else yield* readFile(file ?? '-', options);
}

/** Answers the graphs in order, until they end or the user presses Ctrl-C. Every answer is printed whole. */
export async function answerEach(
  options: Options,
  answer: (input: Input) => Promise<void> | void,
): Promise<void> {
  catchInterruption();
  for await (const batch of readInput(options)) {
    for (const input of batch) {
      if (isPauseDue()) await pause();
      const answering = answer(input);
      if (answering) await answering;
      if (interruption.aborted) return;
    }
    await flush();
  }
}

function itemsOf(text: string): string[] {
  return /[",]/.test(text) ? (text.match(/\s*"(?:[^"]|"")*"\s*|[^,]+/g) ?? []) : splitList(text);
}

function unquoted(item: string): string {
  const trimmed = item.trim();
  return /^".*"$/s.test(trimmed) ? trimmed.slice(1, -1).replaceAll('""', '"') : trimmed;
}

/** The vertices that a comma-separated list of labels names, as it names them. */
export function readList(text: string, labels: readonly string[], flag: string): number[] {
  const index = new Map(labels.map((label, v) => [label, v]));
  const items = index.has(text) || index.has(text.trim()) ? [text] : itemsOf(text);
  return items.flatMap((item) => {
    const label = unquoted(item);
    const v = index.get(item) ?? index.get(label);
    if (v !== undefined) return [v];
    if (item.trim() === '') return [];
    throw new InputError(
      `${flag} names "${label}", which is not among the graph's ${counted(labels.length, 'label')}.`,
    );
  });
}

/** The same as a set, in ascending order. */
export function readSet(text: string, labels: readonly string[]): number[] {
  return [...new Set(readList(text, labels, '--set'))].sort((a, b) => a - b);
}

/** The inverse of `readSet`. */
export function writeSet(set: readonly number[], labels: readonly string[]): string {
  return set
    .map((v) => (/[",]/.test(labels[v]) ? `"${labels[v].replaceAll('"', '""')}"` : labels[v]))
    .join(',');
}

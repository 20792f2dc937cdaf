import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { readGraphs, type FileReading } from '../documents/files';
import { InputError } from '../graph/errors';
import { drawFamily, generateFamily } from '../graph/families/registry';
import { COMMAND_LINE_LIMITS as limits } from '../graph/limits';
import { splitList } from '../graph/text';
import { counted } from '../graph/wording';
import { catchInterruption, interruption, isPauseDue, pause } from './interrupt';
import type { Options } from './options';
import { flush, warn } from './output';

export const INPUT_FLAGS = ['family', 'format', 'reading'] as const;

export type Input = Pick<FileReading, 'graph' | 'labels' | 'positions' | 'name' | 'document'> & {
  readonly spec?: string;
};

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

async function* bytesOf(file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* addAbortSignal(interruption, file === '-' ? process.stdin : createReadStream(file));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${file}: ${FILE_FAULTS[code] ?? message}.`);
  }
}

function* withWarnings(batch: Iterable<FileReading>, prefix: string): Generator<FileReading> {
  for (const reading of batch) {
    for (const warning of reading.warnings) warn(prefix + warning);
    for (const { taken, other } of reading.ambiguities) {
      const { format, readings = [] } = other.choices;
      const flags = [
        ...(format ? [`--format ${format}`] : []),
        ...readings.map((name) => `--reading ${name}`),
      ];
      warn(`${prefix}${taken} ${other.label}: ${flags.join(' ') || 'leave out --reading'}`);
    }
    yield reading;
  }
}

/** The graphs of a file, or of standard input for "-", in batches as they arrive. */
export async function* readFile(file: string, options: Options): AsyncGenerator<Iterable<FileReading>> {
  const choices = { format: options.text('format'), readings: options.all('reading') };
  const fileName = file === '-' ? undefined : file;
  for await (const batch of readGraphs(bytesOf(file), { limits, fileName, ...choices })) {
    yield withWarnings(batch, fileName ? `${fileName}: ` : '');
  }
}

/** The graphs that a command was given. A family member comes with its drawing only when that is wanted. */
export async function* readInput(options: Options, { drawn = false } = {}): AsyncGenerator<Iterable<Input>> {
  const spec = options.text('family');
  const [file] = options.files;
  if (spec !== undefined && file !== undefined) throw new InputError('Give a file or --family, not both.');
  if (spec !== undefined && (options.has('format') || options.has('reading')))
    throw new InputError('--format and --reading say how to read a file, so they do not go with --family.');
  if (spec !== undefined) yield [(drawn ? drawFamily : generateFamily)(spec, limits)];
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
      await answer(input);
      if (interruption.aborted) return;
    }
    await flush();
  }
}

function itemsOf(text: string): string[] {
  return /[",]/.test(text) ? (text.match(/\s*"(?:[^"]|"")*"\s*|[^,]+/g) ?? []) : splitList(text);
}

/** The vertices that a comma-separated list of labels names, in ascending order. */
export function readSet(text: string, labels: readonly string[]): number[] {
  const index = new Map(labels.map((label, v) => [label, v]));
  const items = index.has(text) || index.has(text.trim()) ? [text] : itemsOf(text);
  const set = items.flatMap((item) => {
    const trimmed = item.trim();
    const label = /^".*"$/s.test(trimmed) ? trimmed.slice(1, -1).replaceAll('""', '"') : trimmed;
    const v = index.get(item) ?? index.get(label);
    if (v !== undefined) return [v];
    if (trimmed === '') return [];
    throw new InputError(
      `--set names "${label}", which is not among the graph's ${counted(labels.length, 'label')}.`,
    );
  });
  return [...new Set(set)].sort((a, b) => a - b);
}

/** The inverse of `readSet`. */
export function writeSet(set: readonly number[], labels: readonly string[]): string {
  return set
    .map((v) => (/[",]/.test(labels[v]) ? `"${labels[v].replaceAll('"', '""')}"` : labels[v]))
    .join(',');
}

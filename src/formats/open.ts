// From the bytes of a file to its graphs: unpack, decode, detect and hand to the reader.
import type { LabelledGraph } from '../graph/diagram';
import { InputError } from '../graph/errors';
import { checkFileSize } from '../graph/limits';
import { oneLine, shown } from '../graph/text';
import { listed } from '../graph/wording';
import { detectFormat } from './detect';
import { refuseOwn } from './foreign';
import type { Source } from './format';
import { isGzip, isZip } from './packed/bytes';
import type { Member } from './packed/unpack';
import { GraphBuilder } from './parsing/builder';
import { decodeText } from './parsing/decode';
import { Notes, Unclear, type Usage, checkChoices } from './parsing/notes';
import { fail } from './parsing/text';
import type { OpenOwn, ReadOptions, Reading } from './reading';
import { findFormat } from './registry';
import { wordingFor } from './cells/sheet-words';

export type Named = LabelledGraph & { readonly name: string };

export interface OpenFile<Own> {
  readonly count: number;
  readonly reading: (index: number) => Reading<Own>;
}

export interface Opener<Own> {
  readonly openOwn?: OpenOwn<Own>;
  /** Hears of each text as it is taken up, and of what was used of it. */
  readonly watch?: (source: Source, usage?: Usage) => void;
}

/** Of the tables that describe one graph, the edges are read. */
const NODES = /(?<![a-z])(nodes?|vertices|vertex|elements)(list)?(?![a-z])/i;
const EDGES = /(?<![a-z])(edges?|links?|connections)(list)?(?![a-z])/i;

async function openText<Own extends Named>(
  input: Uint8Array | string,
  options: Omit<Source, 'text'>,
  { openOwn, watch }: Opener<Own>,
): Promise<OpenFile<Own>> {
  const fileNotes = new Notes(options);
  const source = { ...options, text: decodeText(input, options.readings ?? [], fileNotes) };
  watch?.(source);
  refuseOwn(source.text);
  const words = wordingFor(source);
  const refuse = (error: unknown): never => {
    throw words.error(error);
  };
  const { name: format, load } = findFormat(options.format ?? (await detectFormat(source, fileNotes)));
  const whole = load ? undefined : ((await openOwn?.(source.text)) ?? fail('This is not a graph file.'));
  const { count, build } = load
    ? await load()
        .then(({ read }) => read(source))
        .catch(refuse)
    : { count: 1, build: undefined };
  if (count === 0) fail('The file holds no graph.');
  const reading = (index: number): Reading<Own> => {
    const notes = new Notes(options);
    const builder = new GraphBuilder(options.limits, notes);
    notes.adopt(fileNotes);
    try {
      build?.(builder, index);
    } catch (error) {
      refuse(error);
    } finally {
      watch?.(source, notes.usage);
    }
    if (options.columns && !notes.usage?.ends)
      notes.warn('The file is not a table of edges, so no columns were chosen.');
    const { graph, labels, positions, ground } = whole ?? builder.finish();
    if (options.crop && !builder.map)
      notes.warn('The file is not a grid map or a street network, so it was not cropped.');
    const name = whole?.name ?? oneLine(builder.name);
    const { warnings, ambiguities } = notes;
    const header = notes.usage?.header;
    return {
      graph,
      labels,
      ...(positions && { positions }),
      ...(ground && { ground }),
      format,
      ...(name && { name }),
      ...(source.sheet && { sheet: source.sheet }),
      ...(header && { headerNote: words.sentence(`Line ${header.line} was read as column names.`) }),
      count,
      warnings: warnings.map(words.sentence),
      ambiguities: ambiguities.map(({ taken, other }) => ({
        taken: words.sentence(taken),
        other: words.offer(other),
      })),
      ...(whole && { document: whole }),
    };
  };
  return { count, reading };
}

/** The graphs of all the members in turn. A member that holds none is passed over, with the reason. */
async function openMembers<Own extends Named>(
  all: readonly Member[],
  options: ReadOptions,
  opener: Opener<Own>,
): Promise<OpenFile<Own>> {
  const openMember = ({ name, content }: Member): Promise<OpenFile<Own>> =>
    openText(
      content,
      { ...options, fileName: name, sheet: typeof content === 'string' ? name : undefined },
      opener,
    );
  if (all.length === 1) return openMember(all[0]);
  const hasEdges = all.some(({ name }) => EDGES.test(name));
  const aside = all.filter(({ name }) => hasEdges && NODES.test(name) && !EDGES.test(name));
  const warnings =
    aside.length > 0
      ? [
          `Skipped as tables of vertices: ${listed(
            aside.map(({ name }) => shown(name)),
            5,
          )}.`,
        ]
      : [];
  const faults: string[] = [];
  const graphs: { name: string; file: OpenFile<Own>; index: number }[] = [];
  for (const member of all.filter((each) => !aside.includes(each))) {
    const { name } = member;
    try {
      const file = await openMember(member);
      file.reading(0);
      for (let index = 0; index < file.count; index++) graphs.push({ name, file, index });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof Unclear)
        throw new Unclear({ ...error.doubt, question: `In ${shown(name)}: ${error.message}` });
      faults.push(`${shown(name)} was not read. ${error.message}`);
    }
  }
  if (graphs.length === 0) fail(faults[0]);
  warnings.push(
    ...faults.slice(0, 5),
    ...(faults.length > 5 ? [`${faults.length - 5} more were not read.`] : []),
  );
  const reading = (at: number): Reading<Own> => {
    const { name, file, index } = graphs[at];
    const found = file.reading(index);
    const named = graphs.length > 1 && { name: found.name ?? oneLine(name) };
    return { ...found, ...named, count: graphs.length, warnings: [...warnings, ...found.warnings] };
  };
  return { count: graphs.length, reading };
}

export async function openFile<Own extends Named>(
  input: Uint8Array | string,
  options: ReadOptions,
  opener: Opener<Own>,
): Promise<OpenFile<Own>> {
  checkChoices(options);
  checkFileSize(options.limits, input.length);
  if (typeof input === 'string' || !(isGzip(input) || isZip(input))) return openText(input, options, opener);
  const { unpack } = await import('./packed/unpack');
  return openMembers(await unpack(input, options.fileName ?? '', options.limits), options, opener);
}

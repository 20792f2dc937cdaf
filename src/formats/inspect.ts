// A file beside its reading: which of its lines and cells make the graph.
import { InputError } from '../graph/errors';
import type { Source } from './format';
import type { Named } from './open';
import { Unclear, type Usage } from './parsing/notes';
import { linesOf } from './parsing/text';
import { readGraph } from './read';
import type { Doubt, OpenOwn, ReadChoices, ReadOptions, Reading } from './reading';
import { columnMarks } from './cells/sheet-words';
import { widthOf } from './tables/row';
import { readTable } from './tables/table';

export interface ExcerptLine {
  readonly line: number;
  /** `plain` where it is not known what each line gives. */
  readonly role: 'used' | 'header' | 'size' | 'ignored' | 'plain';
  /** How many lines above it are not shown. */
  readonly gap: number;
  /** The cells of a row, or else the whole line. */
  readonly content: readonly string[] | string;
}

/** The start and the end of a file, and what was ignored between. */
export interface Excerpt {
  readonly lines: readonly ExcerptLine[];
  /** The number or letter of each column that is shown, and its name or ""; none where the file is no table. */
  readonly columns: readonly { readonly mark: string; readonly name: string }[];
  /** The name of the sheet, in a workbook. */
  readonly sheet?: string;
  /** Which columns are used, from 0. */
  readonly used: readonly number[];
  /** The columns of the ends, in a table of edges. */
  readonly ends?: readonly number[];
}

/** It has either a `reading` or an `error`. */
export interface Inspection<Own = never> {
  readonly excerpt: Excerpt;
  readonly reading?: Reading<Own>;
  /** The questions that arose, and the choices with the first answer to each. */
  readonly doubts: readonly Doubt[];
  readonly choices: ReadChoices;
  readonly error?: string;
}

const MOST_DOUBTS = 5;
const SHOWN = { first: 60, last: 4, ignored: 20, columns: 40, cell: 60, line: 200 };

const isBlank = (line: string): boolean => /^[,;]+$/.test(line);

const clipped = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

async function excerptOf(
  source: Source | undefined,
  usage: Usage | undefined,
  rowRole: 'used' | 'plain',
): Promise<Excerpt> {
  if (!source) return { lines: [], columns: [], used: [] };
  const { text, sheet } = source;
  // Nobody has seen the CSV that a sheet is turned into.
  const onSheet = new Map(sheet ? (await cellsOf(source))?.rows.map(({ line, cells }) => [line, cells]) : []);
  const rows = new Map(usage?.rows.map(({ line, cells }) => [line, cells]));
  const header = usage?.header;
  const roleOf = (line: number): ExcerptLine['role'] => {
    if (line === header?.line) return 'header';
    if (rows.has(line) || !usage || rowRole === 'plain') return usage ? rowRole : 'plain';
    return line === usage.sizeLine ? 'size' : 'ignored';
  };
  const lines: ExcerptLine[] = [];
  let [left, gap] = [0, 0];
  for (const all = linesOf(text, isBlank); !all.next().done;) left++;
  for (const { line, text: whole } of linesOf(text, isBlank)) {
    const role = roleOf(line);
    const room = SHOWN.first + (role === 'ignored' ? SHOWN.ignored : 0);
    if (left-- > SHOWN.last && lines.length >= room) {
      gap++;
      continue;
    }
    const cells = (role === 'header' ? header?.cells : rows.get(line))?.slice(0, SHOWN.columns);
    lines.push({
      line,
      role,
      gap,
      content:
        cells?.map((cell) => clipped(cell, SHOWN.cell)) ??
        clipped(onSheet.get(line)?.filter(Boolean).join('  ') ?? whole, SHOWN.line),
    });
    gap = 0;
  }
  const width = Math.min(widthOf([...(usage?.rows ?? []), ...(header ? [header] : [])]), SHOWN.columns);
  const mark = columnMarks(source);
  const columns = Array.from({ length: width }, (_, j) => ({
    mark: mark(j),
    name: clipped(header?.cells[j] ?? '', SHOWN.cell),
  }));
  const used =
    usage?.ends ?? [...columns.keys()].filter((j) => rowRole === 'used' && !usage?.skipped?.includes(j));
  return { lines, columns, used, ends: usage?.ends, sheet };
}

/** The cells of a table that was refused are shown all the same, so that columns can be chosen. */
async function cellsOf(source: Source | undefined): Promise<Usage | undefined> {
  return source && !/^\s*[<{[]/.test(source.text) ? readTable(source).catch(() => undefined) : undefined;
}

/** Reads as `readGraph` does, but takes the first answer to each question, and reports a refusal instead of throwing. */
export async function inspectFile<Own extends Named = never>(
  input: Uint8Array | string,
  { limits, fileName, ...given }: ReadOptions,
  openOwn?: OpenOwn<Own>,
): Promise<Inspection<Own>> {
  const doubts: Doubt[] = [];
  const seen: { source?: Source; usage?: Usage } = {};
  const watch = (source: Source, usage?: Usage): void => void Object.assign(seen, { source, usage });
  for (let choices: ReadChoices = given; ;) {
    try {
      const reading = await readGraph(input, { limits, fileName, ...choices }, { openOwn, watch });
      return { choices, doubts, reading, excerpt: await excerptOf(seen.source, seen.usage, 'used') };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof Unclear && !error.doubt.outline && doubts.length < MOST_DOUBTS) {
        doubts.push(error.doubt);
        choices = error.doubt.offers[0].choices;
        continue;
      }
      const { source, usage } = seen;
      const excerpt = await excerptOf(source, usage ?? (await cellsOf(source)), usage ? 'used' : 'plain');
      return { choices, doubts, excerpt, error: error.message };
    }
  }
}

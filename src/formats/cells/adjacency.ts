import { shown } from '../../graph/text';
import { type Contents, type Source, graphsOf, oneGraph } from '../format';
import type { GraphBuilder } from '../parsing/builder';
import type { Notes } from '../parsing/notes';
import { fail, failAt, isCount, linesOf, onLine, sampleLines } from '../parsing/text';
import { splitWords } from '../parsing/words';
import { trim } from '../tables/trim';
import { findConstant, listsIn } from '../tables/list-columns';
import { withoutSize } from '../tables/lists';
import { withoutEndMarks } from '../tables/margins';
import { isMissing, withoutMissing } from '../tables/names';
import { checkLists } from '../tables/plausible';
import { plainLine, withListHeads } from '../tables/printouts';
import { linkedLists, numberedLists } from '../tables/proven-lists';
import type { Row } from '../tables/row';
import { warnOfColumns } from '../tables/slips';
import { readTable } from '../tables/table';

/** A vertex, then a colon or an arrow. */
const HEAD = /^("[^"]*"|[^",;:\t>→{#]{1,60}?)\s*(:|->|→)/;
/** What nauty's "showg" prints above each graph. It wraps long lists onto further lines. */
const NAUTY_TITLE = /^Graph \d+, order \d+\.$/;

/** R's data.table numbers its rows "1:", under column names that are set in further. */
const DATA_TABLE = /^\n* {3,}[^\s:]+ +[^\n:]+\n( +<.*\n)? *1: /;

/** Whether the lines are like "1: 2 3", or like "a -> b, c" with more than one neighbour somewhere. */
export function hasListHeads(text: string): boolean {
  const lines = sampleLines(withListHeads(text), 200)
    .map(plainLine)
    .filter((line) => !NAUTY_TITLE.test(line));
  if (DATA_TABLE.test(text.slice(0, 2000))) return false;
  const heads = lines.map((line) => ({ line, head: HEAD.exec(line) }));
  // Labels such as "GO:0008150" or "http://…" have colons too, but then in both ends.
  const lists = heads.flatMap(({ line, head }) => {
    const rest = line.slice(head?.[0].length);
    return head && !/[:>]/.test(rest) ? [{ line, head, rest }] : [];
  });
  if (
    lists.length === 0 ||
    (lists.length < lines.length / 2 && !lines.some((line) => /^\d+ :.*\d$/.test(line)))
  )
    return false;
  if (lists.length < lines.length && lists.every(({ rest }) => rest === '')) return false;
  const starts = new Set(lists.map(({ head }) => head[1]));
  // Rows that start with a time of day.
  const timed = lists.every(({ line }) => /^\d\d?:[0-5]\d\b/.test(line));
  if (timed && (starts.size < lists.length || lists.some(({ rest }) => /\p{L}/u.test(rest)))) return false;
  const spacedHeads = lists.filter(({ head, rest }) => /\s/.test(head[1]) && /^\S/.test(rest));
  if (spacedHeads.length > 0) return false;
  if (lists.some(({ head }) => head[2] === ':')) return true;
  return starts.size === lists.length && lists.some(({ rest }) => /\S[\s,]+\S/.test(rest));
}

/** Parted by commas if there are any, or else by spaces. A name with spaces that heads a list stays whole. */
function neighboursIn(rest: string, heads: ReadonlySet<string>): string[] {
  const inner = rest
    .replace(/[;,.]$/, '')
    .replace(/^[[{](.*)[\]}]$/, '$1')
    .trim();
  if (inner === '' || inner === '-') return [];
  if (heads.has(inner)) return [inner];
  const names = /[,;]/.test(inner.replace(/"[^"]*"/g, ''))
    ? (inner.match(/(?:"[^"]*"|[^,;])+/g) ?? []).map((name) => unquoted(name.trim())).filter(Boolean)
    : splitWords(inner, true);
  const odd = names.find((name) => /[:()[\]{}=]/.test(name) && !heads.has(name));
  if (odd !== undefined) fail(`${shown(odd)} is not a plain neighbour; lists with weights are not read.`);
  return names;
}

const unquoted = (name: string): string => name.replace(/^(["'])(.*)\1$/, '$2');

interface Listing {
  readonly lists: { line: number; head: string; rest: string }[];
  readonly title?: number;
}

/** The graphs of a file. Another starts where the first vertex comes again after a gap. */
function listingsOf(whole: string): Listing[] {
  const listings: Listing[] = [];
  let title: number | undefined;
  let previous = 0;
  let fromNauty = false;
  for (const { line, text } of linesOf(whole)) {
    const found = HEAD.exec(text);
    const lists = listings.at(-1)?.lists;
    const last = lists?.at(-1);
    if (found) {
      const list = { line, head: unquoted(found[1].trim()), rest: text.slice(found[0].length).trim() };
      if (!lists || (line > previous + 1 && list.head === lists[0].head))
        listings.push({ lists: [list], title });
      else lists.push(list);
      [previous, title] = [line, undefined];
    } else if (last && fromNauty && /^[\d ]+;?$/.test(text)) {
      last.rest += ` ${text}`;
      previous = line;
    } else if (NAUTY_TITLE.test(text)) fromNauty = true;
    else if (!lists && isCount(text.replace(/^n ?= ?/i, ''))) continue;
    else if (!lists) title ??= line;
    else failAt(line, 'A list of neighbours starts with a vertex and a colon, as in "1: 2 3".');
  }
  return listings;
}

/** "Vertex 1: 2 3" and "adj[1]: 2 3" name vertex 1, as its neighbours do. */
function withBareHeads(rows: readonly Row[]): readonly Row[] {
  const parts = rows.map(({ cells }) => /^(.*[ [(#])([^ [(#\])]+)[\])]?$/.exec(cells[0]));
  if (!parts.every((part) => part && part[1] === parts[0]?.[1])) return rows;
  const neighbours = new Set(rows.flatMap(({ cells }) => cells.slice(1)));
  if (
    rows.some(({ cells }) => neighbours.has(cells[0])) ||
    !parts.some((part) => neighbours.has(part?.[2] ?? ''))
  )
    return rows;
  return rows.map(({ line, cells }, i) => ({ line, cells: [parts[i]?.[2] ?? '', ...cells.slice(1)] }));
}

function addLists(builder: GraphBuilder, all: readonly Row[], join: 'edge' | 'neighbour'): void {
  const rows = withoutMissing(all, builder.notes, true);
  builder.sortNumbers = true;
  for (const { line, cells } of rows) onLine(line, () => builder.vertex(cells[0]));
  for (const { line, cells } of rows) {
    onLine(line, () => {
      const u = builder.vertex(cells[0]);
      for (const name of cells.slice(1)) if (name) builder[join](u, builder.vertex(name));
    });
  }
}

/** NetworkX's multi-line lists, as one row a vertex: "vertex degree", then a "neighbour {…}" for each. */
export function foldedLists(rows: readonly Row[]): Row[] | null {
  const lists: Row[] = [];
  for (let at = 0; at < rows.length;) {
    const { line, cells } = rows[at++];
    if (cells.length !== 2 || !isCount(cells[1])) return null;
    const below = rows.slice(at, (at += Number(cells[1])));
    if (at > rows.length || !below.every((row) => row.cells[1]?.[0] === '{')) return null;
    lists.push({ line, cells: [cells[0], ...below.map((row) => row.cells[0])] });
  }
  return lists.length < rows.length ? lists : null;
}

/** Without empty cells and arrows, and without a tag that every row has. */
function bareLists(all: readonly Row[], notes: Notes): readonly Row[] {
  const rows = all
    .map(({ line, cells }) => ({ line, cells: cells.filter((cell) => cell !== '' && cell !== '->') }))
    .filter(({ cells }) => cells.length > 0);
  const constant = findConstant(all);
  if (!constant || constant.value === '->' || isMissing(constant.value)) return rows;
  const question = `Every row has ${shown(constant.value)}. Is it a vertex?`;
  return notes.decide('constant', rows[0].line, question) ? constant.rest : rows;
}

/** A table whose rows are lists. */
async function readRows(source: Source): Promise<Contents> {
  const table = await readTable(source);
  const proven = linkedLists(source.text) ?? foldedLists(table.rows) ?? numberedLists(table.rows);
  const trimmed = proven ? null : await trim(source);
  const { rows: all, skipped } = listsIn(trimmed ?? { rows: proven ?? [], header: null });
  const used = withoutSize(all);
  return oneGraph((builder) => {
    const { notes } = builder;
    if (trimmed) {
      const { header } = trimmed;
      const sizeLine = used === all ? undefined : all[0].line;
      notes.adopt(trimmed.notes);
      notes.usage = { rows: trimmed.rows.slice(all.length - used.length), header, skipped, sizeLine };
      warnOfColumns(
        notes,
        skipped.map((j) => (header?.cells[j] ? shown(header.cells[j]) : String(j + 1))),
      );
    }
    const rows = bareLists(used, notes);
    // NetworkX lists each edge at one end only, which then says nothing about directions.
    const [head, first] = rows.find(({ cells }) => cells.length > 1)?.cells ?? [];
    const mutual = rows.some(({ cells }) => cells[0] === first && cells.includes(head, 1));
    addLists(builder, rows, mutual ? 'neighbour' : 'edge');
  });
}

export async function read(source: Source): Promise<Contents> {
  if (!hasListHeads(source.text) || linkedLists(source.text)) return readRows(source);
  return graphsOf(listingsOf(withListHeads(source.text)), (builder, { lists, title }) => {
    const heads = new Set(lists.map(({ head }) => head));
    const rows = withBareHeads(
      lists.map(({ line, head, rest }) => ({
        line,
        cells: [head, ...onLine(line, () => neighboursIn(rest, heads))],
      })),
    );
    if (source.format === undefined) checkLists(rows.map(({ cells }) => cells));
    if (title !== undefined) builder.notes.warn(`Line ${title} was skipped as a title.`);
    addLists(builder, withoutEndMarks(rows, builder.notes, true), 'neighbour');
    builder.notes.usage = { rows: lists.map(({ line, head, rest }) => ({ line, cells: [head, rest] })) };
  });
}

// Cells that may not be the names that they seem: missing values, blanks under a name, and numbers of two kinds.
import { shown } from '../../graph/text';
import type { Notes } from '../parsing/notes';
import { isCellError, isCount } from '../parsing/text';
import { bareName } from './column-names';
import type { Ends, Row } from './row';

const MISSING = /^(NA|<NA>|#?N\/A|n\/a|NaN|nan|NULL|null|[Nn]one|[-–—])$/;

export const isMissing = (cell: string): boolean => MISSING.test(cell) || isCellError(cell);

/** Blanks a spreadsheet's errors, and a word such as NA where it never starts a row. Without a `guess`, it asks. */
export function withoutMissing(rows: readonly Row[], notes: Notes, guess?: boolean): readonly Row[] {
  const marks = new Set(rows.flatMap(({ cells }) => cells.filter(isMissing)));
  if (notes.answer('missing') !== true)
    for (const { cells } of rows) if (!isCellError(cells[0])) marks.delete(cells[0]);
  const first = marks.size > 0 && rows.find(({ cells }) => cells.some((cell) => marks.has(cell)));
  if (!first) return rows;
  const word = shown(first.cells.find((cell) => marks.has(cell)) ?? '');
  if (
    !notes.decide(
      'missing',
      first.line,
      guess ?? `Is ${word} in line ${first.line} a missing value, or a vertex?`,
    )
  )
    return rows;
  return rows.map(({ line, cells }) => ({ line, cells: cells.map((cell) => (marks.has(cell) ? '' : cell)) }));
}

/** A spreadsheet with merged cells gives a source only in the first of its edges. */
export function filledDown(edges: readonly Row[], notes: Notes): readonly Row[] {
  const gap = edges.find(({ cells: [u, v] }) => !u && v);
  if (!gap || !edges[0].cells[0]) return edges;
  if (!notes.decide('ditto', gap.line, `Does the empty cell in line ${gap.line} stand for the one above it?`))
    return edges;
  let above = '';
  return edges.map(({ line, cells: [u, v] }) => ({ line, cells: [u ? (above = u) : v && above, v] }));
}

/** Things that are numbered separately, such as users and films. */
const KINDS = [
  /^(user|person|actor|author|student|customer|member|player|worker|employee)(id|no)?$/,
  /^(item|movie|film|product|paper|book|course|group|event|club|team|job|task|project|song|artist)(id|no)?$/,
];

/** `names` are the two ends of each edge in turn. Where one number may be two vertices, the user is asked. */
export function withSides(names: string[], header: Row | null, ends: Ends, notes: Notes): string[] {
  const titles = ends.map((j) => bareName(header?.cells[j] ?? ''));
  const unlike = KINDS.every((kind) => titles.some((title) => kind.test(title)));
  const left = new Set(unlike ? names.filter((_, i) => i % 2 === 0) : []);
  const clash = names.find((name, i) => i % 2 === 1 && isCount(name) && left.has(name));
  const prefixes = unlike ? titles.map((title) => title.replace(/(id|no)$/, '')) : ['L', 'R'];
  const question = clash && `Are ${prefixes[0]} ${clash} and ${prefixes[1]} ${clash} the same vertex?`;
  if (!notes.decide('sides', header?.line ?? 1, question ?? false, Boolean(clash))) return names;
  return names.map((name, i) => name && prefixes[i % 2] + name);
}

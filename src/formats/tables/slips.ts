import { shown } from '../../graph/text';
import { listed } from '../../graph/wording';
import type { Notes } from '../parsing/notes';
import { isComment, isNumber, linesOf, numberOf } from '../parsing/text';

/** NumPy writes vertex 2 as "2.000e+00", and pandas may write "2" in one column and "2.0" in the other. */
export function withWholeNumbers(names: string[], notes: Notes): string[] {
  const distinct = new Set(names.filter(Boolean));
  const decimals = [...distinct].filter((name) => /^-?\d+([.,]0{1,2}|\.0{4,}|([.,]\d+)?e\+\d+)$/i.test(name));
  const plain = new Map(decimals.map((name) => [name, String(numberOf(name))]));
  if (![...distinct].every((name) => /^-?\d+$/.test(plain.get(name) ?? name))) return names;
  const twice = decimals.find((name) => distinct.has(plain.get(name) ?? ''));
  if (twice) notes.warn(`Numbers such as ${twice} and ${plain.get(twice)} were read as the same vertex.`);
  return twice || decimals.some((name) => /e/i.test(name))
    ? names.map((name) => plain.get(name) ?? name)
    : names;
}

/** Points out names that were read as vertices but may be slips: "Ana" beside "ANA", or "NaN" among numbers. */
export function noteSlips(names: readonly string[], notes: Notes): void {
  const distinct = [...new Set(names)].filter(Boolean);
  const words = distinct.filter((name) => !isNumber(name));
  if (words.length === 1 && distinct.length > 3 && /^(nan|n\/?a|null|none|-?inf\w*|#.+)$/i.test(words[0])) {
    notes.warn(`${shown(words[0])} was read as a vertex, though it may stand for a missing value.`);
  }
  const spellings = new Map<string, string>();
  for (const name of distinct) {
    const wide = name.normalize('NFKC');
    const plain = name.length > 2 ? wide.toLowerCase() : wide;
    const other = spellings.get(plain)?.normalize();
    if (other && other !== name.normalize())
      return notes.warn(`${shown(other)} and ${shown(name)} were read as different vertices.`);
    spellings.set(plain, name);
  }
}

/** A line such as "#tag,b" among the edges may have been meant as one. */
export function noteComments(whole: string, firstLine: number, notes: Notes): void {
  for (const { line, text } of linesOf(whole, (start) => !/^#[^\s#,;|]+[\s,;|]+[^\s,;|]\S*$/.test(start))) {
    if (line < firstLine || !isComment(text)) continue;
    return notes.warn(`Line ${line} was skipped as a comment; quote a label that starts with "#".`);
  }
}

export function warnOfColumns(notes: Notes, ignored: readonly string[]): void {
  if (ignored.length > 1) notes.warn(`Columns ${listed(ignored, 5)} were ignored.`);
  else if (ignored.length > 0) notes.warn(`Column ${ignored[0]} was ignored.`);
}

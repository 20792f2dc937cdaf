// What each column of a table holds.
import { isNumber } from '../parsing/text';
import { type Row, widthOf } from './row';

/** Only `number` and `word` name vertices. A `measure` is a decimal number, a date, a time or a dictionary. */
type Kind = 'number' | 'word' | 'measure' | 'empty';

export interface Column {
  readonly at: number;
  readonly kind: Kind;
  /** The first cells, one for each row. */
  readonly sample: readonly string[];
  readonly values: ReadonlySet<string>;
  /** How most of its cells are written; see `lookOf`. */
  readonly look: string;
  /** Whether it counts the rows, from 0 or 1. */
  readonly counting: boolean;
}

/** So that the work is linear in the file, only this many columns compete, on this many rows and values. */
const MOST_COLUMNS = 40;
const MOST_ROWS = 1000;
const MOST_VALUES = 10_000;

const WHOLE = /^-?\d+([.,]0+|([.,]\d+)?e\+\d+)?$/i;
const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?';
const WORDY_DATE = new RegExp(`^(\\d\\d?[ -]${MONTH}([ -]\\d{2,4})?|${MONTH} (\\d\\d?, )?\\d{4})$`, 'i');
const MEASURE =
  /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?-\d\d?-\d{4}$|\d\d?[./]\d\d?[./]\d{4}|\d\d?\/\d\d?\/\d\d$|\d\d?:\d\d|\{['"}]|\d[\d.,]* ?%$)/;

export function kindOf(cell: string): Kind {
  if (cell === '') return 'empty';
  if (WHOLE.test(cell)) return 'number';
  return isNumber(cell) || MEASURE.test(cell) || WORDY_DATE.test(cell) ? 'measure' : 'word';
}

/** The kind of a cell, and for a word the case of its first letter. The two ends of an edge look alike. */
export function lookOf(cell: string): string {
  const kind = kindOf(cell);
  if (kind !== 'word') return kind;
  return /^\p{Lu}/u.test(cell) ? 'Word' : 'word';
}

function commonest<Item>(items: readonly Item[], otherwise: Item): Item {
  const tally = new Map<Item, number>();
  for (const item of items) tally.set(item, (tally.get(item) ?? 0) + 1);
  return [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [otherwise, 0])[0];
}

export function columnsOf(rows: readonly Row[]): Column[] {
  const top = rows.slice(0, MOST_ROWS);
  return Array.from({ length: Math.min(Math.max(widthOf(top), 2), MOST_COLUMNS) }, (_, at) => {
    const sample = top.map(({ cells }) => cells[at] ?? '');
    const filled = sample.filter(Boolean);
    const kinds = filled.map(kindOf);
    const usual = commonest(kinds, 'empty');
    const values = new Set<string>();
    for (const { cells } of rows) if (cells[at] && values.add(cells[at]).size === MOST_VALUES) break;
    return {
      at,
      // Weights such as 1, 2 and 2.5 are mostly whole.
      kind: usual === 'number' && kinds.includes('measure') ? 'measure' : usual,
      sample,
      values,
      look: commonest(filled.map(lookOf), 'empty'),
      counting:
        sample.length > 2 && [0, 1].some((first) => sample.every((cell, i) => cell === `${first + i}`)),
    };
  });
}

/** The share of their values that two columns have in common, from 0 to 1. */
export function overlap(a: Column, b: Column): number {
  let common = 0;
  for (const value of a.values) if (b.values.has(value)) common++;
  return common && common / (a.values.size + b.values.size - common);
}

/** The shares of the pairs that are loops, and that have come before. Few edges are either. */
export function waste(pairs: readonly (readonly string[])[]): { loops: number; repeats: number } {
  const whole = pairs.filter(([u, v]) => u && v);
  const count = Math.max(whole.length, 1);
  return {
    loops: whole.filter(([u, v]) => u === v).length / count,
    repeats: (whole.length - new Set(whole.map(([u, v]) => `${u}\n${v}`)).size) / count,
  };
}

export const pairsOf = (a: Column, b: Column): string[][] => a.sample.map((cell, i) => [cell, b.sample[i]]);

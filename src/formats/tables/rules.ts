// Tables with lines drawn in them: Markdown, and what databases, MATLAB and pandas print.
import { linesOf } from '../parsing/text';
import type { Row } from './row';

const STROKES = /^[-=_+|:*~,;\s\u2500-\u257f]{3,}$/;
const BARS = /(?<!\\)[|│┃║┆]/;
/** A rule this far down is not under the column names. */
const TOP_LINES = 200;

const isRule = (text: string): boolean =>
  STROKES.test(text) &&
  !text.endsWith(',') &&
  /[-=_*~\u2500-\u257f]{3}|--\s+--|\|:?-+:?\||\|[ :]+--|^--?\|-/.test(text);

/** The text with its rules blanked, and the lines that they were on. */
export function withoutRules(whole: string): { text: string; rules: number[] } {
  if (!/[-=_*~\u2500-\u257f]{2}|-:?\|/.test(whole)) return { text: whole, rules: [] };
  const rules: number[] = [];
  const lines = whole.split('\n').map((text, i) => (isRule(text.trim()) && rules.push(i + 1) ? '' : text));
  return { text: rules.length > 0 ? lines.join('\n') : whole, rules };
}

/** Whether a rule runs under a line of cells between bars. */
export function isBarred(whole: string): boolean {
  let above = '';
  for (const { line, text } of linesOf(whole, () => false)) {
    if (isRule(text) && BARS.test(above)) return true;
    if (line > TOP_LINES) break;
    above = text;
  }
  return false;
}

const plainCell = (cell: string): string =>
  cell
    .trim()
    .replace(/^(\*\*|`|\*)(.+)\1$/, '$2')
    .replace(/\\([|*_])/g, '$1');

/** The rows between bars. Other lines are the text around the table, and go to `skip`. */
export function* barredRows(whole: string, skip: (line: number) => void): Generator<Row> {
  for (const { line, text } of linesOf(whole, (start) => start[0] === '#' && !BARS.test(start))) {
    const cells = text.split(BARS).map(plainCell);
    if (cells.length === 1) skip(line);
    else if (cells.some(Boolean)) yield { line, cells };
  }
}

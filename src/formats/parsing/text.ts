import { InputError } from '../../graph/errors';

export interface Line {
  /** From 1. */
  readonly line: number;
  readonly text: string;
}

/** Brackets nest no deeper than this, so that no parser can overflow the stack. */
export const MAX_DEPTH = 100;

/** Whether the text starts with what a spreadsheet shows for a failed formula. */
export const isCellError = (text: string): boolean =>
  /^#(N\/A\b|NAME\?|(DIV\/0|NULL|NUM|REF|VALUE|SPILL)!)/.test(text);
export const isComment = (text: string): boolean => /^(#|%|\/\/)/.test(text) && !isCellError(text);
export const isCount = (text: string): boolean => /^\d+$/.test(text);
/** With a decimal point or a decimal comma. */
export const isNumber = (text: string): boolean => /^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);

/** NaN for anything but a number. */
export function numberOf(text: string | undefined): number {
  return text !== undefined && isNumber(text) ? Number(text.replace(',', '.')) : NaN;
}

/** The lines that hold something, trimmed. */
export function* linesOf(whole: string, skip = isComment): Generator<Line> {
  for (let start = 0, line = 1; start < whole.length; line++) {
    const found = whole.indexOf('\n', start);
    const end = found < 0 ? whole.length : found;
    const text = whole.slice(start, end).trim();
    if (text !== '' && !skip(text)) yield { line, text };
    start = end + 1;
  }
}

/** The start of the first few lines that hold something. */
export function sampleLines(whole: string, count: number): string[] {
  const sample: string[] = [];
  for (const { text } of linesOf(whole)) if (sample.push(text.slice(0, 2000)) === count) break;
  return sample;
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** What a sticky pattern matches at `at`, or "". */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : '';
}

/** Where the quote at `start` closes, or -1. A backslash protects the next character. */
export function closingQuote(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === text[start]) return at;
    if (text[at] === '\\') at++;
  }
  return -1;
}

const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

/** Undoes the backslash escapes that JSON and Python share; other backslashes stay. */
export function unescape(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|[nrtbf"'\\])/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code),
  );
}

export function fail(message: string): never {
  throw new InputError(message);
}

export function failAt(line: number, message: string): never {
  fail(`Line ${line}: ${message[0].toLowerCase()}${message.slice(1)}`);
}

/** Names the line in any InputError of the action. Pass a function when the line is costly to find. */
export function onLine<Result>(line: number | (() => number), action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    failAt(typeof line === 'number' ? line : line(), error.message);
  }
}

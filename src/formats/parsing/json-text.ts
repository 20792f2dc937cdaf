import { closingQuote, fail, lineAt, matchAt } from './text';

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;

/** Where the text stops being JSON. Engines word their errors differently, and some give no place. */
function faultOffset(text: string): number {
  const closers: string[] = [];
  let expected: 'value' | 'key' | ':' | ',' = 'value';
  let previous = '';
  let at = matchAt(SPACE, text, 0).length;
  while (at < text.length) {
    const character = text[at];
    let length = 1;
    if (character === closers.at(-1) && (expected === ',' || previous === '[' || previous === '{')) {
      closers.pop();
      expected = ',';
    } else if (expected === ',' || expected === ':') {
      if (character !== expected || closers.length === 0) break;
      expected = character === ',' && closers.at(-1) === '}' ? 'key' : 'value';
    } else if (character === '"') {
      length = closingQuote(text, at) + 1 - at;
      if (length <= 0 || !isJson(text.slice(at, at + length))) break;
      expected = expected === 'key' ? ':' : ',';
    } else if (expected === 'value' && '[{'.includes(character)) {
      closers.push(character === '[' ? ']' : '}');
      expected = character === '[' ? 'value' : 'key';
    } else {
      length = expected === 'value' ? matchAt(SCALAR, text, at).length : 0;
      if (length === 0) break;
      expected = ',';
    }
    previous = character;
    at += length + matchAt(SPACE, text, at + length).length;
  }
  return at;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** `problem` opens the message, which goes on to name the line. */
export function parseJson(text: string, problem: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const at = faultOffset(text);
    if (at >= text.length)
      fail(`${problem}: it is cut short at line ${lineAt(text, text.trimEnd().length)}.`);
    fail(
      `${problem}: line ${lineAt(text, at)} is not valid JSON at ${JSON.stringify(text.slice(at, at + 12))}.`,
    );
  }
}

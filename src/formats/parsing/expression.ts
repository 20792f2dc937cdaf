import { Scanner } from './scanner';
import { unescape } from './text';

/** What Python, Sage and Mathematica print. `at` is the offset in the text. Nothing is ever evaluated. */
export type Expression = Atom | List | Chain;

export interface Atom {
  readonly kind: 'atom';
  readonly at: number;
  readonly text: string;
  readonly quoted: boolean;
}

/** Items in brackets; a call when `head` names a function. */
export interface List {
  readonly kind: 'list';
  readonly at: number;
  readonly head: string;
  readonly bracket: string;
  readonly items: readonly Expression[];
}

/** Two or more items with signs between: "a <-> b", "key: value" or "name = value". */
export interface Chain {
  readonly kind: 'chain';
  readonly at: number;
  readonly sign: string;
  readonly items: readonly Expression[];
}

const GAP = /\s+|#.*|\\\n/y;
const PROMPT =
  /^(?:>>> |\.\.\. |\.{4}: |sage: |(?:In|Out) ?\[\d+\](?:\/\/\w+)?(?::=|[=:])|(?:import|from \S+ import) .*)/gm;
const WORD =
  /-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?![\p{L}\p{N}_.])|[\p{L}\p{N}_$][\p{L}\p{M}\p{N}_$.]*|\\\[(?!\w*Edge)\w+\]/uy;
const STRING_PREFIX = /(?:br|rb|[burf])(?=['"])/y;
const LINK = /<->|->|--?(?!\d)|-(?=\s)|(?<=\w)--?|\\\[(?:Und|D)irectedEdge\]|[\uf3d4\uf3d5\uf522↔→–—]/y;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** Up to the closing bracket. Commas are optional, as NumPy prints none; semicolons make rows, as in MATLAB. */
function takeItems(scanner: Scanner, closer: string): Expression[] {
  const rows: Expression[][] = [[]];
  const { at } = scanner;
  while (closer ? !scanner.take(closer) : !scanner.done) {
    if (scanner.take(',')) continue;
    if (!scanner.take(';')) rows[rows.length - 1].push(takePair(scanner, closer));
    else if (closer) rows.push([]);
  }
  if (rows.length === 1) return rows[0];
  return rows
    .filter((row) => row.length > 0)
    .map((items) => ({ kind: 'list', at, head: '', bracket: '[', items }));
}

function takeTerm(scanner: Scanner, closer: string): Expression {
  const { at, text } = scanner;
  const raw = scanner.take(STRING_PREFIX).includes('r');
  if (scanner.next === '"' || scanner.next === "'") {
    const inner = scanner.takeQuoted();
    return { kind: 'atom', at, text: raw ? inner : unescape(inner), quoted: true };
  }
  if (text.startsWith('...', at) || text.startsWith('<<', at))
    scanner.fail('The print-out is abbreviated; print all of it.');
  const head = scanner.take(WORD);
  const bracket = scanner.next;
  const called = scanner.at === at + head.length && (head === '' || bracket !== '{');
  if (!called || !Object.hasOwn(CLOSERS, bracket)) {
    return head
      ? { kind: 'atom', at, text: head, quoted: false }
      : scanner.expected(closer ? `a value or "${closer}"` : 'a value');
  }
  scanner.advance(1);
  const items = scanner.nested(() => takeItems(scanner, CLOSERS[bracket]));
  // NumPy 2 prints 3 as np.int64(3).
  return /^(np|numpy)\.(u?int|float|str)/.test(head) && items.length === 1
    ? items[0]
    : { kind: 'list', at, head, bracket, items };
}

function takeChain(scanner: Scanner, closer: string): Expression {
  const items = [takeTerm(scanner, closer)];
  let sign = '';
  for (let next = scanner.take(LINK); next; next = scanner.take(LINK)) {
    sign = next;
    items.push(takeTerm(scanner, closer));
  }
  return sign ? { kind: 'chain', at: items[0].at, sign, items } : items[0];
}

function takePair(scanner: Scanner, closer: string): Expression {
  const key = takeChain(scanner, closer);
  const sign = scanner.take(':') || scanner.take('=');
  return sign ? { kind: 'chain', at: key.at, sign, items: [key, takeChain(scanner, closer)] } : key;
}

/** The expressions of a text, less its prompts and import lines. */
export function parseExpressions(text: string): Expression[] {
  const bare = text.replace(PROMPT, (prompt) => ' '.repeat(prompt.length));
  return takeItems(new Scanner(bare, GAP, ['(*', '*)']), '');
}

export const isPair = (item: Expression, sign: ':' | '='): item is Chain =>
  item.kind === 'chain' && item.sign === sign;

export function isDictionary(item: Expression): item is List & { items: readonly Chain[] } {
  return (
    item.kind === 'list' &&
    item.bracket === '{' &&
    item.items.length > 0 &&
    item.items.every((entry) => isPair(entry, ':'))
  );
}

/** As it would be printed, which is the label of a vertex such as (0, 1). */
export function printed(item: Expression): string {
  if (item.kind === 'atom') return item.quoted ? item.text : item.text.replace(/^(-?\d+)\.0*$/, '$1');
  const parts = item.items.map(printed);
  return item.kind === 'chain'
    ? parts.join(` ${item.sign} `)
    : `${item.head}${item.bracket}${parts.join(', ')}${CLOSERS[item.bracket]}`;
}

/** As JSON would hold it. */
export function plainValue(item: Expression): unknown {
  if (isDictionary(item)) {
    return Object.fromEntries(
      item.items.map((entry) => {
        const [key, value] = (entry as Chain).items;
        return [printed(key), plainValue(value)];
      }),
    );
  }
  if (item.kind !== 'atom') return item.items.map(plainValue);
  if (item.quoted) return item.text;
  return /^(true|false)$/i.test(item.text)
    ? /^t/i.test(item.text)
    : /^(None|null)$/.test(item.text)
      ? null
      : item.text;
}

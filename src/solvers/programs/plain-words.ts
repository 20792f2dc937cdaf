// The interpreter's errors, in words that a first-year student can act on.
import { oneLine } from '../../graph/text';
import type { Halt } from './halt';

export const FILE = 'program';
export const TOO_DEEP = 'Too many calls are under way at once. Does a function call itself without end?';

const OUTSIDE =
  /^(fetch|XMLHttpRequest|WebSocket|window|self|document|navigator|(local|session)Storage|indexedDB|process|require|performance|set(Timeout|Interval)|alert|prompt)$/;
const HANDED = /^(graph|set|random)$/;

function unknownName(name: string): string {
  if (OUTSIDE.test(name)) return `There is no “${name}”: a program has no network, files, page or clock.`;
  const advice = HANDED.test(name)
    ? 'Is it among the names that the function takes?'
    : 'Check its spelling, or declare it with const or let.';
  return `“${name}” is not known here. ${advice}`;
}

const REWORDINGS: readonly (readonly [RegExp, (...parts: string[]) => string])[] = [
  [/^'?(.+?)'? is not defined$/, unknownName],
  [/^'?(.+?)'? is not initialized$/, (name) => `“${name}” is used before the line that gives it a value.`],
  [
    /^'(.+)' is read-only$/,
    (name) => `“${name}” cannot be changed. To change a variable, declare it with let.`,
  ],
  [
    /^cannot (read|set) property '(.+)' of (\w+)$/,
    (verb, key, of) => `It tries to ${verb} “${key}” of something that is ${of}.`,
  ],
  [
    /not a function$/,
    () =>
      'Something is called with ( ) here that is not a function. Check its spelling; set.size takes no brackets.',
  ],
  [/is not iterable$|^cannot read property 'Symbol.iterator'/, () => 'A list is needed here.'],
  [/^could not load module|^no module loader/, () => 'A program cannot import anything.'],
  [/^stack overflow$/, () => TOO_DEEP],
  [/^expecting ','$/, () => 'A comma or a closing bracket is missing.'],
  [/^expecting '(.+)'$/, (sign) => `A “${sign}” is missing, or something before it is mistyped.`],
  [
    /^unexpected token in expression: ''$|^unexpected end of/,
    () => 'The program ends too early. Is a closing bracket or quote missing?',
  ],
  [/^unexpected token in expression: '(.+)'$/, (token) => `“${token}” was not expected here.`],
  [/^invalid redefinition of/, () => 'A name is declared twice.'],
  [
    /^unsupported keyword: export/,
    () => '“export” must stand outside every function. Is a closing bracket missing?',
  ],
];

/** The line of the program that stands highest in a stack. */
export function lineIn(stack: string): number | undefined {
  const line = new RegExp(`[( ]${FILE}:(\\d+)`).exec(stack)?.[1];
  return line === undefined ? undefined : Number(line);
}

/** From an error's name, its message and its stack, each on a new line. */
export function explained(description: string): Omit<Halt, 'role'> {
  const [name, first = ''] = description.split('\n', 2);
  const [message, line] = [oneLine(first).slice(0, 300), lineIn(description)];
  const cause = name === 'SyntaxError' ? 'syntax' : 'error';
  for (const [pattern, reword] of REWORDINGS) {
    const match = pattern.exec(message);
    if (match) return { cause, line, message: reword(...match.slice(1)) };
  }
  const own = /^(set|graph|random)\./.test(message)
    ? message
    : message.replace(/^./, (letter) => letter.toUpperCase());
  return { cause, line, message: `${own || 'The program threw an error'}.`.replace(/([.?!])\.$/, '$1') };
}

// Our own code inside the machine: what a program is handed. A program may tamper with all of it, so the host believes
// nothing that it sends.
import { CELLS, DRAIN, ENTRY } from './pausable';

/** What the guest can ask of the host. */
export const QUESTIONS = [
  ...['add', 'remove', 'clear', 'canAdd', 'invisiblePairs', 'has', 'size', 'members'],
  ...['neighbours', 'distance', 'fraction', 'order', 'print'],
] as const;
export type Question = (typeof QUESTIONS)[number];

const ask = (question: Question, ...given: string[]): string =>
  `host(${[QUESTIONS.indexOf(question), ...given]})`;

export const GUEST = `
const { parse, stringify } = JSON;
const Fault = Error;
let host, tools, entry, steps;

function shown(value) {
  if (value === tools.set || value instanceof Set) return '{' + [...value].join(', ') + '}';
  if (Array.isArray(value)) return '[' + value.map(quoted).join(', ') + ']';
  const isRecord = typeof value === 'object' && value !== null && !(value instanceof Fault);
  return isRecord ? stringify(value instanceof Map ? [...value] : value) : String(value);
}
const quoted = (value) => (typeof value === 'string' ? stringify(value) : shown(value));

/** A misspelt name is an error that lists the right ones. */
function sealed(name, tool) {
  const get = (target, key, self) => {
    if (typeof key === 'symbol' || key in target || key === 'then' || key === 'toJSON') return Reflect.get(target, key, self);
    throw new Fault(name + '.' + key + ' does not exist. It has ' + Object.keys(tool).join(', '));
  };
  return Object.freeze(Object.setPrototypeOf(tool, new Proxy({}, { get })));
}

export function setUp(hostFunction, cells, n) {
  host = hostFunction;
  const vertices = Array.from({ length: n }, (_, v) => v);
  const around = [];
  const refuse = (name, wanted, value) => {
    throw new Fault(name + ' needs ' + wanted + ', but got ' + quoted(value));
  };
  const vertex = (name, v) =>
    typeof v === 'number' && vertices[v] === v ? v : refuse(name, 'a vertex, a whole number from 0 to ' + (n - 1), v);
  const fraction = () => ${ask('fraction')};
  const graph = {
    n,
    get vertices() { return vertices.slice(); },
    neighbours: (v) => (around[vertex('graph.neighbours', v)] ??= parse(${ask('neighbours', 'v')})).slice(),
    distance: (u, v) => ${ask('distance', "vertex('graph.distance', u)", "vertex('graph.distance', v)")},
  };
  const set = {
    add: (v) => void ${ask('add', "vertex('set.add', v)")},
    remove: (v) => void ${ask('remove', "vertex('set.remove', v)")},
    clear: () => void ${ask('clear')},
    has: (v) => ${ask('has', "vertex('set.has', v)")} === 1,
    canAdd: (v) => ${ask('canAdd', "vertex('set.canAdd', v)")} === 1,
    invisiblePairs: () => parse(${ask('invisiblePairs')}),
    get size() { return ${ask('size')}; },
    [Symbol.iterator]: () => parse(${ask('members')}).values(),
  };
  const random = {
    fraction,
    below: (k) =>
      Number.isInteger(k) && k > 0 ? Math.floor(fraction() * k) : refuse('random.below', 'a whole number of 1 or more', k),
    shuffle(given) {
      if (!given?.[Symbol.iterator]) refuse('random.shuffle', 'a list', given);
      const list = Array.isArray(given) ? given : [...given];
      const items = list.slice();
      parse(${ask('order', 'list.length')}).forEach((from, to) => (list[to] = items[from]));
      return list;
    },
  };
  tools = { graph: sealed('graph', graph), set: sealed('set', set), random: sealed('random', random) };
  const log = (...values) => void ${ask('print', "values.map(shown).join(' ').slice(0, 1000)")};
  globalThis.console = { log, info: log, warn: log, error: log, debug: log };
  Math.random = fraction;
  Object.defineProperty(globalThis, '${CELLS}', { value: new Int32Array(cells) });
  globalThis.${DRAIN} = (generator) => {
    for (let next; ; ) if ((next = generator.next()).done) return next.value;
  };
}

export function adopt(exports) {
  entry = exports.${ENTRY} ?? exports.default;
  return typeof entry;
}

export function begin(more) {
  const value = entry({ ...tools, ...parse(more) });
  steps = value?.[Symbol.toStringTag] === 'Generator' ? value : undefined;
  return value instanceof Promise ? value.then(() => 0) : 0;
}

/** The line at which it pauses, or -1 at its end. */
export function resume() {
  const next = steps?.next();
  return !next || next.done ? -1 : typeof next.value === 'number' ? next.value : 0;
}

export const describe = (error) =>
  error instanceof Fault ? [error.name, String(error.message).slice(0, 300), error.stack].join('\\n') : 'Error\\n' + shown(error);

export const where = () => new Fault().stack;
`;

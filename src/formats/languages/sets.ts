// A textbook's "V = {a, b, c}, E = {ab, bc}", in plain text or LaTeX.
import { shown } from '../../graph/text';
import { type Contents, type Source, oneGraph } from '../format';
import type { GraphBuilder } from '../parsing/builder';
import { fail, failAt, lineAt, onLine } from '../parsing/text';

const DOTS = /^(\.{2,3}|…|\\[lc]?dots)$/;

function withoutLatex(text: string): string {
  return text
    .replace(/_\{(\w+)\}|_(?=\d)/g, '$1')
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    .replace(/\\(left|right|big|Big|q?quad|[,;! ])|\$/g, '')
    .replace(/\\(emptyset|varnothing)|[∅Ø]/g, '{}')
    .replace(/\\([{}])/g, '$1');
}

/** "Vertices: a, b" and "E: {ab}" as "V = {a, b}" and "E = {ab}". */
function withBraces(text: string): string {
  return text.replace(
    /^(V|vertices|nodes|E|edges) ?(?::(?!=)|(?<=s ?)=)(.*)$/gim,
    (_, name: string, rest: string) => {
      const items = rest.trim().replace(/\.$/, '');
      const whole = /^\{[^{}]*\}$|^\{\s*\{.*\}\s*\}$/.test(items);
      return `${/^e/i.test(name) ? 'E' : 'V'} = ${whole ? items : `{${items.replace(/^\[(.*)\]$/, '$1')}}`}`;
    },
  );
}

/** The items of the set called `name`, and the line where it starts. */
function setOf(text: string, name: 'V' | 'E'): { items: string[]; line: number } | null {
  const pattern = new RegExp(String.raw`(?<![\p{L}\d])${name}\w? ?(?:\(\w+\))?\s*:?=\s*\{`, 'gu');
  const [found, again] = text.matchAll(pattern);
  if (!found) return null;
  if (again) failAt(lineAt(text, again.index), `A second set ${name} starts here; give one graph at a time.`);
  const line = lineAt(text, found.index);
  const items: string[] = [];
  for (let start = found.index + found[0].length, at = start, depth = 1; at < text.length; at++) {
    if ('{(['.includes(text[at])) depth++;
    if ('})]'.includes(text[at])) depth--;
    if (depth > 1 || (depth === 1 && !',;'.includes(text[at]))) continue;
    items.push(text.slice(start, at).trim());
    start = at + 1;
    if (depth > 0) continue;
    if (/^\s*(∪|\\cup|∖|\\setminus)/.test(text.slice(start, start + 20)))
      failAt(line, `Write ${name} out as one set.`);
    return { items: items.filter(Boolean), line };
  }
  failAt(line, `The set ${name} is not closed.`);
}

const unquoted = (name: string): string => name.trim().replace(/^(['"])(.*)\1$/, '$2');

/** "1, 2, …, 9" and "v1, …, v9" are written out. */
function addVertices(builder: GraphBuilder, items: readonly string[]): void {
  items.forEach((item, i) => {
    if (!DOTS.test(item)) return void builder.vertex(unquoted(item));
    const [before, from, to] = [i - 2, i - 1, i + 1].map((j) => /^(\D*)(\d+)$/.exec(items[j] ?? ''));
    if (!from || !to || from[1] !== to[1] || (before && Number(before[2]) !== Number(from[2]) - 1))
      fail('The vertices are abbreviated; write out all of them.');
    for (let number = Number(from[2]); number < Number(to[2]); number++) builder.vertex(from[1] + number);
  });
}

/** The ends of "{a, b}", "(a, b)", "a-b" or "ab". Where there is no V, a name is a letter with any digits. */
function endsOf(item: string, vertices: ReadonlySet<string> | null): string[] {
  if (DOTS.test(item)) fail('The edges are abbreviated; write out all of them.');
  const bare = item.replace(/^\w+ ?= ?/, '');
  const inner = /^[{([](.*)[})\]]$/s.exec(bare)?.[1];
  const parts = (inner ?? bare)
    .split(inner?.includes(',') ? /,(?![^(]{0,40}\))/ : /<?[-–—]{1,2}>?|[↔→~]|\s/)
    .map(unquoted)
    .filter(Boolean);
  if (parts.length === 2 || (inner && parts.length === 3 && bare[0] !== '{')) return parts;
  const isName = (name: string): boolean => vertices?.has(name) ?? /^(\p{L}\d*'?|\d)$/u.test(name);
  const cuts = [...bare.slice(0, 200)]
    .map((_, at) => [bare.slice(0, at), bare.slice(at)])
    .filter((ends) => ends.every(isName));
  if (cuts.length > 1)
    fail(`${shown(item)} can be cut into two vertices in more than one way; write it as {a, b}.`);
  return cuts[0] ?? fail(`${shown(item)} is not an edge between two of the vertices.`);
}

export function read(source: Source): Contents {
  const text = withBraces(withoutLatex(source.text));
  const vertices = setOf(text, 'V');
  const edges = setOf(text, 'E') ?? fail('There is no set of edges, as in "E = {ab, bc}".');
  return oneGraph((builder) => {
    builder.sortNumbers = true;
    if (vertices) onLine(vertices.line, () => addVertices(builder, vertices.items));
    const known = vertices && new Set(builder.finishPlain().labels);
    onLine(edges.line, () => {
      for (const item of edges.items) {
        const [u, v, weight] = endsOf(item, known);
        if (!known) for (const name of [u, v]) builder.vertex(name);
        builder.connect(u, v);
        builder.weight(weight);
      }
    });
  });
}

import { checkSize } from '../../graph/limits';
import { type Contents, type Source, oneGraph } from '../format';
import { fail, failAt, linesOf, onLine } from '../parsing/text';

interface Layout {
  readonly n: number;
  readonly m: number;
  /** Each with the vertex, from 1, whose neighbours it lists. A blank line is an isolated vertex. */
  readonly lists: readonly {
    readonly line: number;
    readonly vertex: number;
    readonly words: readonly string[];
  }[];
  /** How many numbers describe the vertex at the start of each line, and whether a weight follows each neighbour. */
  readonly leading: number;
  readonly weighted: boolean;
}

function layoutOf(whole: string): Layout | null {
  const lists: Layout['lists'][number][] = [];
  let sizes: RegExpExecArray | null = null;
  let skipped = 0;
  for (const { line, text } of linesOf(whole, () => false)) {
    if (/^[%#]/.test(text)) skipped++;
    else if (sizes) lists.push({ line, words: text.split(/\s+/), vertex: line - skipped });
    else {
      sizes = /^(\d+)\s+(\d+)(?:\s+(0*[01]{1,3})(?:\s+(\d+))?)?$/.exec(text);
      if (!sizes) return null;
      skipped = line;
    }
    if (sizes && lists.length > Number(sizes[1])) break;
  }
  if (!sizes) return null;
  const [size, weights, weighted] = [...(sizes[3] ?? '').padStart(3, '0').slice(-3)].map(Number);
  const leading = size + weights * Number(sizes[4] ?? 1);
  return { n: Number(sizes[1]), m: Number(sizes[2]), lists, leading, weighted: weighted === 1 };
}

const neighboursIn = (words: readonly string[], { leading, weighted }: Layout): string[] =>
  words.slice(leading).filter((_, j) => !weighted || j % 2 === 0);

/** Whether "n m" is followed by n lists that hold each of m edges from both ends. */
export function isMetis({ text }: Source): boolean {
  const layout = layoutOf(text);
  if (!layout || layout.m === 0 || layout.lists.some(({ vertex }) => vertex > layout.n)) return false;
  const lists = new Map(
    layout.lists.map((list) => [String(list.vertex), new Set(neighboursIn(list.words, layout))]),
  );
  let ends = 0;
  for (const [u, list] of lists) {
    for (const v of list) if (u === v || !lists.get(v)?.has(u)) return false;
    ends += list.size;
  }
  return ends === 2 * layout.m;
}

export function read({ text, limits }: Source): Contents {
  const layout = layoutOf(text) ?? fail('A METIS file starts with its numbers of vertices and edges.');
  const { n, m, lists, leading, weighted } = layout;
  checkSize(limits, n, m);
  return oneGraph((builder) => {
    builder.numbered(n, 1);
    if (leading > 0) builder.notes.warn('Vertex weights were ignored.');
    for (const { line, words, vertex } of lists) {
      if (vertex > n) failAt(line, `There are more lists than the ${n} vertices.`);
      if (weighted && (words.length - leading) % 2 !== 0)
        failAt(line, 'A weight must follow each neighbour.');
      for (const word of neighboursIn(words, layout))
        onLine(line, () => builder.neighbour(vertex - 1, builder.byNumber(word)));
      for (let j = leading + 1; weighted && j < words.length; j += 2) builder.weight(words[j]);
    }
  });
}

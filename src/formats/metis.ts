import { checkSize } from '../graph/limits';
import { type Contents, type Source, oneGraph } from './format';
import { type Line, fail, failAt, linesOf, onLine } from './parsing/text';

interface Layout {
  readonly n: number;
  readonly m: number;
  /** Each with the vertex, from 1, whose neighbours it lists. A blank line is an isolated vertex. */
  readonly lists: readonly (Line & { readonly vertex: number })[];
}

function layoutOf(whole: string): Layout | null {
  const lists: Layout['lists'][number][] = [];
  let sizes: RegExpExecArray | null = null;
  let skipped = 0;
  for (const { line, text } of linesOf(whole, () => false)) {
    if (/^[%#]/.test(text)) skipped++;
    else if (sizes) lists.push({ line, text, vertex: line - skipped });
    else {
      sizes = /^(\d+)\s+(\d+)(\s+0+)?$/.exec(text);
      if (!sizes) return null;
      skipped = line;
    }
    if (sizes && lists.length > Number(sizes[1])) break;
  }
  return sizes && { n: Number(sizes[1]), m: Number(sizes[2]), lists };
}

/** Whether "n m" is followed by n lists that hold each of m edges from both ends. */
export function isMetis({ text }: Source): boolean {
  const layout = layoutOf(text);
  if (!layout || layout.m === 0 || layout.lists.some(({ vertex }) => vertex > layout.n)) return false;
  const lists = new Map(layout.lists.map((list) => [String(list.vertex), new Set(list.text.split(/\s+/))]));
  let ends = 0;
  for (const [u, list] of lists) {
    for (const v of list) if (u === v || !lists.get(v)?.has(u)) return false;
    ends += list.size;
  }
  return ends === 2 * layout.m;
}

export function read({ text, limits }: Source): Contents {
  const { n, m, lists } =
    layoutOf(text) ??
    fail('A METIS file starts with its numbers of vertices and edges; weights are not read.');
  checkSize(limits, n, m);
  return oneGraph((builder) => {
    builder.numbered(n, 1);
    for (const { line, text: list, vertex } of lists) {
      if (vertex > n) failAt(line, `There are more lists than the ${n} vertices.`);
      onLine(line, () =>
        list.split(/\s+/).forEach((word) => builder.neighbour(vertex - 1, builder.byNumber(word))),
      );
    }
  });
}

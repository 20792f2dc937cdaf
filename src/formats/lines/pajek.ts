import { shown } from '../../graph/text';
import { type Contents, type Source, graphsOf } from '../format';
import type { GraphBuilder } from '../parsing/builder';
import { type Line, fail, failAt, isCount, isNumber, linesOf, numberOf, onLine } from '../parsing/text';

interface Section extends Line {
  /** The word after the star, in lower case; `text` is what follows it. */
  readonly kind: string;
  readonly lines: Line[];
}

/** Parts of a project file that hold data about vertices, each with a "*Vertices" line of its own. */
const NOT_NETWORKS = ['partition', 'vector', 'permutation', 'cluster', 'hierarchy'];

/** Lines that other programs add about the network. */
const REMARKS = [
  'description',
  'comment',
  'title',
  'name',
  'author',
  'date',
  'source',
  'version',
  'creator',
  'end',
];

/** Pajek itself has no escapes; NetworkX writes a quote within a label as \". */
function wordsOf(text: string): string[] {
  const words = text.match(/"[^"]*(?:"(?=\S)[^"]*){0,20}"|\S+/g) ?? [];
  return words.map((word) => (/^".*"$/.test(word) ? word.slice(1, -1).replaceAll('\\"', '"') : word));
}

function networksOf(whole: string): Section[][] {
  const networks: Section[][] = [];
  let skipping = false;
  let section: Section | null = null;
  for (const { line, text } of linesOf(whole)) {
    const heading = /^\*\s*([a-z]+)/i.exec(text);
    if (!heading) {
      if (!skipping) section?.lines.push({ line, text });
      continue;
    }
    const kind = heading[1].toLowerCase();
    if (kind === 'network' || NOT_NETWORKS.includes(kind)) skipping = kind !== 'network';
    if (skipping || REMARKS.includes(kind)) continue;
    if (!section || kind === 'network' || (kind === 'vertices' && section.kind !== 'network'))
      networks.push([]);
    section = { line, kind, text: text.slice(heading[0].length).trim(), lines: [] };
    networks.at(-1)?.push(section);
  }
  return networks;
}

function addVertex(builder: GraphBuilder, text: string): void {
  const [number, label, x, y] = wordsOf(text);
  if (label?.[0] === '"') fail('A quote is not closed.');
  builder.vertex(String(builder.byNumber(number) + 1), {
    label,
    position: { x: numberOf(x), y: numberOf(y) },
  });
}

function addEdges(builder: GraphBuilder, kind: string, text: string): void {
  const [first, ...others] = text.replace(/^\d+:\s/, '').split(/\s+/);
  const u = builder.byNumber(first);
  builder.directed ||= kind.startsWith('arcs');
  if (kind.endsWith('list'))
    for (const word of others) builder.edge(u, builder.byNumber(word.replace(/^-/, '')));
  else {
    builder.edge(u, builder.byNumber(others[0]));
    if (isNumber(others[1] ?? '')) builder.weight(others[1]);
  }
}

/** In a two-mode network, the rows are the first `rows` vertices and the columns the others. */
function addMatrix(builder: GraphBuilder, section: Section, rows: number): void {
  const columns = builder.size - rows;
  let count = 0;
  const expected = columns * (rows || columns);
  for (const { line, text } of section.lines) {
    for (const word of text.split(/\s+/)) {
      if (!isNumber(word)) failAt(line, `${shown(word)} is not a number.`);
      const [u, v] = [Math.floor(count / columns), rows + (count % columns)];
      if (++count > expected || numberOf(word) === 0) continue;
      builder[rows > 0 ? 'edge' : 'neighbour'](u, v);
      builder.weight(word);
    }
  }
  if (count !== expected) failAt(section.line, `The matrix has ${count} entries, not ${expected}.`);
}

function addNetwork(builder: GraphBuilder, sections: readonly Section[]): void {
  let firstMode: number | null = null;
  for (const section of sections) {
    const { kind, line, text, lines } = section;
    if (kind === 'network') builder.name = text;
    else if (kind === 'vertices') {
      const [n, rows = '0'] = text.split(/\s+/);
      if (!isCount(n)) failAt(line, 'The number of vertices must follow "*Vertices".');
      builder.numbered(Number(n), 1);
      firstMode = isCount(rows) && Number(rows) < builder.size ? Number(rows) : 0;
      for (const vertex of lines) onLine(vertex.line, () => addVertex(builder, vertex.text));
    } else if (firstMode === null) failAt(line, 'A "*Vertices" line must come first.');
    else if (kind === 'matrix') addMatrix(builder, section, firstMode);
    else if (/^(edges|arcs)(list)?$/.test(kind)) {
      for (const edge of lines) onLine(edge.line, () => addEdges(builder, kind, edge.text));
    } else failAt(line, `Pajek has no section ${shown(`*${kind}`)}.`);
  }
  if (firstMode === null) failAt(sections[0].line, 'The network has no "*Vertices" line.');
}

export function read({ text }: Source): Contents {
  return graphsOf(networksOf(text), addNetwork);
}

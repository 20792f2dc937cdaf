import { edgesOf } from '../../graph/graph';
import { shown } from '../../graph/text';
import { type Contents, type Source, type Writable, graphsOf, nameOf } from '../format';
import type { GraphBuilder } from '../parsing/builder';
import { decodeEntities } from '../parsing/entities';
import { placeOf } from '../parsing/geography';
import { MAX_DEPTH, failAt, lineAt, numberOf, onLine } from '../parsing/text';

/** A key, in lower case, with its value. `at` is its offset in the text. */
interface Entry {
  readonly key: string;
  readonly at: number;
  readonly value: string | Entry[];
}

/** Only these are kept; everything else is checked and passed over. */
const KEYS = new Set(
  'graph node edge id label name source target directed weight value graphics labelgraphics text center x y pos isgroup crs latitude longitude lat lon lng long'.split(
    ' ',
  ),
);

function parse(text: string): Entry[] {
  const token = /#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;
  const root: Entry[] = [];
  const open: { list: Entry[]; at: number }[] = [];
  let list = root;
  let key: string | null = null;
  let at = 0;
  const refuse = (offset: number, message: string): never => failAt(lineAt(text, offset), message);
  for (let found = token.exec(text); found; found = token.exec(text)) {
    const word = found[0];
    if (word[0] === '#') continue;
    if (key === null) {
      at = found.index;
      if (word === ']') list = open.pop()?.list ?? refuse(at, 'This "]" closes nothing.');
      else if (/^[\p{L}_]/u.test(word)) key = word.toLowerCase();
      else refuse(at, `A key such as "node" was expected, not ${shown(word)}.`);
      continue;
    }
    if (word === ']') refuse(at, `${shown(key)} has no value.`);
    if (word[0] === '"' && (word.length === 1 || !word.endsWith('"')))
      refuse(found.index, 'A quote is not closed.');
    // A key that lost its value would swallow the next one, and with it a vertex or an edge.
    if (/^(node|edge)$/i.test(word)) refuse(at, `${shown(key)} has no value.`);
    const value = word === '[' ? [] : word[0] === '"' ? decodeEntities(word.slice(1, -1)) : word;
    if (KEYS.has(key)) list.push({ key, at, value });
    key = null;
    if (typeof value === 'string') continue;
    if (open.push({ list, at }) > MAX_DEPTH) refuse(at, 'The brackets are nested too deeply.');
    list = value;
  }
  if (open.length > 0 || key !== null)
    refuse(text.trimEnd().length, 'The file ends before its brackets are closed; it may be cut short.');
  return root;
}

const listOf = (entry?: Entry): Entry[] => (typeof entry?.value === 'object' ? entry.value : []);
const child = (list: Entry[], key: string): Entry[] => listOf(list.find((entry) => entry.key === key));

function textsOf(list: Entry[], key: string): string[] {
  return list.flatMap((entry) => (entry.key === key && typeof entry.value === 'string' ? [entry.value] : []));
}

function textOf(list: Entry[], key: string): string | undefined {
  for (const entry of list) if (entry.key === key && typeof entry.value === 'string') return entry.value;
  return undefined;
}

function addNode(builder: GraphBuilder, node: Entry[]): void {
  const graphics = child(node, 'graphics');
  const holder = [graphics, child(graphics, 'center'), node].find((list) => textOf(list, 'x') !== undefined);
  // NetworkX writes a list as the same key repeated.
  const [x, y] = holder ? [textOf(holder, 'x'), textOf(holder, 'y')] : textsOf(node, 'pos');
  builder.declare(textOf(node, 'id'), {
    label: textOf(node, 'label') || textOf(node, 'name') || textOf(child(node, 'labelgraphics'), 'text'),
    position: { x: numberOf(x), y: numberOf(y) },
    place: placeOf((name) => textOf(node, name)),
    group: textOf(node, 'isgroup') === '1',
  });
}

function addEdge(builder: GraphBuilder, edge: Entry[]): void {
  builder.connect(textOf(edge, 'source'), textOf(edge, 'target'));
  builder.weight(textOf(edge, 'weight') ?? textOf(edge, 'value'));
  builder.directed ||= textOf(edge, 'directed') === '1';
}

export function read({ text }: Source): Contents {
  const root = parse(text);
  const outside = root.find(({ key }) => key === 'node' || key === 'edge');
  if (outside) failAt(lineAt(text, outside.at), `This ${outside.key} is outside the graph's brackets.`);
  const graphs = root.filter(({ key, value }) => key === 'graph' && typeof value === 'object').map(listOf);
  return graphsOf(graphs, (builder, graph) => {
    builder.name = textOf(graph, 'name') ?? textOf(graph, 'label') ?? '';
    builder.geographic = textOf(graph, 'crs') !== undefined;
    builder.directed = /^(1|true)$/i.test(textOf(graph, 'directed') ?? '');
    for (const [key, add] of [
      ['node', addNode],
      ['edge', addEdge],
    ] as const) {
      for (const entry of graph) {
        if (entry.key === key)
          onLine(
            () => lineAt(text, entry.at),
            () => add(builder, listOf(entry)),
          );
      }
    }
  });
}

/** GML is ASCII, and has no way but an entity to write a quote. igraph knows entities only by name. */
function quoted(text: string): string {
  const named = text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `"${named.replace(/[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`)}"`;
}

/** A real number in GML must have a point. */
function real(value: number): string {
  return String(value).replace(/^(-?\d+)(e|$)/, '$1.0$2');
}

export function write(source: Writable): string {
  const { graph, labels, positions } = source;
  const nodes = labels.map((label, v) => {
    const graphics = positions
      ? `    graphics [ x ${real(positions[v].x)} y ${real(positions[v].y)} ]\n`
      : '';
    return `  node [\n    id ${v}\n    label ${quoted(label)}\n${graphics}  ]\n`;
  });
  const edges = edgesOf(graph).map(([u, v]) => `  edge [\n    source ${u}\n    target ${v}\n  ]\n`);
  const name = nameOf(source) && `  name ${quoted(nameOf(source))}\n`;
  return `graph [\n  directed 0\n${name}${nodes.join('')}${edges.join('')}]\n`;
}

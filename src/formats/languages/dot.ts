import { edgesOf } from '../../graph/graph';
import { oneLine } from '../../graph/text';
import { type Contents, type Source, type Writable, graphsOf, nameOf } from '../format';
import type { GraphBuilder } from '../parsing/builder';
import { decodeEntities } from '../parsing/entities';
import { Scanner } from '../parsing/scanner';
import { numberOf } from '../parsing/text';

const GAP = /\s+|(?:#|\/\/).*/y;
const LETTER = String.raw`\w\u0080-\u009f\u00a1-\uffff`;
const NAME = new RegExp(String.raw`-?[\d.]+(?:e[+-]?\d+)?(?![${LETTER}])|[${LETTER}]+`, 'y');
const keyword = (words: string): RegExp => new RegExp(`(?:${words})(?![${LETTER}])`, 'iy');
const [STRICT, GRAPH, SUBGRAPH, DEFAULTS] = ['strict', 'graph|digraph', 'subgraph', 'graph|node|edge'].map(
  keyword,
);
const EDGE_SIGN = /--|->/y;
const SEPARATOR = /[;,]/y;

const scannerAt = (text: string, at: number): Scanner => new Scanner(text, GAP, ['/*', '*/'], at);

/** The text within <…>, without its tags. */
function takeHtml(scanner: Scanner): string {
  const { text, at } = scanner;
  let end = at;
  for (let depth = 0; end === at || depth > 0; end++) {
    if (end >= text.length) scanner.fail('A "<" is not closed.');
    if (text[end] === '<') depth++;
    if (text[end] === '>') depth--;
  }
  scanner.advance(end - at);
  return text
    .slice(at + 1, end - 1)
    .replace(/<\/?(br|td|tr|hr|vr)\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .split('\n')
    .map((part) => part.trim())
    .filter(Boolean)
    .join(' ')
    .replaceAll('\\', '\\\\');
}

/** A name, number, string or HTML string, with its backslashes still in. */
function takeId(scanner: Scanner, what: string): string {
  if (scanner.next === '<') return takeHtml(scanner);
  if (scanner.next !== '"') return scanner.take(NAME) || scanner.expected(what);
  let id = scanner.takeQuoted();
  while (scanner.take('+')) id += scanner.next === '"' ? scanner.takeQuoted() : scanner.expected('a string');
  return id;
}

function idText(id: string): string {
  return id.replace(/\\(["\\\n])/g, (_, escaped: string) => (escaped === '\n' ? '' : escaped));
}

/** Only a quote and a line end are escaped in an id, so "a\\b" and "a\b" differ, though they are shown alike. */
const idKey = (id: string): string =>
  id.replace(/\\(["\\\n])/g, (whole, escaped: string) => (escaped === '\\' ? whole : escaped.trim()));

/** The fields of a record, without its ports and dividers. */
function recordText(label: string): string {
  const bare = label.replace(/\\.|<[^<>]*>|[{|}]/gs, (found) => (found[0] === '\\' ? found : ' '));
  return bare.replace(/ {2,}/g, ' ');
}

/** In a label, \N is the vertex's id, and \n, \l and \r end a line. */
function labelText(label: string, id: string): string {
  let ids = 0;
  const text = label.replace(/\\(.)/gs, (_, escaped: string) => {
    if (escaped === 'N') return ids++ === 0 ? id : '';
    return escaped === '\n' ? '' : 'nlr'.includes(escaped) ? ' ' : escaped;
  });
  return label === '\\N' ? '' : decodeEntities(text);
}

function takeAttributes(scanner: Scanner): Map<string, string> {
  const attributes = new Map<string, string>();
  while (scanner.take('[')) {
    while (!scanner.take(']')) {
      const key = takeId(scanner, 'an attribute or "]"').toLowerCase();
      attributes.set(key, scanner.take('=') ? takeId(scanner, 'a value') : 'true');
      scanner.take(SEPARATOR);
    }
  }
  return attributes;
}

/** A graph or subgraph: the ids of its vertices, its own subgraphs by name, and what "node […]" has set in it. */
interface Scope {
  readonly members: Set<string>;
  readonly subgraphs: Map<string, Scope>;
  readonly defaults: Map<string, string>;
  readonly parent?: Scope;
}

const newScope = (parent?: Scope): Scope => ({
  members: new Set(),
  subgraphs: new Map(),
  defaults: new Map(),
  parent,
});
const defaultOf = (scope: Scope | undefined, key: string): string | undefined =>
  scope && (scope.defaults.get(key) ?? defaultOf(scope.parent, key));

/** Reads the statements of one graph into a builder. A subgraph stands for the ids of its vertices. */
class DotGraph {
  /** By id. A label is worked out last, since it depends on the shape. */
  private readonly looks = new Map<string, { label?: string; shape?: string }>();

  constructor(
    private readonly scanner: Scanner,
    private readonly builder: GraphBuilder,
  ) {}

  /** After the opening brace. */
  read(): void {
    this.body(newScope());
    for (const [id, { label, shape = '' }] of this.looks) {
      const plain = id.replaceAll('\\\\', '\\');
      // Where two ids would be shown alike, one keeps its double backslashes.
      const name = this.looks.has(plain) && plain.replaceAll('\\\\', '').includes('\\') ? id : plain;
      const text = label && labelText(/^m?record$/i.test(shape) ? recordText(label) : label, name);
      this.builder.vertex(id, { label: text?.trim() || name });
    }
  }

  private body(scope: Scope): Set<string> {
    const { scanner } = this;
    while (!scanner.take('}')) {
      if (scanner.take(SEPARATOR)) continue;
      const owner = scanner.take(DEFAULTS).toLowerCase();
      if (!owner) this.statement(scope);
      else if (owner === 'node')
        for (const [key, value] of takeAttributes(scanner)) scope.defaults.set(key, value);
      else this.builder.weight(takeAttributes(scanner).get('weight'));
    }
    return scope.members;
  }

  private statement(scope: Scope): void {
    const { scanner, builder } = this;
    const first = this.operand(scope);
    if (!first) return;
    let ids: Iterable<string> = first;
    let sign = '';
    for (;;) {
      for (const id of ids) scope.members.add(id);
      const next = scanner.take(EDGE_SIGN);
      if (!next) break;
      sign = next;
      builder.directed ||= sign === '->';
      const targets: Iterable<string> = this.operand(scope) ?? scanner.expected('a vertex');
      for (const source of ids)
        for (const target of targets) builder.edge(builder.vertex(source), builder.vertex(target));
      ids = targets;
    }
    const attributes = takeAttributes(scanner);
    if (sign) builder.weight(attributes.get('weight'));
    else if (Array.isArray(ids)) for (const id of ids) this.describe(id, attributes);
  }

  /** A subgraph or a list of vertices; null for "key = value". */
  private operand(scope: Scope): Set<string> | string[] | null {
    const { scanner } = this;
    if (scanner.take(SUBGRAPH) || scanner.next === '{') {
      const name = scanner.next === '{' ? null : takeId(scanner, 'a name or "{"');
      const inner = (name !== null && scope.subgraphs.get(name)) || newScope(scope);
      if (name !== null) scope.subgraphs.set(name, inner);
      return scanner.take('{') ? scanner.nested(() => this.body(inner)) : inner.members;
    }
    const ids: string[] = [];
    do {
      const id = idKey(takeId(scanner, 'a vertex or "}"'));
      if (scanner.take('=')) {
        takeId(scanner, 'a value');
        return null;
      }
      while (scanner.take(':')) takeId(scanner, 'a port');
      this.builder.vertex(id);
      if (!this.looks.has(id))
        this.looks.set(id, { label: defaultOf(scope, 'label'), shape: defaultOf(scope, 'shape') });
      ids.push(id);
    } while (scanner.take(',') && scanner.next !== '}');
    return ids;
  }

  private describe(id: string, attributes: ReadonlyMap<string, string>): void {
    const { label, shape } = this.looks.get(id) ?? {};
    this.looks.set(id, { label: attributes.get('label') ?? label, shape: attributes.get('shape') ?? shape });
    const pos = attributes.get('pos');
    if (pos === undefined) return;
    const [x, y] = pos
      .replace(/[!()[\]]/g, '')
      .split(',')
      .map((part) => numberOf(part.trim()));
    // In Graphviz, y grows upwards.
    this.builder.vertex(id, { position: { x, y: 0 - y } });
  }
}

/** Takes all up to the opening brace, and returns the graph's name. */
function takeHeading(scanner: Scanner): string {
  scanner.take(STRICT);
  if (!scanner.take(GRAPH)) scanner.expected('"graph" or "digraph"');
  const name = scanner.next === '{' ? '' : idText(takeId(scanner, 'a name or "{"'));
  if (!scanner.take('{')) scanner.expected('"{"');
  return name;
}

const OTHER = /[^{}"<#/]+|./sy;

/** The name of each graph in the file and where its statements start. */
function findGraphs(text: string): { name: string; at: number }[] {
  const scanner = scannerAt(text, 0);
  const graphs = [];
  while (!scanner.done) {
    graphs.push({ name: takeHeading(scanner), at: scanner.at });
    for (let depth = 1; depth > 0 && !scanner.done;) {
      if (scanner.next === '"') scanner.takeQuoted();
      else if (scanner.next === '<') takeHtml(scanner);
      else if (scanner.take('{')) depth++;
      else if (scanner.take('}')) depth--;
      else scanner.take(OTHER);
    }
    scanner.take(';');
  }
  return graphs;
}

export function read({ text }: Source): Contents {
  return graphsOf(findGraphs(text), (builder, { name, at }) => {
    builder.name = name;
    new DotGraph(scannerAt(text, at), builder).read();
  });
}

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** Positions are in points, as "neato -n" takes them. */
export function write(source: Writable): string {
  const { graph, labels, positions } = source;
  const texts = labels.map(oneLine);
  // Graphviz renames ids that start with "%", and reads entities in what it shows.
  const usable = new Set(texts).size === graph.n && !texts.some((text) => text[0] === '%');
  const ids = texts.map((text, v) => (usable ? quoted(text) : String(v)));
  const nodes = texts.map((text, v) => {
    const attributes = [
      ...(usable && !text.includes('&') ? [] : [`label=${quoted(text.replaceAll('&', '&amp;'))}`]),
      ...(positions ? [`pos="${positions[v].x},${0 - positions[v].y}"`] : []),
    ];
    return `  ${ids[v]}${attributes.length > 0 ? ` [${attributes.join(', ')}]` : ''};\n`;
  });
  const edges = edgesOf(graph).map(([u, v]) => `  ${ids[u]} -- ${ids[v]};\n`);
  const name = nameOf(source) && `${quoted(oneLine(nameOf(source)))} `;
  return `graph ${name}{\n${nodes.join('')}${edges.join('')}}\n`;
}

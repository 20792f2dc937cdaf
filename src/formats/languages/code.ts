import { shown } from '../../graph/text';
import { type Contents, type Source, graphsOf } from '../format';
import { addNautyGraph } from '../nauty/nauty-line';
import type { GraphBuilder } from '../parsing/builder';
import {
  type Atom,
  type Chain,
  type Expression,
  type List,
  isDictionary,
  isPair,
  parseExpressions,
  plainValue,
  printed,
} from '../parsing/expression';
import { addNodeLink } from '../parsing/node-link';
import { withoutVariables } from '../parsing/script';
import { failAt, isCount, lineAt } from '../parsing/text';
import { type Grid, addGrid, entryOf, isBinary, isEntry, isLikelyMatrix } from '../tables/grid';
import { checkLists } from '../tables/plausible';

/** Calls that only wrap the data, that add to a graph, and that are one edge. */
const WRAPPER =
  /^((multi)?(di)?graph|\w*view|array|tensor|matrix|list|set|dict|sorted|adjacencygraph|from_(edgelist|dict_of_\w+|numpy_array))$/;
const ADDER = /^add_(weighted_)?(edges?|nodes?|vertex|vertices)(_from)?$/;
const EDGE = /^(add_edge|(un)?directededge)$/;
const OPTION = /^(Vertex|Edge|Graph|Image|Plot|Annotation|Directed|Format|Performance)[A-Z]\w+$/;

/** Kinds of expression, told apart by the tests below. */
type Bare = List & { readonly head: '' };
type Row = Bare & { readonly items: readonly Atom[] };
type Tuple = List & { readonly items: readonly [Expression, Expression, ...Expression[]] };
type Link = Chain & { readonly items: Tuple['items'] };

const calledName = (item: Expression): string =>
  item.kind === 'list' ? item.head.slice(item.head.lastIndexOf('.') + 1).toLowerCase() : '';
const isList = (item: Expression): item is Bare =>
  item.kind === 'list' && item.head === '' && !isDictionary(item);
const isRow = (item: Expression): item is Row =>
  isList(item) && item.items.every(({ kind }) => kind === 'atom');
const isLink = (item: Expression): item is Link => item.kind === 'chain' && !':='.includes(item.sign);

const isNull = (item: Expression): boolean => item.kind === 'atom' && item.text === 'Null';
/** Mathematica's list of options, such as {VertexLabels -> {"Name"}}. */
const isOptions = (item: Expression): boolean =>
  isList(item) &&
  item.items.length > 0 &&
  item.items.every((rule) => isLink(rule) && OPTION.test(printed(rule.items[0])));

/** Two ends and perhaps a weight or attributes; or a chain such as 1 <-> 2. */
function isEdge(item: Expression): item is Link | Tuple {
  if (isLink(item) || EDGE.test(calledName(item))) return true;
  if (!isList(item) || item.items.length < 2 || item.items.length > 4) return false;
  const [u, v, ...extras] = item.items;
  if ([u, v].some((end) => end.kind === 'chain' || isDictionary(end))) return false;
  const isExtra = (extra: Expression): boolean =>
    extra.kind === 'atom' || isDictionary(extra) || printed(extra) === '{}';
  return extras.every(isExtra) && (extras.length < 2 || extras[1].kind !== 'atom');
}

/** Reads printed lists, dictionaries and constructor calls into a builder. */
class Interpreter {
  constructor(
    private readonly source: Source,
    private readonly builder: GraphBuilder,
  ) {}

  private refuse(item: Expression, expected: string): never {
    failAt(lineAt(this.source.text, item.at), `Expected ${expected}, not ${shown(printed(item))}.`);
  }

  private vertex(item: Expression): number {
    if (item.kind === 'chain' || isDictionary(item) || printed(item) === '') this.refuse(item, 'a vertex');
    return this.builder.vertex(printed(item));
  }

  private vertices(items: readonly Expression[]): void {
    for (const item of items) this.vertex(item);
  }

  /** One of the graph's statements. `alone` when there is no other. */
  statement(item: Expression, alone: boolean): void {
    const name = calledName(item);
    if (item.kind === 'list' && /^add_(node|vertex)$/.test(name)) this.vertices(item.items.slice(0, 1));
    else if (item.kind === 'list' && /^add_(nodes|vertices)/.test(name)) {
      this.vertices(
        item.items[0] && isList(item.items[0])
          ? item.items[0].items
          : this.refuse(item, 'a list of vertices'),
      );
    } else if (EDGE.test(name)) this.edge(item);
    else if (!alone && isRow(item)) this.vertices(item.items);
    else this.graph(item);
  }

  private graph(item: Expression): void {
    const name = calledName(item);
    if (item.kind === 'atom' && item.quoted)
      addNautyGraph(this.builder, item.text.trim().replace(/^>>\w+<</, ''));
    else if (isDictionary(item)) this.dictionary(item, item.items);
    else if (isList(item)) this.list(item);
    else if (item.kind === 'list' && (WRAPPER.test(name) || ADDER.test(name))) {
      this.builder.directed ||= /digraph|^(out|in)\w*edge/.test(name);
      // Named arguments and Mathematica's options say nothing about the edges.
      const given = item.items.filter(
        (argument, i) => argument.kind !== 'chain' && !(i > 0 && isOptions(argument)),
      );
      if (given.length === 0 && item.items.length > 0) this.refuse(item, 'a list of edges');
      if (given.length > 2 || (given.length === 2 && !isList(given[0]))) this.refuse(item, 'a list of edges');
      if (given.length === 2 && isList(given[0])) this.vertices(given[0].items);
      if (given.length === 2 && isList(given[0]) && isList(given[1]) && given[1].items.some(isNull))
        this.places(given[0], given[1]);
      else if (given.length > 0) this.graph(given[given.length - 1]);
    } else this.refuse(item, 'a list of edges, a dictionary of neighbours or a matrix');
  }

  /** Mathematica's {directed, undirected} pairs of places in the list of vertices, with Null for none. */
  private places(vertices: List, lists: List): void {
    for (const [i, list] of lists.items.entries()) {
      if (isNull(list)) continue;
      this.builder.directed ||= i === 0;
      for (const pair of isList(list)
        ? list.items
        : this.refuse(list, 'a list of edges, as EdgeList gives it')) {
        const [u, v] = (isRow(pair) ? pair.items : []).map(
          (place) => vertices.items[Number(printed(place)) - 1],
        );
        if (!u || !v) this.refuse(pair, 'two places in the list of vertices');
        this.builder.edge(this.vertex(u), this.vertex(v));
      }
    }
  }

  private list(list: List): void {
    const { items } = list;
    const { notes } = this.builder;
    const line = (): number => lineAt(this.source.text, list.at);
    const [first, second] = items;
    if (
      items.length === 2 &&
      isRow(first) &&
      isList(second) &&
      second.items.every(isEdge) &&
      !isRow(second)
    ) {
      this.vertices(first.items);
      return this.list(second);
    }
    const rows =
      items.length > 0 && items.every(isRow) && items[0].bracket !== '('
        ? items.map((row) => row.items.map(printed))
        : null;
    const pairs = items.every(isEdge);
    if (rows?.every((row) => row.length === rows.length && row.every(isEntry))) {
      const grid: Grid = { n: rows.length, entry: (i, j) => entryOf(rows[i][j]) };
      const likely = isLikelyMatrix(grid);
      if (!pairs || (grid.n === 3 ? notes.decide('matrix', line(), likely, !isBinary(grid)) : likely)) {
        return addGrid(this.builder, grid, line());
      }
    }
    // A row of sources above a row of targets, as in PyTorch Geometric.
    if (
      rows?.length === 2 &&
      rows[0].length > 3 &&
      rows[0].length === rows[1].length &&
      !pairs &&
      rows.flat().some((cell) => !/^[01]$/.test(cell))
    ) {
      if (notes.decide('across', line(), true))
        return rows[0].forEach((u, j) =>
          this.builder.edge(this.builder.vertex(u), this.builder.vertex(rows[1][j])),
        );
    }
    const base = rows && mutualLists(rows);
    if (rows && base !== null && (!pairs || notes.decide('neighbours', line(), true))) {
      this.builder.numbered(rows.length, base);
      return rows.forEach((row, u) => row.forEach((v) => this.builder.neighbour(u, Number(v) - base)));
    }
    if (
      rows &&
      rows.length > 1 &&
      rows[0].length > 2 &&
      rows.flat().every((cell) => cell === '0' || cell === '1')
    ) {
      this.refuse(
        items[rows.findIndex((row) => row.length !== rows.length)] ?? list,
        `a row of ${rows.length} entries`,
      );
    }
    for (const item of items) this.edge(item);
  }

  private edge(item: Expression): void {
    const { builder } = this;
    if (!isEdge(item) || item.items.length < 2) this.refuse(item, 'an edge such as (1, 2) or 1 <-> 2');
    const ends = (item.kind === 'chain' ? item.items : item.items.slice(0, 2)).map((end) => this.vertex(end));
    for (let i = 1; i < ends.length; i++) builder.edge(ends[i - 1], ends[i]);
    if (item.kind === 'chain') builder.directed ||= /^(->|→|\uf3d5|\uf522|\\\[D)/.test(item.sign);
    else {
      builder.directed ||= calledName(item) === 'directededge';
      this.weights(item.items.slice(2));
    }
  }

  private weights(extras: readonly Expression[]): void {
    for (const extra of extras.map(printed))
      if (!/^(None|null|\{\})$/.test(extra)) this.builder.weight(extra);
  }

  private dictionary(item: Expression, entries: readonly Chain[]): void {
    const keys = entries.map(({ items }) => printed(items[0]));
    if (keys.includes('elements') || keys.includes('edges') || (keys.includes('nodes') && keys.length > 1)) {
      return addNodeLink(this.builder, plainValue(item));
    }
    this.vertices(entries.map(({ items }) => items[0]));
    const lists = entries.map(({ items: [key, value] }) => {
      if (value.kind !== 'list' || (value.head && value.items.length > 0))
        this.refuse(value, 'a list of neighbours');
      const neighbours = value.items.map((entry) => {
        // Unless vertices are tuples, a pair is a neighbour with a weight.
        const weighted = isRow(entry) && entry.items.length === 2 && key.kind === 'atom';
        if (entry.kind === 'atom' || !(weighted || isPair(entry, ':'))) return entry;
        this.weights(entry.items.slice(1));
        return entry.items[0];
      });
      return [key, ...neighbours];
    });
    if (this.source.format === undefined) checkLists(lists.map((list) => list.map(printed)));

    for (const [key, ...neighbours] of lists) {
      for (const entry of neighbours) this.builder.neighbour(this.vertex(key), this.vertex(entry));
    }
  }
}

/** 0 or 1 if row v lists the neighbours of vertex v, counted from there, with each edge at both ends. */
function mutualLists(rows: readonly (readonly string[])[]): number | null {
  if (!rows.every((row) => row.every(isCount))) return null;
  const sets = rows.map((row) => new Set(row.map(Number)));
  const mutualFrom = (first: number): boolean =>
    sets.every(
      (set, u) =>
        set.size === rows[u].length &&
        [...set].every((v) => v - first !== u && sets[v - first]?.has(u + first)),
    );
  return [0, 1].find(mutualFrom) ?? null;
}

/** The statements of each graph: a list of its own starts a new graph, and calls such as add_edge add to it. */
function graphsIn(all: readonly Expression[]): Expression[][] {
  const statements = all.map((item) => (isPair(item, '=') ? item.items[1] : item));
  const loose = all.every(
    (item) =>
      isLink(item) ||
      isRow(item) ||
      (isEdge(item) && item.kind === 'list' && item.bracket === '(' && all.length > 2),
  );
  if (loose && all.length > 0 && !(all.length === 1 && isRow(all[0]) && !isEdge(all[0]))) {
    return [[{ kind: 'list', at: all[0].at, head: '', bracket: '[', items: all }]];
  }
  const graphs: Expression[][] = [];
  let hasEdges = false;
  for (const item of statements) {
    const starts = !ADDER.test(calledName(item)) && !isRow(item);
    if (graphs.length === 0 || (starts && hasEdges)) graphs.push([]);
    graphs[graphs.length - 1].push(item);
    hasEdges ||= starts && !(item.kind === 'list' && item.items.length === 0);
  }
  return graphs;
}

export function read(source: Source): Contents {
  return graphsOf(graphsIn(withoutVariables(parseExpressions(source.text))), (builder, statements) => {
    builder.sortNumbers = true;
    const interpreter = new Interpreter(source, builder);
    for (const item of statements) interpreter.statement(item, statements.length === 1);
  });
}

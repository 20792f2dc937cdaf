// Between the library's graphs, which go by labels, and our own, which go by numbers.
import type { GraphDocument } from '../documents/graph-document';
import type { LabelledGraph } from '../graph/diagram';
import { InputError } from '../graph/errors';
import { createGraph, edgesOf, type Pair } from '../graph/graph';
import { checkSize, COMMAND_LINE_LIMITS } from '../graph/limits';
import { shown } from '../graph/text';
import type { Graph, Vertex } from './types';

/** A graph with what its file or its family says of it. */
export interface Source extends LabelledGraph {
  readonly name?: string;
  readonly spec?: string;
  readonly document?: GraphDocument;
}

const sources = new WeakMap<Graph, Source>();

export function published(source: Source, warnings?: readonly string[]): Graph {
  const { graph, labels } = source;
  const edges = edgesOf(graph).map(([u, v]) => Object.freeze([labels[u], labels[v]] as const));
  const lists = { vertices: Object.freeze([...labels]), edges: Object.freeze(edges) };
  const result = Object.freeze({ n: graph.n, m: graph.m, ...lists, ...(warnings && { warnings }) });
  sources.set(result, source);
  return result;
}

function labelOf(vertex: unknown): string {
  if (Number.isFinite(vertex) || (typeof vertex === 'string' && vertex !== '')) return String(vertex);
  throw new InputError(`A vertex is a number or a label, not ${shown(String(vertex))}.`);
}

function listOf<Item>(items: Iterable<Item>, what: string): Item[] {
  if (typeof items === 'object' && items?.[Symbol.iterator]) return [...items];
  throw new InputError(`${what} must be a list.`);
}

/** The listed vertices come first. The rest follow in the order of the edges, or of their values if all are whole numbers. */
export function fromEdges(edges: Iterable<readonly Vertex[]>, vertices: Iterable<Vertex> = []): Source {
  const ends = listOf(edges, 'The edges').map((edge, i) => {
    if (!Array.isArray(edge) || edge.length !== 2)
      throw new InputError(`Edge ${i + 1} is not a list of two vertices.`);
    return edge.map(labelOf);
  });
  const rest = [...new Set(ends.flat())];
  if (rest.every((label) => /^\d+$/.test(label))) rest.sort((a, b) => Number(a) - Number(b));
  const labels = [...new Set([...listOf(vertices, 'The vertices').map(labelOf), ...rest])];
  checkSize(COMMAND_LINE_LIMITS, labels.length, ends.length);
  const index = new Map(labels.map((label, v) => [label, v]));
  const pairs = ends.map(([u, v]): Pair => [index.get(u) ?? 0, index.get(v) ?? 0]);
  return { graph: createGraph(labels.length, pairs), labels };
}

/** A copy of a graph, as a worker gets it, is built again from its edges. */
export function sourceOf(graph: Graph): Source {
  if (!graph?.edges)
    throw new InputError('That is not a graph. Make one with family or graph, or with await read.');
  return sources.get(graph) ?? fromEdges(graph.edges, graph.vertices);
}

/** In the order given. `what` names the list in messages. */
export function numbersOf({ labels }: Source, vertices: Iterable<Vertex>, what: string): number[] {
  const index = new Map(labels.map((label, v) => [label, v]));
  return listOf(vertices, what).map((vertex) => {
    const v = index.get(labelOf(vertex));
    if (v === undefined)
      throw new InputError(`${what} holds ${shown(String(vertex))}, which is not a vertex of the graph.`);
    return v;
  });
}

export const setOf = (source: Source, vertices: Iterable<Vertex>): number[] =>
  [...new Set(numbersOf(source, vertices, 'The set'))].sort((a, b) => a - b);

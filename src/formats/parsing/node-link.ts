import { checkSize } from '../../graph/limits';
import type { GraphBuilder, VertexDetails } from './builder';
import { placeOf } from './geography';
import { MAX_DEPTH, fail, numberOf } from './text';

type Fields = Readonly<Record<string, unknown>>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An item's own fields, with those that Cytoscape, graphology and JSON Graph Format keep one level down. */
function fieldsOf(item: unknown): Fields {
  if (!isFields(item)) return {};
  const inner = [item.data, item.attributes, item.metadata].find(isFields);
  return inner ? { ...inner, ...item } : item;
}

/** A list stands for one of NetworkX's tuples, and an object for the vertex that D3 put in place of its id. */
function idOf(value: unknown, depth = 0): string | undefined {
  if (depth > MAX_DEPTH) fail('The brackets are nested too deeply.');
  if (Array.isArray(value)) return `(${value.map((part) => idOf(part, depth + 1)).join(', ')})`;
  if (isFields(value)) return idOf(value.id, depth + 1);
  return value === null || value === undefined ? undefined : String(value);
}

function detailsOf(node: Fields): VertexDetails {
  const place = node.position ?? node.pos ?? node;
  const [x, y] = Array.isArray(place) ? place : [fieldsOf(place).x, fieldsOf(place).y];
  const coordinate = (value: unknown): number => (typeof value === 'object' ? NaN : numberOf(String(value)));
  return {
    label: idOf(node.label ?? node.name),
    position: { x: coordinate(x), y: coordinate(y) },
    place: placeOf((name) => idOf(node[name] ?? node[name[0].toUpperCase() + name.slice(1)])),
  };
}

interface Lists {
  readonly nodes: readonly unknown[] | null;
  readonly edges: readonly unknown[];
  /** The object that holds the lists. */
  readonly holder: Fields;
}

const isEdge = (item: unknown): boolean => ['source', 'target', 'from'].some((key) => key in fieldsOf(item));

function listsOf(value: unknown): Lists | null {
  const top = isFields(value) ? value : {};
  const mixed = Array.isArray(value) ? value : top.elements;
  if (Array.isArray(mixed)) {
    if (
      !mixed.every(isFields) ||
      (mixed === value && !mixed.some((item) => isEdge(item) || isFields(item.data)))
    )
      return null;
    const nodes = mixed.filter((item) => !isEdge(item) && item.group !== 'edges');
    const others = mixed.filter((item) => isEdge(item) || item.group === 'edges');
    return { nodes: nodes.length > 0 ? nodes : null, edges: others, holder: top };
  }
  for (const holder of [top, top.elements, top.graph].filter(isFields)) {
    const nodes = holder.nodes ?? holder.vertices;
    const edges = holder.edges ?? holder.links;
    if (nodes === undefined && edges === undefined) continue;
    if (edges !== undefined && !Array.isArray(edges)) fail('The edges must be a list.');
    const keyed = isFields(nodes)
      ? Object.entries(nodes).map(([id, node]) => ({ ...fieldsOf(node), id }))
      : nodes;
    if (keyed !== undefined && !Array.isArray(keyed)) fail('The vertices must be a list.');
    return { nodes: keyed ?? null, edges: edges ?? [], holder: holder === top.elements ? top : holder };
  }
  return isFields(top.elements) && Object.keys(top.elements).length === 0
    ? { nodes: [], edges: [], holder: top }
    : null;
}

/** Whether the value lists vertices and edges, as Cytoscape, NetworkX, D3 and their like do. */
export const isNodeLink = (value: unknown): boolean => listsOf(value) !== null;

function addNodes(builder: GraphBuilder, nodes: readonly unknown[]): string[] {
  checkSize(builder.limits, nodes.length);
  const parents = new Set(nodes.map((node) => idOf(fieldsOf(node).parent)));
  return nodes.map((item, v) => {
    const node = fieldsOf(item);
    const id =
      (isFields(item) ? idOf(node.id ?? node.key ?? node.name ?? node.label) : idOf(item)) ?? String(v);
    builder.declare(id, { ...detailsOf(node), group: parents.has(id) && isFields(node.data) });
    return id;
  });
}

export function addNodeLink(builder: GraphBuilder, value: unknown): void {
  const { nodes, edges, holder } = listsOf(value) ?? fail('There is no list of "nodes" or "edges".');
  const ids = addNodes(builder, nodes ?? []);
  builder.sortNumbers = nodes === null;
  const name = [holder.graph, holder.data, holder]
    .map((part) => (isFields(part) ? part.name : null))
    .find(Boolean);
  builder.name = typeof name === 'string' ? name : '';
  builder.geographic = [holder.graph, holder.data].some((part) => isFields(part) && 'crs' in part);
  builder.directed = holder.directed === true || fieldsOf(holder.options).type === 'directed';
  const ends = edges.map((item) => {
    const edge = fieldsOf(item);
    builder.weight(idOf(Array.isArray(item) ? item[2] : (edge.weight ?? edge.value)));
    return Array.isArray(item) ? item.slice(0, 2) : [edge.source ?? edge.from, edge.target ?? edge.to];
  });
  // D3 and NetworkX 1 name the ends by their places in the list of vertices.
  const known = new Set(ids);
  const flat = ends.flat();
  const byPlace =
    flat.every((end) => typeof end === 'number' && end in ids) && flat.some((end) => !known.has(String(end)));
  if (byPlace)
    builder.notes.warn('The ends of the edges were read as places in the list of vertices, from 0.');
  for (const pair of ends) {
    const [source, target] = pair.map((end) => (byPlace ? ids[Number(end)] : idOf(end)));
    if (nodes === null) for (const id of [source, target]) if (id) builder.vertex(id);
    builder.connect(source, target);
  }
  if (Array.isArray(holder.adjacency)) addAdjacency(builder, ids, holder.adjacency);
  else if (edges.length === 0 && ids.length > 1) builder.notes.warn('The file lists no "edges" or "links".');
}

/** NetworkX's adjacency data: for each vertex in turn, a list of its neighbours. */
function addAdjacency(builder: GraphBuilder, ids: readonly string[], lists: readonly unknown[]): void {
  if (lists.length !== ids.length)
    fail(`There are ${ids.length} vertices but ${lists.length} adjacency lists.`);
  const places = new Map<string | undefined, number>(ids.map((id, v) => [id, v]));
  lists.forEach((list, u) => {
    for (const item of Array.isArray(list) ? list : fail(`Adjacency list ${u + 1} is not a list.`)) {
      builder.neighbour(
        u,
        places.get(idOf(item)) ?? fail(`Adjacency list ${u + 1} names an unknown vertex.`),
      );
      builder.weight(idOf(fieldsOf(item).weight));
    }
  });
}

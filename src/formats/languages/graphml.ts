import { edgesOf } from '../../graph/graph';
import { xmlText } from '../../graph/text';
import { type Contents, type Source, type Writable, graphsOf, nameOf } from '../format';
import { addNetwork, type Network } from '../maps/network';
import { osmnxNetwork } from '../maps/osmnx';
import type { GraphBuilder, VertexDetails } from '../parsing/builder';
import { placeOf } from '../parsing/geography';
import { fail, lineAt, numberOf, onLine } from '../parsing/text';
import type { XmlElement } from '../parsing/xml';

/** What each key's id stands for, in lower case. */
type KeyNames = ReadonlyMap<string | undefined, string | undefined>;

const childrenOf = (parent: XmlElement, name: string): XmlElement[] =>
  parent.children.filter((element) => element.name === name);

function dataOf(element: XmlElement, keys: KeyNames, name: string): string | undefined {
  const found = childrenOf(element, 'data').find(({ attributes }) => {
    const key = attributes.get('key');
    return (keys.get(key) ?? key?.toLowerCase()) === name;
  });
  return found?.text.trim();
}

function descendant(
  elements: readonly XmlElement[],
  test: (element: XmlElement) => boolean,
): XmlElement | undefined {
  for (const element of elements) {
    const found = test(element) ? element : descendant(element.children, test);
    if (found) return found;
  }
  return undefined;
}

/** From plain data, as NetworkX, Gephi and igraph write it, or else from yEd's drawing. */
function detailsOf(node: XmlElement, keys: KeyNames): VertexDetails {
  const data = childrenOf(node, 'data');
  const box = descendant(data, ({ name }) => name === 'geometry' || name === 'rectd')?.attributes;
  const drawn = descendant(
    data,
    ({ name, text }) => /^(nodelabel|label\.text)$/.test(name) && text.trim() !== '',
  );
  const coordinate = (axis: string, extent: string): number =>
    box ? numberOf(box.get(axis)) + numberOf(box.get(extent) ?? '0') / 2 : numberOf(dataOf(node, keys, axis));
  return {
    label: dataOf(node, keys, 'label') || dataOf(node, keys, 'name') || drawn?.text,
    position: { x: coordinate('x', 'width'), y: coordinate('y', 'height') },
    place: placeOf((name) => dataOf(node, keys, name)),
    group: childrenOf(node, 'graph').length > 0,
  };
}

function addGraph(builder: GraphBuilder, graph: XmlElement, keys: KeyNames, text: string): void {
  const at = (element: XmlElement, action: () => void): void =>
    onLine(() => lineAt(text, element.at), action);
  const edges: { edge: XmlElement; directed: boolean }[] = [];
  const visit = (level: XmlElement): void => {
    const directed = level.attributes.get('edgedefault')?.toLowerCase() === 'directed';
    for (const element of level.children) {
      if (element.name === 'edge') edges.push({ edge: element, directed });
      if (element.name === 'hyperedge') at(element, () => fail('A hyperedge has no place in a graph.'));
      if (element.name !== 'node') continue;
      at(element, () => builder.declare(element.attributes.get('id'), detailsOf(element, keys)));
      childrenOf(element, 'graph').forEach(visit);
    }
  };
  visit(graph);
  for (const { edge, directed } of edges) {
    at(edge, () => builder.connect(edge.attributes.get('source'), edge.attributes.get('target')));
    builder.weight(dataOf(edge, keys, 'weight'));
    builder.directed ||= /^(true|1)$/i.test(edge.attributes.get('directed') ?? String(directed));
  }
  builder.geographic = dataOf(graph, keys, 'crs') !== undefined;
}

/** The streets of a graph that OSMnx saved; nothing for any other. */
function streetsOf(graph: XmlElement, keys: KeyNames): Network | undefined {
  const isOsmnx =
    /osmnx/i.test(dataOf(graph, keys, 'created_with') ?? '') ||
    (dataOf(graph, keys, 'crs') !== undefined && [...keys.values()].includes('osmid'));
  if (!isOsmnx) return undefined;
  const junctions = childrenOf(graph, 'node').map((node) => ({
    id: node.attributes.get('id') ?? '',
    place: { x: numberOf(dataOf(node, keys, 'x')), y: numberOf(dataOf(node, keys, 'y')) },
  }));
  if (
    junctions.length === 0 ||
    !junctions.every(({ id, place }) => id && Math.abs(place.x) + Math.abs(place.y) < 1e9)
  )
    return undefined;
  const arcs = childrenOf(graph, 'edge').map((edge) => ({
    source: edge.attributes.get('source'),
    target: edge.attributes.get('target'),
    geometry: dataOf(edge, keys, 'geometry'),
  }));
  return osmnxNetwork(junctions, arcs);
}

export async function read(source: Source): Promise<Contents> {
  const { text } = source;
  const { parseXml } = await import('../parsing/xml');
  const root = parseXml(text).find(({ name }) => name === 'graphml') ?? fail('This is XML, but not GraphML.');
  const keys: KeyNames = new Map(
    childrenOf(root, 'key').map(({ attributes }) => [
      attributes.get('id'),
      attributes.get('attr.name')?.toLowerCase(),
    ]),
  );
  return graphsOf(childrenOf(root, 'graph'), (builder, graph) => {
    const network = streetsOf(graph, keys);
    if (network) addNetwork(builder, network, source);
    else addGraph(builder, graph, keys, text);
    builder.name = dataOf(graph, keys, 'name') ?? '';
  });
}

export function write(source: Writable): string {
  const { graph, labels, positions } = source;
  const name = nameOf(source);
  const key = (id: string, owner: string, type: string): string =>
    `  <key id="${id}" for="${owner}" attr.name="${id}" attr.type="${type}"/>`;
  const data = (id: string, value: string | number): string =>
    `<data key="${id}">${xmlText(String(value))}</data>`;
  // NetworkX knows vertices by their ids, so the labels serve as ids wherever they can.
  const texts = labels.map(xmlText);
  const ids = texts.every(Boolean) && new Set(texts).size === graph.n ? texts : labels.map((_, v) => `n${v}`);
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...(name ? [key('name', 'graph', 'string')] : []),
    key('label', 'node', 'string'),
    ...(positions ? [key('x', 'node', 'double'), key('y', 'node', 'double')] : []),
    '  <graph edgedefault="undirected">',
    ...(name ? [`    ${data('name', name)}`] : []),
    ...labels.map((label, v) => {
      const place = positions ? data('x', positions[v].x) + data('y', positions[v].y) : '';
      return `    <node id="${ids[v]}">${data('label', label)}${place}</node>`;
    }),
    ...edgesOf(graph).map(([u, v]) => `    <edge source="${ids[u]}" target="${ids[v]}"/>`),
    '  </graph>',
    '</graphml>',
  ];
  return `${lines.join('\n')}\n`;
}

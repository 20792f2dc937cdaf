import { type Contents, type Source, graphsOf } from '../format';
import type { GraphBuilder, VertexDetails } from '../parsing/builder';
import { placeOf } from '../parsing/geography';
import { fail, lineAt, numberOf, onLine } from '../parsing/text';
import type { XmlElement } from '../parsing/xml';

/** The elements that a path of names leads to. */
const within = (parent: XmlElement, ...path: string[]): XmlElement[] =>
  path.reduce(
    (level, name) => level.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [parent],
  );

function detailsOf(
  node: XmlElement,
  titles: ReadonlyMap<string | undefined, string | undefined>,
): VertexDetails {
  const values = new Map(
    within(node, 'attvalues', 'attvalue').map(({ attributes }) => [
      titles.get(attributes.get('for') ?? attributes.get('id')),
      attributes.get('value'),
    ]),
  );
  const point = within(node, 'position').at(0)?.attributes;
  return {
    label: node.attributes.get('label'),
    // In Gephi, y grows upwards.
    position: { x: numberOf(point?.get('x')), y: 0 - numberOf(point?.get('y')) },
    place: placeOf((name) => values.get(name)),
    group: within(node, 'nodes', 'node').length > 0,
  };
}

function addGraph(builder: GraphBuilder, graph: XmlElement, text: string): void {
  const at = (element: XmlElement, action: () => void): void =>
    onLine(() => lineAt(text, element.at), action);
  const titles = new Map(
    within(graph, 'attributes')
      .filter(({ attributes }) => attributes.get('class') !== 'edge')
      .flatMap((list) => within(list, 'attribute'))
      .map(({ attributes }) => [attributes.get('id'), attributes.get('title')?.toLowerCase()]),
  );
  const levels = [graph];
  for (const level of levels) {
    for (const node of within(level, 'nodes', 'node')) {
      at(node, () => builder.declare(node.attributes.get('id'), detailsOf(node, titles)));
      levels.push(node);
    }
  }
  for (const edge of levels.flatMap((level) => within(level, 'edges', 'edge'))) {
    const { attributes } = edge;
    at(edge, () => builder.connect(attributes.get('source'), attributes.get('target')));
    builder.weight(attributes.get('weight'));
    builder.directed ||= (attributes.get('type') ?? graph.attributes.get('defaultedgetype')) === 'directed';
  }
  if (graph.attributes.get('mode') === 'dynamic')
    builder.notes.warn('Times were ignored: every edge that ever exists was kept.');
  builder.name = graph.attributes.get('name') ?? '';
}

export async function read({ text }: Source): Promise<Contents> {
  const { parseXml } = await import('../parsing/xml');
  const root = parseXml(text).find(({ name }) => name === 'gexf') ?? fail('This is XML, but not GEXF.');
  return graphsOf(within(root, 'graph'), (builder, graph) => addGraph(builder, graph, text));
}

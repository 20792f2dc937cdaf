// OpenStreetMap's XML, as its Export button, JOSM, osmium and Overpass write it, and Overpass's JSON.
import { counted } from '../../graph/wording';
import { type Contents, type Source, oneGraph } from '../format';
import { placeOf } from '../parsing/geography';
import { parseJson } from '../parsing/json-text';
import { fail, failAt, lineAt } from '../parsing/text';
import type { XmlElement } from '../parsing/xml';
import { field, listIn, textIn } from './fields';
import { addNetwork, OSM_CREDIT, type Junction } from './network';
import { highwaysOf, networkOf, type Way } from './ways';

type Fields = (name: string) => string | undefined;

/** A way may give the places of its nodes itself. */
interface Elements {
  readonly nodes: readonly Junction[];
  readonly ways: readonly { readonly nodes: readonly Fields[]; readonly tag: Fields }[];
}

const NO_PLACE = 'A node needs an "id", and a "lat" and a "lon" in degrees.';

function nodeOf(fields: Fields, key = 'id'): Junction | undefined {
  const [id, place] = [fields(key), placeOf(fields)];
  return id && place ? { id, place } : undefined;
}

async function fromXml(text: string): Promise<Elements> {
  const { parseXml } = await import('../parsing/xml');
  const root =
    parseXml(text).find(({ name }) => name === 'osm') ?? fail('This is XML, but not from OpenStreetMap.');
  const all = (parent: XmlElement, wanted: string): XmlElement[] =>
    parent.children.filter(
      ({ name, attributes }) =>
        name === wanted && attributes.get('action') !== 'delete' && attributes.get('visible') !== 'false',
    );
  const fieldsOf =
    ({ attributes }: XmlElement): Fields =>
    (name) =>
      attributes.get(name)?.trim();
  return {
    nodes: all(root, 'node').map((node) => nodeOf(fieldsOf(node)) ?? failAt(lineAt(text, node.at), NO_PLACE)),
    ways: all(root, 'way').map((way) => ({
      nodes: all(way, 'nd').map(fieldsOf),
      tag: (key) =>
        all(way, 'tag')
          .find(({ attributes }) => attributes.get('k') === key)
          ?.attributes.get('v'),
    })),
  };
}

function fromJson(text: string): Elements {
  const elements = listIn(parseJson(text, 'The file cannot be read'), 'elements');
  const all = (type: string): unknown[] => elements.filter((element) => field(element, 'type') === type);
  return {
    nodes: all('node').map((node) => nodeOf((name) => textIn(node, name)) ?? fail(NO_PLACE)),
    ways: all('way').map((way) => ({
      nodes: listIn(way, 'nodes').map(
        (id, i) => (name) => (name === 'ref' ? String(id) : textIn(listIn(way, 'geometry')[i], name)),
      ),
      tag: (key) => textIn(field(way, 'tags'), key),
    })),
  };
}

export async function read(source: Source): Promise<Contents> {
  const { nodes, ways } = /^\s*\{/.test(source.text) ? fromJson(source.text) : await fromXml(source.text);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  return oneGraph((builder) => {
    const broken = new Set<Way['tag']>();
    // An extract that was cut at a border lacks the nodes beyond it, so a way may fall into several.
    const stretches = ways.flatMap(({ nodes: own, tag }) => {
      const runs: Junction[][] = [[]];
      for (const fields of own) {
        const node = byId.get(fields('ref') ?? '') ?? nodeOf(fields, 'ref');
        if (node) runs[runs.length - 1].push(node);
        else runs.push([]);
      }
      if (runs.length > 1) broken.add(tag);
      return runs.filter((points, i) => i === 0 || points.length > 1).map((points): Way => ({ points, tag }));
    });
    const highways = highwaysOf(stretches, builder.notes);
    const cut = new Set(highways.map(({ tag }) => tag).filter((tag) => broken.has(tag))).size;
    if (cut > 0 && highways.every(({ points }) => points.length === 0))
      fail(
        'The file names the nodes of its streets but does not hold them. In Overpass, end the query with "out geom;".',
      );
    if (cut > 0)
      builder.notes.warn(`The file lacks some nodes of ${counted(cut, 'way')}; the rest of each was kept.`);
    addNetwork(builder, networkOf(highways, OSM_CREDIT), source);
  });
}

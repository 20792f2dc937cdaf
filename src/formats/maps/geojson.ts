// GeoJSON lines. They meet where they share a point; lines that only cross are a bridge and a road.
import { counted } from '../../graph/wording';
import { type Contents, type Source, oneGraph } from '../format';
import { parseJson } from '../parsing/json-text';
import { fail, MAX_DEPTH, numberOf } from '../parsing/text';
import { asList, field, listIn, textIn } from './fields';
import { addNetwork, OSM_CREDIT, type Junction } from './network';
import { highwaysOf, networkOf, type Way } from './ways';

const FARTHEST = 1e9;

function pointOf(position: unknown): Junction {
  const [x, y] = ['0', '1'].map((at) => numberOf(textIn(asList(position), at)));
  if (!(Math.abs(x) + Math.abs(y) < FARTHEST))
    fail(
      `A point of a line must be a longitude and a latitude, not ${JSON.stringify(position).slice(0, 60)}.`,
    );
  // Seven places of a degree are a centimetre.
  return { id: `${Math.round(x * 1e7)} ${Math.round(y * 1e7)}`, place: { x, y } };
}

/** One object, or one on each line. */
function objectsOf(text: string): unknown[] {
  const lines = text.trim().split(/\n+/);
  const isSequence = lines.length > 1 && lines.every((line) => /^\{.*\}\s*$/.test(line));
  return (isSequence ? lines : [text]).flatMap((part) => parseJson(part, 'The file cannot be read'));
}

export function read(source: Source): Contents {
  const objects = objectsOf(source.text);
  const ways: Way[] = [];
  let others = 0;
  const visit = (object: unknown, properties: unknown, depth: number): void => {
    if (depth > MAX_DEPTH) fail('The brackets are nested too deeply.');
    const type = textIn(object, 'type')?.toLowerCase();
    const tag = (key: string): string | undefined =>
      textIn(properties, key) ??
      textIn(listIn(properties, key), '0') ??
      textIn(field(properties, 'tags'), key);
    const coordinates = listIn(object, 'coordinates');
    if (field(object, 'geometry') !== undefined)
      visit(field(object, 'geometry'), field(object, 'properties'), depth + 1);
    else if (field(object, 'features') ?? field(object, 'geometries'))
      for (const part of [...listIn(object, 'features'), ...listIn(object, 'geometries')])
        visit(part, properties, depth + 1);
    else if (type?.endsWith('linestring'))
      for (const line of type === 'linestring' ? [coordinates] : coordinates)
        ways.push({ points: asList(line).map(pointOf), tag });
    else if (object) others++;
  };
  for (const object of objects) visit(object, undefined, 0);
  if (ways.length === 0)
    fail(
      `This GeoJSON holds no lines${others > 0 ? ', only points or areas' : ''}; streets must be LineStrings.`,
    );

  const hasTag = (key: string): boolean => ways.some(({ tag }) => tag(key) !== undefined);
  const stated = ['attribution', 'copyright', 'credit'].map((key) => textIn(objects[0], key)).find(Boolean);
  const isFromOsm =
    /openstreetmap/i.test(stated ?? '') || (!stated && ['highway', 'osmid', 'osm_id', '@id'].some(hasTag));
  return oneGraph((builder) => {
    const streets = hasTag('highway') ? highwaysOf(ways, builder.notes) : ways;
    const skipped = others + (streets === ways ? 0 : ways.filter(({ tag }) => !tag('highway')).length);
    if (skipped > 0) builder.notes.warn(`What is not a street was left out: ${counted(skipped, 'shape')}.`);
    const network = networkOf(streets, isFromOsm ? OSM_CREDIT : (stated ?? ''));
    const junctions = network.junctions.map(({ place }, v) => ({ id: String(v), place }));
    builder.name = textIn(objects[0], 'name') ?? '';
    addNetwork(builder, { ...network, junctions }, source);
  });
}

import { type Contents, type Source, graphsOf } from '../format';
import { parseJson } from '../parsing/json-text';
import { addNodeLink, isNodeLink } from '../parsing/node-link';
import { fail } from '../parsing/text';

/** Python writes NaN and Infinity, which JSON lacks. Strings are matched only to be kept. */
const NOT_FINITE = /"[^"\\]*(?:\\.[^"\\]*){0,1000}"|-?Infinity|NaN/g;

export async function read(source: Source): Promise<Contents> {
  const { text } = source;
  const finite = /[:,[]\s*(-?Infinity|NaN)/.test(text)
    ? text.replace(NOT_FINITE, (found) => (found[0] === '"' ? found : 'null'))
    : text;
  const value = parseJson(finite, 'The file cannot be read');
  const listed: unknown = Array.isArray(value) ? value : Reflect.get(Object(value), 'graphs');
  if (
    Array.isArray(listed) &&
    listed.length > 0 &&
    listed.every((item) => !Array.isArray(item) && isNodeLink(item))
  ) {
    return graphsOf(listed, addNodeLink);
  }
  if (isNodeLink(value)) return graphsOf([value], addNodeLink);
  if (source.format === undefined)
    fail('This JSON holds no graph: it has no "nodes" with "edges" or "links", and no "elements".');
  // Plain lists and dictionaries read the same in JSON as in Python.
  return (await import('./code')).read(source);
}

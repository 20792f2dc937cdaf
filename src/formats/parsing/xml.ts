import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { messageOf } from '../../graph/errors';
import { oneLine } from '../../graph/text';
import { decodeEntities } from './entities';
import { MAX_DEPTH, fail, failAt, lineAt } from './text';

/** Names are in lower case and without their prefixes. `at` is the offset in the text. */
export interface XmlElement {
  readonly name: string;
  readonly at: number;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  readonly text: string;
}

type Parsed = Record<string | symbol, unknown>;

const PLACE = XMLParser.getMetaDataSymbol() as unknown as symbol;

function elementOf(name: string, parsed: Parsed, shift: number): XmlElement {
  const children: XmlElement[] = [];
  let text = '';
  for (const item of parsed[name] as Parsed[]) {
    const key = Object.keys(item).find((candidate) => candidate !== ':@') ?? '#text';
    if (key === '#text') text += decodeEntities(String(item[key] ?? ''));
    else if (key === '#cdata') text += (item[key] as Parsed[]).map((part) => part['#text']).join('');
    else children.push(elementOf(key, item, shift));
  }
  const attributes = new Map<string, string>();
  for (const [key, value] of Object.entries(parsed[':@'] ?? {})) {
    attributes.set(key.slice(1).toLowerCase(), decodeEntities(String(value)));
  }
  const at = shift + ((parsed[PLACE] as { startIndex?: number } | undefined)?.startIndex ?? 0);
  return { name: name.toLowerCase(), at, attributes, children, text };
}

/** The top elements of a well-formed file. Entities of its own are refused, never expanded. */
export function parseXml(whole: string): readonly XmlElement[] {
  const entity = whole.search(/<!ENTITY/i);
  if (entity >= 0) failAt(lineAt(whole, entity), 'The file defines XML entities, which are not read.');
  const text = whole.trimStart();
  const shift = whole.length - text.length;
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const { line, msg } = verdict.err;
    if (/^Invalid '\[|^Unclosed tag/.test(msg)) {
      failAt(
        lineAt(whole, whole.trimEnd().length),
        'The file ends before its tags are closed; it may be cut short.',
      );
    }
    failAt(line + lineAt(whole, shift) - 1, `The XML is not well formed: ${oneLine(msg.slice(0, 160))}`);
  }
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    removeNSPrefix: true,
    parseTagValue: false,
    trimValues: false,
    processEntities: false,
    cdataPropName: '#cdata',
    ignoreDeclaration: true,
    ignorePiTags: true,
    captureMetaData: true,
    maxNestedTags: MAX_DEPTH,
    jPath: false,
  });
  try {
    return elementOf('root', { root: parser.parse(text) }, shift).children;
  } catch (error) {
    fail(`The XML cannot be read: ${oneLine(messageOf(error).slice(0, 160))}`);
  }
}

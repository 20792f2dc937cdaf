// Text that would otherwise pass for a table or a graph, with what to say about it.
import { fail } from './parsing/text';

const EXPORT = 'export the graph as GraphML or GML';
const unread = (what: string): string => `This is ${what}, which is not read; ${EXPORT}.`;

const TEXT: readonly (readonly [RegExp, string])[] = [
  [/^\{\\rtf/, 'This is a rich-text file; save it as plain text.'],
  [/^nodedef>/i, unread('GDF')],
  [/^dl\s[^\n]{0,40}\bn\s*=|^dl\n/i, unread('UCINET DL')],
  [/^\*(node|tie) data\b/i, unread("NetDraw's VNA")],
  [/^(LEDA\.GRAPH|\(tlp\s)/, unread('a LEDA or Tulip file')],
  [/^(NAME|TYPE|COMMENT) ?:[^]*^(NODE_COORD|EDGE_DATA|EDGE_WEIGHT)_SECTION/m, unread('TSPLIB')],
  [/^(t [#\d].*\n)?(v \d+.*\n){2,}e \d+ \d+/, unread('a list of "v" and "e" lines, as for gSpan')],
  [/^@(relation |start(uml|dot))/i, unread("Weka's ARFF or PlantUML")],
  [/^(IGRAPH \S|\+ \d+\/\d+ edges? )/, unread("igraph's summary")],
  [/^@prefix |^<https?:[^\s>]+> </, unread('RDF')],
  [/^version 1\n\d+\s+\S+\.map\s/, 'This is a MovingAI scenario; open the .map file that it names.'],
  [
    /^((sequence|class|state|er)Diagram(-v2)?|mindmap|gantt|gitGraph)\n/,
    'This Mermaid diagram is not a flowchart, and only those are read.',
  ],
  [/^\\(documentclass|begin|tikz|draw|node)\b/, 'This is LaTeX, which is not read.'],
  [/^version https:\/\/git-lfs/, 'This is a Git LFS pointer; fetch the file that it stands for.'],
  [/^https?:\/\/\S+\s*$/, 'This is a web address; download the file and open that.'],
];

const XML: readonly (readonly [RegExp, string])[] = [
  [/<osmChange[\s>]/, 'This is a list of changes to OpenStreetMap; export the map itself.'],
  [/<(kml|gpx)[\s>]/, 'This is KML or GPX, which is not read; convert its lines to GeoJSON.'],
  [/cs\.rpi\.edu\/XGMML/i, unread('XGMML')],
  [/<gxl[\s>]/, unread('GXL')],
  [/<(mxfile|mxGraphModel)[\s>]/, unread('a draw.io diagram')],
  [
    /<(!doctype html|html|body|head|table|div|p)[\s>]/i,
    'This is a web page, not a graph; download the raw file.',
  ],
  [/<svg[\s>]/i, 'This is an SVG picture, not a graph file.'],
  [/^<([?!]|\w+\s+\w+=)|<\/|\/>/, 'This is XML or HTML, but not GraphML or GEXF.'],
];

/** Our own files that are not one graph, by their "format". */
const OWN: Readonly<Record<string, string>> = {
  backup: 'This is a backup of a whole library. In the app, choose Library and then “Restore a backup”.',
  deck: 'This is a Sightline deck, not a graph. Open it in the app.',
  'hand-in': 'This is a Sightline hand-in, not a graph. Open it in the app.',
};

/** `head` is the start of the file, less its comments. */
export function refuseForeign(head: string): void {
  for (const [pattern, message] of head[0] === '<' ? [...XML, ...TEXT] : TEXT)
    if (pattern.test(head)) fail(message);
}

/** They hold graphs, so no reader may see them, whatever format was named. */
export function refuseOwn(text: string): void {
  const kind = /^\s*\{/.test(text) && /"format"\s*:\s*"sightline-(backup|deck|hand-in)"/.exec(text)?.[1];
  if (kind) fail(OWN[kind]);
}

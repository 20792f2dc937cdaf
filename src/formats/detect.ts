import { refuseForeign } from './foreign';
import type { Source } from './format';
import { triangleLength } from './nauty/graph6';
import { graphText } from './nauty/nauty-line';
import { EDGE_LIST_MARK, EMPTY_MATRIX_MARK } from './cells/own-marks';
import type { Notes } from './parsing/notes';
import { fail, linesOf, sampleLines } from './parsing/text';
import { FORMATS } from './registry';
import { readOrder } from './nauty/six-bit';
import { isBarred } from './tables/rules';

const HEAD_LENGTH = 20_000;

/** Tried in order on the start of the file, less its comment lines. */
const SIGNATURES: readonly (readonly [string, RegExp])[] = [
  [
    'mermaid',
    /^(---\n[^]{0,500}?\n---\n)?((graph|flowchart)(-elk)? +(TD|TB|BT|LR|RL) *[;\n](?!\s*\{)|(graph|flowchart)\n.*(-->|---))/,
  ],
  [
    'dot',
    /^(strict\s+)?(di)?graph(\s*"(\\.|[^"\\])*"|\s+[^\s{[(,;"]+)?\s*(\/\/.*\n|\/\*.{0,200}\*\/\s*)?\{/im,
  ],
  ['gml', /^((creator|version)\b.{0,200}\s)?graph\s*\[\s*([a-z]\w*[\s["]|[\]#]|$(?!\n))/im],
  ['pajek', /^\*(vertices|network|edges|arcs)\b/im],
  ['map', /^type \w+\n(height|width) \d+\n/i],
  ['stp', /^(33D32945 |section graph\n)/im],
  ['sparse', /^(.*\n){0,4}?\(\d+, ?\d+\)\s+(-> +)?(-?[\d.]+(e[+-]?\d+)?|True)\n/],
  [
    'sets',
    /^(?![^]*(import |Graph[([]|add_edge))[^]{0,5000}?(?<![\w.])E\w?(_\w| ?\(\w+\))?\s*:?=\s*(\\left)?(\\?\{(?![^{}\n]*:)|∅|\\emptyset)/,
  ],
  ['sets', /^(V|vertices|nodes) ?(:|= ?(?=\{))[^\n:]*,[^\n:]*\n(E|edges) ?[:=] ?[^\n:]+\n$/i],
  ['dimacs', /^p\s+[a-z]+\s+\d+\s+\d+/im],
  ['dimacs', /^(c\b.*\n)*(e \d+ \d+\n){2}/i],
  ['adjacency', /^\S{1,40} ?: ?[[{][^\n:]*\n\S{1,40} ?:/],

  ['code', /^([[{(]|(>>>|sage:|import|from \S+ import) |(In|Out) ?\[|[\w.]+ ?=\s*[\w.]*[[{(])/],
  ['code', /^\[?b?(['"])[:>?-~][<6?-~]*(\\n)?\1[,\]]?\n(b?['"]\S+\n)*$/],
  ['code', /^([\w.]*(tensor|graph|view|array|matrix|edge|edges|_from|set|list))[[(]/i],
  ['code', /^[^\s,;]+ ?(<->|\\\[(Un)?directedEdge\]|[\uf3d4\uf3d5↔])/i],
  ['code', /^\w+ ?(->|--|→) ?\w+( ?[,;] ?\w+)? ?(->|--|→)/],
  ['code', /^((\d+|[a-z]) ?[-–] ?(\d+|[a-z])[,; ]+){2}(\d+|[a-z]) ?[-–]/i],
];

/** Rows of vertices such as (0, 1), as NetworkX writes a grid. Each might also be an edge. */
const TUPLE_ROWS = /^\([^()\n]*\)[ \t]+\([^()\n]*\)([ \t]+[{\d]|.*\n\()/;

const GEOJSON = /"type"\s*:\s*"(Feature(Collection)?|(Multi)?LineString|GeometryCollection)"/;

/** How R starts a matrix whose columns have no names. */
const R_MATRIX = '[,1]';

/** The format that the file's extension suggests. */
function hintOf(fileName = ''): string | undefined {
  const name = fileName.toLowerCase();
  if (name.endsWith('.txt')) return undefined;
  return FORMATS.find(({ extensions }) => extensions.some((ending) => name.endsWith(`.${ending}`)))?.name;
}

const inAlphabet = (text: string): boolean => /^[:&]?[?-~]+$/.test(text);

const NAUTY_SAMPLE = 3;

function nautySample(text: string): string[] {
  const lines: string[] = [];
  for (const { text: line } of linesOf(text)) {
    if (graphText(line) !== '' && lines.push(graphText(line)) === NAUTY_SAMPLE) break;
  }
  return lines;
}

/** Whether the start of an input is too little for `detectNauty`: only comments, or a word that may be a title. */
export function needsMoreLines(text: string): boolean {
  const lines = nautySample(text);
  return lines.length < NAUTY_SAMPLE && /^([a-z]{4,})?$/i.test(lines[0] ?? '');
}

/** Which of nauty's formats the text starts in, if any. */
export function detectNauty(text: string, fileName?: string): 'graph6' | 'sparse6' | null {
  if (text.startsWith(EDGE_LIST_MARK)) return null;
  const announced = /^\s*>>(graph6|sparse6|digraph6)<</.test(text);
  const [first = '', ...others] = nautySample(text);
  const format = first[0] === ':' ? 'sparse6' : 'graph6';
  if (announced) return format;
  if (!inAlphabet(first) || hintOf(fileName) === 'lgl') return null;
  if (/^[:&]/.test(first) || /^(graph6|sparse6)$/.test(hintOf(fileName) ?? '')) return format;
  // A word such as "Graphs" is valid graph6, but above a table it is a title.
  if (/^[a-z]+$/i.test(first) && others.length === 2 && !others.some(inAlphabet)) return null;
  if (first[0] === '~') return format;
  const { n, end } = readOrder(first, 0);
  // With these characters it is meant for graph6 even at the wrong length, and that reader says so best.
  return first.length === end + triangleLength(n) || /[?@^`~]/.test(first.slice(0, -1)) ? format : null;
}

function signedFormat({ text, fileName }: Source): string | null {
  const start = text.trimStart();
  if (start.startsWith(EDGE_LIST_MARK)) return 'edges';
  if (start.trimEnd() === EMPTY_MATRIX_MARK) return 'matrix';
  if (/^%%?MatrixMarket/i.test(start)) return 'mtx';
  if (/^%\s*bip\b/.test(start)) return 'konect';
  const nauty = detectNauty(start, fileName);
  if (nauty) return nauty;
  const lines = sampleLines(start, 1000).join('\n').slice(0, HEAD_LENGTH);
  const head = `${lines.startsWith('/*') ? lines.slice(lines.indexOf('*/') + 2).trimStart() : lines}\n`;
  if (/^[[{]/.test(head)) {
    if (/"format"\s*:\s*"sightline"/.test(text)) return 'sightline';
    if (
      /"elements"\s*:\s*\[\s*\{\s*"type"\s*:\s*"(node|way|relation)"/.test(text) &&
      /"(lat|highway)"\s*:/.test(text)
    )
      return 'osm';
    if (/"type"\s*:\s*"Topology"/.test(head))
      fail('This is TopoJSON, which is not read; convert it to GeoJSON.');
    if (GEOJSON.test(text) && !/"(nodes|links|elements)"\s*:\s*[[{]\s*[{"]/.test(text)) return 'geojson';
    if (/"(nodes|vertices|edges|links|elements|data|source|from)"\s*:/.test(text)) return 'json';
  }
  if (head[0] === '<' && /<(\w+:)?graphml[\s>/]/i.test(text)) return 'graphml';
  if (head[0] === '<' && /<osm[\s>/]/i.test(head)) return 'osm';
  if (head[0] === '<' && /<(\w+:)?gexf[\s>/]/i.test(text)) return 'gexf';
  refuseForeign(head);
  return TUPLE_ROWS.test(head) || head.startsWith(R_MATRIX)
    ? null
    : (SIGNATURES.find(([, pattern]) => pattern.test(head))?.[0] ?? null);
}

/** The name of the file's format, by its content. The extension only settles what the content leaves open. */
export async function detectFormat(source: Source, notes: Notes): Promise<string> {
  const { text, columns } = source;
  if (source.sheet) return 'xlsx';
  const hint = hintOf(source.fileName);
  const signed = signedFormat(source);
  const arrows = !columns && (signed ?? 'code') === 'code' && /[>→].*[>→]/.test(text.slice(0, 2000));
  if (arrows && (await import('./tables/proven-lists')).linkedLists(text)) return 'adjacency';
  // Cells in brackets look like code.
  if (signed && !(columns && signed === 'code')) return signed;
  if (!columns && (hint === 'sif' || (hint === 'lgl' && /^\s*#/.test(text)))) return hint;
  if (!columns && /^\s*#/.test(text) && (await import('./lines/lgl')).isLgl(text)) return 'lgl';
  if (isBarred(text)) return 'markdown';
  return (await import('./tables/detect-table')).detectTable(source, hint, notes);
}

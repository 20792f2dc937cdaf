import type { Source } from './format';
import { triangleLength } from './graph6';
import { graphText } from './nauty-line';
import { EDGE_LIST_MARK, EMPTY_MATRIX_MARK } from './own-marks';
import type { Notes } from './parsing/notes';
import { fail, linesOf, sampleLines } from './parsing/text';
import { FORMATS } from './registry';
import { readOrder } from './six-bit';

const HEAD_LENGTH = 20_000;
const EXPORT = 'export the graph as GraphML or GML';

/** Text that would otherwise pass for a table, with what to say about it. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^\{\\rtf/, 'This is a rich-text file; save it as plain text.'],
  [/^nodedef>/i, `This is GDF, which is not read; ${EXPORT}.`],
  [/^dl\s[^\n]{0,40}\bn\s*=|^dl\n/i, `This is UCINET DL, which is not read; ${EXPORT}.`],
  [/^(LEDA\.GRAPH|\(tlp\s)/, `This is a LEDA or Tulip file, which is not read; ${EXPORT}.`],
  [/^(graph|flowchart) (TD|TB|BT|LR|RL);?\n(?!\s*\{)/, 'This is a Mermaid diagram, which is not read.'],
  [/^\\(documentclass|begin|tikz|draw|node)\b/, 'This is LaTeX, which is not read.'],
  [/^version https:\/\/git-lfs/, 'This is a Git LFS pointer; fetch the file that it stands for.'],
  [/^https?:\/\/\S+\s*$/, 'This is a web address; download the file and open that.'],
];

const FOREIGN_XML: readonly (readonly [RegExp, string])[] = [
  [/<gexf[\s>]/i, `This is GEXF, which is not read; ${EXPORT}.`],
  [
    /<(!doctype html|html|body|head|table|div|p)[\s>]/i,
    'This is a web page, not a graph; download the raw file.',
  ],
  [/<svg[\s>]/i, 'This is an SVG picture, not a graph file.'],
  [/^<([?!]|\w+\s+\w+=)|<\/|\/>/, 'This is XML or HTML, but not GraphML.'],
];

/** Tried in order on the start of the file, less its comment lines. */
const SIGNATURES: readonly (readonly [string, RegExp])[] = [
  [
    'dot',
    /^(strict\s+)?(di)?graph(\s*"(\\.|[^"\\])*"|\s+[^\s{[(,;"]+)?\s*(\/\/.*\n|\/\*.{0,200}\*\/\s*)?\{/im,
  ],
  ['gml', /^((creator|version)\b.{0,200}\s)?graph\s*\[\s*([a-z]\w*[\s["]|[\]#]|$(?!\n))/im],
  ['pajek', /^\*(vertices|network|edges|arcs)\b/im],
  ['dimacs', /^p\s+[a-z]+\s+\d+\s+\d+/im],
  ['dimacs', /^(c\b.*\n)*(e \d+ \d+\n){2}/i],
  ['adjacency', /^\S{1,40} ?: ?[[{][^\n:]*\n\S{1,40} ?:/],

  ['code', /^([[{(]|(>>>|sage:|import|from \S+ import) |(In|Out) ?\[|[\w.]+ ?=\s*[\w.]*[[{(])/],
  ['code', /^([\w.]*(graph|view|array|matrix|edge|edges|_from|set|list))[[(]/i],
  ['code', /^[^\s,;]+ ?(<->|\\\[(Un)?directedEdge\]|[\uf3d4\uf3d5↔])/i],
  ['code', /^\w+ ?(->|--|→) ?\w+( ?[,;] ?\w+)? ?(->|--|→)/],
  ['code', /^((\d+|[a-z]) ?[-–] ?(\d+|[a-z])[,; ]+){2}(\d+|[a-z]) ?[-–]/i],
];

/** Rows of vertices such as (0, 1), as NetworkX writes a grid. Each might also be an edge. */
const TUPLE_ROWS = /^\([^()\n]*\)[ \t]+\([^()\n]*\)([ \t]+[{\d]|.*\n\()/;

/** How R starts a matrix whose columns have no names. */
const R_MATRIX = '[,1]';

const NOUNS: Readonly<Record<string, string>> = {
  edges: 'an edge list',
  csv: 'an edge list',
  matrix: 'an adjacency matrix',
  adjacency: 'an adjacency list',
  metis: 'METIS lists of neighbours',
  code: 'edges in brackets',
};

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
  if (!inAlphabet(first)) return null;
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
  const nauty = detectNauty(start, fileName);
  if (nauty) return nauty;
  const lines = sampleLines(start, 1000).join('\n').slice(0, HEAD_LENGTH);
  const head = `${lines.startsWith('/*') ? lines.slice(lines.indexOf('*/') + 2).trimStart() : lines}\n`;
  if (/^[[{]/.test(head)) {
    if (/"format"\s*:\s*"sightline"/.test(text)) return 'sightline';
    if (/"format"\s*:\s*"sightline-backup"/.test(text))
      fail('This is a backup of a whole library. In the app, choose Library and then “Restore a backup”.');
    if (/"(nodes|vertices|edges|links|elements|data|source|from)"\s*:/.test(text)) return 'json';
  }
  if (head[0] === '<' && /<(\w+:)?graphml[\s>/]/i.test(text)) return 'graphml';
  for (const [pattern, message] of head[0] === '<' ? FOREIGN_XML : FOREIGN)
    if (pattern.test(head)) fail(message);
  return TUPLE_ROWS.test(head) || head.startsWith(R_MATRIX)
    ? null
    : (SIGNATURES.find(([, pattern]) => pattern.test(head))?.[0] ?? null);
}

/** The name of the file's format, by its content. The extension only settles what the content leaves open. */
export async function detectFormat(source: Source, notes: Notes): Promise<string> {
  const signed = signedFormat(source);
  if (signed) return signed;
  const { detectTable } = await import('./tables/detect-table');
  const tuples = /^\([^()\n]*\)[ \t]+\([^{]*$/.test(sampleLines(source.text, 1).join(''));
  const [format, rival = tuples ? 'code' : undefined] = await detectTable(source, hintOf(source.fileName));
  if (rival) {
    notes.offer(
      `The file fits two formats, and was read as ${NOUNS[format]}.`,
      `Read it as ${NOUNS[rival]}`,
      {
        format: rival,
      },
    );
  }
  return format;
}

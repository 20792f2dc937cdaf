import { CODE_PAGES, type Notes } from './notes';
import { fail, failAt, lineAt } from './text';

const UNPACK = 'unpack it first';
const AS_TEXT = 'save the graph as text, such as CSV, GML or GraphML';

/** Files that are not text, by their first bytes: what each is and what to do. */
/* eslint-disable no-control-regex */
const BINARY: readonly (readonly [RegExp, string, string])[] = [
  [/^.{257}ustar[\0 ]/s, 'a tar archive', UNPACK],
  [/^\xd0\xcf\x11\xe0/, 'an old or locked Excel or Word file', 'save the sheet as .xlsx or CSV'],
  [
    /^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!|\x28\xb5\x2f\xfd)/,
    'compressed with bzip2, xz, 7-Zip, RAR or Zstandard',
    UNPACK,
  ],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*)/s, 'an image', AS_TEXT],
  [/^%(PDF-|!PS)/, 'a PDF or PostScript file', AS_TEXT],
  [/^(MATLAB \d\.\d MAT|\x93NUMPY)/, 'a binary MATLAB or NumPy file', AS_TEXT],
  [
    /^(PAR1|ARROW1|SQLite format 3\0|\x89HDF|\x80[\x02-\x05][\x95c}\]]|RD[AX]\d\n|X\n\0\0)/,
    'a Parquet, Arrow, SQLite, HDF5, pickle or R data file',
    AS_TEXT,
  ],
  [/^\0\0\0.\n\tOSMHeader/s, 'an OpenStreetMap PBF file', 'convert it to .osm, as “osmium cat” does'],
  [/^\0\0'\n/, 'a shapefile', 'convert it to GeoJSON'],
  [/^>>(planar|edge|multi)_code/, 'a binary graph code', 'convert it to graph6'],
];
const CONTROL = /[\0-\x08\x0e-\x1f]/;
/* eslint-enable no-control-regex */

const asBytes = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

/** As a stream, since Node otherwise takes windows-1252 for Latin-1. */
function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function attempt(encoding: string, bytes: Uint8Array): string | null {
  try {
    return decodeAs(encoding, bytes, true);
  } catch {
    return null;
  }
}

/** By the byte-order mark, or by the zero bytes that digits, spaces and line ends have in UTF-16. */
function wideEncoding(head: string): string | null {
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff')) {
    fail('The file is in UTF-32; save it as UTF-8.');
  }
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = [0, 0];
  for (let at = 0; at < head.length; at++) if (head[at] === '\0') zeros[at % 2]++;
  if (Math.max(...zeros) < head.length / 10 || Math.min(...zeros) * 4 >= Math.max(...zeros)) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The likeliest code page and the next. */
function guessCodePages(bytes: Uint8Array): [string, string] {
  const first = bytes.findIndex((byte) => byte > 127);
  const sample = asBytes(bytes.subarray(Math.max(0, first - 1), first + 4000));
  if (/[\xc0-\xff]{4}/.test(sample)) return ['windows-1251', 'windows-1252'];
  // Š, ž and their neighbours; ł or ą within a word; Č before a consonant.
  const central = /[\x8a\x8d-\x8f\x9a\x9d-\x9f]|[a-z][\xb3\xb9][a-z]|\xc8[a-uw-z]/.test(sample);
  return central ? ['windows-1250', 'windows-1252'] : ['windows-1252', 'windows-1250'];
}

/** The text, if it is UTF-8 but for a few bytes: it has more good letters beyond ASCII than bad ones. */
function withStrayBytes(bytes: Uint8Array): string | null {
  const text = decodeAs('utf-8', bytes);
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] > '\x7f') balance += text[at] === '\ufffd' ? -2 : 1;
  }
  return balance >= 0 ? text : null;
}

/** As XML names it, or DOT's "charset". */
function declaredEncoding(head: string): string | undefined {
  const charset = /graph\b[^]*\bcharset\s*=\s*"?([\w-]+)/i.exec(head)?.[1].replace(/^(latin|big)-/i, '$1');
  return /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1] ?? charset;
}

/** What stands within Markdown's fences, if there are any. Lines keep their numbers. */
function unfenced(text: string, notes: Notes): string {
  const fence = /^ *```[\w+-]* *$/;
  const lines = text.split('\n');
  const fences = lines.filter((line) => fence.test(line)).length;
  const opens = fence.test(lines.find((line) => line.trim() !== '') ?? '');
  if (fences < (opens ? 1 : 2) || /^\s*([<{]|(di)?graph\b|# Sightline)/.test(text)) return text;
  let inside = false;
  const kept = lines.map((line) => {
    if (fence.test(line)) inside = !inside;
    else if (inside) return line;
    else if (line.trim() !== '') notes.warn('The text outside the code fence was skipped.');
    return '';
  });
  return kept.join('\n');
}

function decodeBytes(bytes: Uint8Array, readings: readonly string[], notes: Notes): string {
  const head = asBytes(bytes.subarray(0, 1024));
  for (const [start, what, advice] of BINARY) if (start.test(head)) fail(`This is ${what}; ${advice}.`);
  const wide = wideEncoding(head);
  if (wide) return attempt(wide, bytes) ?? fail(`This is not a text file, or it is damaged; ${AS_TEXT}.`);
  const declared = declaredEncoding(head);
  const text =
    attempt('utf-8', bytes) ?? (declared && !/^utf/i.test(declared) ? attempt(declared, bytes) : null);
  if (text !== null) return text;
  const [likely, next] = guessCodePages(bytes);
  const chosen = readings.findLast((name) => Object.hasOwn(CODE_PAGES, name));
  const mended = chosen ? null : withStrayBytes(bytes);
  if (mended !== null) {
    const taken = `The file was read as UTF-8, though line ${lineAt(mended, mended.indexOf('\ufffd'))} has a byte that is not.`;
    notes.offerReading(taken, `Read it as ${CODE_PAGES[likely]}`, likely, likely);
    return mended;
  }
  const page = chosen ?? likely;
  const other = page === likely ? next : likely;
  const taken = `The file is not UTF-8, so its letters were read as ${CODE_PAGES[page]} (${page}).`;
  notes.offerReading(taken, `Read them as ${CODE_PAGES[other]}`, page, other);
  return decodeAs(page, bytes.subarray(head.startsWith('\xef\xbb\xbf') ? 3 : 0));
}

/** The text of a file, with "\n" for every line end and without byte-order marks or a Markdown fence. */
export function decodeText(input: Uint8Array | string, readings: readonly string[], notes: Notes): string {
  const decoded = typeof input === 'string' ? input : decodeBytes(input, readings, notes);
  let end = decoded.length;
  while (end > 0 && '\0\x1a'.includes(decoded[end - 1])) end--;
  let text = decoded.slice(0, end).replace(/\r\r?\n|\r/g, '\n');
  if (text.includes('\ufeff')) text = text.replace(/(^|\n)\ufeff+/g, '$1');
  if (text.includes('```')) text = unfenced(text, notes);
  const control = text.search(CONTROL);
  if (control >= 0) failAt(lineAt(text, control), `This is binary data, not text; ${AS_TEXT}.`);
  if (text.trim() === '') fail('The file is empty.');
  return text;
}

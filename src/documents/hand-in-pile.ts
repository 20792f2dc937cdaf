// Finds the hand-ins in whatever a class sends: files, pasted links, web pages with links, and zips of those.
import { unzipSync } from 'fflate';
import { fail } from '../formats/parsing/text';
import { InputError } from '../graph/errors';
import { grouped } from '../graph/wording';
import { decodeHandIn } from './deck-links';
import { parseHandIn, type HandIn } from './hand-in';
import type { Found } from './pile';

const MOST = { fileBytes: 2_000_000, unpackedBytes: 100_000_000, files: 5000, depth: 3 };
/** What archivers add by themselves. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|\/$/;
const TOO_LARGE = 'It is far too large to be a hand-in.';

function attempt(source: string, read: () => HandIn): Found {
  try {
    return { source, handIn: read() };
  } catch (error) {
    if (error instanceof InputError) return { source, fault: error.message };
    throw error;
  }
}

export function findInText(source: string, text: string): Found[] {
  if (/^\s*\{/.test(text) && !text.includes('handin=')) return [attempt(source, () => parseHandIn(text))];
  const pieces = text.split(/handin(?:=|%3D|&#61;)/i).slice(1);
  if (pieces.length === 0) return [{ source, fault: 'It is no hand-in file, and holds no hand-in link.' }];
  // A link that mail has wrapped goes on over its line ends, but never into the next link.
  const payloads = pieces.map((piece) => /^[\w.\s-]*/.exec(piece.split(/https?:/)[0])?.[0] ?? '');
  const found = payloads.map((payload, i) =>
    attempt(payloads.length > 1 ? `${source}, link ${i + 1}` : source, () => decodeHandIn(payload)),
  );
  // A web page has each link twice: as its address, and as text that may be shortened.
  const isRepeat = (one: Found, i: number): boolean => {
    const start = (at: number): string => payloads[at].split(/\s|\.\.\./)[0];
    return (
      i > 0 &&
      'handIn' in found[i - 1] &&
      ('handIn' in one ? start(i) === start(i - 1) : /<a\s/i.test(text) && start(i - 1).startsWith(start(i)))
    );
  };
  return found.filter((one, i) => !isRepeat(one, i));
}

function textOf(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe
      ? 'utf-16le'
      : bytes[0] === 0xfe && bytes[1] === 0xff
        ? 'utf-16be'
        : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

function unpack(
  source: string,
  bytes: Uint8Array,
  left: { bytes: number; files: number },
  depth: number,
): Found[] {
  const refused: Found[] = [];
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (CLUTTER.test(name)) return false;
    if (originalSize > MOST.fileBytes)
      return refused.push({ source: `${source}/${name}`, fault: TOO_LARGE }) < 0;
    if ((left.bytes -= originalSize) < 0 || --left.files < 0)
      fail(`It holds more than ${grouped(MOST.files)} files or ${MOST.unpackedBytes / 1e6} MB.`);
    return true;
  };
  try {
    const files = Object.entries(unzipSync(bytes, { filter }));
    if (files.length + refused.length === 0) fail('The zip is empty.');
    if (files.some(([name]) => /^(\[Content_Types\]\.xml|mimetype)$/.test(name))) {
      const links = files.map(([, content]) => textOf(content)).filter((text) => text.includes('handin='));
      return findInText(source, links.join(' <a '));
    }
    return [
      ...files.flatMap(([name, content]) => findInFile(`${source}/${name}`, content, left, depth + 1)),
      ...refused,
    ];
  } catch (error) {
    return [
      {
        source,
        fault: error instanceof InputError ? error.message : 'The zip is damaged, or locked with a password.',
      },
    ];
  }
}

export function findInFile(
  source: string,
  bytes: Uint8Array,
  left = { bytes: MOST.unpackedBytes, files: MOST.files },
  depth = 0,
): Found[] {
  if (isZip(bytes))
    return depth < MOST.depth
      ? unpack(source, bytes, left, depth)
      : [{ source, fault: 'It is a zip inside too many zips.' }];
  return bytes.length > MOST.fileBytes ? [{ source, fault: TOO_LARGE }] : findInText(source, textOf(bytes));
}

// gzip, zip and Excel workbooks, opened to the files and sheets within.
import type { Limits } from '../../graph/limits';
import { fail } from '../parsing/text';
import { isGzip, isZip, joined } from './bytes';

export interface Member {
  /** Its extension is a hint to detection. */
  readonly name: string;
  /** A sheet of a workbook comes as the text of CSV. */
  readonly content: Uint8Array | string;
}

type Spend = (size: number) => void;

const MOST_LAYERS = 3;
const MOST_MEMBERS = 1000;
/** What archives hold beside their data. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.|readme|licen[sc]e)|\.(html?|pdf|png|jpe?g|bib)$/i;

/** Other programs' files that are zip archives, by an entry that each has. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^(word|ppt)\/\w+\.xml$/, 'a Word or PowerPoint file; copy the table and paste it'],
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook; save it as .xlsx or CSV'],
  [
    /^(META-INF\/manifest\.xml|Index\/Document\.iwa)$/,
    'an OpenDocument or Numbers file; save the sheet as .xlsx or CSV',
  ],
  [/^(Project_xml|Workspace_\d+_xml)$/, 'a Gephi project; export the graph as GEXF'],
  [/^CytoscapeSession/, 'a Cytoscape session; export the network as SIF or GraphML'],
  [/\.npy$/, 'a binary NumPy file; save the graph as text'],
];

/** The browser's own decoder, unlike the zip library's, checks the sum at the end. */
async function gunzip(bytes: Uint8Array, spend: Spend): Promise<Uint8Array> {
  let at = 0;
  const steps = new ReadableStream<BufferSource>({
    pull: (queue) => (at < bytes.length ? queue.enqueue(bytes.slice(at, (at += 16_384))) : queue.close()),
  });
  const reader = steps.pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array[] = [];
  for (;;) {
    const { value } = await reader.read().catch(() => fail('The gzip file is damaged or cut short.'));
    if (!value) return joined(chunks);
    spend(value.length);
    chunks.push(value);
  }
}

async function zipMembers(bytes: Uint8Array, spend: Spend): Promise<Member[]> {
  const { listZip, unzip } = await import('./zip');
  const sizes = listZip(bytes);
  const names = [...sizes.keys()];
  for (const [entry, what] of FOREIGN) if (names.some((name) => entry.test(name))) fail(`This is ${what}.`);
  const workbook = sizes.has('xl/workbook.xml');
  const wanted = [...sizes].filter(([name]) =>
    workbook ? /^xl\/.*\.(xml|rels)$/.test(name) : !CLUTTER.test(name),
  );
  if (wanted.length > MOST_MEMBERS) fail(`The archive holds over ${MOST_MEMBERS} files; unpack it first.`);
  const entries = unzip(bytes, new Map(wanted), spend);
  if (!workbook) return wanted.map(([name]) => ({ name, content: entries[name] }));
  const sheets = await (await import('./workbook')).sheetsOf(entries, spend);
  return sheets.map(({ name, text }) => ({ name, content: text }));
}

/** The limit on the size of a file holds for all that comes out of it. */
export async function unpack(bytes: Uint8Array, fileName: string, { fileBytes }: Limits): Promise<Member[]> {
  let left = fileBytes;
  const spend: Spend = (size) => {
    if ((left -= size) < 0) fail(`The file is too large once unpacked; the limit is ${fileBytes / 1e6} MB.`);
  };
  const open = async (member: Member, layer: number): Promise<Member[]> => {
    const { name, content } = member;
    if (typeof content === 'string' || !(isGzip(content) || isZip(content))) return [member];
    if (layer === MOST_LAYERS) fail('The file is packed too many times over; unpack it first.');
    const inner = isGzip(content)
      ? [{ name: name.replace(/\.gz$/i, ''), content: await gunzip(content, spend) }]
      : await zipMembers(content, spend);
    const members: Member[] = [];
    for (const each of inner) members.push(...(await open(each, layer + 1)));
    return members;
  };
  const members = await open({ name: fileName, content: bytes }, 0);
  return members.length > 0 ? members : fail('The archive or workbook holds no data.');
}

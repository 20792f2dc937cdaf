import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BROWSER_LIMITS } from '../../graph/limits';
import { byLabels } from '../../testing/printed-graphs';
import { inspectFile } from '../inspect';
import { readGraph } from '../read';

const limits = { ...BROWSER_LIMITS, fileBytes: 100_000 };
const read = (bytes, options) => readGraph(bytes, { limits, ...options });
const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, new Uint8Array(Buffer.from(content))]),
    ),
  );

/** `sheets` gives the rows of each sheet by its name; `far` is the address of one more cell. */
function workbook(sheets, far) {
  const names = Object.keys(sheets);
  const cell = (value, place) =>
    typeof value === 'number'
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells, i) =>
    `<row r="${i + 1}">${cells.map((value, j) => cell(value, 'ABCDE'[j] + (i + 1))).join('')}</row>`;
  const rest = far ? `<row r="${far.replace(/\D+/, '')}">${cell(1, far)}</row>` : '';
  const schema = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zip({
    'xl/workbook.xml': `<workbook xmlns:r="${schema}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${schema}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}${rest}</sheetData></worksheet>`,
      ]),
    ),
  });
}

const PATH = 'a b\nb c\n';
// prettier-ignore
const SHEETS = {
  Nodes: [['Id', 'Label'], ['a', 'Ana']],
  Edges: [['km', 'from', 'to'], [2.5, 'a', 'b'], [4, 'b', 'c']],
};

test.each([
  ['gzip', gzipSync(PATH)],
  [
    'zip, with what archives hold besides',
    zip({ 'README.txt': 'x y', 'g/out.txt': PATH, '__MACOSX/._out.txt': 'x' }),
  ],
  ['gzip in zip', zip({ 'g.dot.gz': gzipSync('graph { a -- b -- c }') })],
  ['a workbook with a sheet of vertices', workbook(SHEETS)],
])('%s is opened', async (_, bytes) => {
  const reading = await read(bytes);
  expect([byLabels(reading), reading.count]).toEqual(['a~b b~c', 1]);
});

test('each file of an archive is a graph, and columns can be chosen in a sheet', async () => {
  const second = await read(zip({ 'one.txt': PATH, 'two.txt': 'x y' }), { index: 1 });
  expect([second.count, second.name, byLabels(second)]).toEqual([2, 'two.txt', 'x~y']);
  expect(byLabels(await read(workbook(SHEETS), { columns: ['km', 'to'] }))).toBe('2.5~b 4~c');
});

test.each([
  ['gzip', gzipSync(PATH.repeat(20_000))],
  ['zip', zip({ 'g.txt': PATH.repeat(20_000) })],
  ['files that each fit', zip({ 'g.txt': PATH.repeat(8000), 'h.txt': PATH.repeat(8000) })],
  ['gzip in zip', zip({ 'g.gz': gzipSync(PATH.repeat(20_000)) })],
  ['a sheet with one far cell', workbook({ Edges: SHEETS.Edges }, 'XFD1000000')],
])('the limit holds for what comes out of %s', async (_, bytes) => {
  expect(bytes.length).toBeLessThan(limits.fileBytes / 10);
  await expect(read(bytes)).rejects.toThrow('too large once unpacked');
});

test.each([
  [/gzip file is damaged/, gzipSync(PATH).subarray(0, 20)],
  [/zip archive is damaged/, zip({ 'g.txt': PATH }).subarray(0, 50)],
  [/packed too many times/, gzipSync(gzipSync(gzipSync(gzipSync(PATH))))],
  [/Word or PowerPoint/, zip({ 'word/document.xml': '<w/>' })],
  [/Gephi project/, zip({ Project_xml: '<p/>' })],
])('a packed file is refused with %s', async (message, bytes) => {
  await expect(read(bytes)).rejects.toThrow(message);
});

test('a sheet is spoken of by its name, its rows and its letters', async () => {
  const rows = [
    ['', 'Class 4b'],
    ['', 'km', 'kdo', 'koga'],
    ['', 2.5, 'a', 'b'],
    ['', 1.5, 'b', 'c'],
    ['', 3.5, 'c', 'a'],
  ];
  const { reading, excerpt } = await inspectFile(workbook({ Pairs: rows }), { limits });
  expect(reading.sheet).toBe('Pairs');
  expect(reading.ambiguities.map(({ taken }) => taken)).toEqual([
    'Row 1 was skipped as a title.',
    'Row 2 was read as column names.',
    'The ends of the edges were found in columns C and D.',
  ]);
  expect(excerpt.columns.map(({ mark }) => mark)).toEqual(['B', 'C', 'D']);
  expect(excerpt.lines[0].content).toBe('Class 4b');
});

import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readGraph, readGraphs } from '../../documents/files';
import { InputError } from '../../graph/errors';
import { edgesOf } from '../../graph/graph';
import { BROWSER_LIMITS as limits } from '../../graph/limits';
import { createRandom } from '../../graph/random';
import { FORMATS, findFormat } from '../registry';

const fixture = (name) => readFileSync(`fixtures/imports/${name}`);
const read = (input, options = {}) => readGraph(input, { limits, ...options });
const notesOf = (reading) =>
  [...reading.warnings, ...reading.ambiguities.map(({ taken }) => taken)].join(' ');

const rows = String(fixture('expected.tsv'))
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split('\t'));
const good = rows.filter(([, n]) => n !== 'error');
const bulls = readdirSync('fixtures/imports/bull').map((name) => `bull/${name}`);

describe('the files of expected.tsv', () => {
  const SAYS = {
    'excel-bom.csv': /weights were ignored/,
    'title-row.csv': /title/,
    'counts-first.txt': /Line 1 was read as the size/,
    'both-ways.edges': /1 loop was dropped. 2 repeated edges were merged/,
    'no-labels.gml': /1 repeated edge/,
    'tight.dot': /directions were ignored/,
    'dangling.graphml': /^Line 3: the edge from "a" has no target/,
    'ragged-matrix.mat': /^Line 2: /,
  };

  test.each(rows)('%s, with and without its name', async (name, n, m) => {
    for (const fileName of [name, undefined]) {
      const attempt = read(fixture(name), { fileName });
      if (n === 'error') await expect(attempt).rejects.toThrow(SAYS[name]);
      else {
        const reading = await attempt;
        expect([reading.graph.n, reading.graph.m]).toEqual([Number(n), Number(m)]);
        expect(notesOf(reading)).toMatch(SAYS[name] ?? /^$/);
      }
    }
  });

  test('labels and positions are kept', async () => {
    expect((await read(fixture('excel-bom.csv'))).labels).toEqual(['Ana', 'Bor', 'Črt', 'Novak; Eva']);
    expect(await read(fixture('spaces.net'))).toMatchObject({
      labels: ['North gate', 'North tower', 'Well'],
      positions: [
        { x: 0.1, y: 0.2 },
        { x: 0.5, y: 0.2 },
        { x: 0.3, y: 0.8 },
      ],
    });
  });
});

test.each(bulls)('%s is the bull and an isolated vertex', async (name) => {
  const { graph } = await read(fixture(name));
  expect([graph.n, edgesOf(graph).join(' ')]).toEqual([6, '0,1 0,2 1,2 1,3 2,4']);
});

describe('files as people save them', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const SAVES = {
    'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16': (text) => utf16(`\ufeff${text}`),
    'UTF-16 without a mark': utf16,
    'big-endian UTF-16': (text) => utf16(text).swap16(),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'blank lines around': (text) => `\n \n${text}\n\n`,
    'trailing spaces': (text) => text.replaceAll('\n', '  \n'),
    'no last line end': (text) => text.trimEnd(),
    'decomposed accents': (text) => text.normalize('NFD'),
    'a Markdown fence': (text) => `\`\`\`text\n${text}\n\`\`\`\n`,
  };

  test.each(Object.keys(SAVES))('%s', async (way) => {
    for (const name of [...good.map(([file]) => file), ...bulls]) {
      const text = String(fixture(name)).replace('\ufeff', '').replaceAll('\r', '');
      const { graph, labels, positions } = await read(text);
      const saved = await read(SAVES[way](text));
      expect([saved.graph, saved.labels, saved.positions], name).toEqual([graph, labels, positions]);
    }
  });

  test('a code page is named, and another offered', async () => {
    const bytes = Buffer.from('from,to\nRen\xe9e,Ko\xe8e\n', 'latin1');
    const western = await read(bytes);
    expect([western.labels, notesOf(western)]).toEqual([
      ['Renée', 'Koèe'],
      expect.stringContaining('windows-1252'),
    ]);
    expect((await read(bytes, western.ambiguities[0].other.choices)).labels).toEqual(['Renée', 'Koče']);
  });

  test.each([
    ['\xc8rt,\x8aiva', ['Črt', 'Šiva']],
    ['\xc8\xe2\xe0\xed,a', ['Иван', 'a']],
    ['\x80,a', ['€', 'a']],
  ])('the code page of %j is guessed', async (row, labels) => {
    expect((await read(Buffer.from(`from,to\n${row}\n`, 'latin1'))).labels).toEqual(labels);
  });

  test('one stray byte does not garble the rest of a UTF-8 file', async () => {
    const reading = await read(Buffer.concat([Buffer.from('Črt,Renée\nČrt,a'), Buffer.of(0xff)]));
    expect([reading.labels[1], notesOf(reading)]).toEqual(['Renée', expect.stringContaining('line 2')]);
  });

  test('the encoding that XML declares is used', async () => {
    const xml =
      '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="\xa9"/></graph></graphml>';
    expect(await read(Buffer.from(xml, 'latin1'))).toMatchObject({ labels: ['Š'], ambiguities: [] });
  });

  test.each([
    ['PK\x03\x04\x14\0', /zip archive is damaged/],
    ['\x89PNG\r\n\x1a\n', /an image/],
    ['\x1f\x8b\x08\0', /gzip file is damaged/],
    ['BZh91AY', /bzip2.*unpack it/],
    ['%PDF-1.5\n1 0 obj\n', /PDF/],
    ['1 2\n\x01\x02\x03', /Line 2: this is binary/],
    ['', /empty/],
    [' \r\n', /empty/],
  ])('%j is refused', async (bytes, message) => {
    await expect(read(Buffer.from(bytes, 'latin1'))).rejects.toThrow(message);
  });
});

describe('limits', () => {
  test.each([
    'p edge 1000000000 1\ne 1 2',
    'p edge 5 1000000000',
    '*Vertices 1000000000',
    '1000000000 1\n1 2',
    ':~~?ZekoA',
    '~~?ZekoA',
    '%%MatrixMarket matrix coordinate pattern general\n1000000000 1000000000 0',
  ])('%j is refused before anything is allocated', async (text) => {
    await expect(read(text)).rejects.toThrow(/the limit is/);
  });

  test('edges count once each, and a product of groups is bounded', async () => {
    const small = { limits: { vertices: 4, edges: 2, fileBytes: 50 } };
    expect((await read('a b\nb a\nb c\nc b', small)).graph.m).toBe(2);
    await expect(read('graph{{a b}--{c d}}', small)).rejects.toThrow(/too many edges/);
    await expect(read('graph{a b c d e}', small)).rejects.toThrow(/too many vertices/);
    await expect(read('a b\n'.repeat(20), small)).rejects.toThrow(/the limit is/);
  });

  test.each([
    ['graph [ ', 'a [ '],
    ['graph {', '{'],
    ['[', '['],
    ['{"nodes":', '['],
    ['<graphml>', '<a>'],
  ])('deep nesting after %j is an input error', async (start, step) => {
    await expect(read(start + step.repeat(100_000))).rejects.toThrow(InputError);
  });
});

describe('many graphs in one file', () => {
  test.each([
    'A_\nBw\n',
    ':An\nBw\n',
    'graph{a--b}\ngraph{a--b--c--a}',
    'graph [ ]\ngraph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] ]',
    '0 1\n1 0\n\n0 1 1\n1 0 1\n1 1 0\n',
    '1: 2\n2: 1\n\n1: 2 3\n2: 1 3\n3: 1 2\n',
    '[(0, 1)]\n[(0, 1), (1, 2)]',
    '*Network a\n*Vertices 2\n*Partition p\n*Vertices 2\n1\n2\n*Network b\n*Vertices 3',
  ])('%j', async (text) => {
    expect(await read(text, { index: 1 })).toMatchObject({ count: 2, graph: { n: 3 } });
    await expect(read(text, { index: 2 })).rejects.toThrow(
      'The file holds 2 graphs, so there is no graph 3.',
    );
  });
});

describe('readGraphs', () => {
  async function* chunksOf(bytes, size) {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }

  async function orders(text, size, options = {}) {
    const found = [];
    try {
      for await (const batch of readGraphs(chunksOf(Buffer.from(text), size), { limits, ...options })) {
        for (const { graph } of batch) found.push(graph.n);
      }
    } catch (error) {
      found.push(error.message);
    }
    return found;
  }

  test.each([1, 2, 5, 1000])('gives the same in chunks of %i', async (size) => {
    expect(await orders('\ufeff>>graph6<<A_\r\n\r\nBw\r\n:An\r\nIheA@GUAo', size)).toEqual([2, 3, 2, 10]);
    expect(await orders('A_\r\nBw\r\nIheA\r\nA_\r\n', size)).toEqual([
      2,
      3,
      expect.stringMatching(/^Line 3: /),
    ]);
    expect(await orders('# edges\n1 2\n2 3\n', size)).toEqual([3]);
    expect(await orders('Graphs\n1 2\n2 3\n', size)).toEqual([3]);
    expect(await orders(Buffer.from('\ufeffA_\r\nBw\r\n', 'utf16le'), size)).toEqual([2, 3]);
    expect(await orders('graph{a}graph{a b}', size)).toEqual([1, 2]);
    expect(await orders('', size)).toEqual(['The file is empty.']);
    expect(await orders('>>graph6<<\n', size)).toEqual(['The file holds no graph.']);
  });

  test('a graph is delivered before the next chunk is asked for', async () => {
    async function* stalled() {
      yield Buffer.from('Bw\n');
      await new Promise(() => {});
    }
    expect([...(await readGraphs(stalled(), { limits }).next()).value]).toMatchObject([{ graph: { m: 3 } }]);
  });

  test('the limit on size holds for all but streams', async () => {
    const options = { limits: { ...limits, fileBytes: 100 } };
    expect(await orders('A_\n'.repeat(500), 64, options)).toHaveLength(500);
    expect(await orders('1 2\n'.repeat(500), 64, options)).toEqual([expect.stringMatching(/too large/)]);
  });
});

test('formats are found by their aliases, and unknown names are refused', async () => {
  const aliases = ['G6', 's6', 'EdgeList', 'edge-list', 'tsv', 'gv', 'net', 'col', 'document'];
  expect(aliases.map((name) => findFormat(name).name).join(' ')).toBe(
    'graph6 sparse6 edges edges csv dot pajek dimacs sightline',
  );
  for (const format of FORMATS) {
    expect(findFormat(format.name)).toBe(format);
    if (format.load) expect('write' in (await format.load()), format.name).toBe(format.writable);
  }
  await expect(read('1 2', { format: 'xls' })).rejects.toThrow(/Unknown format "xls"; choose from edges/);
  await expect(read('1 2', { readings: ['haeder'] })).rejects.toThrow(/Unknown reading "haeder"/);
});

test('a damaged file gives a sound graph or a one-line input error, in any format', async () => {
  const random = createRandom(1);
  const pick = (items) => items[random.below(items.length)];
  const samples = [...rows.map(([name]) => name), ...bulls, '../documents/version-1.sightline.json']
    .map((name) => String(fixture(name)))
    .concat('Graph[{1, 2}, {1 <-> 2}]', 'G.add_edge(1, 2)', '1 a\n2 b\n#\n1 2', '3 2\n2\n1 3\n2');
  const pieces = [
    ...'"\'[]{}()<>,;:\\#*&=-. \n\t0é',
    '-1',
    '1e999',
    '99999999999',
    'null',
    '__proto__',
    '->',
    '[]',
  ];
  for (let round = 0; round < Number(process.env.MUTATIONS ?? 8000); round++) {
    let text = pick(samples);
    for (let edits = 1 + random.below(4); edits > 0; edits--) {
      const at = random.below(text.length + 1);
      const from = random.below(text.length + 1);
      const inserted = pick(['', pick(pieces), pick(pieces), text.slice(from, from + 15)]);
      text = text.slice(0, at) + inserted + text.slice(at + pick([0, 1, 1, 3, 12, 12, 5000]));
    }
    const format = round % 4 === 0 ? pick(FORMATS).name : undefined;
    const readings = round % 5 === 0 ? [pick(['', 'no-']) + pick(['header', 'title', 'counts'])] : [];
    const outcome = await read(text, { format, readings }).catch((error) => error);
    const context = `${format} ${readings} ${JSON.stringify(text)}`;
    if (outcome instanceof Error) {
      expect(outcome instanceof InputError || outcome.stack, context).toBe(true);
      expect(outcome.message, context).toMatch(/^.{10,400}$/);
    } else expect(new Set(outcome.labels.filter(Boolean)).size, context).toBe(outcome.graph.n);
  }
}, 120_000);

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numberLabels } from '../graph/diagram';
import { createGraph, edgesOf } from '../graph/graph';
import { BROWSER_LIMITS as limits } from '../graph/limits';
import { anyGraph, randomGraph } from '../testing/graphs';
import { writeCsv } from './csv-cell';
import { parseDocument, serialiseDocument } from './document';
import { edgeRows, parseEdgeText, writeEdgeText } from './edge-text';
import { createDocument } from './graph-document';
import { decodeGraph6, encodeGraph6 } from './graph6';
import { oneLine } from './parsing/text';
import { readGraph } from './read';
import { MAX_SHARE_LENGTH, decodeShare, encodeShare } from './share';
import { encodeSparse6, sparse6Edges } from './sparse6';
import { writeGraph } from './write';

function decodeSparse6(line, limits) {
  const { n, edges } = sparse6Edges(line, limits);
  return createGraph(n, edges);
}

// prettier-ignore
const HOSTILE = [
  '<b>', 'a_1 & 50%', '=1+1', "'=1", '-1', '@x', '\\input{x}', 'a\\', '\\N', '\\"', 'Črt', 'μ', '漢字', '😀', '&amp;',
  '"', "it's", '#1', '%1', '//', 'a,b', 'a;b', 'a|b', 'a: b', 'a -> b', '(0, 1)', '{', ']]>', 'source', 'target',
  'graph', 'node', 'graph {', 'p edge 1 1', '*Vertices', 'A_', '0', '1', '2', '3', '01', '7.0', '1e3', '1 2', 'x',
   'true', '__proto__', 'sep=;', '"format": "sightline"',
];
const anyText = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...HOSTILE) },
  fc.string({ minLength: 1, maxLength: 5 }),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 3 }),
  fc.string({ unit: fc.constantFrom(...' \n\r\t"\\#a\u2028\ufeff'), minLength: 1, maxLength: 4 }),
);
/** What a graph file keeps of a label: one trimmed line. */
const anyLine = anyText.map((text) => oneLine(text).normalize()).filter(Boolean);
const coordinate = fc.double({ min: -1e6, max: 1e6, noNaN: true }).map((value) => value + 0);

const anyDiagram = (label) =>
  anyGraph(7).chain((graph) => {
    const size = { minLength: graph.n, maxLength: graph.n };
    return fc.record({
      graph: fc.constant(graph),
      labels: fc.oneof(
        { weight: 4, arbitrary: fc.uniqueArray(label, size) },
        fc.constant(numberLabels(graph.n)),
      ),
      positions: fc.uniqueArray(fc.record({ x: coordinate, y: coordinate }), {
        ...size,
        selector: ({ x }) => x,
      }),
    });
  });

const anyDocument = fc.tuple(anyText, anyDiagram(anyText), fc.nat()).map(([name, diagram, seed]) => ({
  ...createDocument(name, diagram),
  set: [...diagram.labels.keys()].filter((v) => (seed >> v) & 1),
}));

/** The graph by its labels, whatever the order of its vertices. */
const byLabels = (source) =>
  edgeRows(source)
    .map((row) => JSON.stringify(row.sort()))
    .sort();
const numRuns = Number(process.env.ROUND_TRIPS ?? 300);

describe('round trips, by name and by detection', () => {
  const KEEPS = {
    gml: ['graph', 'labels', 'positions'],
    graphml: ['graph', 'labels', 'positions'],
    dot: ['graph', 'labels', 'positions'],
    sightline: ['graph', 'labels', 'positions'],
    matrix: ['graph', 'labels'],
    graph6: ['graph'],
    sparse6: ['graph'],
    edges: [],
    csv: [],
  };

  test.each(Object.entries(KEEPS))(
    '%s',
    async (format, kept) => {
      const property = fc.asyncProperty(anyLine, anyDiagram(anyLine), async (name, diagram) => {
        const bytes = Buffer.from(await writeGraph(createDocument(name, diagram), format));
        for (const options of [{ format }, {}]) {
          const reading = await readGraph(bytes, { limits, ...options });
          expect(reading).toMatchObject({ format, warnings: [] });
          for (const key of kept) expect(reading[key] ?? []).toEqual(diagram[key]);
          if (kept.length === 0) expect(byLabels(reading)).toEqual(byLabels(diagram));
          if (kept.includes('positions')) expect(reading.name).toBe(name);
        }
      });
      await fc.assert(property, { numRuns });
    },
    120_000,
  );

  test('a format that is only read says so', async () => {
    await expect(writeGraph({ graph: createGraph(0, []), labels: [] }, 'pajek')).rejects.toThrow(
      /not written/,
    );
  });
});

describe('graph6 and sparse6', () => {
  test("agree with the examples in nauty's description of them", () => {
    expect(
      encodeGraph6(
        createGraph(5, [
          [0, 2],
          [0, 4],
          [1, 3],
          [3, 4],
        ]),
      ),
    ).toBe('DQc');
    expect(edgesOf(decodeSparse6(':Fa@x^', limits)).join(' ')).toBe('0,1 0,2 1,2 5,6');
    expect(encodeSparse6(decodeSparse6(':Fa@x^', limits))).toBe(':Fa@x^');
  });

  test.each([0, 1, 2, 4, 8, 16, 62, 63, 64, 300])('round-trip on %i vertices', (n) => {
    for (let seed = 0; seed < 30; seed++) {
      const graph = randomGraph(n, (seed % 5) / Math.max(n, 4), seed);
      expect(decodeGraph6(encodeGraph6(graph), limits)).toEqual(graph);
      expect(decodeSparse6(encodeSparse6(graph), limits)).toEqual(graph);
    }
  });
});

describe('the edge text', () => {
  test('keeps any label exactly', () => {
    const label = anyText.map((text) => text.normalize()).filter((text) => text.trim() !== '');
    const property = fc.property(anyDiagram(label), (diagram) => {
      expect(byLabels(parseEdgeText(writeEdgeText(diagram), limits).labelled)).toEqual(byLabels(diagram));
    });
    fc.assert(property, { numRuns });
  });

  test('guesses nothing', () => {
    const { labelled } = parseEdgeText('3 2 # size?\r\n\nfrom to\n1 1\n"a b"', limits);
    expect(writeEdgeText(labelled)).toBe('3 2\nfrom to\n1\n"a b"\n');
  });

  test.each([
    ['a b\n\na b c', 3, /one or two labels/],
    ['a "b', 1, /quote/],
    ['a\n""', 2, /empty/],
    ['a b\nc d', 2, /limit is 3/],
  ])('marks the bad line of %j', (text, line, message) => {
    expect(parseEdgeText(text, { ...limits, vertices: 3 })).toEqual({
      line,
      message: expect.stringMatching(message),
    });
  });
});

test('CSV is safe in a spreadsheet', () => {
  expect(writeCsv([['=1+1', '@a', '-2', -2.5, 'a "b", c', true, null]])).toBe(
    `"'=1+1","'@a",-2,-2.5,"a ""b"", c",true,\n`,
  );
});

const stored = readFileSync('fixtures/documents/version-1.sightline.json', 'utf8');
const VERSION_1 = {
  name: "Lecture 3: Črt's square",
  family: 'cycle:4',
  graph: createGraph(4, [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 0],
  ]),
  labels: ['0', '<b>', 'a_1 & 50%', 'μ'],
  positions: [
    { x: 0, y: 0 },
    { x: 72.5, y: 0 },
    { x: 72.5, y: -72 },
    { x: 0, y: -72 },
  ],
  set: [0, 1, 3],
  variant: 'outer',
  solver: {
    algorithm: 'genetic',
    seed: 7,
    timeLimit: 2.5,
    stepLimit: 5000,
    parameters: { genetic: { population: 30, start: 'empty' } },
  },
};

describe('the document', () => {
  test('of version 1 opens whole', async () => {
    expect(parseDocument(stored, limits)).toEqual(VERSION_1);
    expect((await readGraph(stored, { limits })).document).toEqual(VERSION_1);
  });

  test('loses nothing', () => {
    fc.assert(
      fc.property(
        anyDocument,
        (doc) => void expect(parseDocument(serialiseDocument(doc), limits)).toEqual(doc),
      ),
    );
  });

  test.each([
    ['"version": 1', '"version": 2', /newer Sightline/],
    ['"sightline"', '"other"', /not a Sightline document/],
    ['[2,3]', '[2,4]', /the edge \[2, 4\]/],
    ['[0,1,3]', '[0,1.5]', /the set holds 1.5/],
    ['"μ"', '"0"', /two vertices have the label "0"/],
    ['72.5', 'null', /"vertices.1.x" is missing or not valid/],
    ['"outer"', '"inner"', /"variant"/],
    ['"set":', '"set"', /line 6 is not valid JSON/],
    [/\]\s*\}\s*$/, '', /cut short/],
  ])('with %s changed is refused', (before, after, message) => {
    expect(() => parseDocument(stored.replace(before, after), limits)).toThrow(message);
  });

  test('is held to the limits', () => {
    expect(() => parseDocument(stored, { ...limits, edges: 3 })).toThrow(/4 edges; the limit is 3/);
  });
});

describe('a share link', () => {
  const payload = readFileSync('fixtures/documents/version-1.share.txt', 'utf8').trim();

  test('of version 1 opens whole, even when a message wraps it or adds a full stop', () => {
    expect(decodeShare(payload, limits)).toEqual(VERSION_1);
    expect(decodeShare(`${payload.slice(0, 70)}\n${payload.slice(70)}).`, limits)).toEqual(VERSION_1);
  });

  test('loses only the second decimal of positions', () => {
    const property = fc.property(anyDocument, (doc) => {
      const link = encodeShare(doc);
      expect(encodeURIComponent(link)).toBe(link);
      const positions = doc.positions.map(({ x, y }) => ({
        x: expect.closeTo(x, 0.99),
        y: expect.closeTo(y, 0.99),
      }));
      expect(decodeShare(link, limits)).toEqual({ ...doc, positions });
    });
    fc.assert(property);
  });

  test('cut or changed anywhere says so', () => {
    for (let at = 0; at < payload.length; at++) {
      expect(() => decodeShare(payload.slice(0, at), limits)).toThrow(/cut short/);
      const changed = payload.slice(0, at) + (payload[at] === 'A' ? 'B' : 'A') + payload.slice(at + 1);
      expect(() => decodeShare(changed, limits)).toThrow(/damaged/);
    }
    expect(() => decodeShare(`2${payload.slice(1)}`, limits)).toThrow(/newer/);
    expect(() => decodeShare(payload, { ...limits, vertices: 3 })).toThrow(/the limit is 3/);
  });

  test('that would be too long suggests a file', () => {
    const withGraph = (graph) => {
      const labels = numberLabels(graph.n);
      return createDocument('', { graph, labels, positions: labels.map((_, v) => ({ x: v, y: 0 })) });
    };
    expect(encodeShare(withGraph(randomGraph(200, 0.5, 1))).length).toBeLessThan(MAX_SHARE_LENGTH / 4);
    expect(() => encodeShare(withGraph(randomGraph(2000, 0.02, 1)))).toThrow(/save it as a file/);
  });
});

test.each([
  [/"seed": ?\d+/, '"seed": -1.5', /solver.seed/],
  [/"x": ?[\d.-]+/, '"x": 1e18', /vertices.0.x/],
])('a document with a number out of range is refused (%s)', (field, value, cause) => {
  const text = serialiseDocument(
    createDocument('a', { graph: createGraph(1, []), labels: ['a'], positions: [{ x: 0, y: 0 }] }),
  );
  expect(() => parseDocument(text.replace(field, value), limits)).toThrow(cause);
});

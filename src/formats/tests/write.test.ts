import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readGraph, writeGraph } from '../../documents/files';
import { createDocument } from '../../documents/graph-document';
import { createGraph, edgesOf } from '../../graph/graph';
import { BROWSER_LIMITS as limits } from '../../graph/limits';
import { anyDiagram, anyLine, anyText } from '../../testing/diagrams';
import { randomGraph } from '../../testing/graphs';
import { writeCsv } from '../cells/csv-cell';
import { edgeRows, parseEdgeText, writeEdgeText } from '../cells/edge-text';
import { decodeGraph6, encodeGraph6 } from '../nauty/graph6';
import { encodeSparse6, sparse6Edges } from '../nauty/sparse6';

function decodeSparse6(line, limits) {
  const { n, edges } = sparse6Edges(line, limits);
  return createGraph(n, edges);
}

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
      expect(byLabels(parseEdgeText(writeEdgeText(diagram), limits, diagram.labels).labelled)).toEqual(
        byLabels(diagram),
      );
    });
    fc.assert(property, { numRuns });
  });

  test('guesses nothing', () => {
    const { labelled } = parseEdgeText('3 2 # size?\r\n\nfrom to\n1 1\n"a b"', limits);
    expect(writeEdgeText(labelled)).toBe('3 2\nfrom to\n1\n"a b"\n');
  });

  test.each([
    ['[(0,1),(1,2),(2,0)]', 1],
    ['\n[(0, 1), (1,', 2],
    ['[\n  [0, 1]\n]', 1],
    ['{{1,2},{2,3}}', 1],
  ])('takes the list %j for no label', (text, line) => {
    expect(parseEdgeText(text, limits)).toMatchObject({ line, isList: true });
  });

  test('takes a label of the graph for no list', () => {
    const text = '{(0,1),(0,2)} (1,1)\n';
    expect(writeEdgeText(parseEdgeText(text, limits, ['{(0,1),(0,2)}']).labelled)).toBe(text);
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

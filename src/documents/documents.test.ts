import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { numberLabels } from '../graph/diagram';
import { createGraph } from '../graph/graph';
import { BROWSER_LIMITS as limits } from '../graph/limits';
import { anyDiagram, anyText } from '../testing/diagrams';
import { randomGraph } from '../testing/graphs';
import { parseDocument, serialiseDocument } from './document';
import { readGraph } from './files';
import { createDocument } from './graph-document';
import { MAX_SHARE_LENGTH } from './payload';
import { decodeShare, encodeShare } from './share';

const anyDocument = fc.tuple(anyText, anyDiagram(anyText), fc.nat()).map(([name, diagram, seed]) => ({
  ...createDocument(name, diagram),
  set: [...diagram.labels.keys()].filter((v) => (seed >> v) & 1),
}));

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

const VERSION_2 = { ...VERSION_1, claims: [{ variant: 'mutual', set: [0, 1, 2], atMost: 3 }] };

describe('the document', () => {
  test('of version 1 opens whole', async () => {
    expect(parseDocument(stored, limits)).toEqual(VERSION_1);
    expect((await readGraph(stored, { limits })).document).toEqual(VERSION_1);
  });

  test('of version 2 opens with its claims, and is written as version 2 only while it has any', () => {
    const text = readFileSync('fixtures/documents/version-2.sightline.json', 'utf8');
    expect(parseDocument(text, limits)).toEqual(VERSION_2);
    expect(serialiseDocument(VERSION_2)).toBe(text);
    expect(serialiseDocument({ ...VERSION_2, claims: [] })).toBe(stored);
    expect(() => parseDocument(text.replace('[0,1,2]', '[0,9]'), limits)).toThrow(/a claim holds 9/);
    expect(() => parseDocument(text.replace('"atMost":3', '"atMost":-1'), limits)).toThrow(/claims.0.atMost/);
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
    ['"version": 1', '"version": 5', /newer Sightline/],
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

  test('of version 2 opens with its claims', () => {
    const link = readFileSync('fixtures/documents/version-2.share.txt', 'utf8').trim();
    expect(decodeShare(link, limits)).toEqual(VERSION_2);
    expect([VERSION_1, VERSION_2].map((doc) => encodeShare(doc)[0])).toEqual(['1', '2']);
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
    expect(() => decodeShare(`4${payload.slice(1)}`, limits)).toThrow(/newer/);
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

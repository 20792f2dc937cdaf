import { expect, test } from 'vitest';
import { flatten, gap, gapToCourse, numberLabels } from '../graph/diagram';
import { toDiagram } from '../graph/drawing/layouts';
import { removeEdge } from '../graph/edits';
import { drawFamily } from '../graph/families/registry';
import { degree } from '../graph/graph';
import { BROWSER_LIMITS } from '../graph/limits';
import { randomGraph } from '../testing/graphs';
import { buildPicture } from './build-picture';
import { labelText, textWidth } from './geometry';
import { edgesAt } from './routes';

const drawn = (spec) => drawFamily(spec, BROWSER_LIMITS);
const pictureOf = (diagram, marks = {}, zoom = 0.5) =>
  buildPicture(diagram, marks, { theme: 'light', zoom, abridged: true });

function runsThroughVertex({ u, v, controls }, vertices) {
  const line = flatten(vertices[u], controls, vertices[v]);
  const hits = (at) => gapToCourse(at, line) < at.radius;
  return vertices.some((vertex, w) => w !== u && w !== v && hits(vertex));
}

test.each([
  'complete:20',
  'cycle:100',
  'hypercube:6',
  'rook:8,8',
  'torus:12,12',
  'king:9,9',
  'tree:random,100',
])('at half size, %s has readable labels, and its vertices are clear of each other and of edges', (spec) => {
  const { vertices, lines } = pictureOf(drawn(spec));
  expect(Math.min(...vertices.map(({ text }) => 0.5 * text.size))).toBeGreaterThanOrEqual(10);
  expect(Math.min(...lines.map(({ stroke }) => 0.5 * stroke.width))).toBeGreaterThanOrEqual(1);
  expect(lines.filter((line) => runsThroughVertex(line, vertices))).toEqual([]);
  const all = pictureOf(drawn(spec), { chosen: [...vertices.keys()] }, 0.1).vertices;
  expect(all.every((a) => all.every((b) => a === b || gap(a, b) > a.radius + b.radius))).toBe(true);
});

test('long names do not overlap, more appear on zooming in, and choosing a vertex shows its name', () => {
  const labels = numberLabels(115).map((number) => `Station ${number}`);
  const diagram = toDiagram({ graph: randomGraph(115, 0.06, 1, true), labels });
  const named = (picture) => picture.vertices.flatMap(labelText);
  const boxes = named(pictureOf(diagram, {}, 0.45)).map(({ x, y, size, anchor, lines }) => {
    const half = 0.45 * size * textWidth(lines[0]);
    return { x: x + { start: half, middle: 0, end: -half }[anchor], y, half, size };
  });
  const overlap = (a, b) =>
    a !== b && Math.abs(a.x - b.x) < a.half + b.half && Math.abs(a.y - b.y) < 0.8 * a.size;
  expect(boxes.length).toBeGreaterThan(20);
  expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
  expect(named(pictureOf(diagram, {}, 1.5))).toHaveLength(115);
  const bare = [...labels.keys()].filter((v) => !pictureOf(diagram, {}, 0.45).vertices[v].text);
  expect(bare.some((v) => pictureOf(diagram, { chosen: [v] }, 0.45).vertices[v].text)).toBe(true);
});

test('a rook graph is drawn in bands, only while they are cliques, and marked edges are still drawn', () => {
  const rook = drawn('rook:8,8');
  const bands = (picture) => picture.traces.filter(({ role }) => role === 'band').length;
  expect([bands(pictureOf(rook)), pictureOf(rook).lines.length]).toEqual([16, 0]);
  expect(pictureOf(rook, { path: [0, 5, 61] }).lines.map(({ role }) => role)).toEqual(['sight', 'sight']);
  const cut = pictureOf(removeEdge(rook, [0, 1]));
  expect([bands(cut), cut.lines.length]).toEqual([15, 27]);
  expect(buildPicture(rook, {}, { theme: 'light' }).lines).toHaveLength(448);
  expect(pictureOf(drawn('rook:4,4')).lines).toHaveLength(48);
});

test('the edges that close a torus leave by stubs, which name the far end', () => {
  const { lines, texts, vertices } = pictureOf(drawn('torus:12,12'));
  expect([lines.length, texts.length]).toEqual([288 - 24, 48]);
  expect(texts.find(({ x, y }) => x < 0 && y === vertices[12].y).lines).toEqual(['23']);
  expect(pictureOf(drawn('grid:12,12')).remarks).toEqual([]);
});

test.each(['rook:8,8', 'torus:12,12'])(
  'pointing finds every edge of a vertex of %s, clear of the others',
  (spec) => {
    const diagram = drawn(spec);
    const picture = pictureOf(diagram, {}, 0.6);
    for (const v of [0, 11, 27]) {
      const edges = edgesAt(diagram, picture, v);
      expect(edges).toHaveLength(degree(diagram.graph, v));
      expect(edges.filter((edge) => runsThroughVertex(edge, picture.vertices))).toEqual([]);
    }
  },
);

test('an invisible pair’s arc keeps clear of blockers that have grown', () => {
  const marks = { chosen: [0, 1, 8, 9], blockers: [1, 8], pairs: [[0, 9]] };
  const { lines, vertices } = pictureOf(drawn('rook:8,8'), marks);
  const ringed = vertices.map((vertex) => ({ ...vertex, radius: vertex.radius + (vertex.ring ? 10 : 0) }));
  expect(lines.map((line) => runsThroughVertex(line, ringed))).toEqual([false]);
});

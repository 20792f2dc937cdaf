import { expect, test } from 'vitest';
import { randomGraph } from '../../testing/graphs';
import { graphWhere } from '../constructions';
import { boundingBox, gap, SPACING } from '../diagram';
import { drawFamily } from '../families/registry';
import { createGraph, edgesOf } from '../graph';
import { BROWSER_LIMITS } from '../limits';
import { createRandom } from '../random';
import { forceLayout } from './force-layout';
import { stressOf } from './stress';

const closest = (points) => Math.min(...points.flatMap((a, u) => points.slice(0, u).map((b) => gap(a, b))));
const drawn = (spec) => drawFamily(spec, BROWSER_LIMITS);

test('the force layout is the same every time, and keeps vertices apart', () => {
  const points = forceLayout(randomGraph(120, 0.08, 3, true));
  expect(forceLayout(randomGraph(120, 0.08, 3, true))).toEqual(points);
  expect(closest(points)).toBeGreaterThan(0.7 * SPACING);
});

test('a lattice without positions comes out as a lattice', () => {
  const { graph, positions } = drawn('grid:8,12');
  expect(stressOf(graph, forceLayout(graph))).toBeLessThan(1.05 * stressOf(graph, positions));
});

test('close-knit groups stand together', () => {
  const random = createRandom(1);
  const group = (v) => v % 8;
  const graph = graphWhere(80, (u, v) => random.fraction() < (group(u) === group(v) ? 0.8 : 0.04));
  const points = forceLayout(graph);
  const nearest = (u) =>
    [...points.keys()].sort((a, b) => gap(points[a], points[u]) - gap(points[b], points[u]))[1];
  expect(points.filter((_, u) => group(nearest(u)) === group(u)).length).toBeGreaterThan(64);
});

test('components stand side by side, with little room wasted', () => {
  const { graph } = drawn('grid:6,6');
  const points = forceLayout(createGraph(50, [...edgesOf(graph), [36, 37], [38, 39], [39, 40]]));
  const { left, top, right, bottom } = boundingBox(points);
  expect(closest(points)).toBeGreaterThan(0.9 * SPACING);
  expect((right - left) * (bottom - top)).toBeLessThan(4 * 50 * SPACING ** 2);
});

test.each([65, 66, 100, 101, 999])('a cycle of %d is a tour of short steps that fills a screen', (n) => {
  const { graph, positions } = drawn(`cycle:${n}`);
  const { left, top, right, bottom } = boundingBox(positions);
  for (const [u, v] of edgesOf(graph)) expect(gap(positions[u], positions[v]) / SPACING).toBeCloseTo(1, 1);
  expect((right - left) * (bottom - top)).toBeLessThan(1.2 * n * SPACING ** 2);
});

test.each(['random,200', 'binary,100', 'balanced,300', 'caterpillar,120', 'spider,60', 'star,80'])(
  'no two edges of tree:%s cross',
  (spec) => {
    const { graph, positions: at } = drawn(`tree:${spec}`);
    const side = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    const parts = ([u, v], [w, z]) => side(at[u], at[v], at[w]) * side(at[u], at[v], at[z]) < -1e-6;
    const edges = edgesOf(graph);
    expect(edges.filter((e) => edges.some((f) => parts(e, f) && parts(f, e)))).toEqual([]);
  },
);

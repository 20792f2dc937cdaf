import { expect, test } from 'vitest';
import { naiveMu } from '../../testing/naive';
import { flatten, gap, gapToCourse, SPACING, VERTEX_RADIUS } from '../diagram';
import { Router } from '../drawing/routing';
import { degree, edgesOf, sameGraph } from '../graph';
import { BROWSER_LIMITS } from '../limits';
import { components } from '../structure';
import { drawFamily, FAMILIES, generateFamily, readSpec, writeSpec } from './registry';

const member = (spec) => generateFamily(spec, BROWSER_LIMITS);
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const TREES = ['random', 'star', 'path', 'balanced', 'caterpillar', 'binary', 'spider'];

const WITH_FORMULA = [
  ...range(2, 7).flatMap((n) => [`path:${n}`, `cycle:${n + 1}`, `complete:${n}`]),
  ...TREES.flatMap((kind) => [2, 3, 7, 11].map((n) => `tree:${kind},${n},${n}`)),
  ...range(4, 8).flatMap((n) => [
    `mycielskian:path,${n}`,
    `mycielskian:cycle,${n}`,
    `mycielskian:star,${n - 2}`,
  ]),
  ...range(1, 4).flatMap((n) => [`rook:${n},${n}`, `hypercube:${n}`]),
  ...[
    'grid:4,4',
    'grid:4,5',
    'king:3,3',
    'king:3,5',
    'king:4,4',
    'petersen:5,2',
    'petersen:5,3',
    'hypercube:0',
  ],
  ...['complete-bipartite:3,3', 'complete-bipartite:3,6', 'complete-bipartite:5,4'],
];

test.each(WITH_FORMULA)('the known μ of %s is what brute force finds', (spec) => {
  const { graph, known } = member(spec);
  expect(known.value).toBe(naiveMu(graph));
});

test.each([
  'grid:3,9',
  'torus:5,5',
  'torus:12,15',
  'king:2,5',
  'mycielskian:cycle,3',
  'mycielskian:path,3',
  'rook:3,4',
])('%s lies outside its formula', (spec) => expect(member(spec).known).toBeNull());

const DRAWN = [
  ...FAMILIES.map((family) => writeSpec(family, {})),
  ...TREES.flatMap((kind) => [`tree:${kind},1`, `tree:${kind},40`]),
  ...['torus:3,3', 'torus:15,15', 'torus:4,25', 'cylinder:3,12', 'rook:6,6', 'hypercube:5', 'complete:16'],
  ...['hexagonal', 'triangular'].flatMap((name) =>
    ['1,1', '1,4', '4,1', '2,2', '6,5'].map((sides) => `${name}:${sides}`),
  ),
  ...['rooms', 'maze'].flatMap((name) =>
    ['1,1,1', '1,3,2', '4,1,3,7', '4,4,1,2', '3,5,4,9'].map((rest) => `${name}:${rest}`),
  ),
  ...['1,1,1,1', '2,3,4,2,5', '3,1,2,1,8', '2,2,3,3'].map((rest) => `warehouse:${rest}`),
  ...['petersen:12,6', 'petersen:20,3', 'petersen:45,2', 'petersen:45,7', 'complete-bipartite:2,12'],
  ...TREES.map((kind) => `tree:${kind},150`),
  ...['cycle:40', 'cycle:65', 'cycle:200', 'hypercube:6', 'complete:20', 'complete-bipartite:2,40'],
  ...['path', 'cycle', 'star'].flatMap((base) => [3, 10, 30].map((n) => `mycielskian:${base},${n}`)),
];

test.each(DRAWN)('%s is connected, has its stated size, and no edge runs through a vertex', (spec) => {
  const { graph, positions } = drawFamily(spec, BROWSER_LIMITS);
  const { family, values } = readSpec(spec);
  expect(components(graph)).toHaveLength(1);
  expect(positions).toHaveLength(graph.n);
  if (family.name !== 'erdos-renyi') expect(graph).toMatchObject(family.size(values));
  expect(positions.every((a, u) => positions.every((b, v) => u === v || gap(a, b) > 3 * VERTEX_RADIUS))).toBe(
    true,
  );
  const edges = edgesOf(graph);
  const hits = new Router(positions).edges(edges).flatMap((controls, i) => {
    const line = flatten(positions[edges[i][0]], controls, positions[edges[i][1]]);
    const isHit = (p) => gapToCourse(p, line) < VERTEX_RADIUS;
    return positions.flatMap((p, w) => (!edges[i].includes(w) && isHit(p) ? [`${edges[i]} hits ${w}`] : []));
  });
  expect(hits).toEqual([]);
});

test.each([
  'hexagonal:1,1',
  'hexagonal:4,5',
  'hexagonal:5,2',
  'triangular:5,6',
  'rooms:3,4,3',
  'warehouse:2,2,3,1',
])('%s joins exactly the vertices that are drawn one step apart', (spec) => {
  const { graph, positions } = drawFamily(spec, BROWSER_LIMITS);
  const near = positions.flatMap((a, u) =>
    positions.flatMap((b, v) => (u < v && gap(a, b) < SPACING + 0.01 ? [[u, v]] : [])),
  );
  expect(edgesOf(graph)).toEqual(near);
  expect(near.every(([u, v]) => gap(positions[u], positions[v]) > SPACING - 0.01)).toBe(true);
  expect(positions.every((_, v) => degree(graph, v) >= 2)).toBe(true);
});

test.each(['rooms:3,4,3', 'maze:5,7,2', 'warehouse:4,3,5,1'])(
  '%s is a floor plan that follows its seed',
  (spec) => {
    expect(member(spec).ground.kind).toBe('floor');
    expect(member(spec).labels).toEqual(member(`${spec},1`).labels);
    expect(member(spec).labels).not.toEqual(member(`${spec},2`).labels);
  },
);

test('a large Erdős–Rényi graph has about as many edges as it should', () => {
  const { m } = generateFamily('erdos-renyi:6000,0.002', BROWSER_LIMITS).graph;
  expect(Math.abs(m - 0.001 * 6000 * 5999)).toBeLessThan(4 * Math.sqrt(m));
});

test('a random family follows its seed', () => {
  expect(sameGraph(member('erdos-renyi:30,0.2').graph, member('erdos-renyi:30,0.2,1').graph)).toBe(true);
  expect(sameGraph(member('erdos-renyi:30,0.2,2').graph, member('erdos-renyi:30,0.2,1').graph)).toBe(false);
});

test.each([
  ['torus:2,5', /Rows must be a whole number from 3/],
  ['erdos-renyi:10,0', /never connected/],
  ['erdos-renyi:500,0.001', /too small.*Try p = 0.014/],
  ['grid:1000,1000', /1,000,000 vertices; the limit is 10,000/],
  ['complete:1000', /499,500 edges; the limit is 50,000/],
  ['hypercube:40', /vertices; the limit/],
  ['petersen:5,5', /less than the ring size/],
  ['mycielskian:cycle,2', /at least 3/],
  ['grid:4', /grid:ROWS,COLUMNS/],
  ['grid:4,x', /Columns must be/],
  ['moebius:4', /Unknown family/],
])('%s is refused with its cause', (spec, cause) => expect(() => member(spec)).toThrow(cause));

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyGraph } from '../testing/graphs';
import { centroid, gap, numberLabels, pieceOf, SPACING } from './diagram';
import { aligned, inTourOrder, rotated } from './drawing/arranging';
import { toDiagram } from './drawing/layouts';
import { addEdges, mergeVertices, subdivideEdges } from './edits';
import { drawFamily } from './families/registry';
import { createGraph, edgesOf, verticesOf } from './graph';
import { BROWSER_LIMITS } from './limits';
import { applyOperation } from './operations';
import { addPiece, edgesAmong, edgesJoining } from './pieces';

const GRID = drawFamily('grid:3,3', BROWSER_LIMITS);
const drawn = (graph) => toDiagram({ graph, labels: numberLabels(graph.n) });
const named = ({ graph, labels }) =>
  edgesOf(graph)
    .map((edge) =>
      edge
        .map((v) => labels[v])
        .sort()
        .join('-'),
    )
    .sort();

const anySelection = anyGraph(9, 2).chain((graph) =>
  fc.tuple(fc.constant(drawn(graph)), fc.shuffledSubarray(verticesOf(graph), { minLength: 2 })),
);

test('a piece that is added is a copy apart, with names of its own and room of its own', () => {
  const property = fc.property(anySelection, ([diagram, vertices]) => {
    const { n } = diagram.graph;
    const whole = addPiece(diagram, pieceOf(diagram, vertices));
    const inside = edgesOf(diagram.graph).filter((edge) => edge.every((v) => vertices.includes(v)));
    const copies = inside.map((edge) => edge.map((v) => n + vertices.indexOf(v)));
    expect(whole.graph).toEqual(createGraph(n + vertices.length, [...edgesOf(diagram.graph), ...copies]));
    expect(whole.labels).toEqual(numberLabels(n + vertices.length));
    expect(whole.positions.slice(0, n)).toEqual(diagram.positions);
    for (const place of whole.positions.slice(n))
      expect(Math.min(...diagram.positions.map((old) => gap(old, place)))).toBeGreaterThan(SPACING / 2);
  });
  fc.assert(property);
});

test('a name that is taken is primed, and one that is free is kept', () => {
  const piece = { ...pieceOf(GRID, [0, 1]), labels: ['a', 'b'] };
  expect(addPiece(addPiece(GRID, piece), piece).labels.slice(9)).toEqual(['a', 'b', 'a′', 'b′']);
});

test('merging gives the first vertex the edges of all', () => {
  const property = fc.property(anySelection, ([diagram, vertices]) => {
    const heir = (v) => String(vertices.includes(v) ? vertices[0] : v);
    const ends = edgesOf(diagram.graph).map((edge) => edge.map(heir).sort());
    const truth = new Set(ends.filter(([u, v]) => u !== v).map((edge) => edge.join('-')));
    const merged = mergeVertices(diagram, vertices);
    expect([merged.graph.n, named(merged)]).toEqual([
      diagram.graph.n - vertices.length + 1,
      [...truth].sort(),
    ]);
  });
  fc.assert(property);
});

test('a selection is joined in its order, and its edges are subdivided together', () => {
  const bare = drawn(createGraph(5, []));
  const joined = (shape) => addEdges(bare, edgesJoining([3, 0, 4, 1], shape));
  expect(named(joined('path'))).toEqual(['0-3', '0-4', '1-4']);
  expect(named(joined('cycle'))).toEqual(['0-3', '0-4', '1-3', '1-4']);
  expect(joined('clique').graph.m).toBe(6);
  const path = joined('path');
  expect(named(subdivideEdges(path, edgesAmong(path.graph, [0, 3, 4])))).toEqual([
    '0-5',
    '0-6',
    '1-4',
    '3-5',
    '4-6',
  ]);
});

test.each(['force', 'circle', 'tree', 'grid'])(
  'the %s layout of a selection moves nothing else',
  (layout) => {
    const vertices = [0, 1, 2, 5];
    const { positions } = applyOperation(GRID, { kind: 'layout', layout, vertices }, BROWSER_LIMITS);
    for (const v of [3, 4, 6, 7, 8]) expect(positions[v]).toEqual(GRID.positions[v]);
    const [before, after] = [GRID.positions, positions].map((all) => centroid(vertices.map((v) => all[v])));
    expect(gap(before, after)).toBeCloseTo(0);
  },
);

test('a quarter turn maps the grid onto itself, and a row keeps its vertices apart', () => {
  const turned = rotated(GRID.positions, 90);
  [2, 5, 8, 1, 4, 7, 0, 3, 6].forEach((v, i) => expect(gap(turned[i], GRID.positions[v])).toBeCloseTo(0));
  const row = aligned(GRID.positions, 'x').sort((a, b) => a.x - b.x);
  expect(new Set(row.map(({ y }) => y)).size).toBe(1);
  row.slice(1).forEach((point, i) => expect(gap(point, row[i])).toBeGreaterThan(SPACING / 2));
});

test('a box takes a ring round its middle, and a line from end to end', () => {
  const ring = inTourOrder([0, 1, 2, 3, 5, 6, 7, 8], GRID.positions);
  expect(addEdges(GRID, edgesJoining(ring, 'cycle'))).toBe(GRID);
  expect(inTourOrder([4, 0, 8], GRID.positions)[1]).toBe(4);
});

test('a merged vertex does not hide under another', () => {
  const { positions } = mergeVertices(GRID, [3, 5]);
  for (const other of positions.toSpliced(3, 1))
    expect(gap(other, positions[3])).toBeGreaterThan(SPACING / 2);
});

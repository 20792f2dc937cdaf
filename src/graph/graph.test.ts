import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyGraph } from '../testing/graphs';
import { allShortestPaths } from '../testing/naive';
import { completeGraph, cycleGraph, pathGraph } from './constructions';
import { gap, numberLabels } from './diagram';
import { LAYOUTS, toDiagram } from './drawing/layouts';
import { renameVertex, subdivideEdges } from './edits';
import { createGraph, edgesOf, hasEdge, inducedSubgraph, verticesOf } from './graph';
import { BROWSER_LIMITS } from './limits';
import { drawFamily } from './families/registry';
import { applyOperation, keepPositions } from './operations';
import { propertiesOf } from './properties';
import { components, cutVertices, findClique, simplicialVertices } from './structure';

const drawn = (graph) => toDiagram({ graph, labels: numberLabels(graph.n) });
const factor = (spec) => drawFamily(spec, BROWSER_LIMITS);
const operate = (graph, operation) => applyOperation(drawn(graph), operation, BROWSER_LIMITS);

test('loops are dropped and repeated edges merged', () => {
  expect(
    edgesOf(
      createGraph(3, [
        [2, 1],
        [1, 2],
        [0, 0],
        [1, 0],
      ]),
    ),
  ).toEqual([
    [0, 1],
    [1, 2],
  ]);
});

test('structure and properties agree with their definitions', () => {
  const property = fc.property(anyGraph(9), (graph) => {
    const vertices = verticesOf(graph);
    const isClique = (set) => set.every((u) => set.every((v) => u === v || hasEdge(graph, u, v)));
    const without = (v) =>
      inducedSubgraph(
        graph,
        vertices.filter((w) => w !== v),
      );
    const subsets = Array.from({ length: 2 ** graph.n }, (_, mask) =>
      vertices.filter((v) => (mask >> v) & 1),
    );
    const lengths = allShortestPaths(graph)
      .flatMap((row) => row.map((paths) => (paths[0]?.length ?? 1) - 1))
      .filter(Boolean);
    expect(cutVertices(graph)).toEqual(
      vertices.filter((v) => components(without(v)).length > components(graph).length),
    );
    expect(simplicialVertices(graph)).toEqual(
      vertices.filter((v) => isClique(vertices.filter((w) => hasEdge(graph, v, w)))),
    );
    expect(findClique(graph)).toHaveLength(Math.max(...subsets.filter(isClique).map((set) => set.length)));
    expect(propertiesOf(graph).diameter).toBe(Math.max(0, ...lengths));
    expect(propertiesOf(graph).meanDistance).toBeCloseTo(
      lengths.reduce((a, b) => a + b, 0) / (lengths.length || 1),
    );
  });
  fc.assert(property, { numRuns: 150 });
});

test('every layout gives each vertex a place of its own', () => {
  const property = fc.property(anyGraph(25), fc.constantFrom(...Object.values(LAYOUTS)), (graph, layout) => {
    const points = layout(graph);
    return (
      points.length === graph.n && points.every((a, u) => points.every((b, v) => u === v || gap(a, b) > 30))
    );
  });
  fc.assert(property, { numRuns: 200 });
});

describe('operations', () => {
  test.each([
    ['the Grötzsch graph', cycleGraph(5), { kind: 'mycielskian' }, 11, 20, 2],
    ['the octahedron', completeGraph(4), { kind: 'line-graph' }, 6, 12, 2],
    ['the prism', cycleGraph(6), { kind: 'complement' }, 6, 9, 2],
    ['the cube', cycleGraph(4), { kind: 'cartesian', factor: factor('path:2') }, 8, 12, 3],
    ['the 3 × 3 king graph', pathGraph(3), { kind: 'strong', factor: factor('path:3') }, 9, 20, 2],
    ['the Petersen prism', pathGraph(2), { kind: 'cartesian', factor: factor('petersen:5,2') }, 20, 40, 3],
  ])('give %s', (_, graph, operation, n, m, diameter) => {
    const result = operate(graph, operation);
    expect(propertiesOf(result.graph)).toMatchObject({ n, m, diameter });
    expect([new Set(result.labels).size, result.positions.length]).toEqual([n, n]);
  });

  test('keep labels distinct when repeated', () => {
    const twice = applyOperation(
      operate(pathGraph(2), { kind: 'mycielskian' }),
      { kind: 'mycielskian' },
      BROWSER_LIMITS,
    );
    expect(new Set(twice.labels).size).toBe(11);
  });

  test('refuse what is too large or impossible', () => {
    expect(() => operate(pathGraph(400), { kind: 'complement' })).toThrow(/79,401 edges/);
    expect(() => operate(pathGraph(3), { kind: 'strong', factor: factor('complete:300') })).toThrow(/limit/);
    expect(() =>
      operate(pathGraph(3), { kind: 'cartesian', factor: { ...drawn(pathGraph(0)), name: 'Blank' } }),
    ).toThrow(/no vertices/);
    expect(() => renameVertex(drawn(pathGraph(3)), 0, '2')).toThrow(/already called "2"/);
  });

  test('subdividing puts a vertex in the middle of the edge', () => {
    expect(edgesOf(subdivideEdges(drawn(pathGraph(2)), [[1, 0]]).graph)).toEqual([
      [0, 2],
      [1, 2],
    ]);
  });

  test('retyped vertices keep their places by label, and a renamed one keeps its own', () => {
    const before = drawn(pathGraph(3));
    const { positions } = keepPositions(before, { graph: pathGraph(4), labels: ['2', 'x', '0', 'y'] });
    expect(positions.slice(0, 3)).toEqual(before.positions.toReversed());
    expect(before.positions.every((point) => gap(point, positions[3]) > 50)).toBe(true);
  });
});

test('positions that cannot be drawn give way to a layout', () => {
  for (const xs of [
    [0, 72, 144, 1e18],
    [5, 5, 5, 5],
  ]) {
    const { positions } = toDiagram({ ...drawn(pathGraph(4)), positions: xs.map((x) => ({ x, y: 0 })) });
    expect(positions).toEqual(drawn(pathGraph(4)).positions);
  }
});

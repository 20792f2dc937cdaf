import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gap, SPACING } from '../diagram';
import { moveVertices, removeEdge, removeVertices } from '../edits';
import { drawFamily } from '../families/registry';
import { createGraph, edgesOf } from '../graph';
import { BROWSER_LIMITS } from '../limits';
import { buildWalls, cellsBetween, floorPlan, floorUnder, openDoors } from './floor';
import { matchStreets } from './streets';

const AREA = { left: 2, top: 1, columns: 5, rows: 4 };
const anyCell = fc.record({ x: fc.integer({ min: 0, max: 8 }), y: fc.integer({ min: 0, max: 6 }) });
const byName = ({ graph, labels }) => ({
  labels: labels.toSorted(),
  edges: edgesOf(graph)
    .map((edge) =>
      edge
        .map((v) => labels[v])
        .sort()
        .join(),
    )
    .sort(),
});

test('painting walls and doors gives the floor plan that has those cells open', () => {
  const strokes = fc.array(fc.record({ opens: fc.boolean(), cells: fc.array(anyCell) }));
  const property = fc.property(strokes, (painted) => {
    const walls = new Set();
    let diagram = floorPlan(AREA, () => true);
    for (const { opens, cells } of painted) {
      diagram = (opens ? openDoors : buildWalls)(diagram, cells);
      for (const { x, y } of cells) walls[opens ? 'delete' : 'add'](`${x} ${y}`);
    }
    expect(byName(diagram)).toEqual(byName(floorPlan(AREA, (x, y) => !walls.has(`${x} ${y}`))));
    expect(diagram.ground).toEqual({ kind: 'floor', ...AREA });
  });
  fc.assert(property, { numRuns: 300 });
});

test('a stroke leaves no gap that a line of sight could pass', () => {
  const property = fc.property(anyCell, anyCell, (from, to) => {
    const cells = cellsBetween(from, to);
    expect([cells[0], cells.at(-1)].map(({ x, y }) => [x, y])).toEqual([
      [from.x, from.y],
      [to.x, to.y],
    ]);
    expect(cells.slice(1).every((cell, i) => gap(cell, cells[i]) === 1)).toBe(true);
  });
  fc.assert(property, { numRuns: 500 });
});

test('a grid can be a floor plan, and a torus or a cycle cannot', () => {
  const under = (spec) => floorUnder(drawFamily(spec, BROWSER_LIMITS));
  expect(under('grid:3,4')).toEqual({ kind: 'floor', left: -1, top: -1, columns: 6, rows: 5 });
  expect(['torus:4,4', 'king:3,3', 'cycle:9'].map(under)).toEqual([undefined, undefined, undefined]);
});

test('a street stays with its junctions when they are renumbered or moved, and goes with its edge', () => {
  const positions = [0, 1, 2].map((v) => ({ x: v * SPACING, y: 0 }));
  const bend = { x: 100, y: 40 };
  const ground = { kind: 'streets', credit: '', courses: [[positions[2], bend, positions[1]]] };
  const town = {
    graph: createGraph(3, [
      [0, 1],
      [1, 2],
    ]),
    labels: ['a', 'b', 'c'],
    positions,
    ground,
  };
  const along = (diagram) => matchStreets(diagram.ground, diagram.positions, edgesOf(diagram.graph)).along;
  expect(along(removeVertices(town, [0]))).toEqual([[[positions[1], bend, positions[2]]]]);
  expect(along(moveVertices(town, [2], { x: 0, y: 20 }))[1]).toEqual([
    [positions[1], { x: 100, y: 50 }, { x: 2 * SPACING, y: 20 }],
  ]);
  expect(along(removeEdge(town, [1, 2]))).toEqual([[]]);
});

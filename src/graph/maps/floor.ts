// Floor plans: each open cell is a vertex, joined to those with which it shares a side.
import {
  boundingBox,
  gap,
  SPACING,
  type Area,
  type Box,
  type Diagram,
  type Floor,
  type Point,
} from '../diagram';
import { removeVertices } from '../edits';
import { createGraph, edgesOf, type Pair } from '../graph';

/** The largest floor, walls included. */
export const MOST_CELLS = 2048 * 2048;

export const cellAt = ({ x, y }: Point): Point => ({
  x: Math.round(x / SPACING),
  y: Math.round(y / SPACING),
});
export const centreOf = ({ x, y }: Point): Point => ({ x: x * SPACING, y: y * SPACING });
export const cellName = ({ x, y }: Point): string => `x${x}y${y}`;

export const cellsBeside = ({ x, y }: Point): Point[] => [
  { x: x - 1, y },
  { x: x + 1, y },
  { x, y: y - 1 },
  { x, y: y + 1 },
];

/** The place of a cell among those of the area, row by row; -1 outside it. */
export function indexIn({ left, top, columns, rows }: Area, { x, y }: Point): number {
  return x < left || y < top || x >= left + columns || y >= top + rows ? -1 : (y - top) * columns + x - left;
}

/** What the cells cover of the drawing. */
export function boxOf({ left, top, columns, rows }: Area): Box {
  const [x, y] = [(left - 0.5) * SPACING, (top - 0.5) * SPACING];
  return { left: x, top: y, right: x + columns * SPACING, bottom: y + rows * SPACING };
}

/** The vertex in each cell, row by row; -1 in a wall. */
export function occupantsOf(area: Area, positions: readonly Point[]): Int32Array {
  const occupants = new Int32Array(area.columns * area.rows).fill(-1);
  positions.forEach((point, v) => {
    const at = indexIn(area, cellAt(point));
    if (at >= 0) occupants[at] = v;
  });
  return occupants;
}

export function floorPlan(area: Area, isOpen: (x: number, y: number) => boolean): Diagram {
  const { left, top, columns, rows } = area;
  const cells: Point[] = [];
  const edges: Pair[] = [];
  const above = new Int32Array(columns).fill(-1);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const v = isOpen(left + column, top + row) ? cells.push({ x: left + column, y: top + row }) - 1 : -1;
      if (v >= 0 && above[column] >= 0) edges.push([above[column], v]);
      if (v >= 0 && column > 0 && above[column - 1] >= 0) edges.push([v - 1, v]);
      above[column] = v;
    }
  }
  return {
    graph: createGraph(cells.length, edges),
    labels: cells.map(cellName),
    positions: cells.map(centreOf),
    ground: { kind: 'floor', ...area },
  };
}

export function floorOf({ ground }: Pick<Diagram, 'ground'>): Floor | undefined {
  return ground?.kind === 'floor' ? ground : undefined;
}

/** The walled floor under a drawing whose vertices stand on cells and whose edges join cells side by side, if it is one. */
export function floorUnder({ graph, positions }: Diagram): Floor | undefined {
  const cells = positions.map(cellAt);
  const { left, top, right, bottom } = boundingBox(cells);
  const [columns, rows] = [right - left + 3, bottom - top + 3];
  const fits =
    graph.n > 0 &&
    columns * rows <= MOST_CELLS &&
    cells.every((cell, v) => gap(centreOf(cell), positions[v]) < 1) &&
    new Set(cells.map(cellName)).size === graph.n &&
    edgesOf(graph).every(([u, v]) => gap(cells[u], cells[v]) === 1);
  return fits ? { kind: 'floor', left: left - 1, top: top - 1, columns, rows } : undefined;
}

/** The cells from one to the other, each sharing a side with the last. */
export function cellsBetween(from: Point, to: Point): Point[] {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const cells = [from];
  for (let [i, j] = [0, 0]; i < across || j < down;) {
    if ((i + 0.5) * down < (j + 0.5) * across) i++;
    else j++;
    cells.push({ x: from.x + i * Math.sign(to.x - from.x), y: from.y + j * Math.sign(to.y - from.y) });
  }
  return cells;
}

export function buildWalls(diagram: Diagram, cells: readonly Point[]): Diagram {
  const floor = floorOf(diagram);
  if (!floor) return diagram;
  const walled = new Set(cells.map((cell) => indexIn(floor, cell)).filter((at) => at >= 0));
  const { positions } = diagram;
  return removeVertices(
    diagram,
    [...positions.keys()].filter((v) => walled.has(indexIn(floor, cellAt(positions[v])))),
  );
}

/** Each wall among the cells becomes a vertex, after all the others. */
export function openDoors(diagram: Diagram, cells: readonly Point[]): Diagram {
  const floor = floorOf(diagram);
  if (!floor) return diagram;
  const occupants = occupantsOf(floor, diagram.positions);
  const [labels, positions] = [[...diagram.labels], [...diagram.positions]];
  const edges: Pair[] = [];
  for (const cell of cells) {
    const at = indexIn(floor, cell);
    if (occupants[at] !== -1) continue;
    let label = cellName(cell);
    while (labels.includes(label)) label += '′';
    labels.push(label);
    occupants[at] = positions.push(centreOf(cell)) - 1;
    for (const w of cellsBeside(cell).map((other) => occupants[indexIn(floor, other)]))
      if (w >= 0) edges.push([w, occupants[at]]);
  }
  if (labels.length === diagram.graph.n) return diagram;
  return {
    ...diagram,
    graph: createGraph(labels.length, edgesOf(diagram.graph).concat(edges)),
    labels,
    positions,
  };
}

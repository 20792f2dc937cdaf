import * as z from 'zod/mini';
import { type Graph, type Pair, neighboursOf, verticesOf } from '../graph/graph';
import { type Limits, checkSize } from '../graph/limits';
import { cellAt, cellName } from '../graph/maps/floor';
import { SETTINGS, restoreDocument, storedSettings, versionOf } from './document';
import { onScreen, type GraphDocument } from './graph-document';
import { damagedLink, openPayload, sealPayload } from './payload';

const STEPS_PER_UNIT = 10;

/** Lists of numbers are stored as differences, which compress well. */
const PACKED = z.object({
  settings: SETTINGS,
  /** Null where the label is the vertex's own number or, on a floor plan, the name of its cell. */
  labels: z.array(z.nullable(z.string())),
  x: z.array(z.number()),
  y: z.array(z.number()),
  /** For each vertex, its higher neighbours. */
  edges: z.array(z.array(z.number())),
});

function usualLabel(ground: { kind: string } | undefined, v: number, x: number, y: number): string {
  return ground?.kind === 'floor'
    ? cellName(cellAt({ x: x / STEPS_PER_UNIT, y: y / STEPS_PER_UNIT }))
    : String(v);
}

function differences(values: readonly number[], start = 0): number[] {
  return values.map((value, i) => value - (i > 0 ? values[i - 1] : start));
}

function sums(steps: readonly number[], start = 0): number[] {
  let sum = start;
  return steps.map((step) => (sum += step));
}

function higherNeighbours(graph: Graph): number[][] {
  return verticesOf(graph).map((u) => [...neighboursOf(graph, u)].filter((v) => v > u));
}

/** A document as links hold it. Positions are rounded to 0.1. */
export function packDocument(doc: GraphDocument): object {
  const [x, y] = (['x', 'y'] as const).map((key) =>
    doc.positions.map((point) => Math.round(point[key] * STEPS_PER_UNIT)),
  );
  return {
    settings: storedSettings(doc),
    labels: doc.labels.map((label, v) => (label === usualLabel(doc.ground, v, x[v], y[v]) ? null : label)),
    x: differences(x),
    y: differences(y),
    edges: higherNeighbours(doc.graph).map((list, u) => differences(list, u)),
  };
}

export function unpackDocument(value: unknown, limits: Limits, thing = 'graph'): GraphDocument {
  const packed = PACKED.safeParse(value).data ?? damagedLink(thing);
  checkSize(limits, packed.labels.length);
  const [x, y] = [sums(packed.x), sums(packed.y)];
  const vertices = packed.labels.map((label, v) => ({
    label: label ?? usualLabel(packed.settings.ground, v, x[v], y[v]),
    x: x[v] / STEPS_PER_UNIT,
    y: y[v] / STEPS_PER_UNIT,
  }));
  const edges = packed.edges.flatMap((steps, u) => sums(steps, u).map((v): Pair => [u, v]));
  return restoreDocument({ ...packed.settings, vertices, edges }, limits);
}

export const encodeShare = (doc: GraphDocument): string =>
  sealPayload(packDocument(onScreen(doc)), 'graph', versionOf(onScreen(doc)));

export const decodeShare = (payload: string, limits: Limits): GraphDocument =>
  unpackDocument(openPayload(payload, 'graph'), limits);

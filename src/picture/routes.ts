// What depends on the drawing alone, whatever is marked on it. It is worked out once for each drawing.
import {
  between,
  gap,
  gapToSegment,
  SPACING,
  type Box,
  type Diagram,
  type Ground,
  type Point,
} from '../graph/diagram';
import { Router } from '../graph/drawing/routing';
import { typicalGap } from '../graph/drawing/spacing';
import { edgesOf, neighboursOf, type Graph, type Pair } from '../graph/graph';
import { matchStreets } from '../graph/maps/streets';
import { joinsTiles, wallsOf } from './floor-plan';
import type { Picture, PictureLine } from './picture';
import { findShorthand, type Shorthand } from './shorthand';

export interface Routes {
  readonly graph: Graph;
  readonly ground?: Ground;
  readonly router: Router;
  readonly edges: readonly Pair[];
  readonly controls: readonly Point[][];
  readonly lengths: readonly number[];
  readonly shorthand: Shorthand;
  /** How far a vertex usually is from the nearest other, and from the nearest edge that passes it. */
  readonly spacing: number;
  readonly clearance: number;
  readonly crowded: boolean;
  /** Longer edges than this cross much of a crowded drawing. */
  readonly longEdge: number;
  /** Of a floor plan: its walls, and for each edge whether its tiles show it. */
  readonly walls: readonly Box[];
  readonly tiled: readonly boolean[];
  /** Of a street network: the streets whose junctions are still there and joined. */
  readonly streets: readonly (readonly Point[])[];
}

const SAMPLE = 60;

/** That share of the values is smaller, judging by a sample. */
function quantile<Item>(items: readonly Item[], share: number, valueOf: (item: Item) => number): number {
  const stride = Math.ceil(items.length / SAMPLE);
  const values = items.filter((_, i) => i % stride === 0).map(valueOf);
  return values.sort((a, b) => a - b)[Math.floor(share * values.length)] ?? Infinity;
}

const NO_SHORTHAND: Shorthand = { bands: [], wraps: [], covers: () => false, detour: () => [] };
/** How far before a street's bend its rounding starts. */
const ROUNDING = 6;

/** The control points of a curve that keeps to the street. */
function following(course: readonly Point[] = []): Point[] {
  return course.slice(1, -1).flatMap((bend, i) => {
    const towards = (other: Point): Point =>
      between(bend, other, Math.min(0.4, (2 * ROUNDING) / (gap(bend, other) || 1)));
    return [towards(course[i]), bend, towards(course[i + 2])];
  });
}

/** On a map no edge goes out of its way, and none is drawn in shorthand. */
function mapRoutes(
  diagram: Diagram,
  ground: Ground,
  edges: readonly Pair[],
): Omit<Routes, 'graph' | 'router' | 'edges' | 'lengths'> {
  const shared = { ground, shorthand: NO_SHORTHAND, clearance: Infinity, crowded: false, longEdge: Infinity };
  if (ground.kind === 'floor') {
    const straight: Point[] = [];
    return {
      ...{ ...shared, spacing: SPACING, streets: [] },
      controls: edges.map(() => straight),
      walls: wallsOf(ground, diagram),
      tiled: edges.map((edge) => joinsTiles(ground, diagram, edge)),
    };
  }
  const { along, loops } = matchStreets(ground, diagram.positions, edges);
  return {
    ...{ ...shared, walls: [], tiled: [] },
    controls: along.map(([shortest]) => following(shortest)),
    spacing: typicalGap(diagram.positions) || SPACING,
    streets: along.flat().concat(loops),
  };
}

const cache = new WeakMap<readonly Point[], Routes>();

export function routesOf(diagram: Diagram): Routes {
  const { graph, positions, ground } = diagram;
  const known = cache.get(positions);
  if (known?.graph === graph && known.ground === ground) return known;
  const router = new Router(positions);
  const edges = edgesOf(graph);
  const lengths = edges.map(([u, v]) => gap(positions[u], positions[v]));
  if (ground) {
    const routes = { graph, router, edges, lengths, ...mapRoutes(diagram, ground, edges) };
    cache.set(positions, routes);
    return routes;
  }
  const shorthand = findShorthand(diagram);
  const passing = ([u, v]: Pair): number =>
    positions.reduce(
      (least, point, w) =>
        w === u || w === v ? least : Math.min(least, gapToSegment(point, positions[u], positions[v])),
      Infinity,
    );
  const crowded = graph.m > Math.max(100, 2.4 * graph.n);
  const routes = {
    ...{ graph, router, edges, lengths, shorthand, crowded, walls: [], tiled: [], streets: [] },
    controls: router.edges(edges),
    spacing: typicalGap(positions) || SPACING,
    clearance: quantile(
      edges.filter((edge) => !shorthand.covers(edge)),
      0.05,
      passing,
    ),
    longEdge: crowded ? 1.8 * quantile(lengths, 0.35, Number) : Infinity,
  };
  cache.set(positions, routes);
  return routes;
}

/** A vertex's plain edges, with those that the picture leaves out. */
export function edgesAt(
  diagram: Diagram,
  { lines }: Picture,
  vertex: number,
): Pick<PictureLine, 'u' | 'v' | 'controls'>[] {
  const { shorthand, spacing } = routesOf(diagram);
  const drawn = lines.filter(({ u, v, kind }) => kind === 'edge' && (u === vertex || v === vertex));
  const reached = new Set(drawn.flatMap(({ u, v }) => [u, v]));
  const others = [...neighboursOf(diagram.graph, vertex)]
    .filter((w) => !reached.has(w))
    .map((w) => {
      const [u, v] = [Math.min(vertex, w), Math.max(vertex, w)];
      return { u, v, controls: shorthand.covers([u, v]) ? shorthand.detour([u, v], spacing) : [] };
    });
  return [...drawn.filter(({ role }) => role === 'edge'), ...others];
}

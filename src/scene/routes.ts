// What depends on the drawing alone, whatever is marked on it. It is worked out once for each drawing.
import { gap, gapToSegment, SPACING, type Diagram, type Point } from '../graph/diagram';
import { Router } from '../graph/drawing/routing';
import { typicalGap } from '../graph/drawing/spacing';
import { edgesOf, neighboursOf, type Graph, type Pair } from '../graph/graph';
import type { Scene, SceneLine } from './scene';
import { findShorthand, type Shorthand } from './shorthand';

export interface Routes {
  readonly graph: Graph;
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
}

const SAMPLE = 60;

/** That share of the values is smaller, judging by a sample. */
function quantile<Item>(items: readonly Item[], share: number, valueOf: (item: Item) => number): number {
  const stride = Math.ceil(items.length / SAMPLE);
  const values = items.filter((_, i) => i % stride === 0).map(valueOf);
  return values.sort((a, b) => a - b)[Math.floor(share * values.length)] ?? Infinity;
}

const cache = new WeakMap<readonly Point[], Routes>();

export function routesOf(diagram: Diagram): Routes {
  const { graph, positions } = diagram;
  const known = cache.get(positions);
  if (known?.graph === graph) return known;
  const router = new Router(positions);
  const edges = edgesOf(graph);
  const lengths = edges.map(([u, v]) => gap(positions[u], positions[v]));
  const shorthand = findShorthand(diagram);
  const passing = ([u, v]: Pair): number =>
    positions.reduce(
      (least, point, w) =>
        w === u || w === v ? least : Math.min(least, gapToSegment(point, positions[u], positions[v])),
      Infinity,
    );
  const crowded = graph.m > Math.max(100, 2.4 * graph.n);
  const routes = {
    ...{ graph, router, edges, lengths, shorthand, crowded },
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

/** A vertex's plain edges, with those that the scene leaves out. */
export function edgesAt(
  diagram: Diagram,
  { lines }: Scene,
  vertex: number,
): Pick<SceneLine, 'u' | 'v' | 'controls'>[] {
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

import { beside, boundingBox, gap, SPACING, type Diagram, type Point } from '../graph/diagram';
import { Router } from '../graph/drawing/routing';
import { typicalGap } from '../graph/drawing/spacing';
import { edgesOf, type Graph, type Pair } from '../graph/graph';
import type { Marks } from '../visibility/marks';
import { groupColour, PALETTES, type Theme } from './palette';
import type { Scene, SceneLine, Stroke } from './scene';
import { groupIndex, sceneVertices, solid, type Style } from './vertex-looks';

export interface SceneOptions {
  readonly theme: Theme;
  /** For a projector. */
  readonly large?: boolean;
  /** Past this many edges, only an even spread of the plain ones is drawn. */
  readonly mostEdges?: number;
}

interface Routes {
  readonly graph: Graph;
  readonly router: Router;
  readonly edges: readonly Pair[];
  readonly controls: readonly Point[][];
}

const routeCache = new WeakMap<readonly Point[], Routes>();

function routesOf({ graph, positions }: Diagram): Routes {
  let routes = routeCache.get(positions);
  if (routes?.graph !== graph) {
    const router = new Router(positions);
    const edges = edgesOf(graph);
    routes = { graph, router, edges, controls: router.edges(edges) };
    routeCache.set(positions, routes);
  }
  return routes;
}

type Look = Pick<SceneLine, 'role' | 'stroke'>;

function edgeLines(diagram: Diagram, marks: Marks, style: Style, mostEdges: number): SceneLine[] {
  const { palette, highlightScale } = style;
  const { edges, controls } = routesOf(diagram);
  const keyOf = ([u, v]: Pair): number => Math.min(u, v) * diagram.graph.n + Math.max(u, v);
  const looks = new Map<number, Look>();
  const paint = (pairs: readonly Pair[] | undefined, role: string, stroke: Stroke): void => {
    for (const pair of pairs ?? []) looks.set(keyOf(pair), { role, stroke });
  };
  const groupOf = groupIndex({ groups: marks.groups });
  for (const edge of groupOf.size > 0 ? edges : []) {
    const group = groupOf.get(edge[0]);
    if (group !== undefined && group === groupOf.get(edge[1]))
      paint([edge], 'group', solid(groupColour(group), 4.5 * highlightScale));
  }
  const path = marks.path ?? [];
  paint(marks.followedEdges, 'followed', solid(palette.shade, 3.5 * highlightScale));
  paint(marks.blockedEdges, 'blocked', solid(palette.blocker, 4 * highlightScale));
  paint(
    path.slice(1).map((v, i) => [path[i], v]),
    'sight',
    solid(palette.clear, 8 * highlightScale),
  );
  paint(marks.selectedEdge && [marks.selectedEdge], 'selected', solid(palette.chosen, 6));

  const crowded = edges.length > 4 * diagram.graph.n;
  const width = crowded ? 1.2 * Math.sqrt(highlightScale) : 1.8 * highlightScale;
  const plain: Look = { role: 'edge', stroke: solid(palette.edge, width) };
  const share = Math.min(1, mostEdges / edges.length);
  const under: SceneLine[] = [];
  const over: SceneLine[] = [];
  edges.forEach(([u, v], i) => {
    const look = looks.get(keyOf([u, v]));
    if (!look && Math.floor((i + 1) * share) === Math.floor(i * share)) return;
    (look ? over : under).push({ u, v, kind: 'edge', controls: controls[i], ...(look ?? plain) });
  });
  return under.concat(over);
}

function arcLines(diagram: Diagram, marks: Marks, { palette, highlightScale }: Style): SceneLine[] {
  const { positions } = diagram;
  const pairs = marks.pairs ?? [];
  const chosen = new Set(marks.chosen);
  const stroke: Stroke = {
    colour: palette.invisible,
    width: (pairs.length > 12 ? 2.2 : 3.2) * highlightScale,
    dash: 'dashed',
  };
  const invisible = pairs.map(([u, v]): SceneLine => {
    return {
      u,
      v,
      kind: 'arc',
      role: 'invisible',
      controls: routesOf(diagram).router.arc([u, v], chosen),
      stroke,
    };
  });
  // A hyperedge is a dotted line from one end to the other by way of its middle vertex.
  const hyperedges = (marks.hyperedges ?? []).flatMap(([from, middle, to], i) =>
    [
      [from, middle],
      [middle, to],
    ].map(([u, v]): SceneLine => {
      const offset = (i % 2 ? 1 : -1) * (40 + 0.25 * gap(positions[u], positions[v]));
      const controls = [beside(positions[u], positions[v], 0.5, offset)];
      const dotted: Stroke = { colour: groupColour(i), width: 3.5 * highlightScale, dash: 'dotted' };
      return { u, v, kind: 'arc', role: 'hyperedge', controls, stroke: dotted };
    }),
  );
  const moves = (marks.moves ?? []).map(([u, v]): SceneLine => {
    const controls = [beside(positions[u], positions[v], 0.5, 90 + 0.05 * gap(positions[u], positions[v]))];
    return {
      u,
      v,
      kind: 'arc',
      role: 'move',
      controls,
      stroke: solid(palette.ink, 6 * highlightScale),
      arrow: true,
    };
  });
  return [...invisible, ...hyperedges, ...moves];
}

/** The one place where meanings become colours and shapes, for every canvas and every export. */
export function buildScene(diagram: Diagram, marks: Marks, options: SceneOptions): Scene {
  const { theme, large = false, mostEdges = Infinity } = options;
  const { left, top, right, bottom } = boundingBox(diagram.positions);
  // On a projector, vertices also grow into whatever room a loose drawing leaves them.
  const vertexScale = large
    ? Math.max(1.3, Math.min(2.4, typicalGap(diagram.positions) / (1.2 * SPACING)))
    : 1;
  // A big drawing is seen from afar, so its highlights grow with it.
  const highlightScale = Math.max(
    vertexScale,
    Math.min(3.5, Math.max(right - left, bottom - top) / (large ? 600 : 800)),
  );
  const style = { palette: PALETTES[theme], vertexScale, highlightScale };
  return {
    background: style.palette.background,
    vertices: sceneVertices(diagram, marks, style),
    lines: [...edgeLines(diagram, marks, style, mostEdges), ...arcLines(diagram, marks, style)],
  };
}

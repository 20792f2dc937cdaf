import { beside, boundingBox, gap, type Diagram } from '../graph/diagram';
import { pairKey, type Pair } from '../graph/graph';
import type { Marks } from '../visibility/marks';
import { effectOf, effectStroke, withEffectTags } from './effect-looks';
import { fitLabels } from './labels';
import { asMapVertices, drawGround, withMapNames } from './map-looks';
import { moveBow } from './move-bow';
import { groupColour, mix, trailColour } from './palette';
import { withRobotLooks, withSteps } from './robot-looks';
import { routesOf } from './routes';
import type { Picture, PictureLine, Stroke } from './picture';
import { drawShorthand } from './shorthand';
import { styleOf, type Viewing } from './sizing';
import { groupIndex, pictureVertices, solid, type Style } from './vertex-looks';

export interface PictureOptions extends Viewing {
  /** Past this many edges, only an even spread of the plain ones is drawn, unless it is a map. */
  readonly mostEdges?: number;
  /** Draws the plain edges of a large board in shorthand. */
  readonly abridged?: boolean;
}

type Look = Pick<PictureLine, 'role' | 'stroke'>;

function edgeLines(diagram: Diagram, marks: Marks, style: Style, options: PictureOptions): PictureLine[] {
  const { mostEdges = Infinity, abridged } = options;
  const { palette, highlightScale, edgeWidth, spacing } = style;
  const { edges, controls, lengths, longEdge, shorthand, tiled } = routesOf(diagram);
  const keyOf = ([u, v]: Pair): number => pairKey(diagram.graph, u, v);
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
  for (const { edge, change } of marks.effects ?? [])
    paint([edge], effectOf(change), effectStroke(effectOf(change), palette, highlightScale));
  paint(marks.trails, 'trail', solid(trailColour(palette), 8 * highlightScale));
  paint(marks.sights, 'sight', solid(palette.clear, 6 * highlightScale));
  paint(marks.followedEdges, 'followed', solid(palette.shade, 3.5 * highlightScale));
  paint(marks.blockedEdges, 'blocked', solid(palette.blocker, 4 * highlightScale));
  paint(
    path.slice(1).map((v, i) => [path[i], v]),
    'sight',
    solid(palette.clear, 8 * highlightScale),
  );
  paint(marks.steps, 'step', solid(palette.ink, 4.5 * highlightScale));
  paint(marks.selectedEdge && [marks.selectedEdge], 'selected', solid(palette.chosen, 6));

  // Where edges would cover much of the page, they fade; the long ones most, so that the near structure shows.
  const { left, top, right, bottom } = boundingBox(diagram.positions);
  const share = diagram.ground ? 1 : Math.min(1, mostEdges / edges.length);
  const isPlain = (edge: Pair): boolean => !abridged || !shorthand.covers(edge);
  const ink = edges.reduce((sum, edge, i) => sum + (isPlain(edge) ? lengths[i] : 0), 0) * share * edgeWidth;
  const fade = Math.max(0, Math.min(0.4, ink / ((right - left + spacing) * (bottom - top + spacing)) - 0.35));
  const [near, far] = [fade, fade + 0.5 * (1 - fade)].map((paleness): Look => ({
    role: 'edge',
    stroke: solid(mix(palette.edge, palette.background, paleness), edgeWidth),
  }));
  const layers: PictureLine[][] = [[], [], []];
  edges.forEach((edge, i) => {
    const look = looks.get(keyOf(edge));
    if (!look && (Math.floor((i + 1) * share) === Math.floor(i * share) || !isPlain(edge) || tiled[i]))
      return;
    const layer = look ? 2 : lengths[i] > longEdge ? 0 : 1;
    const route = isPlain(edge) ? controls[i] : shorthand.detour(edge, spacing);
    layers[layer].push({
      u: edge[0],
      v: edge[1],
      kind: 'edge',
      controls: route,
      ...(look ?? (layer ? near : far)),
    });
  });
  return marks.steps ? withSteps(layers.flat(), diagram, marks) : layers.flat();
}

function arcLines(
  diagram: Diagram,
  marks: Marks,
  { palette, highlightScale, largeRadius, snug }: Style,
): PictureLine[] {
  const { positions } = diagram;
  const pairs = marks.pairs ?? [];
  const chosen = new Set(marks.chosen);
  const stroke: Stroke = {
    colour: palette.invisible,
    width: (pairs.length > 12 ? 2.2 : 3.2) * highlightScale,
    dash: 'dashed',
  };
  const bows = (ends: readonly Pair[], role: string, look: Stroke): PictureLine[] =>
    ends.map(([u, v]) => {
      const controls = routesOf(diagram).router.arc([u, v], chosen, largeRadius, snug);
      return { u, v, kind: 'arc', role, controls, stroke: look };
    });
  const invisible = bows(pairs, 'invisible', stroke);
  const threats = bows(marks.threats ?? [], 'threat', { ...stroke, colour: palette.blocker, dash: 'dotted' });
  // A hyperedge is a dotted line from one end to the other by way of its middle vertex.
  const hyperedges = (marks.hyperedges ?? []).flatMap(([from, middle, to], i) =>
    [
      [from, middle],
      [middle, to],
    ].map(([u, v]): PictureLine => {
      const offset = (i % 2 ? 1 : -1) * (40 + 0.25 * gap(positions[u], positions[v]));
      const controls = [beside(positions[u], positions[v], 0.5, offset)];
      const dotted: Stroke = { colour: groupColour(i), width: 3.5 * highlightScale, dash: 'dotted' };
      return { u, v, kind: 'arc', role: 'hyperedge', controls, stroke: dotted };
    }),
  );
  const moves = (marks.moves ?? []).map(([u, v]): PictureLine => {
    const controls = [moveBow(positions, [u, v], largeRadius)];
    return {
      u,
      v,
      kind: 'arc',
      role: 'move',
      controls,
      stroke: solid(palette.ink, 4.5 * highlightScale),
      arrow: true,
    };
  });
  return [...invisible, ...threats, ...hyperedges, ...moves];
}

/** The one place where meanings become colours and shapes, for every canvas and every export. */
export function buildPicture(diagram: Diagram, marks: Marks, options: PictureOptions): Picture {
  const { zoom, labelSize, abridged } = options;
  const style = styleOf(diagram, options);
  const { graph, ground } = diagram;
  const marked = withRobotLooks(diagram, pictureVertices(diagram, marks, style), marks, style);
  const vertices = ground ? asMapVertices(diagram, marked, style) : marked;
  const fitted = zoom ? fitLabels(graph, vertices, style, labelSize !== undefined) : vertices;
  return {
    background: style.palette.background,
    vertices: ground ? withMapNames(diagram, fitted, marks, style) : fitted,
    lines: withEffectTags(
      [...edgeLines(diagram, marks, style, options), ...arcLines(diagram, marks, style)],
      diagram,
      marks,
      style,
    ),
    ...(ground
      ? drawGround(diagram, ground, style)
      : abridged && drawShorthand(diagram, vertices, routesOf(diagram).shorthand, style)),
  };
}

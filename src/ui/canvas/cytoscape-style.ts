// A picture's vertices and lines in Cytoscape's words.
import { besideMiddle, flatten, gap, type Point } from '../../graph/diagram';
import {
  DASHES,
  LABEL_GAP,
  RING_GAP,
  type Picture,
  type PictureLine,
  type PictureVertex,
} from '../../picture/picture';

export type Look = Record<string, string | number>;

const SHAPES = { circle: 'ellipse', square: 'round-rectangle', diamond: 'diamond' };

const DIRECTIONS = { inside: [0, 0], below: [0, 1], above: [0, -1], right: [1, 0], left: [-1, 0] };
/** In font sizes. Pointing at the vertex shows the rest. */
const LONGEST_NAME = 12;

export const FIXED_NODE_LOOK: Look = {
  'font-family': 'Helvetica, Arial, sans-serif',
  'min-zoomed-font-size': 7,
  'outline-offset': 2 * RING_GAP,
  'text-wrap': 'ellipsis',
  'underlay-shape': 'ellipse',
  label: 'data(label)',
};

export function vertexLook(
  { shape, radius, fill, border, ring, halo, wedges, text }: PictureVertex,
  background: string,
): Look {
  const place = text?.place ?? 'inside';
  const [across, down] = DIRECTIONS[place];
  const away = LABEL_GAP + (ring ? RING_GAP + ring.width : 0);
  return {
    shape: SHAPES[shape],
    width: 2 * radius || 1,
    height: 2 * radius || 1,
    'background-opacity': radius > 0 ? 1 : 0,
    'background-color': fill,
    'border-color': border.colour,
    'border-width': border.width,
    'border-style': border.dash,
    'outline-width': ring?.width ?? 0,
    'outline-color': ring?.colour ?? background,
    'underlay-opacity': halo ? 1 : 0,
    'underlay-color': halo?.colour ?? background,
    'underlay-padding': halo ? halo.radius - radius : 0,
    'pie-1-background-color': background,
    'pie-1-background-size': '0%',
    ...Object.fromEntries(
      wedges.flatMap(({ colour, share }, i) => [
        [`pie-${i + 1}-background-color`, colour],
        [`pie-${i + 1}-background-size`, `${(100 * share).toFixed(1)}%`],
      ]),
    ),
    color: text?.colour ?? background,
    'font-size': text?.size ?? 1,
    'text-opacity': text ? 1 : 0,
    'text-max-width': LONGEST_NAME * (text?.size ?? 1),
    'text-halign': across === 0 ? 'center' : place,
    'text-valign': ['top', 'center', 'bottom'][down + 1],
    'text-margin-x': across * away,
    'text-margin-y': down * away || 0.5,
    'text-outline-width': text && place !== 'inside' ? 0.16 * text.size : 0,
    'text-outline-color': background,
  };
}

/** Cytoscape places a control point by how far it lies along the line and how far beside it. */
function curveLook(a: Point, controls: readonly Point[], b: Point): Look {
  const length = gap(a, b) || 1;
  const [dx, dy] = [(b.x - a.x) / length, (b.y - a.y) / length];
  return {
    'curve-style': 'unbundled-bezier',
    'edge-distances': 'node-position',
    'control-point-weights': controls
      .map(({ x, y }) => (((x - a.x) * dx + (y - a.y) * dy) / length).toFixed(3))
      .join(' '),
    'control-point-distances': controls
      .map(({ x, y }) => ((y - a.y) * dx - (x - a.x) * dy).toFixed(1))
      .join(' '),
  };
}

/** Cytoscape places a line's text by how far it lies from the middle. */
function marginsTo({ x, y }: Point, course: readonly Point[]): Look {
  const middle = besideMiddle(course, 0);
  return { 'text-margin-x': x - middle.x, 'text-margin-y': y - middle.y };
}

export function lineLook(
  { u, v, kind, role, controls, stroke, arrow, tag }: PictureLine,
  { vertices, background }: Pick<Picture, 'vertices' | 'background'>,
): Look {
  const dashes = DASHES[stroke.dash];
  return {
    width: stroke.width,
    'line-color': stroke.colour,
    'z-index': kind === 'arc' ? 2 : role === 'edge' ? 0 : 1,
    'curve-style': 'haystack',
    ...(dashes && {
      'line-style': 'dashed',
      'line-dash-pattern': dashes.map((part) => part * stroke.width).join(' '),
    }),
    ...(arrow && {
      'target-arrow-shape': 'triangle',
      'target-arrow-color': stroke.colour,
      'arrow-scale': 1.5,
      'z-compound-depth': 'top',
      'line-outline-width': stroke.width,
      'line-outline-color': background,
    }),
    ...(tag && {
      label: tag.lines[0],
      color: tag.colour,
      'font-size': tag.size,
      'font-weight': 'bold',
      'text-background-color': background,
      'text-background-opacity': 1,
      'text-background-padding': 0.12 * tag.size,
      'text-background-shape': 'roundrectangle',
      ...marginsTo(tag, flatten(vertices[u], controls, vertices[v])),
    }),
    ...(controls.length > 0 && curveLook(vertices[u], controls, vertices[v])),
  };
}

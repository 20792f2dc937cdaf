import { type Point, curvePieces } from '../graph/diagram';
import { xmlText } from '../graph/text';
import {
  arrowHead,
  wedgeShapes,
  figureLabel,
  labelDrop,
  ringRadius,
  rounded,
  runsOf,
  sceneBox,
} from './geometry';
import { DASHES, type Scene, type SceneLine, type SceneVertex, type Stroke } from './scene';

/** A larger drawing is scaled down to this many pixels, which any browser can rasterise. */
const LONGEST_SIDE = 4000;
/** From the middle of a line of text to its baseline, in font sizes. Editors ignore `dominant-baseline`. */
const BASELINE = 0.35;

const pointText = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;

function strokeOf({ colour, width, dash }: Stroke): string {
  const dashes = DASHES[dash]?.map((length) => rounded(length * width)).join(' ');
  return `stroke="${colour}" stroke-width="${rounded(width)}"${dashes ? ` stroke-dasharray="${dashes}"` : ''}`;
}

function pathOf({ vertices }: Scene, { u, v, controls }: SceneLine): string {
  const curve = curvePieces(vertices[u], controls, vertices[v])
    .map(([, control, end]) => `Q${pointText(control)} ${pointText(end)}`)
    .join('');
  return `<path d="M${pointText(vertices[u])}${curve || `L${pointText(vertices[v])}`}"/>`;
}

function shapeOf({ shape, x, y }: SceneVertex, r: number, paint: string): string {
  if (shape === 'circle') return `<circle cx="${rounded(x)}" cy="${rounded(y)}" r="${rounded(r)}" ${paint}/>`;
  const [across, down] = shape === 'square' ? [r, r] : [r, 0];
  const corners = [
    [across, down],
    [-down, across],
    [-across, -down],
    [down, -across],
  ];
  return `<polygon points="${corners.map(([dx, dy]) => pointText({ x: x + dx, y: y + dy })).join(' ')}" ${paint}/>`;
}

const polygonOf = (corners: readonly Point[], colour: string): string =>
  `<polygon points="${corners.map(pointText).join(' ')}" fill="${colour}"/>`;

const haloOf = ({ x, y, halo }: SceneVertex): string[] =>
  halo
    ? [
        `  <circle class="halo" cx="${rounded(x)}" cy="${rounded(y)}" r="${rounded(halo.radius)}" fill="${halo.colour}"/>`,
      ]
    : [];

function vertexOf(vertex: SceneVertex): string {
  const { radius, fill, border, ring, roles } = vertex;
  const body = shapeOf(vertex, radius, `fill="${fill}" ${strokeOf(border)}`);
  const wedges = wedgeShapes(vertex).map(({ corners, colour }) => polygonOf(corners, colour));
  const around = ring ? shapeOf(vertex, ringRadius(vertex), `fill="none" ${strokeOf(ring)}`) : '';
  return `<g class="${xmlText(['vertex', ...roles].join(' '))}">${body}${wedges.join('')}${around}</g>`;
}

function labelOf(vertex: SceneVertex, background: string): string[] {
  const { x, y, text } = vertex;
  if (!text) return [];
  const place = `x="${rounded(x)}" y="${rounded(y + labelDrop(vertex) + BASELINE * text.size)}"`;
  const look = `font-size="${rounded(text.size)}" fill="${text.colour}"`;
  const halo =
    text.place === 'below'
      ? ` stroke="${background}" stroke-width="4" stroke-linejoin="round" paint-order="stroke"`
      : '';
  return [`<text ${place} ${look}${halo}>${xmlText(figureLabel(vertex))}</text>`];
}

/** A self-contained picture of plain shapes, grouped by meaning so that it is easy to edit. */
export function sceneToSvg(scene: Scene): string {
  const box = sceneBox(scene);
  const [x, y] = [Math.floor(box.left), Math.floor(box.top)];
  const [width, height] = [Math.ceil(box.right) - x, Math.ceil(box.bottom) - y];
  const pixels = (side: number): number =>
    Math.max(1, Math.round(side * Math.min(1, LONGEST_SIDE / Math.max(width, height))));
  const group = (attributes: string, items: readonly string[]): string[] => [
    `  <g ${attributes}>`,
    ...items.map((item) => `    ${item}`),
    '  </g>',
  ];
  const lookOf = (line: SceneLine): string =>
    `class="${xmlText(line.role)}" fill="none" ${strokeOf(line.stroke)}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels(width)}" height="${pixels(height)}" viewBox="${x} ${y} ${width} ${height}">`,
    `  <rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${scene.background}"/>`,
    ...scene.vertices.flatMap(haloOf),
    ...runsOf(scene.lines, lookOf).flatMap(([look, lines]) =>
      group(
        look,
        lines.map((line) => pathOf(scene, line)),
      ),
    ),
    ...scene.lines.flatMap((line) =>
      line.arrow ? `  ${polygonOf(arrowHead(scene, line), line.stroke.colour)}` : [],
    ),
    ...group('class="vertices"', scene.vertices.map(vertexOf)),
    ...group(
      'class="labels" font-family="Inter, Helvetica, Arial, sans-serif" text-anchor="middle"',
      scene.vertices.flatMap((vertex) => labelOf(vertex, scene.background)),
    ),
    '</svg>\n',
  ].join('\n');
}

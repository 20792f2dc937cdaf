import { type Box, type Point, curvePieces } from '../graph/diagram';
import { xmlText } from '../graph/text';
import {
  arrowHead,
  wedgeShapes,
  labelText,
  tagsOf,
  ringRadius,
  rounded,
  runsOf,
  pictureBox,
  type Page,
} from './geometry';
import {
  DASHES,
  LINE_HEIGHT,
  type Picture,
  type PictureLine,
  type PictureText,
  type PictureVertex,
  type Stroke,
} from './picture';

/** A larger drawing is scaled down to this many pixels, which any browser can rasterise. */
const LONGEST_SIDE = 4000;
/** From the middle of a line of text to its baseline, in font sizes. Editors ignore `dominant-baseline`. */
const BASELINE = 0.35;

const pointText = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;

const outlineOf = ({ left, top, right, bottom }: Box): string =>
  `M${pointText({ x: left, y: top })}H${rounded(right)}V${rounded(bottom)}H${rounded(left)}Z`;

function strokeOf({ colour, width, dash }: Stroke): string {
  const dashes = DASHES[dash]?.map((length) => rounded(length * width)).join(' ');
  return `stroke="${colour}" stroke-width="${rounded(width)}"${dashes ? ` stroke-dasharray="${dashes}"` : ''}`;
}

function pathOf({ vertices }: Picture, { u, v, controls }: PictureLine): string {
  const curve = curvePieces(vertices[u], controls, vertices[v])
    .map(([, control, end]) => `Q${pointText(control)} ${pointText(end)}`)
    .join('');
  return `<path d="M${pointText(vertices[u])}${curve || `L${pointText(vertices[v])}`}"/>`;
}

function shapeOf({ shape, x, y }: PictureVertex, r: number, paint: string): string {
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

const haloOf = ({ x, y, halo }: PictureVertex): string[] =>
  halo
    ? [
        `  <circle class="halo" cx="${rounded(x)}" cy="${rounded(y)}" r="${rounded(halo.radius)}" fill="${halo.colour}"/>`,
      ]
    : [];

function vertexOf(vertex: PictureVertex): string {
  const { radius, fill, border, ring, roles } = vertex;
  const body = shapeOf(vertex, radius, `fill="${fill}" ${strokeOf(border)}`);
  const wedges = wedgeShapes(vertex).map(({ corners, colour }) => polygonOf(corners, colour));
  const around = ring ? shapeOf(vertex, ringRadius(vertex), `fill="none" ${strokeOf(ring)}`) : '';
  return `<g class="${xmlText(['vertex', ...roles].join(' '))}">${body}${wedges.join('')}${around}</g>`;
}

function textOf({ x, y, size, colour, anchor, lines, role }: PictureText, background: string): string[] {
  const look = `font-size="${rounded(size)}" fill="${colour}"${anchor === 'middle' ? '' : ` text-anchor="${anchor}"`}`;
  const halo =
    role === 'outer label'
      ? ` stroke="${background}" stroke-width="${rounded(0.3 * size)}" stroke-linejoin="round" paint-order="stroke"`
      : '';
  return lines.map((line, i) => {
    const place = `x="${rounded(x)}" y="${rounded(y + (BASELINE + i * LINE_HEIGHT) * size)}"`;
    return `<text ${place} ${look}${halo}>${xmlText(line)}</text>`;
  });
}

function wholePage(picture: Picture): Page {
  const { left, top, right, bottom } = pictureBox(picture);
  const box = {
    left: Math.floor(left),
    top: Math.floor(top),
    right: Math.ceil(right),
    bottom: Math.ceil(bottom),
  };
  return { box, zoom: Math.min(1, LONGEST_SIDE / Math.max(box.right - box.left, box.bottom - box.top)) };
}

/** A self-contained picture of plain shapes, grouped by meaning so that it is easy to edit. */
export function pictureToSvg(picture: Picture, { box, zoom } = wholePage(picture)): string {
  const sides = [box.right - box.left, box.bottom - box.top];
  const [x, y, width, height] = [box.left, box.top, ...sides].map((length) => rounded(length));
  const [across, down] = sides.map((side) => rounded(Math.max(1, side * zoom), 1));
  const { background, areas = [], traces = [], texts = [] } = picture;
  const group = (attributes: string, items: readonly string[]): string[] => [
    `  <g ${attributes}>`,
    ...items.map((item) => `    ${item}`),
    '  </g>',
  ];
  const lookOf = (line: Pick<PictureLine, 'role' | 'stroke'>): string =>
    `class="${xmlText(line.role)}" fill="none" ${strokeOf(line.stroke)}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}" viewBox="${x} ${y} ${width} ${height}">`,
    `  <rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${background}"/>`,
    ...areas.map(
      ({ role, fill, boxes }) =>
        `  <path class="${role}" fill="${fill}" d="${boxes.map(outlineOf).join('')}"/>`,
    ),
    ...runsOf(traces, lookOf).flatMap(([look, own]) =>
      group(
        own[0].stroke.dash === 'solid' ? `${look} stroke-linecap="round" stroke-linejoin="round"` : look,
        own.map(({ points }) => `<polyline points="${points.map(pointText).join(' ')}"/>`),
      ),
    ),
    ...picture.vertices.flatMap(haloOf),
    ...runsOf(picture.lines, lookOf).flatMap(([look, lines]) =>
      group(
        look,
        lines.map((line) => pathOf(picture, line)),
      ),
    ),
    ...group('class="vertices"', picture.vertices.filter(({ radius }) => radius > 0).map(vertexOf)),
    ...picture.lines.flatMap((line) =>
      line.arrow ? `  ${polygonOf(arrowHead(picture, line), line.stroke.colour)}` : [],
    ),
    ...[
      ['labels', [...picture.vertices.flatMap(labelText), ...tagsOf(picture)]] as const,
      ...runsOf(texts, ({ role }) => role),
    ].flatMap(([role, own]) =>
      group(
        `class="${role}" font-family="Inter, Helvetica, Arial, sans-serif" text-anchor="middle"`,
        own.flatMap((text) => textOf(text, background)),
      ),
    ),
    '</svg>\n',
  ].join('\n');
}

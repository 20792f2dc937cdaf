import { boundingBox, SPACING, type Diagram } from '../graph/diagram';
import { oneLine } from '../graph/text';
import type { Marks } from '../visibility/marks';
import { buildPicture, type PictureOptions } from './build-picture';
import { withFoot } from './figure-foot';
import { pictureBox, type Page } from './geometry';
import { figureLegendOf, type LegendWords } from './legend';
import { PALETTES } from './palette';
import type { Picture } from './picture';
import { pictureToSvg } from './svg';
import { pictureToTikz } from './tikz';

/** How a figure is set on paper. */
export interface Setting {
  /** In centimetres. */
  readonly width: number;
  /** In points; 0 for no labels. */
  readonly labelSize: number;
  /** Null for no legend. */
  readonly legend: LegendWords | null;
  readonly caption: string;
}

export interface FigureOptions extends Pick<PictureOptions, 'theme' | 'mostEdges' | 'abridged'> {
  /** Without it, the figure is the bare drawing at its own size. */
  readonly setting?: Setting;
}

const PIXELS_PER_CM = 96 / 2.54;
const PIXELS_PER_POINT = 96 / 72;
/** In widths. A taller drawing is narrowed. */
const TALLEST = 1.3;
/** A small graph is not blown up to more pixels a unit than this, for each point of its labels. */
const MOST_ZOOM = 0.16;
const USUAL_POINTS = 9;

function setOnPage(
  diagram: Diagram,
  marks: Marks,
  options: FigureOptions,
  setting: Setting,
): [Picture, Page] {
  const width = setting.width * PIXELS_PER_CM;
  const labelSize = setting.labelSize * PIXELS_PER_POINT;
  const points = setting.labelSize || USUAL_POINTS;
  const zoomFor = ({ left, top, right, bottom }: Page['box']): number =>
    Math.min(
      width / (right - left),
      (TALLEST * width) / (bottom - top),
      MOST_ZOOM * Math.max(points, USUAL_POINTS),
    );
  const build = (zoom: number): Picture => buildPicture(diagram, marks, { ...options, zoom, labelSize });

  // Labels keep their size on paper, so the room that they take depends on the zoom, and the zoom on that room.
  const bare = boundingBox(diagram.positions);
  let zoom = zoomFor({ ...bare, right: bare.right + SPACING, bottom: bare.bottom + SPACING });
  const least = zoom / 2;
  let drawing = build(zoom);
  for (let round = 0; round < 5 && zoomFor(pictureBox(drawing)) < 0.995 * zoom; round++)
    drawing = build((zoom = Math.max(least, zoomFor(pictureBox(drawing)))));
  const box = pictureBox(drawing);
  zoom = Math.min(zoom, zoomFor(box));

  const left = (box.left + box.right - width / zoom) / 2;
  const size = (points * PIXELS_PER_POINT) / zoom;
  const caption = oneLine(setting.caption);
  const { picture, bottom } = withFoot(drawing, marks, {
    legend: setting.legend ? figureLegendOf(marks, setting.legend) : [],
    paragraphs: [
      ...(setting.legend ? (drawing.remarks ?? []) : []).map((remark) => ['remark', remark] as const),
      ...(caption ? [['caption', caption] as const] : []),
      ...(drawing.credit ? [['credit', drawing.credit] as const] : []),
    ],
    corner: { x: left + size / 2, y: box.bottom },
    width: width / zoom - size,
    size,
    colour: PALETTES[options.theme].ink,
  });
  return [picture, { box: { left, right: left + width / zoom, top: box.top, bottom }, zoom }];
}

/** Writes a map's credit under its lower right corner. */
function credited(picture: Picture, { theme }: FigureOptions): Picture {
  if (!picture.credit) return picture;
  const { left, top, right, bottom } = pictureBox(picture);
  const size = Math.max(12, Math.max(right - left, bottom - top) / 60);
  const place = { x: right, y: bottom + size, anchor: 'end' as const };
  const text = { ...place, size, lines: [picture.credit], colour: PALETTES[theme].ink, role: 'credit' };
  return { ...picture, texts: [...(picture.texts ?? []), text] };
}

export function drawFigure(
  diagram: Diagram,
  marks: Marks,
  options: FigureOptions,
  kind: 'svg' | 'tikz',
): string {
  const render = kind === 'svg' ? pictureToSvg : pictureToTikz;
  if (!options.setting) return render(credited(buildPicture(diagram, marks, options), options));
  return render(...setOnPage(diagram, marks, options, options.setting));
}

export interface Preview {
  readonly svg: string;
  /** In centimetres. */
  readonly height: number;
  /** How many labels found no room, and the size in points of the smallest that did. */
  readonly unlabelled: number;
  readonly smallestLabel: number;
}

export function previewFigure(
  diagram: Diagram,
  marks: Marks,
  options: FigureOptions,
  setting: Setting,
): Preview {
  const [picture, page] = setOnPage(diagram, marks, options, setting);
  const labelled = picture.vertices.slice(0, diagram.graph.n).filter(({ label }) => label !== '');
  const sizes = labelled.flatMap(({ text }) => (text ? (text.size * page.zoom) / PIXELS_PER_POINT : []));
  return {
    svg: pictureToSvg(picture, page),
    height: ((page.box.bottom - page.box.top) * page.zoom) / PIXELS_PER_CM,
    unlabelled: setting.labelSize > 0 && !diagram.ground ? labelled.length - sizes.length : 0,
    smallestLabel: sizes.reduce((least, size) => Math.min(least, size), setting.labelSize),
  };
}

// One picture of an animation: a still, or the stills of a race side by side.
import type { Diagram } from '../../../graph/diagram';
import { buildPicture } from '../../../picture/build-picture';
import { withFoot } from '../../../picture/figure-foot';
import { figureLegendOf } from '../../../picture/legend';
import { PALETTES, type Theme } from '../../../picture/palette';
import type { Picture } from '../../../picture/picture';
import { fillNames, type Still } from '../../../solvers/playback/frame';
import type { Marks } from '../../../visibility/marks';
import { fittedView } from '../../canvas/camera';
import { paintGround, paintPicture } from '../../canvas/paint-picture';
import {
  fontOf,
  forgetFont,
  muted,
  paintAtRest,
  write,
  type Limit,
  type Pen,
  type Rect,
} from '../insets/painting';
import { paintingOf } from '../insets/painting-of';
import { marksOf } from '../still-marks';

export const GIF_SIZE = { width: 1120, height: 630 };
const MOST_EDGES = 4000;
const [MARGIN, HEAD, FOOT, LEGEND] = [16, 66, 72, 24];

export interface Panel {
  readonly heading: string;
  readonly colour?: string;
  readonly still?: Still;
}

/** What all the pictures of an animation have in common. */
export interface GifLook {
  readonly diagram: Diagram;
  readonly theme: Theme;
  readonly limit?: Limit;
}

export interface GifPage {
  readonly panels: readonly Panel[];
  readonly seconds: number;
}

function within(pen: Pen, { x, y, width, height }: Rect, paint: () => void): void {
  pen.save();
  pen.beginPath();
  pen.rect(x, y, width, height);
  pen.clip();
  pen.translate(x, y);
  paint();
  pen.restore();
  forgetFont(pen);
}

function wrapped(pen: Pen, text: string, size: number, width: number): string[] {
  pen.font = fontOf(size);
  forgetFont(pen);
  const lines = [''];
  for (const word of text.split(' ')) {
    const longer = `${lines[lines.length - 1]} ${word}`.trim();
    if (pen.measureText(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The legend of a figure, which takes its samples from the picture. */
function paintLegend(
  pen: Pen,
  picture: Picture,
  marks: Marks,
  still: Still | undefined,
  room: Rect,
  colour: string,
): void {
  const foot = {
    legend: figureLegendOf(marks, still?.words),
    paragraphs: [],
    corner: room,
    width: room.width,
    size: 13,
    colour,
  };
  const {
    vertices,
    traces = [],
    texts = [],
  } = withFoot({ ...picture, traces: [], texts: [] }, marks, foot).picture;
  paintGround(pen, { traces });
  paintPicture(pen, {
    background: picture.background,
    lines: [],
    vertices: vertices.slice(picture.vertices.length),
  });
  forgetFont(pen);
  for (const { lines, x, y, size } of texts) write(pen, lines[0], x, y, { colour, size, align: 'left' });
}

function paintPanel(
  pen: Pen,
  { diagram, theme, limit }: GifLook,
  { heading, colour, still }: Panel,
  width: number,
): void {
  const palette = PALETTES[theme];
  const isWide = width > GIF_SIZE.width / 2.5;
  pen.fillStyle = colour ?? palette.chosen;
  pen.fillRect(0, 8, width, 4);
  write(pen, heading, 0, 28, { colour: muted(palette), size: 16, align: 'left', room: width });
  write(pen, still?.title ?? 'Starting', 0, 52, {
    colour: palette.ink,
    size: 22,
    align: 'left',
    bold: true,
    room: width,
  });

  const inset = isWide ? still?.inset : undefined;
  const insetWidth = !inset ? 0 : width * (inset.kind === 'gauges' ? 0.28 : 0.48);
  const legend = LEGEND * (width > GIF_SIZE.width / 2 ? 1 : isWide ? 2 : 4);
  const stage = {
    x: 0,
    y: HEAD,
    width: width - insetWidth,
    height: GIF_SIZE.height - HEAD - legend - (isWide ? FOOT : 2 * FOOT),
  };
  const { x, y, zoom } = fittedView(buildPicture(diagram, {}, { theme, mostEdges: MOST_EDGES }), stage, 2);
  const marks = still ? marksOf(still, diagram.labels) : {};
  const picture = buildPicture(diagram, marks, { theme, zoom, mostEdges: MOST_EDGES });
  within(pen, stage, () => {
    pen.transform(zoom, 0, 0, zoom, stage.width / 2 - x * zoom, stage.height / 2 - y * zoom);
    paintGround(pen, picture);
    paintPicture(pen, picture);
  });
  if (picture.credit)
    write(pen, picture.credit, 0, HEAD + stage.height - 8, {
      colour: muted(palette),
      size: 13,
      align: 'left',
      room: stage.width,
    });
  const room = { ...stage, x: stage.width, width: insetWidth };
  if (inset)
    within(pen, room, () => paintAtRest(pen, paintingOf({ ...room, palette, diagram, limit }, inset)));
  const below = { x: 0, y: HEAD + stage.height, width, height: legend };
  paintLegend(pen, picture, marks, still, below, muted(palette));

  const size = width > GIF_SIZE.width / 2 ? 19 : 15;
  wrapped(pen, fillNames(still?.caption ?? '', diagram.labels), size, width).forEach((line, i) =>
    write(pen, line, 0, below.y + legend + 16 + 1.25 * size * i, {
      colour: palette.ink,
      size,
      align: 'left',
    }),
  );
}

export function paintGifPage(pen: Pen, look: GifLook, panels: readonly Panel[]): void {
  pen.fillStyle = PALETTES[look.theme].background;
  pen.fillRect(0, 0, GIF_SIZE.width, GIF_SIZE.height);
  const width = (GIF_SIZE.width - MARGIN) / panels.length - MARGIN;
  panels.forEach((panel, i) =>
    within(pen, { x: MARGIN + i * (width + MARGIN), y: 0, width, height: GIF_SIZE.height }, () =>
      paintPanel(pen, look, panel, width),
    ),
  );
}

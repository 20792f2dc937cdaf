import { type Box, type Point, between, curvePieces } from '../graph/diagram';
import { oneLine } from '../graph/text';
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
  type PictureArea,
  type PictureLine,
  type PictureText,
  type PictureTrace,
  type PictureVertex,
  type Stroke,
} from './picture';
import { losesCharacters, texText } from './tex-text';

/** In TeX points: the most that a drawing unit may take, and the text block of an article. */
const LARGEST_UNIT = 0.55;
const PAGE = { width: 340, height: 500 };
const POINTS_PER_CM = 28.4528;
const POINTS_PER_PIXEL = 72.27 / 96;
/** Labels are scaled from this size, and left out below the smallest. */
const FONT_SIZE = 10;
const SMALLEST_FONT = 1;
const LINES_PER_ROW = 5;

/** Gives each distinct definition a name, after its role: "edge", "edge 2", and so on. */
class Names {
  readonly byDefinition = new Map<string, string>();
  private readonly uses = new Map<string, number>();

  of(role: string, definition: string): string {
    let name = this.byDefinition.get(definition);
    if (name === undefined) {
      const stem = role.replace(/[^a-z ]/gi, '');
      const use = (this.uses.get(stem) ?? 0) + 1;
      this.uses.set(stem, use);
      name = use > 1 ? `${stem} ${use}` : stem;
      this.byDefinition.set(definition, name);
    }
    return name;
  }
}

/** Writes the parts of one picture, and gathers the colours and styles that they use. */
class TikzWriter {
  private readonly colours = new Names();
  private readonly styles = new Names();
  private readonly box: Box;
  /** Points per drawing unit. */
  private readonly unit: number;

  constructor(
    private readonly picture: Picture,
    page?: Page,
  ) {
    const { left, top, right, bottom } = (this.box = page?.box ?? pictureBox(picture));
    this.unit = page
      ? page.zoom * POINTS_PER_PIXEL
      : Math.min(LARGEST_UNIT, PAGE.width / (right - left), PAGE.height / (bottom - top));
  }

  private length(units: number): string {
    return `${rounded(Math.max(0.05, units * this.unit))}pt`;
  }

  /** In centimetres from the lower left corner. */
  private point({ x, y }: Point): string {
    const scale = this.unit / POINTS_PER_CM;
    return `(${rounded((x - this.box.left) * scale, 3)},${rounded((this.box.bottom - y) * scale, 3)})`;
  }

  private colour(role: string, colour: string): string {
    return colour === '#ffffff' ? 'white' : this.colours.of(role, colour);
  }

  private stroke(role: string, { colour, width, dash }: Stroke): string[] {
    const [on, off] = DASHES[dash]?.map((length) => this.length(length * width)) ?? [];
    const dashes = on ? [`dash pattern=on ${on} off ${off}`] : [];
    return [`draw=${this.colour(role, colour)}`, `line width=${this.length(width)}`, ...dashes];
  }

  private style(role: string, options: readonly string[]): string {
    return this.styles.of(role, options.join(', '));
  }

  /** A diamond is a turned square, which needs no library of shapes. */
  private shape({ shape }: PictureVertex, radius: number): string[] {
    const size = `minimum size=${this.length(radius * (shape === 'diamond' ? Math.SQRT2 : 2))}`;
    return [shape === 'circle' ? 'circle' : 'rectangle', ...(shape === 'diamond' ? ['rotate=45'] : []), size];
  }

  private path({ u, v, controls }: PictureLine): string {
    const { vertices } = this.picture;
    const curve = curvePieces(vertices[u], controls, vertices[v]).map(([start, control, end], i) => {
      const [first, second] = [start, end].map((point) => this.point(between(point, control, 2 / 3)));
      return `.. controls ${first} and ${second} .. ${i === controls.length - 1 ? `(v${v})` : this.point(end)}`;
    });
    return `(v${u}) ${curve.join('\n      ') || `-- (v${v})`}`;
  }

  private lines(): string[] {
    const styleOf = ({ role, kind, stroke }: PictureLine): string => {
      const name = role === kind ? role : `${role} ${kind}`;
      return this.style(name, this.stroke(name, stroke));
    };
    return runsOf(this.picture.lines, styleOf).flatMap(([style, lines]) => {
      const rows: PictureLine[][] = [];
      for (const line of lines) {
        const row = rows.at(-1);
        if (row && row.length < LINES_PER_ROW && line.controls.length + row[0].controls.length === 0)
          row.push(line);
        else rows.push([line]);
      }
      return rows.map((row) => `\\draw[${style}] ${row.map((line) => this.path(line)).join(' ')};`);
    });
  }

  private polygon(role: string, corners: readonly Point[], colour: string): string {
    const outline = corners.map((corner) => this.point(corner)).join(' -- ');
    return `\\fill[color=${this.colour(role, colour)}] ${outline} -- cycle;`;
  }

  private halo({ halo }: PictureVertex, v: number): string[] {
    if (!halo) return [];
    return [
      `\\fill[color=${this.colour('halo', halo.colour)}] (v${v}) circle[radius=${this.length(halo.radius)}];`,
    ];
  }

  private vertex(vertex: PictureVertex, v: number): string {
    const { radius, fill, border, ring, roles } = vertex;
    // A ring has a style of its own, so it does not name the vertex's.
    const role = `${roles.filter((name) => name !== 'blocker').join(' ')} vertex`.trim();
    const paint = [`fill=${this.colour(role, fill)}`, ...this.stroke(`${role} border`, border)];
    const body = `\\node[${this.style(role, [...this.shape(vertex, radius), ...paint])}] at (v${v}) {};`;
    if (!ring) return body;
    const around = [...this.shape(vertex, ringRadius(vertex)), ...this.stroke('ring', ring)];
    return `${body} \\node[${this.style('ring', around)}] at (v${v}) {};`;
  }

  /** One path, so that no seam shows between its rectangles. */
  private area({ role, fill, boxes }: PictureArea): string {
    const rectangles = boxes.map(
      ({ left, top, right, bottom }) =>
        `${this.point({ x: left, y: top })} rectangle ${this.point({ x: right, y: bottom })}`,
    );
    return `\\fill[color=${this.colour(role, fill)}] ${rectangles.join('\n    ')};`;
  }

  private trace({ points, stroke, role }: PictureTrace): string {
    const ends = stroke.dash === 'solid' ? ['line cap=round', 'line join=round'] : [];
    const style = this.style(role, [...this.stroke(role, stroke), ...ends]);
    return `\\draw[${style}] ${points.map((point) => this.point(point)).join(' -- ')};`;
  }

  /** Each line is a node. A label stands at an offset from its vertex, so that the two move together. */
  private text(text: PictureText, v?: number): string[] {
    const { size, colour, anchor, lines, role } = text;
    if (size * this.unit < SMALLEST_FONT) return [];
    const from = v === undefined ? text : this.picture.vertices[v];
    const shift = (axis: string, units: number): string[] =>
      units === 0 ? [] : [`${axis}shift=${rounded(units * this.unit)}pt`];
    const style = this.style(role, [
      `text=${this.colour('ink', colour)}`,
      ...shift('x', text.x - from.x),
      ...shift('y', from.y - text.y),
      ...(anchor === 'middle' ? [] : [`anchor=${anchor === 'start' ? 'west' : 'east'}`]),
      ...(role === 'inner label' ? [] : ['text height=1.6ex', 'text depth=0.3ex']),
      `scale=${rounded((size * this.unit) / FONT_SIZE)}`,
    ]);
    return lines.map((line, i) => {
      const at = v === undefined ? this.point({ x: text.x, y: text.y + i * LINE_HEIGHT * size }) : `(v${v})`;
      const lost = losesCharacters(line) ? ` % ${oneLine(line)}` : '';
      return `\\node[${style}] at ${at} {${texText(line)}};${lost}`;
    });
  }

  rows(): string[] {
    const { vertices, background, areas = [], traces = [], texts = [] } = this.picture;
    const corner = this.point({ x: this.box.right, y: this.box.top });
    const paper = this.colour('paper', background);
    // TeX has no room for the thousands of bare tiles of a floor plan.
    const ends = new Set(this.picture.lines.flatMap(({ u, v }) => [u, v]));
    const isUsed = ({ radius, text }: PictureVertex, v: number): boolean =>
      radius > 0 || !!text || ends.has(v);
    const drawing = [
      `\\useasboundingbox (0,0) rectangle ${corner};`,
      ...(paper === 'white' ? [] : [`\\fill[color=${paper}] (0,0) rectangle ${corner};`]),
      '% Positions',
      ...vertices.flatMap((vertex, v) =>
        isUsed(vertex, v) ? `\\coordinate (v${v}) at ${this.point(vertex)};` : [],
      ),
      ...areas.map((area) => this.area(area)),
      ...traces.map((trace) => this.trace(trace)),
      ...vertices.flatMap((vertex, v) => this.halo(vertex, v)),
      '% Edges and arcs',
      ...this.lines(),
      '% Vertices',
      ...vertices.flatMap((vertex, v) => (vertex.radius > 0 ? this.vertex(vertex, v) : [])),
      ...vertices.flatMap(wedgeShapes).map(({ corners, colour }) => this.polygon('wedge', corners, colour)),
      ...this.picture.lines.flatMap((line) =>
        line.arrow ? this.polygon('arrow', arrowHead(this.picture, line), line.stroke.colour) : [],
      ),
      '% Labels',
      ...vertices.flatMap((vertex, v) => labelText(vertex).flatMap((text) => this.text(text, v))),
      ...[...tagsOf(this.picture), ...texts].flatMap((text) => this.text(text)),
    ];
    return [
      ...[...this.colours.byDefinition].map(
        ([colour, name]) => `\\definecolor{${name}}{HTML}{${colour.slice(1).toUpperCase()}}`,
      ),
      '\\tikzset{',
      '  every node/.style={inner sep=0pt},',
      ...[...this.styles.byDefinition].map(([options, name]) => `  ${name}/.style={${options}},`),
      '}',
      ...drawing,
    ];
  }
}

/** A LaTeX document whose one page is the figure. Its tikzpicture stands alone; given no page, it fits an article's. */
export function pictureToTikz(picture: Picture, page?: Page): string {
  return String.raw`% Compile with pdflatex, or copy the tikzpicture into a paper that loads tikz.
\documentclass{article}
\usepackage{tikz}
\newsavebox{\figurebox}
\begin{document}
\begin{lrbox}{\figurebox}
\begin{tikzpicture}
  ${new TikzWriter(picture, page).rows().join('\n  ')}
\end{tikzpicture}
\end{lrbox}
% Make the page the size of the picture.
\ifdefined\pdfpagewidth \pdfpagewidth=\wd\figurebox \pdfpageheight=\ht\figurebox \fi
\hoffset=-1in \voffset=-1in
\shipout\box\figurebox
\end{document}
`;
}

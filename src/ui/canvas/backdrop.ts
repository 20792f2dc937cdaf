import { curvePieces } from '../../graph/diagram';
import { SMALLEST_TEXT, type Picture, type PictureLine, type PictureTrace } from '../../picture/picture';
import type { Extent, Viewpoint } from './camera';
import { paintGround } from './paint-picture';
import { prepare } from './prepare';

type Shown = Omit<Picture, 'background'>;

const isSameTrace = ({ points, stroke }: PictureTrace, other?: PictureTrace): boolean =>
  stroke.colour === other?.stroke.colour &&
  stroke.width === other.stroke.width &&
  (points === other.points || JSON.stringify(points) === JSON.stringify(other.points));

/**
 * The plain edges of a large graph, any shorthand for edges and the ground of a map, on a canvas of their own under
 * Cytoscape's. Cytoscape redraws every element whenever one changes, so with thousands of edges each click would be slow.
 */
export class Backdrop {
  private readonly canvas = document.createElement('canvas');
  private shown: Shown = { lines: [], vertices: [] };
  private sight?: readonly [Viewpoint, Extent];
  private request = 0;

  constructor(container: HTMLElement) {
    this.canvas.className = 'canvas-backdrop';
    container.prepend(this.canvas);
  }

  show(next: Shown): void {
    const { lines, areas, traces = [], texts } = this.shown;
    const isSame = ({ u, v, controls, stroke }: PictureLine, i: number): boolean => {
      const old = lines[i];
      return (
        old.u === u &&
        old.v === v &&
        old.controls === controls &&
        old.stroke.colour === stroke.colour &&
        old.stroke.width === stroke.width
      );
    };
    this.shown = next;
    const same =
      next.lines.length === lines.length &&
      next.lines.every(isSame) &&
      traces.length === (next.traces?.length ?? 0) &&
      traces.every((trace, i) => isSameTrace(trace, next.traces?.[i])) &&
      JSON.stringify([areas, texts]) === JSON.stringify([next.areas, next.texts]);
    if (!same) this.schedule();
  }

  look(view: Viewpoint, extent: Extent): void {
    this.sight = [view, extent];
    const { lines, areas, traces } = this.shown;
    if (lines.length > 0 || areas || traces?.length) this.schedule();
  }

  destroy(): void {
    cancelAnimationFrame(this.request);
    this.canvas.remove();
  }

  /** In the same frame as Cytoscape's own drawing. */
  private schedule(): void {
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => this.paint());
  }

  private paint(): void {
    if (!this.sight) return;
    const { lines, vertices, texts = [] } = this.shown;
    const [{ x, y, zoom }, { width, height }] = this.sight;
    const context = prepare(this.canvas, width, height);
    if (!context) return;
    context.transform(zoom, 0, 0, zoom, width / 2 - x * zoom, height / 2 - y * zoom);
    paintGround(context, this.shown);
    context.textBaseline = 'middle';
    for (const { size, colour, anchor, ...text } of texts.filter(
      ({ size }) => size * zoom >= SMALLEST_TEXT,
    )) {
      [context.font, context.fillStyle] = [`${size}px Helvetica, Arial, sans-serif`, colour];
      context.textAlign = anchor === 'middle' ? 'center' : anchor;
      context.fillText(text.lines[0], text.x, text.y);
    }
    // One stroke a line: a single path with thousands of crossings is far slower to fill.
    lines.forEach(({ u, v, controls, stroke }, i) => {
      if (stroke !== lines[i - 1]?.stroke)
        [context.strokeStyle, context.lineWidth] = [stroke.colour, Math.min(stroke.width, 2.5 / zoom)];
      context.beginPath();
      context.moveTo(vertices[u].x, vertices[u].y);
      for (const [, control, end] of curvePieces(vertices[u], controls, vertices[v]))
        context.quadraticCurveTo(control.x, control.y, end.x, end.y);
      context.lineTo(vertices[v].x, vertices[v].y);
      context.stroke();
    });
  }
}

import { curvePieces, type Point } from '../../graph/diagram';
import type { SceneLine } from '../../scene/scene';
import type { Extent, Viewpoint } from './camera';
import { prepare } from './prepare';

/**
 * The plain edges of a large graph, on a canvas of their own under Cytoscape's. Cytoscape redraws every element
 * whenever one changes, so with thousands of edges each click would be slow.
 */
export class Backdrop {
  private readonly canvas = document.createElement('canvas');
  private lines: readonly SceneLine[] = [];
  private vertices: readonly Point[] = [];
  private sight?: readonly [Viewpoint, Extent];
  private request = 0;

  constructor(container: HTMLElement) {
    this.canvas.className = 'canvas-backdrop';
    container.prepend(this.canvas);
  }

  /** The lines must all have the same stroke. */
  show(lines: readonly SceneLine[], vertices: readonly Point[]): void {
    const same =
      lines.length === this.lines.length &&
      JSON.stringify(lines[0]?.stroke) === JSON.stringify(this.lines[0]?.stroke) &&
      lines.every(
        ({ u, v, controls }, i) =>
          this.lines[i].u === u && this.lines[i].v === v && this.lines[i].controls === controls,
      );
    [this.lines, this.vertices] = [lines, vertices];
    if (!same) this.schedule();
  }

  look(view: Viewpoint, extent: Extent): void {
    this.sight = [view, extent];
    if (this.lines.length > 0) this.schedule();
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
    const { lines, vertices, sight } = this;
    if (!sight) return;
    const [{ x, y, zoom }, { width, height }] = sight;
    const context = prepare(this.canvas, width, height);
    if (!context || lines.length === 0) return;
    context.transform(zoom, 0, 0, zoom, width / 2 - x * zoom, height / 2 - y * zoom);
    context.strokeStyle = lines[0].stroke.colour;
    context.lineWidth = Math.min(lines[0].stroke.width, 2.5 / zoom);
    // One stroke a line: a single path with thousands of crossings is far slower to fill.
    for (const { u, v, controls } of lines) {
      context.beginPath();
      context.moveTo(vertices[u].x, vertices[u].y);
      for (const [, control, end] of curvePieces(vertices[u], controls, vertices[v]))
        context.quadraticCurveTo(control.x, control.y, end.x, end.y);
      context.lineTo(vertices[v].x, vertices[v].y);
      context.stroke();
    }
  }
}

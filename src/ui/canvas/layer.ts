import type { Extent, Viewpoint } from './camera';
import { prepare } from './prepare';

/** Paints in the drawing's own coordinates. */
export type Painting = (pen: CanvasRenderingContext2D, zoom: number) => void;

/** A canvas of our own, over or under Cytoscape's. It follows the camera, and is painted in the same frame. */
export class Layer {
  readonly canvas = document.createElement('canvas');
  private painting: Painting | null = null;
  private sight?: readonly [Viewpoint, Extent];
  private request = 0;

  constructor(className: string) {
    this.canvas.className = className;
    this.canvas.hidden = true;
  }

  /** Null hides it. */
  show(painting: Painting | null): void {
    if (painting === this.painting) return;
    this.painting = painting;
    this.schedule();
  }

  look(view: Viewpoint, extent: Extent): void {
    this.sight = [view, extent];
    if (this.painting) this.schedule();
  }

  destroy(): void {
    cancelAnimationFrame(this.request);
    this.canvas.remove();
  }

  private schedule(): void {
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => this.paint());
  }

  private paint(): void {
    const { canvas, painting, sight } = this;
    canvas.hidden = !painting;
    if (!painting || !sight) return;
    const [{ x, y, zoom }, { width, height }] = sight;
    const pen = prepare(canvas, width, height);
    pen?.transform(zoom, 0, 0, zoom, width / 2 - x * zoom, height / 2 - y * zoom);
    if (pen) painting(pen, zoom);
  }
}

import type { Picture } from '../../picture/picture';
import type { Extent, Viewpoint } from './camera';
import { paintPicture } from './paint-picture';
import { prepare } from './prepare';

/** In pixels. Text is the slowest thing to paint, and a smaller name is not read in passing. */
const SMALLEST_PLAIN_NAME = 10;

/**
 * Stands in for Cytoscape while pictures follow each other quickly, and for a large graph. Cytoscape makes a texture
 * for each look of each vertex, which takes several times as long as painting them.
 */
export class Rush {
  private readonly canvas = document.createElement('canvas');
  private picture: Picture | null = null;
  private sight?: readonly [Viewpoint, Extent];
  private request = 0;

  constructor(private readonly container: HTMLElement) {
    this.canvas.className = 'canvas-rush';
    container.append(this.canvas);
  }

  /** Null hands the picture back. */
  show(picture: Picture | null): void {
    if (picture === this.picture) return;
    this.picture = picture;
    this.schedule();
  }

  look(view: Viewpoint, extent: Extent): void {
    this.sight = [view, extent];
    if (this.picture) this.schedule();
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
    const { picture, sight } = this;
    this.container.classList.toggle('rushed', picture !== null);
    if (!picture || !sight) return;
    const [{ x, y, zoom }, { width, height }] = sight;
    const pen = prepare(this.canvas, width, height);
    pen?.transform(zoom, 0, 0, zoom, width / 2 - x * zoom, height / 2 - y * zoom);
    if (pen) paintPicture(pen, picture, SMALLEST_PLAIN_NAME);
  }
}

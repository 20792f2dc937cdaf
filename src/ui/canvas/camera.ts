import { useCallback, useSyncExternalStore } from 'react';
import { boundingBox, flatten, type Point } from '../../graph/diagram';
import { ARC_MARGIN, arcRoom } from '../../graph/drawing/routing';
import type { Picture } from '../../picture/picture';

/** The drawing's point at the middle of the canvas, and how many pixels a drawing unit takes. */
export interface Viewpoint extends Point {
  readonly zoom: number;
}

export interface Extent {
  readonly width: number;
  readonly height: number;
}

export const ZOOM_STEP = 1.3;
const LEAST_ZOOM = 0.0005;
const MOST_ZOOM = 5;
/** In pixels, around a fitted drawing. */
const BORDER = 6;

/** Where canvases look. Several that share one camera pan and zoom together. */
export class Camera {
  view: Viewpoint = { x: 0, y: 0, zoom: 1 };
  /** Still as `fit` left it, so it should be fitted again when the canvas changes size. */
  fitted = true;
  /** How the view stood when it was told to stay put for an edit. Null once it has moved since. */
  held: 'fitted' | 'moved' | null = null;
  private readonly listeners = new Set<() => void>();
  private readonly fitters = new Set<() => void>();

  /** `fit` is the canvas's way of fitting its own picture. */
  attach(onMove: () => void, fit?: () => void): () => void {
    this.listeners.add(onMove);
    if (fit) this.fitters.add(fit);
    return () => {
      this.listeners.delete(onMove);
      if (fit) this.fitters.delete(fit);
    };
  }

  moveTo(view: Viewpoint, fitted = false): void {
    this.view = view;
    this.fitted = fitted;
    this.held = null;
    for (const listener of this.listeners) listener();
  }

  hold(): void {
    this.held ??= this.fitted ? 'fitted' : 'moved';
    this.fitted = false;
  }

  /** The canvas has grown downwards by so many pixels, and the drawing stays where it is on screen. */
  growDown(pixels: number): void {
    const { held } = this;
    this.pan(0, -pixels / 2);
    this.held = held;
  }

  fit(): void {
    [...this.fitters].at(0)?.();
  }

  /** By a distance in pixels. */
  pan(dx: number, dy: number): void {
    const { x, y, zoom } = this.view;
    this.moveTo({ x: x - dx / zoom, y: y - dy / zoom, zoom });
  }

  /** The given point of the drawing stays where it is on screen. */
  zoomBy(factor: number, about: Point = this.view): void {
    const { x, y, zoom } = this.view;
    const next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    this.moveTo({
      x: about.x + ((x - about.x) * zoom) / next,
      y: about.y + ((y - about.y) * zoom) / next,
      zoom: next,
    });
  }

  /** Centres on the point if it is out of view. */
  reveal(point: Point, extent: Extent): void {
    const { x, y } = this.toPixel(point, extent);
    if (x < 8 || y < 8 || x > extent.width - 8 || y > extent.height - 8)
      this.moveTo({ x: point.x, y: point.y, zoom: this.view.zoom });
  }

  toDrawing(pixel: Point, { width, height }: Extent): Point {
    const { x, y, zoom } = this.view;
    return { x: x + (pixel.x - width / 2) / zoom, y: y + (pixel.y - height / 2) / zoom };
  }

  toPixel(point: Point, { width, height }: Extent): Point {
    const { x, y, zoom } = this.view;
    return { x: width / 2 + (point.x - x) * zoom, y: height / 2 + (point.y - y) * zoom };
  }
}

export function useView(camera: Camera): Viewpoint {
  return useSyncExternalStore(
    useCallback((onMove) => camera.attach(onMove), [camera]),
    () => camera.view,
  );
}

/** Shows the whole picture, with room for the arcs that may come to swing outside it. */
export function fittedView(
  { vertices, lines, areas }: Picture,
  { width, height }: Extent,
  mostZoom: number,
  snug = false,
): Viewpoint {
  const bent = lines.filter(({ kind, controls }) => kind === 'edge' && controls.length > 0);
  const curves = bent.flatMap(({ u, v, controls }) => flatten(vertices[u], controls, vertices[v], 2));
  const corners = (areas?.[0].boxes ?? []).flatMap(({ left, top, right, bottom }) => [
    { x: left, y: top },
    { x: right, y: bottom },
  ]);
  const { left, top, right, bottom } = boundingBox([...vertices, ...curves, ...corners]);
  const margin = (length: number, depth: number): number =>
    areas ? ARC_MARGIN / 3 : arcRoom(length, depth, snug);
  const [across, down] = [right - left, bottom - top];
  const zoom = Math.min(
    (width - 2 * BORDER) / (across + 2 * margin(down, across)),
    (height - 2 * BORDER) / (down + 2 * margin(across, down)),
    vertices.length > 0 ? mostZoom : 1,
  );
  return { x: (left + right) / 2, y: (top + bottom) / 2, zoom: Math.max(LEAST_ZOOM, zoom) };
}

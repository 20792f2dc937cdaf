// Cytoscape paints every element again whenever one changes. This has it paint only the patch that a small change touches.
import type { BoundingBox12, Collection, Core } from 'cytoscape';

/** The part of Cytoscape's renderer that is needed. It is not public; `e2e/drawing.spec.ts` compares the pixels. */
interface Renderer {
  readonly data: { readonly contexts: CanvasRenderingContext2D[]; readonly canvasNeedsRedraw: boolean[] };
  readonly NODE: number;
  readonly DRAG: number;
  readonly prevPxRatio?: number;
  getPixelRatio(): number;
  redraw(options?: object): void;
  render(options?: object): void;
  drawLayeredElements(pen: unknown, elements: unknown, ratio: number, within: BoundingBox12): void;
}

/** In pixels, for what smoothing spreads beyond an element's box. */
const MARGIN = 3;

const around = (a: BoundingBox12, b: BoundingBox12): BoundingBox12 => ({
  x1: Math.min(a.x1, b.x1),
  y1: Math.min(a.y1, b.y1),
  x2: Math.max(a.x2, b.x2),
  y2: Math.max(a.y2, b.y2),
});

/** What it returns makes a change that alters no elements but those which `touched` gives, before it or after it. */
export function allowPatches(cy: Core): (touched: () => Collection, change: () => void) => void {
  const renderer = (cy as Core & { renderer(): Renderer }).renderer();
  const { redraw, render, drawLayeredElements } = renderer;
  /** What the next frame has to paint. */
  let due: BoundingBox12 | 'all' | null = 'all';
  let patch: BoundingBox12 | null = null;

  renderer.redraw = (options) => {
    due = 'all';
    redraw.call(renderer, options);
  };
  renderer.drawLayeredElements = (pen, elements, ratio, within) =>
    drawLayeredElements.call(renderer, pen, elements, ratio, patch ?? within);
  renderer.render = (options) => {
    const { data, NODE, DRAG, prevPxRatio } = renderer;
    const [box, ratio] = [due, renderer.getPixelRatio()];
    due = null;
    // That layer stays empty, and the browser would copy it after each clearing.
    data.canvasNeedsRedraw[DRAG] = false;
    if (box === 'all' || !box || ratio !== prevPxRatio) return render.call(renderer, options);
    const [pen, zoom, { x, y }] = [data.contexts[NODE], cy.zoom(), cy.pan()];
    const pixel = (at: number, pan: number, out: number): number =>
      Math.round((at * zoom + pan + out) * ratio);
    const [left, top] = [pixel(box.x1, x, -MARGIN), pixel(box.y1, y, -MARGIN)];
    const reach = (2 * MARGIN + 1) / zoom;
    patch = { x1: box.x1 - reach, y1: box.y1 - reach, x2: box.x2 + reach, y2: box.y2 + reach };
    pen.save();
    pen.resetTransform();
    pen.beginPath();
    pen.rect(left, top, pixel(box.x2, x, MARGIN) - left, pixel(box.y2, y, MARGIN) - top);
    pen.clip();
    render.call(renderer, options);
    pen.restore();
    patch = null;
  };

  return (touched, change) => {
    const waiting = due;
    const boxOf = (elements: Collection): BoundingBox12[] =>
      elements.empty() ? [] : [{ ...elements.boundingBox() }];
    const before = boxOf(touched());
    change();
    const boxes = [...before, ...boxOf(touched())];
    if (waiting !== 'all' && boxes.length > 0) due = boxes.reduce(around, waiting ?? boxes[0]);
  };
}

// Mouse, pen and touch, turned into taps, drags, pans and zooms.
import { between, gap, type Point } from '../../graph/diagram';
import type { Picture } from '../../picture/picture';
import { useScreen } from '../../state/app/screen';
import type { Camera } from './camera';
import { hitTest, vertexAt, type Hit } from './hits';

export interface Drag {
  /** With the vertex that it would end on. */
  move(point: Point, vertex: number | null): void;
  /** Null when the drag is called off. */
  end(hit: Hit | null): void;
}

export interface Gestures {
  /** A finger has no Shift key, so it always extends. */
  tap?(hit: Hit, extend: boolean): void;
  doubleClick?(hit: Hit): void;
  /** Without a drag to start, the view pans. */
  drag?(from: Hit, extend: boolean): Drag | null;
  hover?(vertex: number | null): void;
  /** A tap on this vertex may be about to come. */
  aim?(vertex: number): void;
}

interface Press {
  readonly start: Point;
  readonly hit: Hit;
  readonly pansOnly: boolean;
  moved: boolean;
  drag?: Drag | null;
}

const slackPixels = (event: MouseEvent): number =>
  (event as PointerEvent).pointerType === 'touch' ? 16 : 10;

export function listenToPointers(
  element: HTMLElement,
  camera: Camera,
  latest: () => { picture: Picture; gestures: Gestures },
  /** Told of the vertex under the mouse, or last touched. */
  pointAt: (vertex: number | null) => void,
): () => void {
  const pointers = new Map<number, Point>();
  let press: Press | null = null;
  let hovered: number | null = null;

  const pixelOf = (event: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const inDrawing = (pixel: Point): Point => camera.toDrawing(pixel, element.getBoundingClientRect());
  const hitOf = (event: MouseEvent): Hit =>
    hitTest(latest().picture, inDrawing(pixelOf(event)), slackPixels(event) / camera.view.zoom);
  const hover = (vertex: number | null): void => {
    if (vertex === hovered) return;
    element.toggleAttribute('data-over-vertex', vertex !== null);
    latest().gestures.hover?.((hovered = vertex));
    pointAt(vertex);
    if (vertex !== null) latest().gestures.aim?.(vertex);
  };
  const callOff = (): void => {
    press?.drag?.end(null);
    press = null;
  };

  const down = (event: PointerEvent): void => {
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelOf(event));
    callOff();
    if (pointers.size === 1)
      press = { start: pixelOf(event), hit: hitOf(event), pansOnly: event.button !== 0, moved: false };
    if (press && press.hit.vertex !== null) latest().gestures.aim?.(press.hit.vertex);
  };

  const move = (event: PointerEvent): void => {
    const before = pointers.get(event.pointerId);
    const now = pixelOf(event);
    if (!before) return hover(vertexAt(latest().picture, inDrawing(now), 3 / camera.view.zoom));
    if (press && !press.moved) {
      if (gap(press.start, now) < slackPixels(event) / 2) return;
      press.moved = true;
      press.drag = press.pansOnly ? null : latest().gestures.drag?.(press.hit, event.shiftKey);
      hover(null);
    }
    pointers.set(event.pointerId, now);
    if (press?.drag)
      return press.drag.move(
        inDrawing(now),
        vertexAt(latest().picture, inDrawing(now), slackPixels(event) / camera.view.zoom),
      );
    if (event.pointerType === 'touch' && pointers.size === 1 && element.classList.contains('lets-scroll'))
      return;
    camera.pan((now.x - before.x) / pointers.size, (now.y - before.y) / pointers.size);
    const other = [...pointers.values()].find((pointer) => pointer !== now);
    if (other) camera.zoomBy(gap(other, now) / (gap(other, before) || 1), inDrawing(between(other, now)));
  };

  const up = (event: PointerEvent): void => {
    pointers.delete(event.pointerId);
    const ended = press;
    press = null;
    if (ended?.drag) ended.drag.end(hitOf(event));
    else if (ended && !ended.moved && !ended.pansOnly) {
      if (event.pointerType === 'touch') pointAt(ended.hit.vertex);
      latest().gestures.tap?.(
        ended.hit,
        event.shiftKey || event.ctrlKey || event.metaKey || event.pointerType === 'touch',
      );
    }
  };

  const cancel = (event: PointerEvent): void => {
    pointers.delete(event.pointerId);
    callOff();
  };

  const wheel = (event: WheelEvent): void => {
    const page = element.closest('.page') ?? document.documentElement;
    // The wheel is needed for scrolling this page, or the one that it is embedded in.
    if (!event.ctrlKey && (page.scrollHeight > page.clientHeight || useScreen.getState().embedded)) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30);
    camera.zoomBy(2 ** (-pixels / (event.ctrlKey ? 120 : 500)), inDrawing(pixelOf(event)));
  };

  const listening = new AbortController();
  const options = { signal: listening.signal };
  element.addEventListener('pointerdown', down, options);
  element.addEventListener('pointermove', move, options);
  element.addEventListener('pointerup', up, options);
  element.addEventListener('pointercancel', cancel, options);
  element.addEventListener('pointerleave', () => hover(null), options);
  element.addEventListener('wheel', wheel, { ...options, passive: false });
  element.addEventListener('dblclick', (event) => latest().gestures.doubleClick?.(hitOf(event)), options);
  element.addEventListener('contextmenu', (event) => event.preventDefault(), options);
  // A key such as Undo may change the graph, which would leave a drag holding vertices that are gone.
  addEventListener(
    'keydown',
    (event) => {
      if (event.key === 'Escape' && press?.drag) event.preventDefault();
      if (!['Shift', 'Control', 'Alt', 'Meta'].includes(event.key)) callOff();
    },
    { ...options, capture: true },
  );
  return () => listening.abort();
}

import { useLayoutEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Diagram } from '../../graph/diagram';
import { grouped } from '../../graph/wording';
import { buildPicture } from '../../picture/build-picture';
import type { Picture } from '../../picture/picture';
import { useScreen } from '../../state/app/screen';
import type { Marks } from '../../visibility/marks';
import { useMedia, useTheme } from '../controls/media';
import { fittedView, type Camera, type Extent } from './camera';
import { Overlay, type Sketch } from './Overlay';
import { Painter } from './painter';
import { listenToPointers, type Gestures } from './pointer';
import { Pointing } from './Pointing';
import { VertexList } from './VertexList';

/** More edges than this would only fill the canvas, and slow it. A lattice is still drawn whole. */
const MOST_EDGES = 8000;

/** Sizes follow the zoom in steps, and once it has rested this long. */
const REST_MS = 160;
const inSteps = (zoom: number): number => 2 ** (Math.round(8 * Math.log2(zoom)) / 8);

/** When the canvas changes its size by more, even a view that is held for editing is fitted again. */
const MUCH_PIXELS = 40;

interface Props {
  readonly label: string;
  readonly diagram: Diagram;
  readonly marks: Marks;
  readonly camera: Camera;
  /** The view is fitted again whenever this changes. */
  readonly drawing?: unknown;
  readonly gestures?: Gestures;
  /** Draws every edge in full, so that each can be edited. */
  readonly everyEdge?: boolean;
  readonly sketch?: Sketch | null;
  /** Gives the drawing the room that arcs would otherwise have around it. */
  readonly snug?: boolean;
  /** Cross-fades from one picture to the next in this many milliseconds. */
  readonly fadeMs?: number;
  /** Pictures follow each other too fast for anything to be pointed at. */
  readonly rushed?: boolean;
  /** Lies over the picture, in its coordinates. */
  over?(picture: Picture, extent: Extent): ReactNode;
  /** Moves the keyboard cursor whenever it changes. */
  readonly cursorAt?: { readonly vertex: number };
  onCursor?(vertex: number | null): void;
}

export function GraphCanvas(props: Props): ReactElement {
  const {
    label,
    diagram,
    marks,
    camera,
    drawing,
    gestures = {},
    everyEdge = false,
    snug = false,
    sketch,
    fadeMs = 0,
    rushed = false,
    over,
    cursorAt,
    onCursor,
  } = props;
  const mostEdges = Math.max(MOST_EDGES, 2 * diagram.graph.n);
  const theme = useTheme();
  const large = useScreen((screen) => screen.presenting);
  const still = useMedia('(prefers-reduced-motion: reduce)');
  const [zoom, setZoom] = useState(1);
  const picture = useMemo(
    () => buildPicture(diagram, marks, { theme, large, zoom, mostEdges, snug, abridged: !everyEdge }),
    [diagram, marks, theme, large, zoom, mostEdges, snug, everyEdge],
  );
  const [under, setUnder] = useState<{ graph: Diagram['graph']; vertex: number | null }>();

  const surface = useRef<HTMLDivElement>(null);
  const container = useRef<HTMLDivElement>(null);
  const afterimage = useRef<HTMLCanvasElement>(null);
  const painter = useRef<Painter>(null);

  const latest = useRef({ picture, gestures, large, diagram });
  const [extent, setExtent] = useState({ width: 0, height: 0 });
  const [fitted, setFitted] = useState(true);
  const [wanted, setCursor] = useState(0);
  const [followed, setFollowed] = useState(cursorAt);
  if (cursorAt && cursorAt !== followed) {
    setFollowed(cursorAt);
    setCursor(cursorAt.vertex);
  }
  const [focused, setFocused] = useState(false);
  const cursor = Math.max(0, Math.min(wanted, diagram.graph.n - 1));

  useLayoutEffect(() => {
    latest.current = { picture, gestures, large, diagram };
  });

  useLayoutEffect(() => {
    if (!surface.current || !container.current) return;
    const element = surface.current;
    const own = (painter.current = new Painter(container.current));
    const size = (): typeof extent => ({ width: element.clientWidth, height: element.clientHeight });
    const fit = (): void =>
      camera.moveTo(fittedView(latest.current.picture, size(), latest.current.large ? 3 : 1.5, snug), true);
    let rest: ReturnType<typeof setTimeout> | undefined;
    const resize = (): void => setZoom(inSteps(camera.view.zoom));
    const detach = camera.attach(() => {
      own.look(camera.view, size(), camera.fitted);
      setFitted(camera.fitted);
      clearTimeout(rest);
      if (camera.fitted) resize();
      else rest = setTimeout(resize, REST_MS);
    }, fit);
    const unlisten = listenToPointers(
      element,
      camera,
      () => latest.current,
      (vertex) => setUnder({ graph: latest.current.diagram.graph, vertex }),
    );
    let before = size();
    const observer = new ResizeObserver(() => {
      const [wider, taller] = [size().width - before.width, size().height - before.height];
      const isMuch = Math.abs(wider) + Math.abs(taller) > MUCH_PIXELS;
      setExtent((before = size()));
      // The picture that is fading out no longer lies on the new one.
      afterimage.current?.getAnimations().forEach((fading) => fading.finish());
      // An edit closes the import note, and the hand is still at work.
      if (camera.held && wider === 0 && (taller > 0 || !isMuch)) camera.growDown(taller);
      else if (camera.fitted || (camera.held === 'fitted' && isMuch)) return fit();
      own.look(camera.view, size(), true);
    });
    observer.observe(element);
    return () => {
      clearTimeout(rest);
      observer.disconnect();
      unlisten();
      detach();
      own.destroy();
    };
  }, [camera, snug]);

  useLayoutEffect(() => camera.fit(), [camera, drawing, large]);

  // Undo may bring back a drawing of quite another size.
  useLayoutEffect(() => void (camera.fitted && camera.fit()), [camera, diagram.graph]);

  const fade = useRef(0);
  fade.current = still ? 0 : fadeMs;
  useLayoutEffect(() => {
    // The view has just been fitted anew, so a picture of the right sizes is about to follow.
    if (camera.fitted && zoom !== inSteps(camera.view.zoom)) return;
    if (fade.current > 0 && afterimage.current) {
      painter.current?.copyTo(afterimage.current);
      afterimage.current.animate({ opacity: [1, 0] }, { duration: fade.current, easing: 'ease-in' });
    }
    painter.current?.draw(picture, rushed);
  }, [picture, camera, zoom, rushed]);

  const pointed = focused && diagram.graph.n > 0 ? cursor : null;
  useLayoutEffect(() => {
    onCursor?.(pointed);
    latest.current.gestures.hover?.(pointed);
    if (pointed === null || !surface.current) return;
    camera.reveal(latest.current.picture.vertices[pointed], surface.current.getBoundingClientRect());
  }, [pointed, camera, onCursor]);

  const activate = (vertex: number): void =>
    gestures.tap?.(
      { point: diagram.positions[vertex], vertex, edge: null, arc: null, nearMiss: false },
      true,
    );

  const broughtOut = (under?.graph === diagram.graph ? under.vertex : null) ?? pointed;
  const notes = [
    ...(picture.remarks ?? []),
    ...(picture.credit ? [`Map data: ${picture.credit}`] : []),
    ...(diagram.graph.m > mostEdges && !diagram.ground
      ? [
          `Drawing ${grouped(mostEdges)} of ${grouped(diagram.graph.m)} edges. Checks and exports use them all.`,
        ]
      : []),
  ];

  return (
    <div className="canvas">
      <div
        ref={surface}
        className={fitted && !gestures.drag ? 'canvas-surface lets-scroll' : 'canvas-surface'}
        aria-hidden
      >
        <div ref={container} className="canvas-picture" />
        <canvas ref={afterimage} className="canvas-afterimage" />
        {broughtOut !== null && <Pointing {...{ diagram, picture, camera, extent }} vertex={broughtOut} />}
        {over?.(picture, extent)}
        {(sketch || pointed !== null) && (
          <Overlay
            {...{ camera, extent, sketch }}
            cursor={pointed === null ? undefined : picture.vertices[pointed]}
          />
        )}
      </div>
      <VertexList
        {...{ label, diagram, picture, cursor }}
        onCursor={setCursor}
        onActivate={activate}
        onFocusChange={setFocused}
      />
      {notes.length > 0 && <p className="canvas-note">{notes.join(' ')}</p>}
    </div>
  );
}

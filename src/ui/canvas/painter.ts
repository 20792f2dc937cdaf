import cytoscape, {
  type Collection,
  type Core,
  type ElementDefinition,
  type Singular,
  type StylesheetJson,
} from 'cytoscape';
import type { Point } from '../../graph/diagram';
import type { Picture, PictureLine } from '../../picture/picture';
import { backdropPainting, isSameBackdrop, type Backdrop } from './backdrop';
import type { Extent, Viewpoint } from './camera';
import { FIXED_NODE_LOOK, lineLook, vertexLook, type Look } from './cytoscape-style';
import { Layer } from './layer';
import { paintLines, paintPicture } from './paint-picture';
import { allowPatches } from './patches';

interface Item {
  readonly data: Record<string, string>;
  readonly look: Look;
  readonly position?: Point;
}

/** Past this many elements, a pan or zoom slides the finished picture and redraws when the movement pauses. */
const SLIDE_FROM = 500;
const PAUSE_MS = 140;
/** Past this many plain edges, they and the arcs are painted under Cytoscape, which is slow to style a curve. */
const BACKDROP_FROM = 120;
/** When more elements than this change, all are painted again. */
const MOST_PATCHED = 24;
/** Cytoscape needs about a second for this many vertices, so a larger graph is painted directly. */
const MOST_VERTICES = 2000;
/** Nor can it draw a street that bends within a vertex, or runs between two that overlap. */
const isBeyondCytoscape = ({ vertices, traces }: Picture): boolean =>
  vertices.length > MOST_VERTICES || traces?.[0]?.role === 'street';

const isPlainArc = ({ kind, arrow }: PictureLine): boolean => kind === 'arc' && !arrow;

/** In pixels. Text is the slowest thing to paint, and a smaller name is not read in passing. */
const SMALLEST_PLAIN_NAME = 10;

function sameValues(a: Look, b: Look): boolean {
  for (const key in a) if (a[key] !== b[key]) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

const isSameItem = (a: Item, b?: Item): boolean =>
  !!b &&
  a.position?.x === b.position?.x &&
  a.position?.y === b.position?.y &&
  sameValues(a.look, b.look) &&
  sameValues(a.data, b.data);

type PlainLooks = Record<'node' | 'edge', Look>;

function departures({ look, position }: Item, plain: PlainLooks): Look {
  const usual = plain[position ? 'node' : 'edge'];
  return Object.fromEntries(Object.entries(look).filter(([key, value]) => usual[key] !== value));
}

function itemsOf({ vertices, lines, background }: Picture): Map<string, Item> {
  const items = new Map<string, Item>();
  vertices.forEach((vertex, v) => {
    const data = { label: vertex.label, roles: vertex.roles.join(' ') };
    items.set(`v${v}`, {
      data,
      look: vertexLook(vertex, background),
      position: { x: vertex.x, y: vertex.y },
    });
  });
  for (const line of lines) {
    const data = { source: `v${line.u}`, target: `v${line.v}`, roles: line.role };
    items.set(`${line.arrow ? 'arrow' : line.kind}${line.u}-${line.v}`, {
      data,
      look: lineLook(line, { vertices, background }),
    });
  }
  return items;
}

/** Owns a Cytoscape instance and brings it from one picture to the next by difference. It takes no input itself. */
export class Painter {
  private readonly cy: Core;
  private readonly patch: ReturnType<typeof allowPatches>;
  private readonly layers = {
    backdrop: new Layer('canvas-backdrop'),
    arcs: new Layer('canvas-arcs'),
    /**
     * Stands in for Cytoscape while pictures follow each other quickly, and for a large graph. Cytoscape makes a texture
     * for each look of each vertex, which takes several times as long as painting them.
     */
    rush: new Layer('canvas-rush'),
  };
  private backdrop: Backdrop = { lines: [], vertices: [] };
  private elementCount = 0;
  private items = new Map<string, Item>();
  /** The looks of a plain vertex and a plain edge. They live in the stylesheet; only departures are set one by one. */
  private plain: PlainLooks = { node: {}, edge: {} };
  private drawnView?: Viewpoint;
  private pause?: ReturnType<typeof setTimeout>;

  constructor(private readonly container: HTMLElement) {
    this.cy = cytoscape({
      container,
      layout: { name: 'null' },
      userPanningEnabled: false,
      userZoomingEnabled: false,
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.patch = allowPatches(this.cy);
    container.prepend(...Object.values(this.layers).map(({ canvas }) => canvas));
  }

  /** `rushed` says that the next picture will follow at once. */
  draw(whole: Picture, rushed = false): void {
    const { cy, layers } = this;
    const plainEdges = whole.lines.filter(({ role }) => role === 'edge');
    const many = plainEdges.length > BACKDROP_FROM;
    const front = many ? { ...whole, lines: whole.lines.filter(({ role }) => role !== 'edge') } : whole;
    const backdrop = { ...whole, lines: many ? plainEdges : [] };
    if (!isSameBackdrop(backdrop, this.backdrop)) layers.backdrop.show(backdropPainting(backdrop));
    this.backdrop = backdrop;
    this.elementCount = whole.vertices.length + whole.lines.length;
    const isBeyond = isBeyondCytoscape(whole);
    const isDirect = rushed || isBeyond;
    const arcs = many && !isDirect ? front.lines.filter(isPlainArc) : [];
    layers.arcs.show(arcs.length > 0 ? (pen) => paintLines(pen, { ...whole, lines: arcs }) : null);
    layers.rush.show(isDirect ? (pen) => paintPicture(pen, front, SMALLEST_PLAIN_NAME) : null);
    if (isBeyond && this.items.size > 0) {
      cy.remove(cy.elements());
      this.items.clear();
    }
    if (!isDirect)
      this.update(many ? { ...front, lines: front.lines.filter((line) => !isPlainArc(line)) } : front);
  }

  private update(picture: Picture): void {
    const { cy } = this;
    const next = itemsOf(picture);
    const plainVertex = picture.vertices.findLast(({ roles }) => roles.length === 0);
    const plainEdge = picture.lines.find(({ role, controls }) => role === 'edge' && controls.length === 0);
    const plain = {
      node: plainVertex ? vertexLook(plainVertex, picture.background) : this.plain.node,
      edge: plainEdge ? lineLook(plainEdge, picture) : this.plain.edge,
    };
    const restyled =
      this.items.size === 0 ||
      !sameValues(plain.node, this.plain.node) ||
      !sameValues(plain.edge, this.plain.edge);

    const gone = [...this.items.keys()].filter((id) => !next.has(id));
    const changed = [...next].filter(([id, item]) => restyled || !isSameItem(item, this.items.get(id)));

    const change = (): void =>
      void cy.batch(() => {
        if (gone.length > 0) cy.remove(cy.elements().filter((element) => !next.has(element.id())));
        if (restyled) {
          const sheet = [
            { selector: 'node', style: { ...FIXED_NODE_LOOK, ...plain.node } },
            { selector: 'edge', style: { 'haystack-radius': 0, ...plain.edge } },
          ];
          cy.style(sheet as StylesheetJson);
        }
        const added: ElementDefinition[] = [];
        for (const [id, { data, position }] of changed)
          if (!this.items.has(id))
            added.push({ data: { id, ...data }, position: position && { ...position } });
        if (added.length > 0) cy.add(added);
        for (const [id, item] of changed) {
          const old = this.items.get(id);
          const element = (): Singular => cy.getElementById(id);
          if (old && !sameValues(old.data, item.data)) element().data(item.data);
          if (old?.position && item.position && !sameValues({ ...old.position }, { ...item.position }))
            cy.getElementById(id).position({ ...item.position });
          if (old && !restyled && sameValues(old.look, item.look)) continue;
          const own = departures(item, plain);
          const stale = Object.keys(old ? departures(old, this.plain) : {}).filter((key) => !(key in own));
          if (stale.length > 0) element().removeStyle(stale.join(' '));
          if (Object.keys(own).length > 0) element().style(own);
        }
      });
    const touched = (): Collection => {
      const elements = cy.collection();
      for (const id of [...gone, ...changed.map(([own]) => own)]) elements.merge(cy.getElementById(id));
      return elements.union(elements.connectedEdges());
    };
    if (restyled || gone.length + changed.length > MOST_PATCHED) change();
    else this.patch(touched, change);
    this.items = next;
    this.plain = plain;
  }

  look(view: Viewpoint, extent: Extent, atOnce: boolean): void {
    const { container, cy, drawnView } = this;
    clearTimeout(this.pause);
    if (atOnce || !drawnView || this.elementCount < SLIDE_FROM) {
      container.style.transform = '';
      if (cy.width() !== extent.width || cy.height() !== extent.height) cy.resize();
      cy.viewport({
        zoom: view.zoom,
        pan: { x: extent.width / 2 - view.x * view.zoom, y: extent.height / 2 - view.y * view.zoom },
      });
      for (const layer of Object.values(this.layers)) layer.look(view, extent);
      this.drawnView = view;
      return;
    }
    const [dx, dy] = [(drawnView.x - view.x) * view.zoom, (drawnView.y - view.y) * view.zoom];
    container.style.transform = `translate(${dx}px, ${dy}px) scale(${view.zoom / drawnView.zoom})`;
    this.pause = setTimeout(() => this.look(view, extent, true), PAUSE_MS);
  }

  /** Copies the present picture, for a cross-fade into the next. */
  copyTo(target: HTMLCanvasElement): void {
    const { arcs, rush } = this.layers;
    const nodes = this.container.querySelector<HTMLCanvasElement>('canvas[data-id$="-node"]');
    const top = rush.canvas.hidden ? nodes : rush.canvas;
    if (!top || top.width === 0 || top.height === 0) return;
    [target.width, target.height] = [top.width, top.height];
    for (const layer of [arcs.canvas, top])
      if (!layer.hidden && layer.width * layer.height > 0)
        target.getContext('2d')?.drawImage(layer, 0, 0, top.width, top.height);
  }

  destroy(): void {
    clearTimeout(this.pause);
    for (const layer of Object.values(this.layers)) layer.destroy();
    this.cy.destroy();
  }
}

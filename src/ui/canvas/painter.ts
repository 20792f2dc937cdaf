import cytoscape, { type Core, type ElementDefinition, type Singular, type StylesheetJson } from 'cytoscape';
import type { Point } from '../../graph/diagram';
import type { Picture } from '../../picture/picture';
import { Backdrop } from './backdrop';
import type { Extent, Viewpoint } from './camera';
import { FIXED_NODE_LOOK, lineLook, vertexLook, type Look } from './cytoscape-style';
import { Rush } from './rush';

interface Item {
  readonly data: Record<string, string>;
  readonly look: Look;
  readonly position?: Point;
}

/** Past this many elements, a pan or zoom slides the finished picture and redraws when the movement pauses. */
const SLIDE_FROM = 500;
const PAUSE_MS = 140;
/** Past this many plain edges, they go on the backdrop. */
const BACKDROP_FROM = 120;
/** Cytoscape needs about a second for this many vertices, so a larger graph is painted directly. */
const MOST_VERTICES = 2000;
/** Nor can it draw a street that bends within a vertex, or runs between two that overlap. */
const isBeyondCytoscape = ({ vertices, traces }: Picture): boolean =>
  vertices.length > MOST_VERTICES || traces?.[0]?.role === 'street';

function sameValues(a: Look, b: Look): boolean {
  for (const key in a) if (a[key] !== b[key]) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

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
  private readonly backdrop: Backdrop;
  private readonly rush: Rush;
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
    this.backdrop = new Backdrop(container);
    this.rush = new Rush(container);
  }

  /** `rushed` says that the next picture will follow at once. */
  draw(whole: Picture, rushed = false): void {
    const { cy } = this;
    const plainEdges = whole.lines.filter(({ role }) => role === 'edge');
    const many = plainEdges.length > BACKDROP_FROM;
    const picture = many ? { ...whole, lines: whole.lines.filter(({ role }) => role !== 'edge') } : whole;
    this.backdrop.show({ ...whole, lines: many ? plainEdges : [] });
    this.elementCount = whole.vertices.length + whole.lines.length;
    const isBeyond = isBeyondCytoscape(whole);
    this.rush.show(rushed || isBeyond ? picture : null);
    if (isBeyond && this.items.size > 0) {
      cy.remove(cy.elements());
      this.items.clear();
    }
    if (rushed || isBeyond) return;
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

    cy.batch(() => {
      if ([...this.items.keys()].some((id) => !next.has(id)))
        cy.remove(cy.elements().filter((element) => !next.has(element.id())));
      if (restyled) {
        const sheet = [
          { selector: 'node', style: { ...FIXED_NODE_LOOK, ...plain.node } },
          { selector: 'edge', style: { 'haystack-radius': 0, ...plain.edge } },
        ];
        cy.style(sheet as StylesheetJson);
      }
      const added: ElementDefinition[] = [];
      for (const [id, { data, position }] of next)
        if (!this.items.has(id)) added.push({ data: { id, ...data }, position: position && { ...position } });
      if (added.length > 0) cy.add(added);
      for (const [id, item] of next) {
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
      this.backdrop.look(view, extent);
      this.rush.look(view, extent);
      this.drawnView = view;
      return;
    }
    const [dx, dy] = [(drawnView.x - view.x) * view.zoom, (drawnView.y - view.y) * view.zoom];
    container.style.transform = `translate(${dx}px, ${dy}px) scale(${view.zoom / drawnView.zoom})`;
    this.pause = setTimeout(() => this.look(view, extent, true), PAUSE_MS);
  }

  /** Copies the present picture, for a cross-fade into the next. */
  copyTo(target: HTMLCanvasElement): void {
    const { container } = this;
    const isDirect = container.classList.contains('rushed');
    const layer = container.querySelector<HTMLCanvasElement>(
      isDirect ? '.canvas-rush' : 'canvas[data-id$="-node"]',
    );
    if (!layer || layer.width === 0 || layer.height === 0) return;
    [target.width, target.height] = [layer.width, layer.height];
    target.getContext('2d')?.drawImage(layer, 0, 0);
  }

  destroy(): void {
    clearTimeout(this.pause);
    this.backdrop.destroy();
    this.rush.destroy();
    this.cy.destroy();
  }
}

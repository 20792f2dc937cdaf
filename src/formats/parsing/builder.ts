import type { Diagram, LabelledGraph, Point } from '../../graph/diagram';
import { type Pair, createGraph } from '../../graph/graph';
import { type Limits, checkSize } from '../../graph/limits';
import { oneLine, shown } from '../../graph/text';
import { counted, grouped, vertexCount } from '../../graph/wording';
import { northUp } from './geography';
import { Notes } from './notes';
import { fail, isCount, numberOf } from './text';

export interface VertexDetails {
  label?: string;
  /** Ignored unless both coordinates are sensible numbers. */
  position?: Point;
  /** Longitude and latitude, which stand in for a position. */
  place?: Point;
  /** A box drawn around other vertices, which is left out unless an edge ends at it. */
  group?: boolean;
}

interface Vertex extends VertexDetails {
  readonly id: string;
}

const FARTHEST = 1e15;
/** A file may list this many times the limit of edges, counting repeats. */
const REPEATS = 10;

export function refuseSize(limits: Limits, what: 'vertices' | 'edges'): never {
  fail(`The graph has too many ${what}; the limit is ${grouped(limits[what])}.`);
}

/** Gathers what a reader finds into a simple graph within the limits, and notes what had to be dropped. */
export class GraphBuilder {
  name = '';
  directed = false;
  /** Whether the positions are on a map, where y grows northwards. */
  geographic = false;
  /** For formats that do not list their vertices: when all are whole numbers, they go in ascending order. */
  sortNumbers = false;
  /** A map is handed over whole, in place of vertices and edges. */
  map?: Diagram;
  private readonly vertices: Vertex[] = [];
  private readonly indices = new Map<string, number>();
  /** By pair of vertices: bit 1 when listed from the lower end, bit 2 from the higher. */
  private readonly pairs = new Map<number, number>();
  private listed = 0;
  private loops = 0;
  private repeats = 0;
  private weighted = false;
  private twoWay = false;

  constructor(
    readonly limits: Limits,
    readonly notes = new Notes({}),
  ) {}

  get size(): number {
    return this.vertices.length;
  }

  private indexOf(id: string): number | undefined {
    return this.indices.get(id) ?? this.indices.get(id.normalize());
  }

  /** The vertex with this id, made if it is new. */
  vertex(id: string, details?: VertexDetails): number {
    let v = this.indexOf(id);
    if (v === undefined) {
      if (this.size >= this.limits.vertices) refuseSize(this.limits, 'vertices');
      v = this.vertices.push({ id }) - 1;
      this.indices.set(id.normalize(), v);
    }
    if (details) Object.assign(this.vertices[v], details);
    return v;
  }

  declare(id: string | undefined, details?: VertexDetails): number {
    if (!id) fail('A vertex has no id.');
    if (this.indexOf(id) !== undefined) fail(`Two vertices have the id ${shown(id)}.`);
    return this.vertex(id, details);
  }

  /** Makes the vertices first, first + 1, and so on. */
  numbered(n: number, first: number): void {
    checkSize(this.limits, n);
    for (let v = 0; v < n; v++) this.vertex(String(first + v));
  }

  /** For formats that number their vertices from 1. */
  byNumber(word: string | undefined): number {
    if (word === undefined) fail('An edge needs two ends.');
    const v = isCount(word) ? Number(word) : 0;
    if (v < 1 || v > this.size) fail(`${shown(word)} is not a vertex number from 1 to ${this.size}.`);
    return v - 1;
  }

  /** An edge between vertices that have been declared. */
  connect(source: string | undefined, target: string | undefined): void {
    if (!source)
      fail(target ? `The edge to ${shown(target)} has no source.` : 'An edge has no source and no target.');
    if (!target) fail(`The edge from ${shown(source)} has no target.`);
    const find = (id: string): number =>
      this.indexOf(id) ??
      fail(`The edge from ${shown(source)} to ${shown(target)} names ${shown(id)}, which is not a vertex.`);
    this.edge(find(source), find(target));
  }

  edge(u: number, v: number): void {
    this.add(u, v, 3);
  }

  /** One entry of a matrix or a list of neighbours, where each edge is expected from both ends. */
  neighbour(u: number, v: number): void {
    this.twoWay = true;
    this.add(u, v, u < v ? 1 : 2);
  }

  /** Notes an edge's weight; none, or 1, loses nothing. */
  weight(value: string | number | undefined): void {
    if (value === undefined || value === '') return;
    if ((typeof value === 'number' ? value : numberOf(value)) !== 1) this.weighted = true;
  }

  private add(u: number, v: number, ends: number): void {
    if (++this.listed > REPEATS * this.limits.edges + this.size) refuseSize(this.limits, 'edges');
    if (u === v) {
      this.loops++;
      return;
    }
    const key = Math.min(u, v) * this.limits.vertices + Math.max(u, v);
    const before = this.pairs.get(key) ?? 0;
    if (before & ends) this.repeats++;
    this.pairs.set(key, before | ends);
    if (this.pairs.size > this.limits.edges) refuseSize(this.limits, 'edges');
  }

  /** The graph with its ids for labels, exactly as they were given. */
  finishPlain(): LabelledGraph & { readonly kept: readonly Vertex[] } {
    const { vertices } = this;
    const width = this.limits.vertices;
    const edges = Array.from(this.pairs.keys(), (key): Pair => [Math.floor(key / width), key % width]);
    const touched = new Set(vertices.some(({ group }) => group) ? edges.flat() : []);
    const order = [...vertices.keys()].filter((v) => !vertices[v].group || touched.has(v));
    if (this.sortNumbers && vertices.every(({ id }) => /^-?\d+$/.test(id))) {
      order.sort((u, v) => Number(vertices[u].id) - Number(vertices[v].id));
    }
    // The new number of each vertex.
    const place = new Int32Array(vertices.length);
    order.forEach((v, i) => (place[v] = i));
    const kept = order.map((v) => vertices[v]);
    const renumbered = edges.map(([u, v]): Pair => [place[u], place[v]]);
    return { graph: createGraph(kept.length, renumbered), labels: kept.map(({ id }) => id), kept };
  }

  /** The graph with mended labels and any positions; the notes then say what was dropped. */
  finish(): LabelledGraph {
    if (this.map) {
      checkSize(this.limits, this.map.graph.n, this.map.graph.m);
      return this.map;
    }
    const { graph, kept } = this.finishPlain();
    const tell = (count: number, what: string, fate: string): void => {
      if (count > 0) this.notes.warn(`${counted(count, what)} ${count === 1 ? 'was' : 'were'} ${fate}.`);
    };
    if (this.directed && graph.m > 0) this.notes.warn('Edge directions were ignored.');
    else if (this.twoWay) {
      const oneWay = [...this.pairs.values()].filter((ends) => ends !== 3).length;
      tell(oneWay, 'edge', 'listed in one direction only; directions were ignored');
    }
    if (this.weighted) this.notes.warn('Edge weights were ignored.');
    tell(this.loops, 'loop', 'dropped');
    tell(this.repeats, 'repeated edge', 'merged');
    tell(this.size - kept.length, 'group', 'left out; the vertices within were kept');
    const labels = distinctLabels(kept, this.notes);
    const positions = positionsOf(kept, this.geographic, this.notes);
    return positions ? { graph, labels, positions } : { graph, labels };
  }
}

export function distinctLabels(vertices: readonly Vertex[], notes: Notes): string[] {
  const wanted = vertices.map(({ id, label = '' }, v) =>
    (oneLine(label) || oneLine(id) || String(v)).normalize(),
  );
  const taken = new Set(wanted);
  const copies = new Map<string, number>();
  const renamed: string[] = [];
  const labels = wanted.map((label) => {
    let copy = (copies.get(label) ?? 0) + 1;
    while (copy > 1 && taken.has(`${label} (${copy})`)) copy++;
    copies.set(label, copy);
    if (copy === 1) return label;
    renamed.push(`${label} (${copy})`);
    return `${label} (${copy})`;
  });
  if (renamed.length > 0) {
    notes.warn(
      `${vertexCount(renamed.length)} repeated a label and got a number, as in ${shown(renamed[0])}.`,
    );
  }
  return labels;
}

function positionsOf(vertices: readonly Vertex[], geographic: boolean, notes: Notes): Point[] | null {
  const drawn = vertices.flatMap(({ position }) =>
    position && Math.abs(position.x) < FARTHEST && Math.abs(position.y) < FARTHEST ? [position] : [],
  );
  const places = vertices.flatMap(({ place }) => place ?? []);
  const placed =
    drawn.length === 0 || (places.length === drawn.length && places.every(({ y }, v) => y === drawn[v].y));
  const points = placed ? northUp(places) : geographic ? northUp(drawn) : drawn;
  if (points.length === 0) return null;
  if (points.length < vertices.length) {
    notes.warn(`Positions were ignored, as ${vertexCount(vertices.length - points.length)} had none.`);
    return null;
  }
  // Programs that have no layout put every vertex at the same point.
  const spread = points.length === 1 || points.some(({ x, y }) => x !== points[0].x || y !== points[0].y);
  return spread ? points : null;
}

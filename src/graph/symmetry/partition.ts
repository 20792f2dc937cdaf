import type { Graph } from '../graph';

/** A fingerprint of each stage of a refinement. An automorphism maps a refinement to one with the same trace. */
export type Trace = readonly number[];

/** An ordered partition of the vertices that can be refined and rolled back. A cell is named by its first position. */
export class Partition {
  /** The vertices, cell after cell. */
  readonly order: Int32Array;
  /** Roughly how many array entries have been visited so far. */
  work = 0;
  /** Where each vertex stands in `order`. */
  private readonly position: Int32Array;
  /** The cell of each vertex. */
  private readonly cellOf: Int32Array;
  /** The size of each cell. */
  private readonly size: Int32Array;
  /** How many neighbours each vertex has in the splitter. */
  private readonly hits: Int32Array;
  /** How many vertices of each cell have a neighbour in the splitter. */
  private readonly hitsInCell: Int32Array;
  /** 1 for each cell that waits to be a splitter. */
  private readonly waiting: Uint8Array;
  private readonly splitters: number[] = [];
  /** The cells that were split off, oldest first. */
  private readonly trail: number[] = [];

  /** Starts as the coarsest equitable partition that keeps different colours apart. */
  constructor(
    private readonly graph: Graph,
    colours?: ArrayLike<number>,
  ) {
    const { n } = graph;
    this.order = new Int32Array(n).map((_, v) => v);
    this.position = this.order.slice();
    this.cellOf = new Int32Array(n);
    this.size = new Int32Array(n);
    this.hits = new Int32Array(n);
    this.hitsInCell = new Int32Array(n);
    this.waiting = new Uint8Array(n);
    if (n === 0) return;
    this.size[0] = n;
    this.enqueue(0);
    if (colours) this.split(0, n, colours);
    this.refine();
  }

  /** A point in the history to roll back to. */
  get mark(): number {
    return this.trail.length;
  }

  rollBack(mark: number): void {
    const { order, cellOf, size, trail } = this;
    for (let i = trail.length - 1; i >= mark; i--) {
      const cell = trail[i];
      const parent = cellOf[order[cell - 1]];
      for (let p = cell; p < cell + size[cell]; p++) cellOf[order[p]] = parent;
      size[parent] += size[cell];
      this.work += size[cell];
    }
    trail.length = mark;
  }

  /** The first of the largest cells, or -1 when every vertex stands alone. */
  largestCell(): number {
    const { size } = this;
    let largest = -1;
    for (let cell = 0, most = 1; cell + most < size.length; cell += size[cell]) {
      if (size[cell] > most) [largest, most] = [cell, size[cell]];
    }
    this.work += this.trail.length >> 2;
    return largest;
  }

  verticesIn(cell: number): number[] {
    this.work += this.size[cell];
    return Array.from(this.order.subarray(cell, cell + this.size[cell]));
  }

  /** Gives v a cell of its own and refines. Gives up, with null, as soon as the trace departs from `expected`. */
  individualise(v: number): Trace;
  individualise(v: number, expected: Trace): Trace | null;
  individualise(v: number, expected?: Trace): Trace | null {
    const cell = this.cellOf[v];
    const last = cell + --this.size[cell];
    this.moveTo(v, last);
    this.openCell(last, last + 1);
    this.enqueue(last);
    return this.refine(expected);
  }

  /** Splits cells until all vertices of a cell have equally many neighbours in each cell. */
  private refine(expected?: Trace): Trace | null {
    const { splitters, waiting } = this;
    const trace: number[] = [];
    let agrees = true;
    for (const splitter of splitters) {
      waiting[splitter] = 0;
      if (!agrees || this.trail.length === this.graph.n - 1) continue;
      const fingerprint = this.splitBy(splitter);
      agrees = !expected || expected[trace.length] === fingerprint;
      trace.push(fingerprint);
    }
    splitters.length = 0;
    return agrees && (!expected || expected.length === trace.length) ? trace : null;
  }

  /** Splits every cell by its vertices' numbers of neighbours in the splitter. Returns a fingerprint of that. */
  private splitBy(splitter: number): number {
    const { order, cellOf, size, hits, hitsInCell } = this;
    const { offsets, neighbours } = this.graph;
    const touched: number[] = [];
    for (let p = splitter; p < splitter + size[splitter]; p++) {
      const [start, end] = [offsets[order[p]], offsets[order[p] + 1]];
      for (let i = start; i < end; i++) if (hits[neighbours[i]]++ === 0) touched.push(neighbours[i]);
      this.work += end - start;
    }
    const cells: number[] = [];
    let fingerprint = splitter;
    for (const v of touched) {
      const cell = cellOf[v];
      if (hitsInCell[cell]++ === 0) cells.push(cell);
      this.moveTo(v, cell + size[cell] - hitsInCell[cell]);
      const mixed = Math.imul(cell + (hits[v] << 16), 0x9e3779b1);
      fingerprint = (fingerprint + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) & 0x3fffffff;
    }
    for (const cell of cells.sort((a, b) => a - b)) {
      this.split(cell, hitsInCell[cell], hits);
      hitsInCell[cell] = 0;
    }
    for (const v of touched) hits[v] = 0;
    this.work += 20 + 6 * touched.length + 10 * cells.length;
    return fingerprint;
  }

  /** Splits the last `count` vertices from their cell, and from each other where their keys differ. */
  private split(cell: number, count: number, key: ArrayLike<number>): void {
    const { order, position, size } = this;
    const end = cell + size[cell];
    const start = end - count;
    let uniform = true;
    for (let p = start + 1; p < end && uniform; p++) uniform = key[order[p]] === key[order[start]];
    if (uniform && start === cell) return;
    if (!uniform) {
      order.subarray(start, end).sort((u, v) => key[u] - key[v]);
      for (let p = start; p < end; p++) position[order[p]] = p;
      this.work += 20 * count;
    }
    const cuts: number[] = [];
    for (let p = Math.max(start, cell + 1); p < end; p++) {
      if (p === start || key[order[p]] !== key[order[p - 1]]) cuts.push(p);
    }
    size[cell] = cuts[0] - cell;
    cuts.forEach((cut, i) => this.openCell(cut, cuts[i + 1] ?? end));
    // Hopcroft's saving: the counts in one part follow from those in the whole and in the other parts.
    const spared = this.waiting[cell] ? cell : cuts.reduce((a, b) => (size[b] > size[a] ? b : a), cell);
    for (const part of [cell, ...cuts]) if (part !== spared) this.enqueue(part);
  }

  private openCell(start: number, end: number): void {
    this.size[start] = end - start;
    for (let p = start; p < end; p++) this.cellOf[this.order[p]] = start;
    this.trail.push(start);
  }

  private enqueue(cell: number): void {
    this.waiting[cell] = 1;
    this.splitters.push(cell);
  }

  private moveTo(v: number, place: number): void {
    const { order, position } = this;
    const displaced = order[place];
    order[position[v]] = displaced;
    position[displaced] = position[v];
    order[place] = v;
    position[v] = place;
  }
}

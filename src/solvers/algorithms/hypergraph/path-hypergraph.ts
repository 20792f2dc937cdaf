import { breadthFirst } from '../../../graph/distances';
import type { Graph } from '../../../graph/graph';

/**
 * The hypergraph with an edge {u, v, x} for each inner vertex x of one shortest u–v path. It can have
 * billions of hyperedges, so they stay implicit: the path of u < v is the one in the breadth-first tree of u.
 */
export class PathHypergraph {
  /** How many remaining hyperedges hold each vertex. */
  readonly degree: Float64Array;
  /** 1 for each vertex that has not been deleted. */
  readonly alive: Uint8Array;
  // Four tables with a row for each root. A tree is stored in preorder, so a subtree is a stretch of its row.
  private readonly vertexAt: Uint16Array;
  private readonly parentAt: Uint16Array;
  private readonly sizeAt: Uint16Array;
  /** The place of each vertex in the row; 0 for the root and for vertices it cannot reach. */
  private readonly placeOf: Uint16Array;

  constructor(private readonly graph: Graph) {
    const { n } = graph;
    this.degree = new Float64Array(n);
    this.alive = new Uint8Array(n).fill(1);
    this.vertexAt = new Uint16Array(n * n);
    this.parentAt = new Uint16Array(n * n);
    this.sizeAt = new Uint16Array(n * n);
    this.placeOf = new Uint16Array(n * n);
  }

  /** Adds the hyperedges of the pairs whose smaller vertex is the root, and returns how many. */
  addTree(root: number): number {
    const { n, offsets, neighbours } = this.graph;
    const { vertexAt, parentAt, sizeAt, placeOf } = this;
    const distance = new Uint16Array(n);
    const order = new Int32Array(n);
    const reached = breadthFirst(this.graph, root, distance, order);
    const parent = new Int32Array(n).fill(-1);
    const size = new Int32Array(n).fill(1);
    for (let i = 0; i < reached; i++) {
      const u = order[i];
      for (let k = offsets[u]; k < offsets[u + 1]; k++)
        if (parent[neighbours[k]] < 0) parent[neighbours[k]] = u;
    }
    for (let i = reached - 1; i > 0; i--) size[parent[order[i]]] += size[order[i]];
    const row = root * n;
    const nextPlace = new Int32Array(n);
    for (let i = 0; i < reached; i++) {
      const v = order[i];
      const place = i === 0 ? 0 : nextPlace[parent[v]];
      if (i > 0) nextPlace[parent[v]] += size[v];
      nextPlace[v] = place + 1;
      placeOf[row + v] = place;
      vertexAt[row + place] = v;
      sizeAt[row + place] = size[v];
      parentAt[row + place] = i === 0 ? 0 : placeOf[row + parent[v]];
    }
    return this.countTree(root, 1);
  }

  /** The chosen path from v back to u, for u < v; empty when there is none. */
  path(u: number, v: number): number[] {
    const row = u * this.graph.n;
    const path: number[] = [];
    for (let place = this.placeOf[row + v]; place > 0; place = this.parentAt[row + place]) {
      path.push(this.vertexAt[row + place]);
    }
    return path.length > 0 ? [...path, u] : [];
  }

  /** Deletes y with its hyperedges, and returns about how much work that took. */
  delete(y: number): number {
    const { degree, alive, vertexAt, parentAt, sizeAt, placeOf } = this;
    const { n } = this.graph;
    const work = 10 * n + degree[y];
    this.countTree(y, -1);
    alive[y] = 0;
    for (let root = 0; root < n; root++) {
      const row = root * n;
      const place = alive[root] ? placeOf[row + y] : 0;
      if (place === 0) continue;
      let lost = 0;
      for (let i = row + place + 1, end = row + place + sizeAt[row + place]; i < end; i++) {
        const v = vertexAt[i];
        const gone = v > root ? alive[v] : 0;
        degree[v] -= gone;
        lost += gone;
      }
      for (let up = y > root ? parentAt[row + place] : 0; up > 0; up = parentAt[row + up]) {
        const x = vertexAt[row + up];
        degree[x] -= alive[x];
        lost += alive[x];
      }
      degree[root] -= lost;
    }
    degree[y] = 0;
    return work;
  }

  /** Adds the root's remaining hyperedges to the degrees, or takes them off. */
  private countTree(root: number, sign: 1 | -1): number {
    const { degree, alive, vertexAt, parentAt } = this;
    const row = root * this.graph.n;
    const reached = this.sizeAt[row];
    const innerAbove = new Int32Array(reached);
    const endsBelow = new Int32Array(reached);
    for (let i = 1; i < reached; i++) {
      const up = parentAt[row + i];
      innerAbove[i] = up === 0 ? 0 : innerAbove[up] + alive[vertexAt[row + up]];
    }
    let total = 0;
    for (let i = reached - 1; i > 0; i--) {
      const v = vertexAt[row + i];
      const isEnd = v > root ? alive[v] : 0;
      degree[v] += sign * (isEnd * innerAbove[i] + alive[v] * endsBelow[i]);
      endsBelow[parentAt[row + i]] += endsBelow[i] + isEnd;
      total += isEnd * innerAbove[i];
    }
    degree[root] += sign * total;
    return total;
  }
}

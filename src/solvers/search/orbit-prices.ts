import { breadthFirst } from '../../graph/distances';
import type { Graph } from '../../graph/graph';

/** The shortest paths from one vertex, as a directed acyclic graph on the positions of a breadth-first order. */
interface PathsFrom {
  /** The orbit of the vertex at each position, or the number of orbits for a vertex in none. */
  readonly orbitAt: Uint16Array;
  /** Where the successors of each position start in `successors`. */
  readonly starts: Int32Array;
  /** The positions one step farther from the source. */
  readonly successors: Uint16Array;
}

const LANES = 32;

/**
 * Prices unions of orbits in a connected graph. By symmetry one sweep from each chosen orbit sees all pairs, and each
 * bit of a word (a lane) follows a different union, so one round of sweeps prices 32 moves exactly.
 */
export class OrbitPrices {
  /** 1 for each chosen orbit. */
  readonly chosen: Uint8Array;
  /** After `price`, the weight of the invisible pairs if that orbit alone were toggled. */
  readonly cost: Float64Array;
  /** Roughly how many array entries have been visited so far. */
  work = 0;
  private readonly paths: PathsFrom[];
  /** The weight of a pair from orbits a and b, at a·(number of orbits) + b. */
  private readonly weight: Float64Array;
  /** For each orbit, the lanes in which it is chosen. */
  private readonly lanesOf: Int32Array;
  /** For each position, the lanes in which the source sees it. */
  private readonly seenIn: Int32Array;
  /** The weight of the invisible pairs in each lane. */
  private readonly laneCost = new Float64Array(LANES);

  constructor(
    graph: Graph,
    private readonly orbits: readonly (readonly number[])[],
  ) {
    const orbitOf = new Uint16Array(graph.n).fill(orbits.length);
    orbits.forEach((orbit, index) => orbit.forEach((v) => (orbitOf[v] = index)));
    this.paths = orbits.map((orbit) => pathsFrom(graph, orbit[0], orbitOf));
    this.work = orbits.length * (6 * graph.m + 1000);
    this.chosen = new Uint8Array(orbits.length);
    this.cost = new Float64Array(orbits.length + 1);
    this.weight = new Float64Array(orbits.length * orbits.length).fill(1);
    this.lanesOf = new Int32Array(orbits.length + 1);
    this.seenIn = new Int32Array(graph.n);
  }

  /** Fills `cost` for these orbits. Sweeps start from `sources`, which must cover the pairs that can be invisible. */
  price(moves: readonly number[], sources: readonly number[]): void {
    const { chosen, lanesOf, laneCost } = this;
    for (let first = 0; first < moves.length; first += LANES) {
      const batch = moves.slice(first, first + LANES);
      const used = -1 >>> (LANES - batch.length);
      for (let orbit = 0; orbit < chosen.length; orbit++) lanesOf[orbit] = -chosen[orbit];
      batch.forEach((orbit, lane) => (lanesOf[orbit] ^= 1 << lane));
      lanesOf[chosen.length] = 0;
      laneCost.fill(0);
      for (const source of sources) this.sweep(source, lanesOf[source] & used);
      batch.forEach((orbit, lane) => (this.cost[orbit] = laneCost[lane]));
    }
  }

  /** The weight of the invisible pairs inside an unchosen orbit if it were added, which `price` leaves out. */
  innerCost(orbit: number): number {
    if (this.orbits[orbit].length === 1) return 0;
    this.chosen[orbit] = 1;
    const hidden = this.hiddenFrom(orbit).filter((other) => other === orbit).length;
    this.chosen[orbit] = 0;
    return hidden * this.orbits[orbit].length * this.weight[orbit * (this.orbits.length + 1)];
  }

  /** The orbit of each chosen vertex that the source's first vertex cannot see. */
  hiddenFrom(source: number): number[] {
    const { chosen, seenIn } = this;
    const { orbitAt, starts, successors } = this.paths[source];
    const hidden: number[] = [];
    seenIn.fill(0);
    seenIn[0] = 1;
    for (let at = 0; at < orbitAt.length; at++) {
      const orbit = orbitAt[at];
      if (at > 0 && orbit < chosen.length && chosen[orbit]) {
        if (seenIn[at] === 0) hidden.push(orbit);
      } else if (seenIn[at] !== 0)
        for (let i = starts[at], end = starts[at + 1]; i < end; i++) seenIn[successors[i]] = 1;
    }
    this.work += 5 * orbitAt.length + successors.length;
    return hidden;
  }

  raiseWeight(a: number, b: number): void {
    const count = this.orbits.length;
    this.weight[b * count + a] = ++this.weight[a * count + b];
  }

  private sweep(source: number, lanes: number): void {
    const { chosen, lanesOf, seenIn, laneCost, weight } = this;
    const { orbitAt, starts, successors } = this.paths[source];
    const size = this.orbits[source].length;
    const row = source * chosen.length;
    seenIn.fill(0);
    seenIn.fill(lanes, 1, 1 + starts[1]);
    for (let at = 1; at < orbitAt.length; at++) {
      const orbit = orbitAt[at];
      const onward = seenIn[at] & ~lanesOf[orbit];
      if (onward !== 0)
        for (let i = starts[at], end = starts[at + 1]; i < end; i++) seenIn[successors[i]] |= onward;
      let hidden = lanes & lanesOf[orbit] & ~seenIn[at];
      if (hidden === 0) continue;
      // A pair of chosen orbits is met from both ends; a pair with an orbit on trial from this end only.
      const amount = size * weight[row + orbit] * (2 - chosen[orbit]);
      for (; hidden !== 0; hidden &= hidden - 1) laneCost[31 - Math.clz32(hidden & -hidden)] += amount;
    }
    this.work += 6 * orbitAt.length + successors.length;
  }
}

function pathsFrom(graph: Graph, source: number, orbitOf: Uint16Array): PathsFrom {
  const { n, m, offsets, neighbours } = graph;
  const distance = new Uint16Array(n);
  const order = new Int32Array(n);
  breadthFirst(graph, source, distance, order);
  const position = new Uint16Array(n);
  for (let at = 0; at < n; at++) position[order[at]] = at;
  const orbitAt = new Uint16Array(n);
  const starts = new Int32Array(n + 1);
  const successors = new Uint16Array(m);
  let length = 0;
  for (let at = 0; at < n; at++) {
    const v = order[at];
    orbitAt[at] = orbitOf[v];
    if (distance[v] < distance[order[n - 1]]) {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        if (distance[neighbours[i]] > distance[v]) successors[length++] = position[neighbours[i]];
      }
    }
    starts[at + 1] = length;
  }
  return { orbitAt, starts, successors: successors.subarray(0, length) };
}

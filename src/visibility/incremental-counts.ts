import { UNREACHABLE } from '../graph/distances';
import type { Graph } from '../graph/graph';
import { add, multiply, PRIME } from './modular';

/** For each chosen u and every v, the number of clear shortest u–v paths: those with no chosen inner vertex. */
export class PathCounts {
  /** 1 for each chosen vertex. */
  readonly chosen: Uint8Array;
  /** Where a chosen vertex's row starts in the tables. Rows are reused, so only as many as the set needs are touched. */
  readonly rowOf: Int32Array;
  /** The table of clear paths. */
  readonly count: Int32Array;
  /** Roughly how many array entries have been visited so far. */
  work = 0;
  /** The table of distances. */
  private readonly distance: Uint16Array;
  /** The greatest distance from each chosen vertex within its component. */
  private readonly eccentricity: Uint16Array;
  /** The table of vertices, nearest first. */
  private readonly order: Uint16Array;
  /** How much of each chosen vertex's row of `order` is filled. */
  private readonly reached: Int32Array;
  private readonly freeRows: number[];

  constructor(private readonly graph: Graph) {
    const { n } = graph;
    this.chosen = new Uint8Array(n);
    this.rowOf = new Int32Array(n);
    this.count = new Int32Array(n * n);
    this.distance = new Uint16Array(n * n);
    this.eccentricity = new Uint16Array(n);
    this.order = new Uint16Array(n * n);
    this.reached = new Int32Array(n);
    this.freeRows = Array.from({ length: n }, (_, i) => (n - 1 - i) * n);
  }

  /** Gives x a row, by breadth-first search. */
  openRow(x: number): void {
    const { chosen, count, distance, order } = this;
    const { n, offsets, neighbours } = this.graph;
    const row = (this.rowOf[x] = this.freeRows.pop() ?? 0);
    distance.fill(UNREACHABLE, row, row + n);
    count.fill(0, row, row + n);
    distance[row + x] = 0;
    count[row + x] = 1;
    order[row] = x;
    let reached = 1;
    let farthest = 0;
    for (let head = 0; head < reached; head++) {
      const u = order[row + head];
      const next = distance[row + u] + 1;
      if (reached === n && next > farthest) break;
      const onward = chosen[u] ? 0 : count[row + u];
      if (reached === n && onward === 0) continue;
      const end = offsets[u + 1];
      for (let i = offsets[u]; i < end; i++) {
        const at = row + neighbours[i];
        if (distance[at] === next) count[at] = add(count[at], onward);
        else if (distance[at] === UNREACHABLE) {
          distance[at] = farthest = next;
          count[at] = onward;
          order[row + reached++] = neighbours[i];
        }
      }
      this.work += 2 * (end - offsets[u]);
    }
    this.reached[x] = reached;
    this.eccentricity[x] = farthest;
  }

  closeRow(x: number): void {
    this.freeRows.push(this.rowOf[x]);
  }

  /** Lists the other vertices that x sees, nearest first, and returns how many there are. */
  listSeen(x: number, seen: Int32Array): number {
    const { count, order } = this;
    const row = this.rowOf[x];
    let length = 0;
    for (let i = row + 1, end = row + this.reached[x]; i < end; i++) {
      if (count[row + order[i]] !== 0) seen[length++] = order[i];
    }
    return length;
  }

  /**
   * Lists in `behind` those of `seen[start..end]` that have x on a shortest path from u, and returns how many there
   * are. `seen` must be in order of distance from x.
   */
  listBehind(u: number, x: number, seen: Int32Array, start: number, end: number, behind: Int32Array): number {
    const { distance } = this;
    const rowU = this.rowOf[u];
    const rowX = this.rowOf[x];
    const toX = distance[rowX + u];
    const farthest = this.eccentricity[u] - toX;
    let length = 0;
    let i = start;
    for (; i < end; i++) {
      const v = seen[i];
      const beyond = distance[rowX + v];
      if (beyond > farthest) break;
      // The difference is never positive, and its sign bit spares a branch that no processor can predict.
      behind[length] = v;
      length += 1 + ((distance[rowU + v] - toX - beyond) >> 31);
    }
    this.work += 5 + 2 * (i - start);
    return length;
  }

  /**
   * Takes the paths through x to the first `length` vertices of `behind` out of u's row if x is now chosen, and puts
   * them back if it is not. Keeps in `behind` those that u has lost or gained sight of, and returns their number.
   */
  reroute(u: number, x: number, behind: Int32Array, length: number): number {
    const { count } = this;
    const rowU = this.rowOf[u];
    const rowX = this.rowOf[x];
    const factor = this.chosen[x] ? PRIME - count[rowX + u] : count[rowX + u];
    let flips = 0;
    for (let i = 0; i < length; i++) {
      const v = behind[i];
      const onward = count[rowX + v];
      const before = count[rowU + v];
      const after = (count[rowU + v] = add(before, onward === 1 ? factor : multiply(factor, onward)));
      if (before === 0 || after === 0) behind[flips++] = v;
    }
    return flips;
  }

  /** Adds `amount` to `total[v]` for each v that lies on every clear path between the chosen vertices u and t. */
  chargeBottlenecks(u: number, t: number, amount: number, total: Int32Array): void {
    const at = this.rowOf[u] + t;
    const paths = this.count[at];
    const inner = this.distance[at] - 1;
    this.work += 4;
    if (paths === 0 || inner < 1 || (inner === 1 && paths > 1)) return;
    // Walking in from both ends spares the long neighbour list of a hub in the middle.
    this.chargeAlong(t, u, (inner + 1) >> 1, amount, total);
    if (inner > 1) this.chargeAlong(u, t, inner >> 1, amount, total);
  }

  /** Whether a shortest path between u and t has x as its only chosen inner vertex. All three have rows. */
  standsBetween(x: number, u: number, t: number): boolean {
    const { count, distance } = this;
    const row = this.rowOf[x];
    return (
      distance[row + u] + distance[row + t] === distance[this.rowOf[u] + t] &&
      count[row + u] !== 0 &&
      count[row + t] !== 0
    );
  }

  /** Tests the first few vertices of one clear path, since a bottleneck lies on all of them. */
  private chargeAlong(from: number, to: number, steps: number, amount: number, total: Int32Array): void {
    const { chosen, count, distance } = this;
    const { offsets, neighbours } = this.graph;
    const rowFrom = this.rowOf[from];
    const rowTo = this.rowOf[to];
    const paths = count[rowTo + from];
    const length = distance[rowTo + from];
    for (let v = from, left = length - 1; left >= length - steps; left--) {
      const start = offsets[v];
      const end = offsets[v + 1];
      let i = start;
      for (; i < end; i++) {
        v = neighbours[i];
        if (distance[rowTo + v] === left && chosen[v] === 0 && count[rowTo + v] !== 0) break;
      }
      this.work += 10 + 2 * (i - start);
      if (i === end) return;
      if (paths === 1 || multiply(count[rowFrom + v], count[rowTo + v]) === paths) total[v] += amount;
    }
  }
}

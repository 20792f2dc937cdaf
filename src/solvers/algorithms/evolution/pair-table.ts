import { distanceMatrix, UNREACHABLE } from '../../../graph/distances';
import type { Graph } from '../../../graph/graph';
import type { Batch } from './batch';

/** This many batches go through the table together, so that each of its entries is read once for all of them. */
export const LANES = 2;

/** Two vertices see each other if one of them sees a nearer neighbour of the other, and that is not chosen. */
interface Rule {
  readonly from: number;
  readonly to: number;
  readonly distance: number;
  /** The neighbours of `to` that are nearer to `from`; none for an edge. */
  readonly via: readonly number[];
}

/** A rule for each pair within a component, nearest pairs first. */
function rulesOf(graph: Graph): Rule[] {
  const { n, offsets, neighbours } = graph;
  const distances = distanceMatrix(graph);
  const ruleOf = (from: number, to: number, distance: number): Rule => {
    const via: number[] = [];
    for (let k = offsets[to]; distance > 1 && k < offsets[to + 1]; k++)
      if (distances[from * n + neighbours[k]] < distance) via.push(neighbours[k]);
    return { from, to, distance, via };
  };
  const layers: Rule[][][] = [];
  for (let u = 0; u < n; u++) {
    for (let v = u + 1; v < n; v++) {
      const distance = distances[u * n + v];
      if (distance === UNREACHABLE) continue;
      let rule = ruleOf(u, v, distance);
      const back = distance > 2 && rule.via.length > 1 ? ruleOf(v, u, distance) : rule;
      if (back.via.length < rule.via.length) rule = back;
      // Rules of one length stay together, so that the processor can foresee where each ends.
      ((layers[distance] ??= [])[rule.via.length] ??= []).push(rule);
    }
  }
  return layers.flat(2);
}

/** Works out for many sets at once which pairs see each other, each pair from those that are one step nearer. */
export class PairTable {
  private readonly pairs: number;
  /** For each pair: its two ends and its number of ways, then for each way a vertex and the place of a nearer pair. */
  private readonly program: Int32Array;
  /** For each vertex and lane, the sets that do not hold it. */
  private readonly free: Int32Array;
  /** For each place and lane, the sets that leave the pair a clear path. Place 0 stands for every edge. */
  private readonly clear: Int32Array;
  /** For each lane and pair, the sets that also hold both ends. */
  private readonly visible: Int32Array;

  constructor(private readonly graph: Graph) {
    const { n } = graph;
    const rules = rulesOf(graph);
    const placeOf = new Int32Array(n * n);
    const program = new Int32Array(rules.reduce((sum, { via }) => sum + 3 + 2 * via.length, 0));
    let at = 0;
    rules.forEach(({ from, to, via }, pair) => {
      if (via.length > 0) placeOf[from * n + to] = placeOf[to * n + from] = LANES * (pair + 1);
      program[at++] = LANES * from;
      program[at++] = LANES * to;
      program[at++] = via.length;
      for (const w of via) {
        program[at++] = LANES * w;
        program[at++] = placeOf[from * n + w];
      }
    });
    this.pairs = rules.length;
    this.program = program;
    this.free = new Int32Array(LANES * n);
    this.clear = new Int32Array(LANES * (rules.length + 1)).fill(-1);
    this.visible = new Int32Array(LANES * rules.length);
  }

  /** Counts the visible pairs of up to `LANES` batches. */
  count(batches: readonly Batch[]): void {
    const { free, visible, pairs } = this;
    free.fill(-1);
    batches.forEach(({ holds }, lane) => {
      for (let v = 0; v < this.graph.n; v++) free[LANES * v + lane] = ~holds[v];
    });
    this.fill();
    batches.forEach((batch, lane) => batch.addVisible(visible, lane * pairs, (lane + 1) * pairs));
  }

  private fill(): void {
    const { program, free, clear, visible, pairs } = this;
    for (let pair = 0, at = 0; pair < pairs; pair++) {
      const u = program[at];
      const v = program[at + 1];
      const end = at + 3 + 2 * program[at + 2];
      at += 3;
      let a = at === end ? -1 : 0;
      let b = a;
      for (; at < end && (a & b) !== -1; at += 2) {
        const w = program[at];
        const nearer = program[at + 1];
        a |= clear[nearer] & free[w];
        b |= clear[nearer + 1] & free[w + 1];
      }
      at = end;
      const place = LANES * (pair + 1);
      clear[place] = a;
      clear[place + 1] = b;
      visible[pair] = a & ~(free[u] | free[v]);
      visible[pairs + pair] = b & ~(free[u + 1] | free[v + 1]);
    }
  }
}

import type { Graph, Pair } from '../graph/graph';
import { PathCounts } from './incremental-counts';

/** About how many array entries can be visited in a millisecond or two. */
const WORK_PER_STEP = 600_000;
const HEAVIEST = 0xffff;

/**
 * A set that changes one vertex at a time, with its invisible pairs and the price of every move kept current.
 * Each pair has a weight, at first 1, and a price is the weight of the pairs that a move hides or frees.
 */
export class IncrementalVisibility {
  /** The chosen vertices, in no order. */
  readonly members: number[] = [];
  /** The invisible pairs, in no order. */
  invisible: Pair[] = [];
  private readonly n: number;
  private readonly paths: PathCounts;
  /** The weight of the pair u, v above 1, at u·n + v and at v·n + u. */
  private readonly extraWeight: Uint16Array;
  /** For each vertex, the weight of its pairs with the members that it cannot see. */
  private readonly unseen: Int32Array;
  /** For each vertex, the weight of the visible pairs whose every clear path runs through it. */
  private readonly blocked: Int32Array;
  /** The vertices that the moving vertex sees, nearest first. */
  private readonly seen: Int32Array;
  /** The members among them. */
  private readonly seenMembers: Int32Array;
  /** The vertices that lie behind the moving vertex, as one member sees it. */
  private readonly behind: Int32Array;

  constructor(graph: Graph) {
    const n = (this.n = graph.n);
    this.paths = new PathCounts(graph);
    this.extraWeight = new Uint16Array(n * n);
    this.unseen = new Int32Array(n);
    this.blocked = new Int32Array(n);
    this.seen = new Int32Array(n);
    this.seenMembers = new Int32Array(n);
    this.behind = new Int32Array(n);
  }

  has(v: number): boolean {
    return this.paths.chosen[v] === 1;
  }

  costOfAdding(v: number): number {
    return this.unseen[v] + this.blocked[v];
  }

  gainOfRemoving(x: number): number {
    const { invisible, paths } = this;
    let gain = 0;
    for (let i = 0; i < invisible.length; i++) {
      const u = invisible[i][0];
      const v = invisible[i][1];
      if (x === u || x === v || paths.standsBetween(x, u, v)) gain += this.weight(u, v);
    }
    paths.work += 4 * invisible.length;
    return gain;
  }

  /** Makes each invisible pair heavier by 1. */
  raiseWeights(): void {
    const { n, extraWeight, unseen } = this;
    for (const [u, v] of this.invisible) {
      if (extraWeight[u * n + v] === HEAVIEST) continue;
      extraWeight[v * n + u] = ++extraWeight[u * n + v];
      unseen[u]++;
      unseen[v]++;
    }
  }

  /** Adds or removes x. Yields whenever a step's worth of work has built up, over one move or many. */
  *toggle(x: number): Generator<undefined, void> {
    const { paths, members, seen, seenMembers } = this;
    const adding = !this.has(x);
    if (adding) paths.openRow(x);
    else this.chargeOwnPairs(x, -1);
    const seenCount = paths.listSeen(x, seen);
    let sources = 0;
    for (let i = 0; i < seenCount; i++) if (paths.chosen[seen[i]]) seenMembers[sources++] = seen[i];

    for (let i = 0; i < sources; i++) {
      this.chargePairsAcross(x, i, sources, -1);
      if (this.isDue()) yield;
    }
    paths.chosen[x] = adding ? 1 : 0;
    for (let i = 0; i < sources; i++) {
      this.reroute(seenMembers[i], x, seenCount);
      if (this.isDue()) yield;
    }
    for (let i = 0; i < sources; i++) {
      this.chargePairsAcross(x, i, sources, 1);
      if (this.isDue()) yield;
    }

    if (adding) {
      members.push(x);
      this.chargeOwnPairs(x, 1);
      for (const u of members) if (!this.sees(x, u)) this.invisible.push([x, u]);
    } else {
      members.splice(members.indexOf(x), 1);
      paths.closeRow(x);
      this.invisible = this.invisible.filter(([u, v]) => u !== x && v !== x && !this.sees(u, v));
    }
    if (this.isDue(300 + 8 * (this.n + this.invisible.length))) yield;
  }

  /** Counts work done by the caller too, and says when it is time to yield. */
  isDue(work = 0): boolean {
    if ((this.paths.work += work) < WORK_PER_STEP) return false;
    this.paths.work = 0;
    return true;
  }

  private sees(member: number, v: number): boolean {
    return this.paths.count[this.paths.rowOf[member] + v] !== 0;
  }

  weight(u: number, v: number): number {
    return 1 + this.extraWeight[u * this.n + v];
  }

  /** Enters in the prices, or with sign -1 takes out of them, the pairs that x is an end of. */
  private chargeOwnPairs(x: number, sign: number): void {
    const { n, paths, unseen, blocked, extraWeight } = this;
    const { count } = paths;
    const row = paths.rowOf[x];
    for (let v = 0; v < n; v++) if (count[row + v] === 0) unseen[v] += sign * (1 + extraWeight[x * n + v]);
    for (const t of this.members) paths.chargeBottlenecks(x, t, sign * this.weight(x, t), blocked);
  }

  /** The same for the pairs that have x between them, from the i-th member that x sees to the later ones. */
  private chargePairsAcross(x: number, i: number, sources: number, sign: number): void {
    const { paths, seenMembers, behind, blocked } = this;
    const u = seenMembers[i];
    const length = paths.listBehind(u, x, seenMembers, i + 1, sources, behind);
    for (let j = 0; j < length; j++)
      paths.chargeBottlenecks(u, behind[j], sign * this.weight(u, behind[j]), blocked);
  }

  private reroute(u: number, x: number, seenCount: number): void {
    const { paths, behind, unseen } = this;
    const flips = paths.reroute(u, x, behind, paths.listBehind(u, x, this.seen, 0, seenCount, behind));
    for (let i = 0; i < flips; i++) {
      const v = behind[i];
      if (this.sees(u, v)) unseen[v] -= this.weight(u, v);
      else {
        unseen[v] += this.weight(u, v);
        if (u < v && paths.chosen[v]) this.invisible.push([u, v]);
      }
    }
  }
}

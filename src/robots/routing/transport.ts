import { membership, type Graph } from '../../graph/graph';
import type { WorkMeter } from '../../graph/work-meter';
import { checkPlanSize, type Plan, type Position } from '../plan';

const twins = new WeakMap<Graph, Int32Array>();

/** For each entry of the adjacency lists, the entry of the same edge in the other direction. */
function twinsOf(graph: Graph): Int32Array {
  let twin = twins.get(graph);
  if (!twin) {
    const next = graph.offsets.slice();
    twins.set(graph, (twin = graph.neighbours.map((w) => next[w]++)));
  }
  return twin;
}

/**
 * The cheapest way to carry robots from their start to their ends, with no thought of time: a minimum-cost flow on
 * the graph itself, whose cost is that of the best matching. It stays cheapest as one end at a time is changed.
 */
export class Transport {
  /** The least total distance. */
  cost = 0;
  /** Differs by at most 1 along an edge, and rises along every edge that is used. That proves the flow cheapest. */
  readonly height: Int32Array;
  /** For each entry of the adjacency lists, how many robots go that way; negative for the other way. */
  private readonly flow: Int32Array;
  private readonly twin: Int32Array;
  /** The last search: how far each vertex is in reduced costs, by which entry it was reached, and when. */
  private readonly slack: Int32Array;
  private readonly via: Int32Array;
  private readonly stamp: Int32Array;
  private searches = 0;
  private settled: number[] = [];

  constructor(
    readonly graph: Graph,
    private readonly meter: WorkMeter,
  ) {
    const perVertex = (): Int32Array => new Int32Array(graph.n);
    [this.height, this.slack, this.via, this.stamp] = [perVertex(), perVertex(), perVertex(), perVertex()];
    this.flow = new Int32Array(2 * graph.m);
    this.twin = twinsOf(graph);
    meter.add(2 * (graph.n + graph.m));
  }

  /** Moves the ends from one position to another, which has as many robots in each component. */
  *carry(from: Position, to: Position): Generator<undefined, void> {
    const wanted = new Set(to);
    for (const v of from.filter((u) => !wanted.delete(u))) {
      wanted.delete(this.send(v, (w) => wanted.has(w)));
      if (this.meter.isFull(0)) yield;
    }
  }

  /**
   * Offers each vertex, with what it would add to the cost to move the end on `source` there, until one is taken.
   * Returns that one, or -1. Of vertices that are equally high, the cheaper comes first.
   */
  search(source: number, takes: (v: number, extra: number) => boolean): number {
    const { height, flow, slack, via, stamp } = this;
    const { offsets, neighbours } = this.graph;
    const now = ++this.searches;
    const settled: number[] = (this.settled = []);
    const buckets = [[source], [], []];
    stamp[source] = now;
    slack[source] = 0;
    for (let level = 0; buckets.some((bucket) => bucket.length > 0); level++) {
      for (const u of buckets[level % 3]) {
        if (slack[u] !== level) continue;
        settled.push(u);
        this.meter.add(20 + 6 * (offsets[u + 1] - offsets[u]));
        if (takes(u, level + height[u] - height[source])) return u;
        for (let i = offsets[u], end = offsets[u + 1]; i < end; i++) {
          const w = neighbours[i];
          const further = level + (flow[i] < 0 ? 0 : 1 + height[u] - height[w]);
          if (stamp[w] === now && slack[w] <= further) continue;
          stamp[w] = now;
          slack[w] = further;
          via[w] = i;
          buckets[further % 3].push(w);
        }
      }
      buckets[level % 3] = [];
    }
    return -1;
  }

  /** Moves the end on `source` to the first vertex that is taken, and returns it, or -1. */
  send(source: number, takes: (v: number) => boolean): number {
    const { height, flow, twin, slack, via } = this;
    const end = this.search(source, takes);
    if (end < 0) return end;
    this.cost += slack[end] + height[end] - height[source];
    for (const v of this.settled) height[v] += slack[v] - slack[end];
    for (let v = end; v !== source; v = this.graph.neighbours[twin[via[v]]]) {
      flow[via[v]]++;
      flow[twin[via[v]]]--;
    }
    return end;
  }

  /** Returns what puts things back as they are now. */
  save(): () => void {
    const [cost, height, flow] = [this.cost, this.height.slice(), this.flow.slice()];
    this.meter.add(300 + flow.length / 2);
    return () => {
      this.cost = cost;
      this.height.set(height);
      this.flow.set(flow);
    };
  }

  /** Whether some robot goes along this entry of the adjacency lists. */
  uses(entry: number): boolean {
    return this.flow[entry] > 0;
  }

  /** A plan of this cost. In each round the highest robots go first, so the one in front is never held up. */
  *schedule(start: Position): Generator<undefined, Plan> {
    const { n, offsets, neighbours } = this.graph;
    const [left, taken] = [this.flow.slice(), membership(n, start)];
    const robots = [...start.keys()];
    const plan = [start];
    for (let moves = this.cost; moves > 0;) {
      const position = [...plan[plan.length - 1]];
      for (const robot of robots.sort((a, b) => this.height[position[b]] - this.height[position[a]])) {
        const v = position[robot];
        let i = offsets[v];
        while (i < offsets[v + 1] && (left[i] <= 0 || taken[neighbours[i]])) i++;
        if (i === offsets[v + 1]) continue;
        left[i]--;
        moves--;
        taken[v] = 0;
        taken[(position[robot] = neighbours[i])] = 1;
      }
      checkPlanSize(start.length, plan.push(position));
      if (this.meter.isFull(60 * start.length)) yield;
    }
    return plan;
  }
}

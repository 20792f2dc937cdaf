// A path is convex when it is the only shortest path between its ends.
import { verticesOf, type Graph } from '../../graph/graph';
import type { Random } from '../../graph/random';
import type { Work } from './convexity';

/** The list holds about this many vertices at most. Past that, each source keeps a share of its paths. */
const MOST_ENTRIES = 2_000_000;

/** With more vertices, paths are only sought through those that lie on none so far. */
const MOST_SOURCES = 2500;

/** The convex paths that start at one vertex, as a tree. Its search ends where they do. */
class UniquePaths {
  /** The vertex before each on its only shortest path from the source; -1 if there are more. */
  private readonly previous: Int32Array;
  /** -1 where the search has not been. */
  private readonly distance: Int32Array;
  private readonly isExtended: Uint8Array;
  private readonly order: Int32Array;
  reached = 0;

  constructor(private readonly graph: Graph) {
    this.previous = new Int32Array(graph.n);
    this.distance = new Int32Array(graph.n).fill(-1);
    this.isExtended = new Uint8Array(graph.n);
    this.order = new Int32Array(graph.n);
  }

  /** The far ends of those that go no farther. */
  endsFrom(source: number): number[] {
    const { previous, distance, isExtended, order } = this;
    const { offsets, neighbours } = this.graph;
    for (let i = 0; i < this.reached; i++) distance[order[i]] = -1;
    order[0] = previous[source] = source;
    distance[source] = 0;
    const ends: number[] = [];
    let reached = 1;
    for (let head = 0, deepest = 0; head < reached && distance[order[head]] <= deepest + 1; head++) {
      const u = order[head];
      if (previous[u] >= 0) {
        deepest = distance[u];
        isExtended[u] = 0;
        isExtended[previous[u]] = 1;
        ends.push(u);
      }
      for (let i = offsets[u]; i < offsets[u + 1]; i++) {
        const w = neighbours[i];
        if (distance[w] > distance[u]) previous[w] = -1;
        if (distance[w] >= 0) continue;
        distance[w] = distance[u] + 1;
        previous[w] = previous[u] < 0 ? -1 : u;
        order[reached++] = w;
      }
    }
    this.reached = reached;
    return ends.filter((v) => !isExtended[v]);
  }

  /** Whether the path to that end runs through v. */
  passes(end: number, v: number): boolean {
    let at = end;
    while (this.distance[at] > this.distance[v]) at = this.previous[at];
    return at === v;
  }

  pathTo(end: number): Int32Array {
    const path = new Int32Array(this.distance[end] + 1);
    for (let i = 0, v = end; i < path.length; i++, v = this.previous[v]) path[i] = v;
    return path;
  }
}

/** The convex paths of a connected graph that cannot be lengthened. Where they are too many, a sample that covers it. */
export function* longestConvexPaths(graph: Graph, random: Random): Work<Int32Array[]> {
  const { n, m } = graph;
  const tree = new UniquePaths(graph);
  if (n > MOST_SOURCES) return yield* sampleOfPaths(graph, tree, random);
  /** For each vertex, the earlier sources whose paths end there. */
  const endOf = Array.from({ length: n }, (): number[] => []);
  const paths: Int32Array[] = [];
  const isCovered = new Uint8Array(n);
  const keep = (path: Int32Array): number => {
    paths.push(path);
    for (const v of path) isCovered[v] = 1;
    return path.length;
  };
  let room = MOST_ENTRIES;
  for (let source = 0; source < n; source++) {
    const ends = random.shuffle(tree.endsFrom(source));
    const earlier = new Set(endOf[source].splice(0));
    const floor = room - (8 * room) / (n - source + 7);
    for (const end of ends) {
      if (end > source) endOf[end].push(source);
      else if (room > floor && earlier.has(end)) room -= keep(tree.pathTo(end));
    }
    yield tree.reached * (2 + (2 * m) / n) + 30 * ends.length;
  }
  for (let v = 0; v < n; v++) {
    if (isCovered[v]) continue;
    keep(tree.pathTo(tree.endsFrom(v).at(-1) ?? v));
    yield tree.reached * (2 + (2 * m) / n);
  }
  return paths;
}

/** Follows the longest paths from a vertex to their ends, and from there back through it as far as they go. */
function* sampleOfPaths(graph: Graph, tree: UniquePaths, random: Random): Work<Int32Array[]> {
  const { n, m } = graph;
  const paths: Int32Array[] = [];
  const known = new Set<number>();
  const isCovered = new Uint8Array(n);
  for (const v of random.shuffle(verticesOf(graph))) {
    if (isCovered[v]) continue;
    const ends = tree.endsFrom(v).slice(-4);
    yield tree.reached * (4 + (4 * m) / n);
    for (let end = ends.pop(); end !== undefined; end = ends.pop()) {
      const far = tree.endsFrom(end).findLast((other) => tree.passes(other, v)) ?? v;
      yield tree.reached * (4 + (4 * m) / n);
      if (ends.includes(far)) ends.splice(ends.indexOf(far), 1);
      if (known.size === known.add(Math.min(end, far) * n + Math.max(end, far)).size) continue;
      paths.push(tree.pathTo(far));
      for (const w of paths[paths.length - 1]) isCovered[w] = 1;
    }
  }
  return paths;
}

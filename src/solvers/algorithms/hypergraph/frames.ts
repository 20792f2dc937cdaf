import { members, verticesOf, type Graph, type Pair } from '../../../graph/graph';
import { counted, grouped, listed, vertexCount } from '../../../graph/wording';
import { addableVertices } from '../../../visibility/addable';
import { named, type Frame, type Still } from '../../playback/frame';
import type { Inset } from '../../playback/insets';
import type { PathHypergraph } from './path-hypergraph';

/** Larger graphs get one frame a root instead of one a pair. */
const PAIR_BY_PAIR_UP_TO = 36;
/** So many paths are played before the finished hypergraph, for so many seconds each. */
const EXAMPLES = { count: 5, seconds: 2.6, mostTried: 3000 };

const hyperedgeGauge = (count: number, total: number): Inset => ({
  kind: 'gauges',
  gauges: [{ label: 'Hyperedges', text: grouped(count), share: count / (total || 1), tone: 'bad' }],
});

const DEGREE_WORDS = {
  unchecked: 'still in, by hyperedges',
  hidden: 'deleted',
  leaving: 'just deleted',
};

/** From 0 for the vertex in fewest hyperedges to 1 for the one in most, among those still in. */
function weightsOf(degree: Uint32Array, alive: readonly number[]): number[] {
  const least = alive.reduce((a, v) => Math.min(a, degree[v]), Infinity);
  const most = alive.reduce((a, v) => Math.max(a, degree[v]), 0);
  return Array.from(degree, (d) => (most > least ? Math.max(0, d - least) / (most - least) : 0.5));
}

function pairStill(path: readonly number[], count: number, total: number): Still {
  const [u, v] = [path[path.length - 1], path[0]];
  const inner = path.slice(1, -1).reverse();
  const triples = inner.map((x) => `{${named(u)}, ${named(x)}, ${named(v)}}`);
  return {
    line: 2,
    title: 'One path',
    caption: `The path from ${named(u)} to ${named(v)} gives ${inner.length === 1 ? 'the hyperedge' : 'the hyperedges'} ${listed(triples, 4)}, which makes ${grouped(count)} so far.`,
    marks: { focus: [u, v], path, hyperedges: inner.map((x) => [u, x, v]) },
    words: { path: 'the fixed path' },
    inset: hyperedgeGauge(count, total),
  };
}

/** A few paths through the vertex, the shortest first. */
function pathsThrough({ n }: Graph, hypergraph: PathHypergraph, x: number): number[][] {
  const paths: number[][] = [];
  const stride = Math.ceil((n * n) / EXAMPLES.mostTried) | 1;
  for (let pair = 0; pair < n * n; pair += stride) {
    const [u, v] = [Math.floor(pair / n), pair % n];
    const path = u < v ? hypergraph.path(u, v) : [];
    if (path.slice(1, -1).includes(x)) paths.push(path);
  }
  // Where they can, they start and end at different vertices, so that it is this one that grows.
  const ends = new Set<number>();
  const apart = paths
    .sort((a, b) => a.length - b.length)
    .filter((path) => {
      const [u, v] = [path[0], path[path.length - 1]];
      return !ends.has(u) && !ends.has(v) && ends.add(u).add(v);
    });
  return [...new Set([...apart, ...paths])].slice(0, EXAMPLES.count);
}

/** The last of these paths with its triples, and each vertex sized by the triples of them all. */
function exampleStill({ n }: Graph, paths: readonly number[][], x: number, total: number): Still {
  const degree = new Uint32Array(n);
  for (const path of paths)
    path.forEach((v, i) => (degree[v] += i > 0 && i < path.length - 1 ? 1 : path.length - 2));
  const count = paths.reduce((sum, path) => sum + path.length - 2, 0);
  const still = pairStill(paths[paths.length - 1], count, total);
  const weights = Array.from(degree, (d) => Math.min(1, 0.2 + (0.8 * d) / (EXAMPLES.count + 1)));
  return {
    ...still,
    title: 'A path gives triples',
    caption: `${still.caption} A vertex grows with each that it lies in: ${named(x)} is in ${degree[x]}.`,
    marks: { ...still.marks, weights },
  };
}

/** The stills of the building phase, given how many hyperedges each root has added. */
function buildStills(
  graph: Graph,
  hypergraph: PathHypergraph,
  added: readonly number[],
  total: number,
): (() => Still)[] {
  let sum = 0;
  return added.flatMap((own, root) => {
    const paths = (): number[][] =>
      verticesOf(graph)
        .slice(root + 1)
        .map((v) => hypergraph.path(root, v));
    if (graph.n <= PAIR_BY_PAIR_UP_TO) {
      const long = paths().filter((path) => path.length > 2);
      return long.map((path) => pairStill.bind(null, path, (sum += path.length - 2), total));
    }
    const count = (sum += own);
    const draw = (): Still => {
      const towardsRoot = new Map<number, number>();
      for (const path of paths()) path.slice(1).forEach((parent, i) => towardsRoot.set(path[i], parent));
      return {
        line: 1,
        title: 'Paths from one vertex',
        caption: `One path from ${named(root)} to each later vertex adds ${counted(own, 'hyperedge')}, which makes ${grouped(count)} so far.`,
        marks: { focus: [root], followedEdges: [...towardsRoot] as Pair[] },
        inset: hyperedgeGauge(count, total),
      };
    };
    return own > 0 ? [draw] : [];
  });
}

/** The whole building phase in one frame, which opens into its paths. */
export function buildFrame(
  graph: Graph,
  hypergraph: PathHypergraph,
  added: readonly number[],
  total: number,
): Frame {
  const stills = buildStills(graph, hypergraph, added, total);
  const degree = Uint32Array.from(hypergraph.degree);
  const busiest = degree.indexOf(degree.reduce((a, b) => Math.max(a, b), 0));
  const paths = pathsThrough(graph, hypergraph, busiest);
  const { length: count } = stills;
  const drawPhase = (i: number): Still =>
    i < count ? stills[i]() : exampleStill(graph, paths.slice(0, i - count + 1), busiest, total);
  const played = { seconds: EXAMPLES.seconds, examples: paths.length };
  return {
    chapter: 'Build',
    invalid: total > 0 ? graph.n : 0,
    spans: stills.length,
    stats: { x: 0, hyperedges: total },
    phases: count > 0 ? { count, whole: 'the building', ...played, draw: drawPhase } : undefined,
    draw: () => ({
      line: 3,
      title: 'Hypergraph built',
      caption: `One shortest path for each pair gives ${counted(total, 'hyperedge')}: triples that must not be chosen whole. The more a vertex lies in, the larger it is drawn${total > 0 ? `: ${named(busiest)} is in ${grouped(degree[busiest])}` : ''}.`,
      marks: { chosen: verticesOf(graph), unchecked: true, weights: weightsOf(degree, verticesOf(graph)) },
      words: DEGREE_WORDS,
      inset: hyperedgeGauge(total, total),
    }),
  };
}

/** The state just before y is deleted. */
export function deletionFrame(
  hypergraph: PathHypergraph,
  y: number,
  remaining: number,
  total: number,
): Frame {
  const most = hypergraph.degree[y];
  const degree = Uint32Array.from(hypergraph.degree);
  const alive = hypergraph.alive.slice();
  const draw = (): Still => ({
    line: 5,
    title: 'Delete the busiest',
    caption: `Vertex ${named(y)} lies in ${grouped(most)} of the ${counted(remaining, 'remaining hyperedge')}, and none lies in more, so it is deleted. That leaves ${grouped(remaining - most)}.`,
    marks: {
      leaving: [y],
      unchecked: true,
      weights: weightsOf(degree, members(alive)),
      chosen: members(alive).filter((v) => v !== y),
      hidden: [...alive.keys()].filter((v) => !alive[v]),
    },
    words: DEGREE_WORDS,
    inset: hyperedgeGauge(remaining - most, total),
  });
  const stats = {
    x: alive.reduce((deleted, flag) => deleted - flag, alive.length + 1),
    hyperedges: remaining - most,
  };
  const drawCounted = (): Still => {
    const still = draw();
    return { ...still, marks: { ...still.marks, chosen: members(alive), leaving: undefined, focus: [y] } };
  };
  const invalid = alive.length - stats.x;
  return { chapter: 'Delete', bytes: 5 * alive.length + 400, stats, invalid, draw, drawCounted };
}

export function leftoverFrame(graph: Graph, chosen: readonly number[]): Frame {
  const draw = (): Still => {
    const addable = addableVertices(graph, chosen);
    const outlook =
      addable.length > 0
        ? `${vertexCount(addable.length)} could still be added, since only one path a pair was considered`
        : 'no other vertex can be added';
    return {
      line: 6,
      title: 'No hyperedge left',
      caption: `No hyperedge is left among these ${vertexCount(chosen.length)}; ${outlook}.`,
      marks: { chosen, addable },
      inset: hyperedgeGauge(0, 1),
    };
  };
  return { chapter: 'Leftovers', closing: true, improved: true, reaches: chosen.length, invalid: 0, draw };
}

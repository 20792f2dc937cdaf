import { verticesOf, type Graph, type Pair } from '../../../graph/graph';
import { counted, grouped, listed, vertexCount } from '../../../graph/wording';
import { addableVertices } from '../../../visibility/addable';
import { named, type Frame, type Slide } from '../../playback/frame';
import type { PathHypergraph } from './path-hypergraph';

/** Larger graphs get one frame a root instead of one a pair. */
const PAIR_BY_PAIR_UP_TO = 36;

function pairFrame(path: readonly number[], total: number): Frame {
  const [u, v] = [path[path.length - 1], path[0]];
  const inner = path.slice(1, -1).reverse();
  const draw = (): Slide => {
    const triples = inner.map((x) => `{${named(u)}, ${named(x)}, ${named(v)}}`);
    return {
      line: 2,
      caption: `The path from ${named(u)} to ${named(v)} gives ${inner.length === 1 ? 'the hyperedge' : 'the hyperedges'} ${listed(triples, 4)}, which makes ${grouped(total)} so far.`,
      marks: { focus: [u, v], path, hyperedges: inner.map((x) => [u, x, v]) },
    };
  };
  return { chapter: 'Build', draw };
}

/** The frames for the pairs whose smaller vertex is the root; `before` hyperedges exist already. */
export function treeFrames(
  graph: Graph,
  hypergraph: PathHypergraph,
  root: number,
  before: number,
  added: number,
): Frame[] {
  const paths = (): number[][] =>
    verticesOf(graph)
      .slice(root + 1)
      .map((v) => hypergraph.path(root, v));
  if (graph.n <= PAIR_BY_PAIR_UP_TO) {
    let total = before;
    return paths()
      .filter((path) => path.length > 2)
      .map((path) => pairFrame(path, (total += path.length - 2)));
  }
  const draw = (): Slide => {
    const towardsRoot = new Map<number, number>();
    for (const path of paths()) path.slice(1).forEach((parent, i) => towardsRoot.set(path[i], parent));
    return {
      line: 1,
      caption: `One path from ${named(root)} to each later vertex adds ${counted(added, 'hyperedge')}, which makes ${grouped(before + added)} so far.`,
      marks: { focus: [root], followedEdges: [...towardsRoot] as Pair[] },
    };
  };
  return added > 0 ? [{ chapter: 'Build', draw }] : [];
}

/** The state just before y is deleted. */
export function deletionFrame(hypergraph: PathHypergraph, y: number, remaining: number): Frame {
  const most = hypergraph.degree[y];
  const degree = Uint32Array.from(hypergraph.degree);
  const alive = hypergraph.alive.slice();
  const draw = (): Slide => ({
    line: 5,
    caption: `Vertex ${named(y)} lies in ${grouped(most)} of the ${counted(remaining, 'remaining hyperedge')}, and none lies in more, so it is deleted.`,
    marks: {
      focus: [y],
      weights: Array.from(degree, (d) => d / most),
      chosen: [...alive.keys()].filter((v) => alive[v]),
      hidden: [...alive.keys()].filter((v) => !alive[v]),
    },
  });
  const stats = { x: alive.reduce((deleted, flag) => deleted - flag, alive.length), hyperedges: remaining };
  return { chapter: 'Delete', bytes: 5 * alive.length + 400, stats, draw };
}

export function leftoverFrame(graph: Graph, chosen: readonly number[]): Frame {
  const draw = (): Slide => {
    const addable = addableVertices(graph, chosen);
    const outlook =
      addable.length > 0
        ? `${vertexCount(addable.length)} could still be added, since only one path a pair was considered`
        : 'no other vertex can be added';
    return {
      line: 6,
      caption: `No hyperedge is left among these ${vertexCount(chosen.length)}; ${outlook}.`,
      marks: { chosen, addable },
    };
  };
  return { chapter: 'Leftovers', improved: true, draw };
}

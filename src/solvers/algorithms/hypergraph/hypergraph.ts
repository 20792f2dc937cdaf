import { verticesOf, type Graph } from '../../../graph/graph';
import { components } from '../../../graph/structure';
import { WorkMeter } from '../../../graph/work-meter';
import { isValid } from '../../../visibility/check';
import { defineAlgorithm, shortcuts } from '../../algorithm';
import { deletionFrame, leftoverFrame, buildFrame } from './frames';
import { PathHypergraph } from './path-hypergraph';

const BRUTE_FORCE_UP_TO = 6;

function bruteForce(graph: Graph): number[] {
  let best: number[] = [];
  for (let mask = 0; mask < 1 << graph.n; mask++) {
    const set = verticesOf(graph).filter((v) => (mask >> v) & 1);
    if (set.length > best.length && isValid(graph, set)) best = set;
  }
  return best;
}

export const hypergraph = defineAlgorithm({
  name: 'hypergraph',
  title: 'Hypergraph',
  summary:
    'Fixes one shortest path a pair, then deletes vertices until none is blocked (Algorithm 3 of Stojanović and Pangeršič).',
  variants: ['mutual'],
  tellsAll: true,
  parameters: {
    shortcuts: shortcuts(
      'With them, as in the paper, a graph of up to 6 vertices is settled by trying every set.',
    ),
  },
  pseudocode: [
    'if n ≤ 6: try every set, return the largest',
    'for each pair u, v: fix one shortest path',
    '  for each inner vertex x: add hyperedge {u, x, v}',
    'S ← all vertices',
    'while a hyperedge is left:',
    '  delete a vertex that lies in most hyperedges',
    'return S',
  ],
  *run({ graph, parameters, watcher }) {
    const { n, m } = graph;
    if (n <= (parameters.shortcuts === 'on' ? BRUTE_FORCE_UP_TO : 0)) {
      const set = bruteForce(graph);
      const reason = `All ${1 << n} sets were tried.`;
      yield { set, line: 0, upper: { value: set.length, kind: 'exhaustive', nodes: 1 << n, reason } };
      return;
    }

    const hypergraph = new PathHypergraph(graph);
    const { degree, alive } = hypergraph;
    const added: number[] = [];
    const meter = new WorkMeter();
    let total = 0;
    for (let root = 0; root < n; root++) {
      added.push(hypergraph.addTree(root));
      total += added[root];
      if (meter.isFull(10 * n + 4 * m)) {
        yield { done: (0.3 * root) / n, phase: 'Building the hypergraph' };
      }
    }
    watcher?.show(() => [buildFrame(graph, hypergraph, added, total)]);

    // A vertex in no hyperedge stays for good, so these are an answer at any time. No path joins two components.
    const parts = components(graph);
    const settled = (): number[] =>
      parts
        .map((part) => part.filter((v) => alive[v] && degree[v] === 0))
        .reduce((a, b) => (b.length > a.length ? b : a));
    for (let remaining = total; remaining > 0;) {
      let y = 0;
      for (let v = 1; v < n; v++) if (degree[v] > degree[y]) y = v;
      watcher?.show(() => [deletionFrame(hypergraph, y, remaining, total)]);
      remaining -= degree[y];
      if (!meter.isFull(hypergraph.delete(y))) continue;
      yield {
        salvage: settled,
        done: 1 - (0.7 * remaining) / total,
        phase: 'Deleting vertices',
      };
    }
    const set = settled();
    watcher?.show(() => [leftoverFrame(graph, set)]);
    yield { set };
  },
});

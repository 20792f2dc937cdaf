// HiGHS's own branch and cut cannot be paused, and a restart loses its work. So the branching is done here, and
// HiGHS solves the linear programmes a few simplex iterations at a time.
import { degree, membership, verticesOf, type Graph } from '../../../graph/graph';
import { counted } from '../../../graph/wording';
import { addableVertices } from '../../../visibility/addable';
import type { Bound } from '../../../visibility/bound';
import { IncrementalVisibility } from '../../../visibility/incremental';
import { defineAlgorithm, type Context, type Report, type Steps } from '../../algorithm';
import { reportEach } from '../search/find';
import { buildModel, type Model } from './model';
import { loadHighs, Relaxation } from './relaxation';

/** Beyond this, HiGHS is slow to finish even one linear programme, and its calls are too long to stop between. */
const MOST_TERMS = 150_000;

const PSEUDOCODE = [
  'write the programme: maximise Σ x[v], with a clear shortest path between any two chosen vertices',
  'best ← a greedy set;  cases ← one case with every x[v] undecided',
  'while some case might beat best, take the one with the highest bound:',
  '  let HiGHS solve it with fractions allowed; the optimum is its bound',
  '  round: add vertices by falling x[v] while the set stays valid; keep it if it beats best',
  '  split it on the x[v] nearest ½ into the cases x[v] = 1 and x[v] = 0',
  'return best',
];

const GREEDY: Report = { line: 1, phase: 'taking a greedy set' };
const RELAXING: Report = { line: 3, phase: 'solving a linear programme' };
const ROUNDING: Report = { line: 4, phase: 'rounding' };

/** The sets that hold all of `chosen`, which is valid, and otherwise only `undecided` vertices. */
interface Case {
  readonly chosen: readonly number[];
  /** Each can be added to `chosen`. */
  readonly undecided: readonly number[];
}

function* branchAndBound({ graph, standing }: Context<unknown>, model: Model): Steps {
  const vertices = verticesOf(graph);
  const byDegree = [...vertices].sort((u, v) => degree(graph, u) - degree(graph, v));
  yield* takeInOrder(graph, byDegree, GREEDY);
  if (standing.set.length >= standing.upper.value) return;

  const relaxation = new Relaxation(model, graph.n);
  try {
    const casesByBound = Array.from({ length: standing.upper.value + 1 }, (): Case[] => []);
    casesByBound[standing.upper.value].push({ chosen: [], undecided: vertices });
    let nodes = 0;
    for (let highest = standing.upper.value; highest > standing.set.length;) {
      const current = casesByBound[highest].pop();
      if (!current) {
        yield { ...RELAXING, upper: provedBound(--highest, nodes) };
        continue;
      }
      const { chosen, undecided } = current;
      const allowed = [...chosen, ...undecided];
      const solving = relaxation.solve(membership(graph.n, chosen), membership(graph.n, allowed));
      const optimum = yield* reportEach(solving, () => RELAXING);
      nodes++;
      const bound = Math.min(highest, optimum.bound);
      if (bound <= standing.set.length) continue;
      const { values } = optimum;
      yield* takeInOrder(
        graph,
        [...chosen, ...[...undecided].sort((u, v) => values[v] - values[u])],
        ROUNDING,
      );
      if (undecided.length > 0) casesByBound[bound].push(...split(graph, current, values));
      else yield { ...ROUNDING, set: chosen };
    }
  } finally {
    relaxation.dispose();
  }
}

/** Reports the set that takes each vertex in turn unless it would make a pair invisible. */
function* takeInOrder(graph: Graph, order: readonly number[], stage: Report): Steps {
  const state = new IncrementalVisibility(graph);
  for (const v of order) if (state.costOfAdding(v) === 0) yield* reportEach(state.toggle(v), () => stage);
  yield { ...stage, set: state.members };
}

function split(graph: Graph, { chosen, undecided }: Case, values: Float64Array): Case[] {
  const pivot = undecided.reduce((a, b) => (Math.abs(values[b] - 0.5) < Math.abs(values[a] - 0.5) ? b : a));
  const grown = [...chosen, pivot];
  const isAddable = membership(graph.n, addableVertices(graph, grown));
  return [
    { chosen, undecided: undecided.filter((v) => v !== pivot) },
    { chosen: grown, undecided: undecided.filter((v) => isAddable[v]) },
  ];
}

function provedBound(value: number, nodes: number): Bound {
  return {
    value,
    kind: 'integer-programme',
    nodes,
    reason: `HiGHS solved ${counted(nodes, 'linear programme')} in which vertices may be chosen in part. Together they cover every set, and they leave room for no more than ${value}.`,
  };
}

export const ilp = defineAlgorithm({
  name: 'ilp',
  title: 'Integer programme',
  summary: 'Writes the problem as an integer linear programme and solves it by branch and bound with HiGHS.',
  variants: ['mutual'],
  pseudocode: PSEUDOCODE,
  defaultSeconds: 10,
  parameters: {},
  load: loadHighs,
  run: (context) => branchAndBound(context, buildModel(context.graph, MOST_TERMS)),
});

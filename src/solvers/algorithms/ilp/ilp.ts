// HiGHS's own branch and cut cannot be paused, and a restart loses its work. So the branching is done here, and
// HiGHS solves the linear programmes a few simplex iterations at a time.
import { degree, membership, verticesOf, type Graph } from '../../../graph/graph';
import { counted } from '../../../graph/wording';
import { addableVertices } from '../../../visibility/addable';
import type { Bound } from '../../../visibility/bound';
import { IncrementalVisibility } from '../../../visibility/incremental';
import {
  defineAlgorithm,
  reportEach,
  shortcuts,
  type Context,
  type Report,
  type Steps,
} from '../../algorithm';
import { CaseTeller } from './frames';
import { buildModel, type Model } from './model';
import { loadHighs, Relaxation } from './relaxation';

/** Beyond this, HiGHS is slow to finish even one linear programme, and its calls are too long to stop between. */
const MOST_TERMS = 150_000;

const PSEUDOCODE = [
  'maximise Σ x[v], with chosen pairs in sight',
  'best ← a greedy set; start with one case',
  'take the case with the highest bound:',
  '  solve it in fractions; cut it if no better',
  '  round to a valid set; keep the best',
  '  split on the x[v] nearest ½: 0 or 1',
  'return best',
];

const GREEDY: Report = { line: 1, phase: 'taking a greedy set' };
const RELAXING: Report = { line: 3, phase: 'solving a linear programme' };
const ROUNDING: Report = { line: 4, phase: 'rounding' };

/** The sets that hold all of `chosen`, which is valid, and otherwise only `undecided` vertices. */
interface Case {
  /** Its place in a watcher's tree. */
  readonly id?: number;
  readonly chosen: readonly number[];
  /** Each can be added to `chosen`. */
  readonly undecided: readonly number[];
}

function* branchAndBound(
  { graph, standing, parameters, watcher }: Context<{ shortcuts: string }>,
  model: Model,
): Steps {
  const vertices = verticesOf(graph);
  const byDegree = [...vertices].sort((u, v) => degree(graph, u) - degree(graph, v));
  if (parameters.shortcuts === 'on') yield* takeInOrder(graph, byDegree, GREEDY);
  if (standing.set.length >= standing.upper.value) return;

  const relaxation = new Relaxation(model, graph.n);
  try {
    const casesByBound = Array.from({ length: standing.upper.value + 1 }, (): Case[] => []);
    casesByBound[standing.upper.value].push({ chosen: [], undecided: vertices });
    const teller = watcher && new CaseTeller(watcher);
    let nodes = 0;
    let fractions: Float32Array | undefined;
    for (let highest = standing.upper.value; highest > standing.set.length;) {
      const current = casesByBound[highest].pop();
      if (!current) {
        yield { ...RELAXING, upper: provedBound(--highest, nodes, fractions) };
        continue;
      }
      const { id = 0, chosen, undecided } = current;
      const allowed = [...chosen, ...undecided];
      const solving = relaxation.solve(membership(graph.n, chosen), membership(graph.n, allowed));
      const optimum = yield* reportEach(solving, () => RELAXING);
      nodes++;
      const bound = Math.min(highest, optimum.bound);
      const { values } = optimum;
      fractions = Float32Array.from(values.subarray(0, graph.n), (value) => Math.max(0, value));
      const solved = {
        id,
        chosen,
        allowed,
        fractions,
        bound: Math.min(graph.n, optimum.bound),
        best: standing.set.length,
      };
      teller?.solved(solved);
      if (bound <= standing.set.length) continue;
      yield* takeInOrder(
        graph,
        [...chosen, ...[...undecided].sort((u, v) => values[v] - values[u])],
        ROUNDING,
      );
      if (undecided.length === 0) yield { ...ROUNDING, set: chosen };
      else {
        const pivot = undecided.reduce((a, b) =>
          Math.abs(values[b] - 0.5) < Math.abs(values[a] - 0.5) ? b : a,
        );
        const ids = teller?.split({ ...solved, best: standing.set.length }, pivot);
        casesByBound[bound].push(
          ...split(graph, current, pivot).map((part, i) => ({ ...part, id: ids?.[i] })),
        );
      }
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

function split(graph: Graph, { chosen, undecided }: Case, pivot: number): Case[] {
  const grown = [...chosen, pivot];
  const isAddable = membership(graph.n, addableVertices(graph, grown));
  return [
    { chosen, undecided: undecided.filter((v) => v !== pivot) },
    { chosen: grown, undecided: undecided.filter((v) => isAddable[v]) },
  ];
}

function provedBound(value: number, nodes: number, fractions?: Float32Array): Bound {
  return {
    value,
    kind: 'integer-programme',
    nodes,
    fractions,
    reason: `HiGHS solved ${counted(nodes, 'linear programme')} in which vertices may be chosen in part, as in the last one, drawn here. Together they cover every set, and they leave room for no more than ${value}.`,
  };
}

export const ilp = defineAlgorithm({
  name: 'ilp',
  title: 'Integer programme',
  summary: 'Writes the problem as an integer linear programme and solves it by branch and bound with HiGHS.',
  variants: ['mutual'],
  pseudocode: PSEUDOCODE,
  defaultSeconds: 10,
  parameters: {
    shortcuts: shortcuts('With them, a greedy set comes first, which may meet a simple bound at once.'),
  },
  load: loadHighs,
  run: (context) => branchAndBound(context, buildModel(context.graph, MOST_TERMS)),
});

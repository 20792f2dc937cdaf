import { IncrementalVisibility } from '../../../visibility/incremental';
import { defineAlgorithm, type Report } from '../../algorithm';
import { reportEach } from '../search/find';

/** The work of proposing a move and turning it down, in the units of `IncrementalVisibility.isDue`. */
const WORK_PER_PROPOSAL = 20;

/** e^(−x) as (1 + x/256)^(−256). Math.exp may round differently from one engine to the next. */
function decay(x: number): number {
  let growth = 1 + x / 256;
  for (let i = 0; i < 8; i++) growth *= growth;
  return 1 / growth;
}

export const annealing = defineAlgorithm({
  name: 'annealing',
  title: 'Annealing',
  summary: 'Adds and removes random vertices, and accepts worse sets less and less often as it cools.',
  variants: ['mutual'],
  parameters: {
    moves: {
      kind: 'integer',
      label: 'Moves',
      default: 1_000_000,
      min: 1,
      max: 1_000_000_000,
      help: 'How many changes of one vertex are proposed.',
    },
    hot: {
      kind: 'real',
      label: 'First temperature',
      default: 0.22,
      min: 0.001,
      max: 2,
      help: 'At temperature T, a move that loses 1 is accepted with probability e^(−1/T).',
    },
    cold: {
      kind: 'real',
      label: 'Last temperature',
      default: 0.09,
      min: 0.001,
      max: 2,
      help: 'The temperature moves evenly from the first to this one.',
    },
    penalty: {
      kind: 'real',
      label: 'Penalty',
      default: 0.8,
      min: 0.25,
      max: 100,
      help: 'What each invisible pair takes off the score; each chosen vertex adds 1.',
    },
  },
  pseudocode: [
    'S ← ∅;  score(S) is |S| − penalty · (invisible pairs of S)',
    'for each move, while the temperature T falls from first to last:',
    '  pick a random vertex; the move adds it to S, or removes it if it is there',
    '  loss ← how much the move would lower the score',
    '  make the move if loss ≤ 0, and otherwise with probability e^(−loss/T)',
    '  if S has no invisible pair and is the largest yet, best ← S',
    'return best',
  ],
  *run({ graph, parameters: { moves, hot, cold, penalty }, random }) {
    const state = new IncrementalVisibility(graph);
    let best: readonly number[] = [];
    let move = 0;
    const report = (): Report => ({ set: best, line: 5, phase: 'cooling', done: move / moves });
    for (; move < moves && best.length < graph.n; move++) {
      if (state.isDue(WORK_PER_PROPOSAL)) yield report();
      const v = random.below(graph.n);
      const loss = state.has(v) ? 1 - penalty * state.gainOfRemoving(v) : penalty * state.costOfAdding(v) - 1;
      const temperature = hot + ((cold - hot) * move) / moves;
      if (loss > 0 && random.fraction() >= decay(loss / temperature)) continue;
      yield* reportEach(state.toggle(v), report);
      if (state.invisible.length === 0 && state.members.length > best.length) best = [...state.members];
    }
    yield report();
  },
});

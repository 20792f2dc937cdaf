import { IncrementalVisibility } from '../../../visibility/incremental';
import { defineAlgorithm, reportEach, type Report } from '../../algorithm';
import { Sampler } from '../../playback/sampler';
import { proposalFrames, startFrame } from './frames';

/** The work of proposing a move and turning it down, in the units of `IncrementalVisibility.isDue`. */
const WORK_PER_PROPOSAL = 20;

/** Nearly all moves are refused, so a watcher sees no more than this many refusals in a row, unless none is made for long. */
const MOST_REFUSALS_SHOWN = 2;

/** A watcher sees about so many stretches of moves, evenly spread, so that the timeline cools as the run does. */
const STRETCHES = 80;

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
    'score = size − penalty × invisible pairs',
    'repeat, while the temperature T falls:',
    '  propose to add or remove a random vertex',
    '  loss ← how much the score would fall',
    '  accept with chance e^(−loss/T), at most 1',
    '  keep the largest valid set as best',
    'return best',
  ],
  *run({ graph, parameters: { moves, hot, cold, penalty }, random, watcher }) {
    const state = new IncrementalVisibility(graph);
    let best: readonly number[] = [];
    let move = 0;
    const evenGap = moves / STRETCHES;
    const sampler = watcher && new Sampler(watcher, { opening: 16, burst: 5, evenGap });
    watcher?.show(() => [startFrame(penalty, hot, hot / Math.max(hot, cold))]);
    let [refusalsShown, shownAt] = [0, 0];
    const report = (): Report => ({ set: best, line: 5, phase: 'cooling', done: move / moves });
    for (; move < moves && best.length < graph.n; move++) {
      if (state.isDue(WORK_PER_PROPOSAL)) yield report();
      const v = random.below(graph.n);
      const change = state.has(v) ? state.gainOfRemoving(v) : state.costOfAdding(v);
      const loss = state.has(v) ? 1 - penalty * change : penalty * change - 1;
      const temperature = hot + ((cold - hot) * move) / moves;
      const coin = loss > 0 ? random.fraction() : null;
      const chance = loss > 0 ? decay(loss / temperature) : 1;
      const refused = coin !== null && coin >= chance;
      if (sampler) {
        const { members, invisible } = state;
        const [size, pairs] = state.has(v)
          ? [members.length - 1, invisible.length - change]
          : [members.length + 1, invisible.length + change];
        const isRecord = !refused && size > best.length && pairs === 0;
        if (
          (sampler.wants() &&
            (!refused || refusalsShown < MOST_REFUSALS_SHOWN || move > shownAt + evenGap)) ||
          isRecord
        ) {
          [refusalsShown, shownAt] = [refused ? refusalsShown + 1 : 0, move];
          const heat = temperature / Math.max(hot, cold);
          const proposal = {
            number: move + 1,
            before: [...members],
            vertex: v,
            loss,
            temperature,
            heat,
            chance,
            coin,
            best: best.length,
          };
          sampler.show(proposalFrames.bind(null, graph, proposal, isRecord));
        }
      }
      if (refused) continue;
      yield* reportEach(state.toggle(v), report);
      if (state.invisible.length === 0 && state.members.length > best.length) best = [...state.members];
    }
    yield report();
  },
});

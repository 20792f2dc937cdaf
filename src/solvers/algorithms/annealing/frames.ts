import type { Graph, Pair } from '../../../graph/graph';
import { counted, grouped, signed } from '../../../graph/wording';
import { invisiblePairs, pairCount, unpackPairs } from '../../../visibility/check';
import { countedMarks } from '../../../visibility/marks';
import { named, type Frame, type Slide } from '../../playback/frame';
import { sizeGauge, type Gauge } from '../../playback/insets';

export interface Proposal {
  readonly number: number;
  readonly before: readonly number[];
  readonly vertex: number;
  readonly loss: number;
  readonly temperature: number;
  /** The temperature as a share of the highest. */
  readonly heat: number;
  /** The chance of accepting, and the number drawn against it. A move that loses nothing needs no coin. */
  readonly chance: number;
  readonly coin: number | null;
  readonly best: number;
}

const MOST_ARCS = 6;

const decimal = (value: number): string => signed(Number(value.toFixed(2)));
const percent = (share: number): string =>
  share < 0.0001 ? '< 0.01%' : `${Number((100 * share).toPrecision(2))}%`;

function gaugesOf({ loss, temperature, heat, chance, coin }: Proposal): Gauge[] {
  const marker = coin === null ? undefined : { share: coin, label: `coin ${percent(coin)}` };
  return [
    {
      label: loss > 0 ? 'Loss' : 'Gain',
      text: decimal(Math.abs(loss)),
      share: Math.min(1, Math.abs(loss) / 3),
      tone: loss > 0 ? 'bad' : 'good',
    },
    { label: 'Temperature', text: grouped(temperature), share: heat, tone: 'warm' },
    { label: 'Chance of a yes', text: percent(chance), share: chance, tone: 'good', marker },
  ];
}

/** `isRecord` says that the move gives the largest valid set so far. */
export function proposalFrames(graph: Graph, proposal: Proposal, isRecord: boolean): Frame[] {
  const { number, before, vertex, loss, temperature, chance, coin, best } = proposal;
  const adds = !before.includes(vertex);
  const accepted = coin === null || coin < chance;
  const size = before.length + (accepted ? (adds ? 1 : -1) : 0);
  const draw = (): Slide => {
    const after = adds ? [...before, vertex] : before.filter((v) => v !== vertex);
    const [pairsBefore, pairsAfter] = [before, after].map((set) => invisiblePairs(graph, set));
    const change = counted(Math.abs(pairCount(pairsAfter) - pairCount(pairsBefore)), 'pair');
    const move = adds
      ? `Adding ${named(vertex)} hides ${change}`
      : `Removing ${named(vertex)} frees ${change}`;
    const toss =
      coin === null
        ? `a gain of ${decimal(-loss)}, so it is made${isRecord ? `: the best valid set yet, with ${size}` : ''}`
        : `a loss of ${decimal(loss)}. At temperature ${grouped(temperature)} its chance is ${percent(chance)}, and the coin says ${accepted ? 'yes' : 'no'}`;
    const [chosen, pairs] = accepted ? [after, pairsAfter] : [before, pairsBefore];
    const old = new Set(unpackPairs(pairsBefore).map(String));
    const wouldHide: Pair[] = unpackPairs(pairsAfter)
      .filter((pair) => !old.has(String(pair)))
      .slice(0, MOST_ARCS);
    const marks = accepted
      ? { ...countedMarks(graph.n, chosen, pairs), [adds ? 'entering' : 'leaving']: [vertex] }
      : { chosen, proposed: [vertex], pairs: adds ? wouldHide : unpackPairs(pairs, 0, MOST_ARCS) };
    return {
      line: isRecord ? 5 : 4,
      title: !accepted ? 'Refused' : coin === null ? 'Accepted' : 'Accepted at a loss',
      caption: `Move ${grouped(number)}: ${move[0].toLowerCase()}${move.slice(1)}, ${toss}.`,
      marks,
      words: accepted
        ? {}
        : {
            proposed: `refused: ${adds ? 'stays out' : 'stays in'}`,
            ...(adds && { pairs: 'would be invisible' }),
          },
      inset: { kind: 'gauges', gauges: [...gaugesOf(proposal), sizeGauge(size, best, pairs.length === 0)] },
    };
  };
  const stats = { x: number, temperature, current: size, found: isRecord ? size : best };
  return [
    {
      chapter: 'Cooling',
      bytes: 8 * size + 400,
      improved: isRecord,
      reaches: isRecord ? size : undefined,
      stats,
      draw,
    },
  ];
}

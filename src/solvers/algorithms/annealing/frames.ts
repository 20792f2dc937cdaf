import type { Graph, Pair } from '../../../graph/graph';
import { counted, grouped, signed } from '../../../graph/wording';
import { invisiblePairs, pairCount, unpackPairs } from '../../../visibility/check';
import { countedMarks } from '../../../visibility/marks';
import { named, type Frame, type Still } from '../../playback/frame';
import type { Gauge, Inset } from '../../playback/insets';
import { openingFrame } from '../../playback/run-frames';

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

type Odds = Pick<Proposal, 'loss' | 'temperature' | 'heat' | 'chance' | 'coin'>;

const MOST_ARCS = 6;

const decimal = (value: number): string => signed(Number(value.toFixed(2)));
const percent = (share: number): string =>
  share < 0.0001 ? '< 0.01%' : `${Number((100 * share).toPrecision(2))}%`;

function insetOf({ loss, temperature, heat, chance, coin }: Odds): Inset {
  const marker = coin === null ? undefined : { share: coin, label: `coin ${percent(coin)}` };
  const gauges: Gauge[] = [
    {
      label: loss > 0 ? 'Loss' : 'Gain',
      text: decimal(Math.abs(loss)),
      share: Math.min(1, Math.abs(loss) / 3),
      tone: loss > 0 ? 'bad' : 'good',
    },
    { label: 'Temperature', text: grouped(temperature), share: heat, tone: 'warm' },
    { label: 'Chance of a yes', text: percent(chance), share: chance, tone: 'good', marker },
  ];
  return { kind: 'gauges', gauges, ofSet: { countsPairs: true } };
}

export const startFrame = (penalty: number, temperature: number, heat: number): Frame =>
  openingFrame('Cooling', {
    line: 0,
    title: 'Start',
    caption: `Nothing is chosen yet. Each vertex will score 1 and each invisible pair will cost ${decimal(penalty)}, so the set may be invalid on the way.`,
    marks: {},
    inset: insetOf({ loss: 0, temperature, heat, chance: 1, coin: null }),
  });

/** `isRecord` says that the move gives the largest valid set so far. */
export function proposalFrames(graph: Graph, proposal: Proposal, isRecord: boolean): Frame[] {
  const { number, before, vertex, loss, temperature, chance, coin, best } = proposal;
  const adds = !before.includes(vertex);
  const accepted = coin === null || coin < chance;
  const size = before.length + (accepted ? (adds ? 1 : -1) : 0);
  const draw = (): Still => {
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
    const step = accepted
      ? { [adds ? 'entering' : 'leaving']: [vertex] }
      : { proposed: [vertex], threats: wouldHide };
    const invalid =
      pairs.length > 0 ? ` The set is not valid: it has ${counted(pairCount(pairs), 'invisible pair')}.` : '';
    return {
      line: isRecord ? 5 : 4,
      title: !accepted ? 'Refused' : coin === null ? 'Accepted' : 'Accepted at a loss',
      caption: `Move ${grouped(number)}: ${move[0].toLowerCase()}${move.slice(1)}, ${toss}.${invalid}`,
      marks: { ...countedMarks(graph.n, chosen, pairs), ...step },
      words: { proposed: `refused: ${adds ? 'stays out' : 'stays in'}` },
      inset: insetOf(proposal),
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

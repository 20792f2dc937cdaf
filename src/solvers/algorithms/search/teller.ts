// Tells a watcher of the moves of a local search.
import type { Graph, Pair } from '../../../graph/graph';
import { counted, listed, vertexCount } from '../../../graph/wording';
import { invisiblePairs, isValid, pairCount } from '../../../visibility/check';
import { explainPair } from '../../../visibility/explain';
import { changeMarks, countedMarks, explanationMarks } from '../../../visibility/marks';
import type { Context } from '../../algorithm';
import { asRecord, named, type Frame, type Still } from '../../playback/frame';
import { countGauge } from '../../playback/gauges';
import type { Inset } from '../../playback/insets';
import { Sampler } from '../../playback/sampler';
import type { Stage } from './find';

/** An invisible pair, with how long it has stayed so. */
export interface Weighted {
  readonly pair: Pair;
  readonly weight: number;
}

/** What a frame shows being done. */
export type Act = 'add' | 'attack' | 'swap';
type LineOf = (stage: Stage, act: Act) => number;

const LEADS: Partial<Record<Stage, string>> = {
  growth: 'Growing from one end: ',
  polish: 'Polishing a symmetric set: ',
};

/** Each strategy works on a set of its own. */
const STRATEGIES: Partial<Record<Stage, string>> = {
  swaps: 'Swapping vertices',
  growth: 'Growing from one end',
  orbits: 'Swapping orbits',
  polish: 'Polishing',
  rules: 'Mending rules',
  refill: 'Dropping and refilling',
};

/** What the strategies of one search share. */
interface Shared {
  /** The largest valid set that any has met. The standing hears of it only after the step. */
  record: number;
  /** The last frame's strategy, and the size of its set. */
  last?: { readonly stage: Stage; readonly size: number };
}

const gauges = (weight?: number): Inset => ({
  kind: 'gauges',
  gauges: weight ? [countGauge('Its weight', weight, 'warm')] : [],
  ofSet: { countsPairs: true },
});

export class Teller {
  private constructor(
    private readonly context: Context<unknown>,
    private readonly sampler: Sampler,
    private readonly shared: Shared,
    private readonly lineOf: LineOf,
    private readonly stage: Stage = 'swaps',
    private readonly vertices?: readonly number[],
  ) {}

  static of(context: Context<unknown>, lineOf: LineOf): Teller | undefined {
    const { watcher } = context;
    return (
      watcher && new Teller(context, new Sampler(watcher, { opening: 50, burst: 4 }), { record: 0 }, lineOf)
    );
  }

  /** The same for one strategy, or for a component whose vertex i is `vertices[i]`. */
  within({
    stage = this.stage,
    vertices = this.vertices,
  }: {
    stage?: Stage;
    vertices?: readonly number[];
  }): Teller {
    return new Teller(this.context, this.sampler, this.shared, this.lineOf, stage, vertices);
  }

  /** Counts a move, and says whether to tell of it. */
  wants(): boolean {
    return this.sampler.wants();
  }

  /** Call for each valid set that is met. A new record is always worth telling. */
  isRecord(size: number): boolean {
    const isLarger = size > Math.max(this.shared.record, this.context.standing.set.length);
    if (isLarger) this.shared.record = size;
    return isLarger;
  }

  /** A move that starts from a set with these invisible pairs. If there are any, it drops a vertex before it adds one. */
  swap(
    from: readonly number[],
    invisible: readonly Weighted[],
    to: readonly number[],
    isRecord: boolean,
  ): void {
    const { graph } = this.context;
    const [before, after] = [this.onScreen(from), this.onScreen(to)];
    const { entering: [added] = [], leaving: [dropped] = [] } = changeMarks(before, after);
    const lead = (sentence: string): string => {
      const words = LEADS[this.stage];
      return words ? `${words}${sentence[0].toLowerCase()}${sentence.slice(1)}` : sentence;
    };
    if (dropped === undefined) {
      const told = `No pair is invisible, so the search adds the vertex that hides least: ${named(added)}.`;
      return added === undefined ? undefined : this.change(from, to, 'Add a vertex', lead(told), isRecord);
    }
    const weighted = invisible.map(({ pair, weight }) => ({
      pair: this.onScreen(pair) as [number, number],
      weight,
    }));
    const target = (): Weighted => heaviestFreed(graph, before, dropped, weighted);
    const attack = this.frame('attack', before, before, () => {
      const { pair, weight } = target();
      const others =
        weighted.length > 1
          ? ` Of the ${weighted.length} invisible pairs, it is the heaviest that the next move frees.`
          : '';
      return {
        title: 'Attack a pair',
        caption: lead(`${listed(pair.map(named))} cannot see each other.${others}`),
        marks: {
          ...explanationMarks(before, explainPair(graph, before, 'mutual', pair)),
          pairTotal: weighted.length,
          proposed: [dropped],
        },
        words: { proposed: 'frees most if it leaves' },
        inset: gauges(weight),
      };
    });
    const swap = this.frame('swap', before, after, () => {
      const { pair } = target();
      const pairs = invisiblePairs(graph, after);
      const isEnd = pair.includes(dropped);
      const path = isEnd ? [] : explainPair(graph, after, 'mutual', pair).clearPath;
      const comes = added === undefined ? '' : `; ${named(added)} hides least, and takes its place`;
      const outcome =
        pairs.length > 0
          ? `That leaves ${counted(pairCount(pairs), 'invisible pair')}.`
          : `All ${after.length} now see each other.`;
      return {
        title: 'Swap',
        caption: `Vertex ${named(dropped)}, ${isEnd ? 'an end of that pair' : 'which stood in the way'}, leaves${comes}. ${outcome}`,
        marks: {
          ...countedMarks(graph.n, after, pairs),
          ...changeMarks(before, after),
          path,
          moves: added === undefined ? [] : [[dropped, added]],
        },
        words: { path: 'opened' },
        inset: gauges(),
      };
    });
    this.sampler.show(() => [attack, { ...swap, ...asRecord(after.length, isRecord) }]);
  }

  /** Any other move, in the caller's words. */
  change(
    from: readonly number[],
    to: readonly number[],
    title: string,
    told: string,
    isRecord = false,
  ): void {
    const { graph, variant } = this.context;
    const [before, after] = [this.onScreen(from), this.onScreen(to)];
    const act = before.every((v) => after.includes(v)) ? 'add' : 'swap';
    const frame = this.frame(act, before, after, () => {
      const pairs = invisiblePairs(graph, after, variant);
      return {
        title,
        caption: `${told} The set has ${vertexCount(after.length)} and ${counted(pairCount(pairs), 'invisible pair')}.`,
        marks: { ...countedMarks(graph.n, after, pairs), ...changeMarks(before, after) },
        inset: gauges(),
      };
    });
    this.sampler.show(() => {
      const reaches = after.length > this.shared.record && isValid(graph, after, variant) ? after.length : 0;
      return [{ ...frame, reaches, ...asRecord(after.length, isRecord) }];
    });
  }

  private onScreen(set: readonly number[]): number[] {
    return set.map((v) => this.vertices?.[v] ?? v);
  }

  /** A frame whose move does not go on from the set that was on show says so. */
  private frame(
    act: Act,
    from: readonly number[],
    to: readonly number[],
    tell: () => Omit<Still, 'line'>,
  ): Frame {
    const { stage, shared } = this;
    const { last } = shared;
    const isFresh = from.length === 0 && (last?.size ?? this.context.standing.set.length) > 0;
    const turn =
      last && last.stage !== stage ? `${STRATEGIES[stage]} takes its turn, with a set of its own. ` : '';
    const lead = isFresh ? 'The search starts afresh from the empty set, and keeps its best aside. ' : turn;
    shared.last = { stage, size: to.length };
    const line = this.lineOf(stage, act);
    const draw = (): Still => {
      const { title, caption, ...still } = tell();
      return { ...still, line, title: isFresh ? 'Start afresh' : title, caption: lead + caption };
    };
    return { chapter: 'Search', bytes: 16 * to.length + 400, draw };
  }
}

function heaviestFreed(
  graph: Graph,
  set: readonly number[],
  dropped: number,
  pairs: readonly Weighted[],
): Weighted {
  const rest = set.filter((v) => v !== dropped);
  const byWeight = pairs.toSorted((a, b) => b.weight - a.weight);
  return (
    byWeight.find(({ pair }) => pair.includes(dropped) || explainPair(graph, rest, 'mutual', pair).visible) ??
    byWeight[0]
  );
}

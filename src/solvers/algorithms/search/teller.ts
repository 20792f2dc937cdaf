// Tells a watcher of the moves of a local search.
import type { Graph, Pair } from '../../../graph/graph';
import { counted, listed, vertexCount } from '../../../graph/wording';
import { invisiblePairs, pairCount } from '../../../visibility/check';
import { explainPair } from '../../../visibility/explain';
import { changeMarks, countedMarks, explanationMarks } from '../../../visibility/marks';
import type { Context } from '../../algorithm';
import { named, type Frame, type Still } from '../../playback/frame';
import { countGauge, sizeGauge, type Inset } from '../../playback/insets';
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

function gauges(size: number, best: number, pairs: number, weight?: number): Inset {
  return {
    kind: 'gauges',
    gauges: [
      sizeGauge(size, best, pairs === 0),
      countGauge('Invisible pairs', pairs, 'bad'),
      ...(weight ? [countGauge('Weight of this pair', weight, 'warm')] : []),
    ],
  };
}

const recordOf = (set: readonly number[], isRecord: boolean): Partial<Frame> =>
  isRecord ? { improved: true, reaches: set.length } : {};

export class Teller {
  private constructor(
    private readonly context: Context<unknown>,
    private readonly sampler: Sampler,
    /** The largest valid set that any strategy has met. The standing hears of it only after the step. */
    private readonly record: { size: number },
    private readonly lineOf: LineOf,
    private readonly stage: Stage = 'swaps',
    private readonly vertices?: readonly number[],
  ) {}

  static of(context: Context<unknown>, lineOf: LineOf): Teller | undefined {
    const { watcher } = context;
    return (
      watcher && new Teller(context, new Sampler(watcher, { opening: 50, burst: 4 }), { size: 0 }, lineOf)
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
    return new Teller(this.context, this.sampler, this.record, this.lineOf, stage, vertices);
  }

  /** Counts a move, and says whether to tell of it. */
  wants(): boolean {
    return this.sampler.wants();
  }

  /** Call for each valid set that is met. A new record is always worth telling. */
  isRecord(size: number): boolean {
    const isLarger = size > Math.max(this.record.size, this.context.standing.set.length);
    if (isLarger) this.record.size = size;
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
    const attack = this.frame('attack', before, (best) => {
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
          proposed: [dropped],
        },
        words: { proposed: 'frees most if it leaves' },
        inset: gauges(before.length, best, weighted.length, weight),
      };
    });
    const swap = this.frame('swap', after, (best) => {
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
        inset: gauges(after.length, best, pairCount(pairs)),
      };
    });
    this.sampler.show(() => [attack, { ...swap, ...recordOf(after, isRecord) }]);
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
    const frame = this.frame(act, after, (best) => {
      const pairs = invisiblePairs(graph, after, variant);
      return {
        title,
        caption: `${told} The set has ${vertexCount(after.length)} and ${counted(pairCount(pairs), 'invisible pair')}.`,
        marks: { ...countedMarks(graph.n, after, pairs), ...changeMarks(before, after) },
        inset: gauges(after.length, best, pairCount(pairs)),
      };
    });
    this.sampler.show(() => [{ ...frame, ...recordOf(after, isRecord) }]);
  }

  private onScreen(set: readonly number[]): number[] {
    return set.map((v) => this.vertices?.[v] ?? v);
  }

  private frame(act: Act, set: readonly number[], draw: (best: number) => Omit<Still, 'line'>): Frame {
    const [line, best] = [
      this.lineOf(this.stage, act),
      Math.max(this.record.size, this.context.standing.set.length),
    ];
    return { chapter: 'Search', bytes: 16 * set.length + 400, draw: () => ({ line, ...draw(best) }) };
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

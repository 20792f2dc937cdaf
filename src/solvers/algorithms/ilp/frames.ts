import { grouped } from '../../../graph/wording';
import { Cases } from '../../playback/cases';
import { named, type Still, type Watcher } from '../../playback/frame';
import { againstGauge } from '../../playback/gauges';
import { Sampler } from '../../playback/sampler';

/** A case whose linear programme has been solved. */
export interface Solved {
  readonly id: number;
  readonly chosen: readonly number[];
  readonly allowed: readonly number[];
  /** The value of x for each vertex. */
  readonly fractions: Float32Array;
  readonly bound: number;
  readonly best: number;
}

/** Tells a watcher of each case: its fractional optimum, and then its split. */
export class CaseTeller {
  private readonly cases = new Cases();
  private readonly sampler: Sampler;
  private count = 0;
  private isShown = false;

  constructor(watcher: Watcher) {
    this.sampler = new Sampler(watcher, { opening: 120, burst: 8 });
  }

  solved(solved: Solved): void {
    const { id, fractions, bound, best } = solved;
    const isCut = bound <= best;
    this.cases.setBound(id, bound);
    if (isCut) this.cases.close(id, true);
    this.isShown = this.sampler.wants();
    const sum = grouped(Number(fractions.reduce((a, b) => a + b, 0).toFixed(2)));
    const outlook = isCut
      ? `That cannot beat the best set of ${best}, so the case is closed.`
      : `That might beat the best set of ${best}.`;
    this.show(solved, {
      line: 3,
      title: isCut ? 'Cut' : 'Fractions allowed',
      caption: `With vertices chosen in part, the most that fits ${id === 0 ? 'in the graph' : 'in this case'} is ${sum}, so whole vertices give at most ${bound}. ${outlook}`,
    });
  }

  /** Returns the two new cases: without the pivot, and with it. */
  split(solved: Solved, pivot: number): number[] {
    const { id, fractions } = solved;
    const children = [`no ${named(pivot)}`, named(pivot)].map((label) => this.cases.open(id, label));
    this.cases.close(id, false);
    this.count += children.length;
    this.sampler.wants();
    const caption = `Vertex ${named(pivot)} is the most undecided, being ${Math.round(100 * fractions[pivot])}% chosen. The case splits in two: one chooses it wholly, and one leaves it out.`;
    this.show(solved, { line: 5, title: 'Split', caption }, [pivot]);
    return children;
  }

  private show(
    { id, chosen, allowed, fractions, bound, best }: Solved,
    told: Pick<Still, 'line' | 'title' | 'caption'>,
    proposed?: number[],
  ): void {
    if (!this.isShown) return;
    const tree = this.cases.snapshot(id, this.count);
    const draw = (): Still => {
      const hidden = [...fractions.keys()].filter((v) => !allowed.includes(v));
      const words = { chosen: 'fixed as chosen', hidden: 'fixed as left out', proposed: 'split on' };
      const tone = bound > best ? 'plain' : 'bad';
      const gauge = againstGauge('Bound of this case', bound, ['to beat', best], tone, fractions.length);
      return { ...told, marks: { chosen, hidden, fractions, proposed }, words, inset: { ...tree(), gauge } };
    };
    this.cases.toldAt(
      id,
      this.sampler.show(() => [{ chapter: 'Cases', bytes: 12 * fractions.length + 400, draw }]),
    );
  }
}

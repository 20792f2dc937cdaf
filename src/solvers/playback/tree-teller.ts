import type { Audience } from './audience';
import { Cases } from './cases';
import type { Frame, Still } from './frame';
import type { Gauge } from './insets';
import { Sampler } from './sampler';

/** The frames of a depth-first search, each with the tree so far. */
export class TreeTeller {
  protected readonly cases: Cases;
  protected readonly sampler: Sampler;
  /** How many cases the search has opened, shown or not. */
  protected total = 0;

  /** A proof that is walked for its own sake shows more, and its whole tree from the start. */
  constructor(
    protected readonly audience: Audience,
    isWalk: boolean,
  ) {
    this.cases = new Cases(isWalk);
    this.sampler = new Sampler(audience.watcher, { opening: isWalk ? 3000 : 400, burst: 12 });
  }

  protected onScreen(vertices: readonly number[]): number[] {
    return vertices.map(this.audience.onScreen);
  }

  protected show(id: number, draw: () => Still & { gauge?: Gauge }, more: Partial<Frame> = {}): void {
    const tree = this.cases.snapshot(id, this.total);
    const bytes = 8 * this.audience.graph.n + 400;
    const withTree = (): Still => {
      const { gauge, ...still } = draw();
      return { ...still, inset: { ...tree(), gauge } };
    };
    const frame = { chapter: 'Branching', bytes, ...more, draw: withTree };
    this.cases.toldAt(
      id,
      this.sampler.show(() => [frame]),
    );
  }
}

import type { Frame, Watcher } from './frame';

/** Each gap passes over this share of the decisions so far. */
const GAP_SHARE = 0.25;

export interface Sampling {
  /** So many decisions are shown from the start, and then so many at a time. */
  readonly opening: number;
  readonly burst: number;
  /** Every gap is this long, for a run whose length is known and whose end matters as much as its start. */
  readonly evenGap?: number;
}

/** Shows the first decisions of a long run, and then short unbroken stretches with ever longer gaps between. */
export class Sampler {
  private count = 0;
  private lastShown = 0;
  private gapEnd = 0;
  private left: number;

  constructor(
    private readonly watcher: Watcher,
    private readonly sampling: Sampling,
  ) {
    this.left = sampling.opening;
  }

  /** Counts a decision, and says whether it is one to show. */
  wants(): boolean {
    return ++this.count > this.gapEnd;
  }

  /** Shows the decision that was counted last, wanted or not. Returns the number of its first frame. */
  show(make: () => readonly Frame[]): number {
    const { count, sampling } = this;
    const skipped = count - this.lastShown - 1;
    this.lastShown = count;
    if (count > this.gapEnd && --this.left === 0) {
      this.left = sampling.burst;
      this.gapEnd = count + Math.ceil(sampling.evenGap ?? GAP_SHARE * count);
    }
    return this.watcher.show(() =>
      make().map((frame, i) => ({ ...frame, spans: 0, skipped: i === 0 ? skipped : 0 })),
    );
  }
}

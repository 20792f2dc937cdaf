import { verticesOf, type Graph } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import { WorkMeter } from '../../../graph/work-meter';
import { IncrementalVisibility } from '../../../visibility/incremental';
import { reportEach, type Steps } from '../../algorithm';
import { Genome } from './genome';

/** Grows valid sets until they are maximal. Its tables are made on first use. */
export class Filler {
  private state?: IncrementalVisibility;
  private readonly meter = new WorkMeter();
  private readonly order: number[];

  constructor(
    private readonly graph: Graph,
    private readonly random: Random,
  ) {
    this.order = verticesOf(graph);
  }

  /** Adds to a valid set, in random order, each vertex that leaves it valid. */
  *fill(genome: Genome): Steps<Genome> {
    const state = (this.state ??= new IncrementalVisibility(this.graph));
    const toggle = (v: number): Steps => reportEach(state.toggle(v), () => ({}));
    for (const v of state.members.filter((member) => !genome.gene(member))) yield* toggle(v);
    for (const v of genome.members) if (!state.has(v)) yield* toggle(v);
    for (const v of this.random.shuffle(this.order))
      if (!state.has(v) && state.costOfAdding(v) === 0) yield* toggle(v);
    return Genome.holding(this.graph.n, state.members);
  }

  /** Counts the caller's work with its own, and says when it is time to yield. */
  isDue(work: number): boolean {
    return this.state ? this.state.isDue(work) : this.meter.isFull(work);
  }
}

import type { Bound } from '../../visibility/bound';
import { VARIANTS } from '../../visibility/variants';
import type { Context, Report, Standing } from '../algorithm';

/** About how much of the driver's check fits in the time of one step. */
const CHECK_WORK_PER_STEP = 1_000_000;

/**
 * The driver checks each set from scratch, which on a large graph takes as long as many steps. This holds sets
 * back until the check is worth its time, and shows the solvers the standing as if they had gone through.
 */
export class Holding implements Standing {
  private held: readonly number[] = [];
  private waited = 0;

  constructor(private readonly context: Context<unknown>) {}

  get set(): readonly number[] {
    const { set } = this.context.standing;
    return this.held.length > set.length ? this.held : set;
  }

  get upper(): Bound {
    return this.context.standing.upper;
  }

  /** The report to hand on in place of this one, whose set must be valid. */
  pass(report: Report): Report {
    const { graph, variant, standing } = this.context;
    if (report.set && report.set.length > this.set.length) this.held = report.set;
    const { held } = this;
    if (held.length <= standing.set.length) return report;
    const sources = VARIANTS[variant].mustSee[0] ? graph.n : held.length;
    const isDue = ++this.waited * CHECK_WORK_PER_STEP >= sources * (graph.n + graph.m);
    const isLast = held.length >= Math.min(standing.upper.value, report.upper?.value ?? Infinity);
    if (!isDue && !isLast) return { ...report, set: undefined, salvage: () => held };
    this.waited = 0;
    return { ...report, set: held };
  }
}

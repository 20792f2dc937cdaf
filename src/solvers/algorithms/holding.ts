import type { Bound } from '../../visibility/bound';
import { VARIANTS } from '../../visibility/variants';
import type { Context, Report, Standing } from '../algorithm';

/** Each step earns the driver's check this many visits to vertices and edges. */
const CHECK_WORK_PER_STEP = 200_000;

/**
 * The driver checks each set from scratch, which on a large graph takes as long as many steps. This holds sets
 * back until the check is worth its time, and shows the solvers the standing as if they had gone through.
 */
export class Holding implements Standing {
  private held: readonly number[] = [];
  /** The line that found the held set. */
  private line?: number;
  private waited = Infinity;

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
    if (report.set && report.set.length > this.set.length) [this.held, this.line] = [report.set, report.line];
    const { held, line } = this;
    this.waited++;
    if (held.length <= standing.set.length) return report;
    const sources = VARIANTS[variant].mustSee[0] ? graph.n : held.length;
    const isDue = this.waited * CHECK_WORK_PER_STEP >= sources * (graph.n + graph.m);
    const isLast = held.length >= Math.min(standing.upper.value, report.upper?.value ?? Infinity);
    if (!isDue && !isLast) return { ...report, set: undefined, salvage: () => held };
    this.waited = 0;
    return { ...report, set: held, line };
  }
}

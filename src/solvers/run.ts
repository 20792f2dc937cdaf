import { InputError } from '../graph/errors';
import type { Graph } from '../graph/graph';
import { createRandom } from '../graph/random';
import { components } from '../graph/structure';
import { listed } from '../graph/wording';
import { orderBound, type Bound } from '../visibility/bound';
import { isValid } from '../visibility/check';
import { simpleUpperBounds } from '../visibility/simple-bounds';
import { VARIANTS } from '../visibility/variants';
import type { Algorithm, Report, Steps, Unrepaired } from './algorithm';
import type { Ending, Job, Milestone, Result } from './job';
import type { Frame, Watcher } from './playback/frame';

export function checkVariant(algorithm: Algorithm, job: Job): void {
  if (algorithm.variants.includes(job.variant)) return;
  throw new InputError(
    `${algorithm.title} does not support the ${job.variant} variant, only ${listed(algorithm.variants)}. Use auto or exact.`,
  );
}

/** Follows a run, off its clock. */
export interface Observer {
  /** Takes frames made at that time of the run, and returns the number of the first. */
  frames(frames: readonly Frame[], ms: number): number;
  /** Called after each step, once its set has been checked. */
  report(report: Report): void;
}

/** The one driver of every algorithm: it holds the clock and the limits, and checks each set it is given. */
export class Run {
  private readonly standing: { set: readonly number[]; upper: Bound };
  private readonly solver: Steps;
  private readonly msLimit: number;
  private readonly milestones: Milestone[] = [];
  private unrepaired?: Unrepaired;
  private salvage?: Report['salvage'];
  private phase?: string;
  private done = 0;
  private ms = 0;
  /** What `performance.now()` would have been at the start, had the run never paused. */
  private origin = 0;
  private steps = 0;
  private ending: Ending | null = null;

  /** The algorithm must be loaded. With an observer, the solver makes frames. */
  constructor(
    private readonly graph: Graph,
    algorithm: Algorithm,
    private readonly job: Job,
    private readonly observer?: Observer,
  ) {
    checkVariant(algorithm, job);
    const { variant, parameters = {} } = job;
    const seconds = job.timeLimit ?? (job.stepLimit === undefined ? algorithm.defaultSeconds : undefined);
    this.msLimit = (seconds ?? Infinity) * 1000;
    this.standing = {
      set: [],
      upper: algorithm.proves ? orderBound(graph.n) : simpleUpperBounds(graph, variant)[0],
    };
    const random = createRandom(job.seed);
    const watcher: Watcher | undefined = observer && {
      show: (make) => this.offClock((ms) => observer.frames(make(), ms)),
    };
    this.solver = algorithm.run({
      graph,
      variant,
      parameters,
      random,
      standing: this.standing,
      watcher,
    });
  }

  get ended(): boolean {
    return this.ending !== null;
  }

  /** Works for about that long, and for at least one step, unless the run ends first. */
  advance(sliceMs = Infinity): this {
    const start = performance.now();
    this.origin = start - this.ms;
    while (this.ending === null) {
      const next = this.solver.next();
      const changed = !next.done && this.take(next.value);
      this.ms = performance.now() - this.origin;
      if (changed) this.addMilestone();
      if (this.observer && !next.done) this.offClock(() => this.observer?.report(next.value));
      const ending = next.done ? 'finished' : this.limitReached();
      if (ending) this.end(ending);
      if (this.origin + this.ms >= start + sliceMs) break;
    }
    return this;
  }

  /** Takes a set found elsewhere, which lets a proof prune more. */
  offer(set: readonly number[]): void {
    if (this.keep(set)) this.addMilestone();
  }

  stop(): this {
    if (this.ending === null) this.end('stopped');
    return this;
  }

  result(): Result {
    const { job, graph, ms, steps, ending, unrepaired, phase } = this;
    const { set, upper } = this.standing;
    const budgetUsed = Math.max(this.done, ms / this.msLimit, steps / (job.stepLimit ?? Infinity));
    return {
      job,
      set,
      upper,
      optimal: set.length === upper.value,
      noValidSet: set.length === 0 && VARIANTS[job.variant].mustSee[0] && components(graph).length > 1,
      unrepaired,
      ms,
      steps,
      milestones: [...this.milestones],
      done: ending === 'finished' ? 1 : Math.min(1, budgetUsed),
      phase,
      ending,
    };
  }

  private offClock<Value>(work: (ms: number) => Value): Value {
    const start = performance.now();
    const value = work(start - this.origin);
    this.origin += performance.now() - start;
    return value;
  }

  private end(ending: Ending): void {
    this.ending = ending;
    if (ending === 'finished') return;
    if (this.salvage) this.offer(this.salvage());
    this.solver.return(); // so that it frees what it holds
  }

  /** Says whether the interval changed. */
  private take(report: Report): boolean {
    this.steps++;
    this.done = report.done ?? this.done;
    this.phase = report.phase ?? this.phase;
    this.unrepaired = report.unrepaired ?? this.unrepaired;
    this.salvage = report.salvage ?? this.salvage;
    const grew = report.set !== undefined && this.keep(report.set);
    const fell = report.upper !== undefined && report.upper.value < this.standing.upper.value;
    if (fell) this.standing.upper = report.upper;
    const { set, upper } = this.standing;
    if (set.length > upper.value) {
      throw new Error(`The ${upper.kind} bound of ${upper.value} is below a valid set of ${set.length}.`);
    }
    return grew || fell;
  }

  private keep(candidate: readonly number[]): boolean {
    if (candidate.length <= this.standing.set.length) return false;
    const set = [...candidate].sort((a, b) => a - b);
    const distinctVertices = set.every((v, i) => v > (i === 0 ? -1 : set[i - 1]) && v < this.graph.n);
    if (!distinctVertices || !isValid(this.graph, set, this.job.variant)) return false;
    this.standing.set = set;
    return true;
  }

  private addMilestone(): void {
    const { set, upper } = this.standing;
    this.milestones.push({ ms: this.ms, step: this.steps, size: set.length, upperBound: upper.value });
  }

  private limitReached(): Ending | null {
    if (this.standing.set.length >= (this.job.target ?? Infinity)) return 'target';
    if (this.steps >= (this.job.stepLimit ?? Infinity)) return 'step-limit';
    return this.ms >= this.msLimit ? 'time-limit' : null;
  }
}

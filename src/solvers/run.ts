import { measureDistances } from '../graph/distances';
import { InputError } from '../graph/errors';
import type { Graph } from '../graph/graph';
import { MOST_TABLED_VERTICES } from '../graph/limits';
import { createRandom } from '../graph/random';
import { components } from '../graph/structure';
import { listed } from '../graph/wording';
import { orderBound, type Bound } from '../visibility/bound';
import { isValid } from '../visibility/check';
import { checkInTurns, isLong } from '../visibility/paced-check';
import { simpleUpperBounds } from '../visibility/simple-bounds';
import { trivialSet } from '../visibility/trivial';
import { VARIANTS } from '../visibility/variants';
import { isValidInWords, MOST_IN_A_WORD } from '../visibility/word-check';
import { drain, PAUSE, sizeRefusal, type Algorithm, type Report, type Steps } from './algorithm';
import type { Ending, Job, Milestone, Result } from './job';
import type { Frame, Watcher } from './playback/frame';
import { provenanceOf } from './provenance';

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

/** After its time limit or a stop, a run has this long to end its step and to salvage a set. */
const WIND_UP_MS = 500;

/** Work that yields wherever the run can pause. Only the solver's own yields count as steps. */
type Work<Return = void> = Generator<unknown, Return, undefined>;

type Lasting = 'done' | 'phase' | 'unrepaired' | 'breeding' | 'salvage' | 'printed' | 'halt';

const ascends = (set: readonly number[]): boolean => set.every((v, i) => i === 0 || v > set[i - 1]);

/** The one driver of every algorithm: it holds the clock and the limits, and checks each set it is given. */
export class Run {
  private readonly standing: { set: readonly number[]; upper: Bound };
  private readonly solver: Steps;
  private readonly course: Work;
  private readonly msLimit: number;
  private readonly milestones: Milestone[] = [];
  /** The newest of each that the solver has reported. */
  private readonly latest: { -readonly [Key in Lasting]?: Report[Key] } = {};
  private offered?: readonly number[];
  /** What has passed of a set whose check is under way. */
  private passed: readonly number[] = [];
  private ms = 0;
  /** What `performance.now()` would have been at the start, had the run never paused. */
  private origin = 0;
  private steps = 0;
  /** Why no further step is to be taken. It becomes the ending once the run has wound up. */
  private cause: Ending | null = null;
  /** The time of the run at which it ends, whatever is under way. */
  private deadline = Infinity;
  private ending: Ending | null = null;

  /** The algorithm must be loaded. With an observer, the solver makes frames. */
  constructor(
    private readonly graph: Graph,
    private readonly algorithm: Algorithm,
    private readonly job: Job,
    private readonly observer?: Observer,
  ) {
    checkVariant(algorithm, job);
    const refusal = sizeRefusal(algorithm, graph);
    if (refusal) throw new InputError(refusal);
    const { variant, parameters = {} } = job;
    const seconds = job.timeLimit ?? (job.stepLimit === undefined ? algorithm.defaultSeconds : undefined);
    this.msLimit = (seconds ?? Infinity) * 1000;
    // A recording starts from the simple bounds, so it cannot put them off.
    const boundsLater = !algorithm.proves && !observer && isLong(graph, graph.n);
    this.standing = {
      set: [],
      upper: algorithm.proves || boundsLater ? orderBound(graph.n) : simpleUpperBounds(graph, variant)[0],
    };
    this.course = this.drive(boundsLater);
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

  /** Works for about that long, unless the run ends first. Where nothing needs a pause, that is at least one step. */
  advance(sliceMs = Infinity): this {
    const start = performance.now();
    this.origin = start - this.ms;
    while (this.ending === null) {
      if (this.course.next().done) this.ending = this.cause;
      else if (this.readClock() >= this.deadline) this.breakOff();
      else if (this.ms >= this.msLimit) this.setDeadline();
      if (this.origin + this.ms >= start + sliceMs) break;
    }
    return this;
  }

  /** Takes a set found elsewhere before the next step, which lets a proof prune more. */
  offer(set: readonly number[]): void {
    if (set.length > (this.offered ?? this.standing.set).length) this.offered = set;
  }

  stop(): this {
    this.cause ??= 'stopped';
    this.setDeadline();
    return this.advance();
  }

  result(): Result {
    const { job, graph, ms, steps, ending } = this;
    const { done = 0, phase, unrepaired, breeding, printed, halt } = this.latest;
    const { set, upper } = this.standing;
    const budgetUsed = Math.max(done, ms / this.msLimit, steps / (job.stepLimit ?? Infinity));
    return {
      job,
      set,
      upper,
      optimal: set.length === upper.value,
      noValidSet: set.length === 0 && VARIANTS[job.variant].mustSee[0] && components(graph).length > 1,
      unrepaired,
      provenance: breeding && provenanceOf(set.length, breeding),
      printed,
      halt,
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

  private readClock(): number {
    return (this.ms = performance.now() - this.origin);
  }

  private setDeadline(): void {
    this.deadline = Math.min(this.deadline, this.ms + WIND_UP_MS);
  }

  private *drive(boundsLater: boolean): Work {
    const { graph, standing, observer } = this;
    if (boundsLater && (yield* this.prepare()))
      standing.upper = simpleUpperBounds(graph, this.job.variant)[0];
    while (this.cause === null) {
      if (this.offered) yield* this.adopt(this.offered);
      this.offered = undefined;
      const next = this.solver.next();
      if (next.done) {
        this.readClock();
        this.cause = 'finished';
        return;
      }
      const report = next.value;
      if (report === PAUSE) {
        yield;
        continue;
      }
      const grew = report.set !== undefined && (yield* this.keep(report.set));
      const fell = this.take(report);
      this.readClock();
      if (grew || fell) this.addMilestone();
      if (observer) this.offClock(() => observer.report(report));
      this.cause ??= this.limitReached();
      if (this.cause !== null) break;
      yield;
      // A proof gives its first set at once, and then asks for the distances within a single step.
      if (this.steps === 1 && isLong(graph, graph.n) && standing.set.length < standing.upper.value)
        yield* this.prepare();
    }
    const salvaged = this.latest.salvage?.() ?? [];
    yield* this.adopt('length' in salvaged ? salvaged : yield* salvaged);
    this.close();
  }

  /** Works out the distances if they fit a table, and says whether it did so before the run was cut short. */
  private *prepare(): Work<boolean> {
    if (this.graph.n > MOST_TABLED_VERTICES) return true;
    for (const pause of measureDistances(this.graph)) {
      yield pause;
      if (this.steps > 0) this.cause ??= this.limitReached();
      if (this.cause !== null) return false;
    }
    return true;
  }

  /** Drops the work that is under way. Unlike a step limit alone, the clock then has a say in the result. */
  private breakOff(): void {
    if (this.passed.length > this.standing.set.length) {
      this.standing.set = this.passed.toSorted((a, b) => a - b);
      this.addMilestone();
    }
    this.close();
    this.ending = this.ms >= this.msLimit && this.cause !== 'stopped' ? 'time-limit' : 'stopped';
  }

  /** The last of a run that is cut short. */
  private close(): void {
    if (this.standing.set.length === 0 && !this.algorithm.isUnaided && !this.latest.halt)
      drain(this.adopt(trivialSet(this.graph, this.job.variant)));
    this.readClock();
    this.solver.return(); // so that it frees what it holds
  }

  /** Counts a step whose set has been seen to, and says whether the bound fell. */
  private take(report: Report): boolean {
    this.steps++;
    const { latest } = this;
    latest.done = report.done ?? latest.done;
    latest.phase = report.phase ?? latest.phase;
    latest.unrepaired = report.unrepaired ?? latest.unrepaired;
    latest.breeding = report.breeding ?? latest.breeding;
    latest.salvage = report.salvage ?? latest.salvage;
    latest.printed = report.printed ?? latest.printed;
    latest.halt = report.halt;
    const fell = report.upper !== undefined && report.upper.value < this.standing.upper.value;
    if (fell) this.standing.upper = report.upper;
    const { set, upper } = this.standing;
    if (set.length > upper.value) {
      throw new Error(`The ${upper.kind} bound of ${upper.value} is below a valid set of ${set.length}.`);
    }
    return fell;
  }

  private *adopt(candidate: readonly number[]): Work {
    if (yield* this.keep(candidate)) this.addMilestone();
  }

  private *keep(candidate: readonly number[]): Work<boolean> {
    if (candidate.length <= this.standing.set.length) return false;
    const { graph } = this;
    const { variant } = this.job;
    const set = ascends(candidate) ? candidate.slice() : candidate.toSorted((a, b) => a - b);
    if (!ascends(set) || !(set[0] >= 0 && set[set.length - 1] < graph.n)) return false;
    const check = graph.n <= MOST_IN_A_WORD ? isValidInWords : isValid;
    const searches = VARIANTS[variant].mustSee[0] ? graph.n : set.length;
    if (!(isLong(graph, searches) ? yield* this.checkAtLength(set) : check(graph, set, variant)))
      return false;
    this.standing.set = set;
    return true;
  }

  private *checkAtLength(set: readonly number[]): Work<boolean> {
    for (const check = checkInTurns(this.graph, set, this.job.variant); ; yield) {
      const next = check.next();
      if (next.done) return next.value;
      this.passed = next.value;
    }
  }

  private addMilestone(): void {
    const { set, upper } = this.standing;
    this.milestones.push({ ms: this.ms, step: this.steps, size: set.length, upperBound: upper.value });
  }

  private limitReached(): Ending | null {
    if (this.latest.halt) return 'finished';
    if (this.standing.set.length >= (this.job.target ?? Infinity)) return 'target';
    if (this.steps >= (this.job.stepLimit ?? Infinity)) return 'step-limit';
    return this.ms >= this.msLimit ? 'time-limit' : null;
  }
}

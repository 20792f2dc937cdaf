/** About a millisecond or two of array operations. */
const WORK_PER_STEP = 1_000_000;

/** Tells a solver when to yield by counting work, not time, so that its steps are the same on every machine. */
export class WorkMeter {
  private work = 0;

  add(work: number): void {
    this.work += work;
  }

  /** Adds the work; once a step's worth has gathered, says so and starts again. */
  isFull(work: number): boolean {
    this.work += work;
    if (this.work < WORK_PER_STEP) return false;
    this.work = 0;
    return true;
  }
}

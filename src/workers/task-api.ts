// Long work, done a slice at a time whenever the page asks. A worker holds one task; the solvers load on first use.
import type { Subject } from '../experiments/subject';
import type { Graph } from '../graph/graph';
import { BROWSER_LIMITS } from '../graph/limits';
import type { Tally } from '../solvers/counting/count';
import type { Job, Result } from '../solvers/job';
import type { Slide } from '../solvers/playback/frame';
import type { Recording } from '../solvers/playback/recording';
import type { Outline } from '../solvers/playback/trace';
import type { Run } from '../solvers/run';
import type { Variant } from '../visibility/variants';

export interface Shot {
  readonly place: number;
  /** The frame's number in the whole run, which a link can carry. */
  readonly step: number;
  readonly slide: Slide;
  readonly hasPhases: boolean;
  readonly phases: readonly Slide[];
}

let task: { run?: Run; recording?: Recording; counter?: Generator<Tally, Tally> } = {};

function held<Key extends keyof typeof task>(key: Key): NonNullable<(typeof task)[Key]> {
  const value = task[key];
  if (!value) throw new Error('The worker was restarted and lost its task.');
  return value;
}

export const taskApi = {
  forget(): void {
    task.run?.stop();
    task.recording?.stop();
    task = {};
  },

  async startRun(graph: Graph, job: Job): Promise<Result> {
    const [{ Run }, { loadAlgorithm }] = await Promise.all([
      import('../solvers/run'),
      import('../solvers/registry'),
    ]);
    task = { run: new Run(graph, await loadAlgorithm(job.algorithm), job) };
    return held('run').result();
  },

  advanceRun(ms: number, offered?: readonly number[]): Result {
    if (offered) held('run').offer(offered);
    return held('run').advance(ms).result();
  },

  stopRun: (): Result => held('run').stop().result(),

  /** Records the job's run or, given a set, the check of that set. Resolves to the pseudocode. */
  async startRecording(graph: Graph, subject: Job | readonly number[]): Promise<readonly string[]> {
    const { record } = await import('../solvers/playback/recording');
    task = { recording: await record(graph, subject) };
    return held('recording').pseudocode;
  },

  /** With 0 ms, stops the recording where it is. */
  advanceRecording(ms: number): { outline: Outline; result: Result | null; ended: boolean } {
    const recording = held('recording');
    const state = ms > 0 ? recording.advance(ms) : recording.stop();
    return { ...state, outline: recording.trace.outline() };
  },

  placeOfStep: (step: number): number => held('recording').trace.placeOf(step),

  shoot(place: number, row: number, withPhases: boolean): Shot | null {
    const entry = held('recording').trace.at(place);
    if (!entry) return null;
    const { frame, step } = entry;
    return {
      place,
      step,
      slide: frame.draw(row),
      hasPhases: !!frame.phases,
      phases: (withPhases && frame.phases?.()) || [],
    };
  },

  async startCount(graph: Graph, variant: Variant, keep: number): Promise<void> {
    task = { counter: (await import('../solvers/counting/count')).countSets(graph, variant, keep) };
  },

  advanceCount(ms: number): { tally: Tally; complete: boolean } {
    const pauseAt = performance.now() + ms;
    for (;;) {
      const { value, done = false } = held('counter').next();
      if (done || performance.now() >= pauseAt) return { tally: value, complete: done };
    }
  },

  examine: async (subject: Subject) =>
    (await import('../experiments/measure')).examine(subject, BROWSER_LIMITS),
};

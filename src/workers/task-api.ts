// Long work, done a slice at a time whenever the page asks. A worker holds one task; the solvers load on first use.
import type { Exercise } from '../documents/deck';
import type { Subject } from '../experiments/subject';
import type { Graph } from '../graph/graph';
import { BROWSER_LIMITS } from '../graph/limits';
import type { Key } from '../lessons/answer-key';
import type { Mission } from '../robots/mission';
import type { Plan } from '../robots/plan';
import type { Budget, Outcome, Planner } from '../robots/planner';
import type { GifWriter } from '../picture/gif';
import type { Tally } from '../solvers/counting/count';
import type { Job, Result } from '../solvers/job';
import type { Progress, Recording } from '../solvers/playback/recording';
import { findFrame, type FrameRequest, type PlayedFrame } from '../solvers/playback/find-frame';
import type { Subject as Watched } from '../solvers/playback/subject';
import type { Outline } from '../solvers/playback/frame-list';
import type { Run } from '../solvers/run';
import type { Variant } from '../visibility/variants';

export interface Recorded extends Progress {
  readonly outline: Outline;
}

let task: {
  run?: Run;
  recording?: Recording;
  ended?: boolean;
  planner?: Planner;
  sentPlan?: Plan | null;
  gif?: GifWriter;
  key?: Generator<undefined, Key>;
  counter?: Generator<Tally, Tally>;
} = {};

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

  /** Resolves to the pseudocode. */
  async startRecording(graph: Graph, subject: Watched): Promise<readonly string[]> {
    const { record, recordSteps } = await import('../solvers/playback/recording');
    if ('plan' in subject) {
      const { planFrames } = await import('../robots/frames');
      task = { recording: recordSteps([], (watcher) => planFrames(graph, subject, watcher)) };
    } else task = { recording: await record(graph, subject) };
    return held('recording').pseudocode;
  },

  /** With 0 ms, stops the recording where it is. */
  advanceRecording(ms: number): Recorded {
    const recording = held('recording');
    const state = ms > 0 ? recording.advance(ms) : recording.stop();
    task.ended = state.ended;
    return { ...state, outline: recording.frames.outline() };
  },

  findFrame: (request: FrameRequest): PlayedFrame | null =>
    findFrame(held('recording').frames, request, !!task.ended),

  async startPlanning(graph: Graph, mission: Mission, budget: Budget): Promise<Outcome> {
    task = { planner: new (await import('../robots/planner')).Planner(graph, mission, budget) };
    return held('planner').outcome();
  },

  /** With 0 ms, stops. A plan can be long, so each is sent only once. */
  advancePlanning(ms: number): Outcome {
    const outcome = (ms > 0 ? held('planner').advance(ms) : held('planner').stop()).outcome();
    const isNew = outcome.plan !== task.sentPlan;
    task.sentPlan = outcome.plan;
    return isNew ? outcome : { ...outcome, plan: null };
  },

  async startGif(width: number, height: number): Promise<void> {
    task = { gif: new (await import('../picture/gif')).GifWriter(width, height) };
  },
  addToGif: (rgba: Uint8ClampedArray, ms: number): void => held('gif').add(rgba, ms),
  finishGif: (): Uint8Array => held('gif').finish(),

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

  async startKey(exercise: Exercise, forAuthor: boolean): Promise<void> {
    task = { key: (await import('../lessons/answer-key')).answerKey(exercise, forAuthor) };
  },

  advanceKey(ms: number): Key | null {
    for (const pauseAt = performance.now() + ms; performance.now() < pauseAt;) {
      const next = held('key').next();
      if (next.done) return next.value;
    }
    return null;
  },

  examine: async (subject: Subject) =>
    (await import('../experiments/measure')).examine(subject, BROWSER_LIMITS),
};

// The worker's side of a task: long work, done a slice at a time. A worker holds one task; its code loads on first use.
import type { Exercise } from '../documents/deck';
import type { HandIn } from '../documents/hand-in';
import type { Outcome } from '../experiments/measure';
import type { Subject } from '../experiments/subject';
import { createGraph, type Graph } from '../graph/graph';
import { BROWSER_LIMITS } from '../graph/limits';
import type { Key } from '../lessons/answer-key';
import type { GifWriter } from '../picture/gif';
import type { Mission } from '../robots/mission';
import type { Plan } from '../robots/plan';
import type { Budget } from '../robots/planner';
import type { Deletions } from '../solvers/deletions';
import type { Job } from '../solvers/job';
import { findFrame, type FrameRequest, type PlayedFrame } from '../solvers/playback/find-frame';
import type { Subject as Watched } from '../solvers/playback/subject';
import { OWN } from '../solvers/programs/program';
import type { Variant } from '../visibility/variants';

export interface Report<News> {
  readonly news: News;
  readonly ended: boolean;
}

interface Work<News> {
  /** Works for about that long. With 0 ms it stops where it is. */
  advance(ms: number, offered?: readonly number[]): Report<News>;
  findFrame?(request: FrameRequest): PlayedFrame | null;
}

/** The news is what the generator last yielded, and in the end what it returns. It ends after `msLeft` of computing. */
function sliced<News, Last>(steps: Generator<News, Last>, msLeft = Infinity): Work<News | Last> {
  return {
    advance(ms) {
      for (const start = performance.now(); ;) {
        const { value, done = false } = steps.next();
        const spent = performance.now() - start;
        if (done || spent >= ms) return { news: value, ended: done || ms === 0 || (msLeft -= spent) <= 0 };
      }
    },
  };
}

const TASKS = {
  /** `start` is a set of the graph as it was before an edit. */
  async solve(graph: Graph, job: Job, start?: readonly number[]) {
    const [{ Run }, { loadAlgorithm }, { mended }] = await Promise.all([
      import('../solvers/run'),
      import('../solvers/registry'),
      import('../visibility/mend'),
    ]);
    const run = new Run(graph, await loadAlgorithm(job.algorithm, job.parameters), job);
    if (start) run.offer(mended(graph, start, job.variant));
    return {
      advance(ms: number, offered?: readonly number[]) {
        if (offered && ms > 0) run.offer(offered);
        const news = (ms > 0 ? run.advance(ms) : run.stop()).result();
        return { news, ended: news.ending !== null };
      },
    };
  },

  async record(graph: Graph, subject: Watched) {
    const { record, recordSteps } = await import('../solvers/playback/recording');
    const recording = await ('plan' in subject
      ? import('../robots/frames').then(({ planFrames }) =>
          recordSteps([], (watcher) => planFrames(graph, subject, watcher)),
        )
      : record(graph, subject));
    const { frames, pseudocode } = recording;
    let ended = false;
    return {
      advance(ms: number) {
        const progress = ms > 0 ? recording.advance(ms) : recording.stop();
        ended = progress.ended;
        return { news: { ...progress, pseudocode, outline: frames.outline() }, ended };
      },
      findFrame: (request: FrameRequest) => findFrame(frames, request, ended),
    };
  },

  /** A plan can be long, so the news holds it only when it is new, and in the end. */
  async plan(graph: Graph, mission: Mission, budget: Budget) {
    const planner = new (await import('../robots/planner')).Planner(graph, mission, budget);
    let sent: Plan | null = null;
    return {
      advance(ms: number) {
        const outcome = (ms > 0 ? planner.advance(ms) : planner.stop()).outcome();
        const plan = outcome.plan === sent && !planner.ended ? null : (sent = outcome.plan);
        return { news: { ...outcome, plan }, ended: planner.ended };
      },
    };
  },

  deletions: async (
    graph: Graph,
    variant: Variant,
    best: readonly number[],
    known: Deletions,
    seconds: number,
  ) =>
    sliced(
      (await import('../solvers/deletions')).proveDeletions(graph, variant, best, known),
      1000 * seconds,
    ),

  count: async (graph: Graph, variant: Variant, keep: number) =>
    sliced((await import('../solvers/counting/count')).countSets(graph, variant, keep)),

  key: async (exercise: Exercise, forAuthor: boolean) =>
    sliced((await import('../lessons/answer-key')).answerKey(exercise, forAuthor)),

  mark: async (exercises: readonly Exercise[], keys: readonly Key[], handIns: readonly HandIn[]) =>
    sliced((await import('../lessons/mark-pile')).markPile(exercises, keys, handIns)),
} satisfies Record<string, (...given: never[]) => Promise<Work<unknown>>>;

export type TaskName = keyof typeof TASKS;
export type Given<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>;
export type NewsOf<Name extends TaskName> = ReturnType<
  Awaited<ReturnType<(typeof TASKS)[Name]>>['advance']
>['news'];

let held: { work?: Work<unknown>; gif?: GifWriter } = {};

function lost(): never {
  throw new Error('The worker was restarted and lost its task.');
}

export const taskApi = {
  async startTask(name: TaskName, given: readonly unknown[]): Promise<void> {
    held = { work: await Reflect.apply(TASKS[name], undefined, given) };
  },
  advanceTask: (ms: number, offered?: readonly number[]): Report<unknown> =>
    (held.work ?? lost()).advance(ms, offered),
  findFrame: (request: FrameRequest): PlayedFrame | null => (held.work?.findFrame ?? lost())(request),
  forget: (): void => void (held = {}),

  /** The interpreter's first run is slow, so it is spent on our own starter. No program of the user's is run. */
  async warmUp(): Promise<void> {
    const job = { algorithm: OWN, variant: 'mutual', seed: 1 } as const;
    (
      await TASKS.record(
        createGraph(3, [
          [0, 1],
          [1, 2],
        ]),
        job,
      )
    ).advance(Infinity);
  },

  async startGif(width: number, height: number): Promise<void> {
    held = { gif: new (await import('../picture/gif')).GifWriter(width, height) };
  },
  addToGif: (rgba: Uint8ClampedArray, ms: number): void => (held.gif ?? lost()).add(rgba, ms),
  finishGif: (): Uint8Array => (held.gif ?? lost()).finish(),

  prepare: async (subject: Subject, outcome: Outcome) =>
    (await import('../experiments/measure')).prepare(subject, outcome, BROWSER_LIMITS),
};

import type { Graph } from '../../graph/graph';
import type { Algorithm, Report } from '../algorithm';
import type { Job, Result } from '../job';
import { loadAlgorithm } from '../registry';
import { Run } from '../run';
import { CHECK_PSEUDOCODE, checkFrames } from './check-frames';
import type { Frame, Still, Watcher } from './frame';
import { withGauges } from './gauges';
import { PROOF_PSEUDOCODE, proofFrames } from './proof-frames';
import { boundFrame, resultFrame, setFrame } from './run-frames';
import type { Journey, Subject } from './subject';
import { FrameList, type Stamp } from './frame-list';

export interface Progress {
  /** Only a run has one. */
  readonly result: Result | null;
  readonly ended: boolean;
}

/** Something to watch, made a slice at a time. */
export interface Recording {
  readonly pseudocode: readonly string[];
  readonly frames: FrameList;
  advance(sliceMs: number): Progress;
  stop(): Progress;
}

/** The same run as an unwatched one, with its frames kept. */
class RunRecording implements Recording {
  readonly pseudocode: readonly string[];
  readonly frames = new FrameList();
  private readonly run: Run;
  /** The frames of the step under way, which wait for its set to be checked. */
  private waiting: { frame: Frame; readonly ms: number }[] = [];
  private newest?: Frame;
  /** The result that the list has told of. */
  private told: Result;
  /** The largest valid set that a frame has shown. On a large graph its check may still be to come. */
  private best = 0;
  private closed = false;

  constructor(
    graph: Graph,
    private readonly algorithm: Algorithm,
    job: Job,
  ) {
    const { pseudocode } = algorithm;
    this.pseudocode = typeof pseudocode === 'function' ? pseudocode(job.parameters ?? {}) : pseudocode;
    this.run = new Run(graph, algorithm, job, {
      frames: (frames, ms) => {
        const first = this.frames.made + this.waiting.length;
        for (const frame of frames) this.waiting.push({ frame, ms });
        return first;
      },
      report: (report) => this.tell(report),
    });
    this.told = this.run.result();
  }

  advance(sliceMs: number): Progress {
    this.run.advance(sliceMs);
    return this.progress();
  }

  stop(): Progress {
    this.run.stop();
    return this.progress();
  }

  private tell({ set, upper, line = 0 }: Report): void {
    const { told, waiting, algorithm } = this;
    const now = set || upper ? this.run.result() : told;
    const [size, bound] = [now.set.length, now.upper.value];
    const announces = !algorithm.tellsAll && size > told.set.length;
    const herald = announces
      ? waiting.find(({ frame }) => frame.improved && frame.reaches === size)
      : undefined;
    if (herald) herald.frame = { ...herald.frame, spans: 1 };
    let found = told.set.length;
    for (const { frame, ms } of waiting.splice(0)) {
      found = Math.max(found, Math.min(size, frame.reaches ?? 0));
      this.add((this.newest = frame), { ms, found, bound: told.upper.value });
    }
    // When both change at once, the set is shown first and then the proof of the bound.
    const stamp = { ms: now.ms, found: size, bound: told.upper.value };
    if (announces && !herald)
      this.add(setFrame({ ...now, upper: told.upper }, told.set, line, this.newest), stamp);
    if (!algorithm.tellsAll && bound < told.upper.value) {
      const proving = algorithm.boundLines?.[now.upper.kind] ?? line;
      this.add(boundFrame(now, proving, this.newest), { ...stamp, bound });
    }
    this.told = now;
  }

  /** Gives the frame's still what follows from it: the gauges of its set, and the method that its line belongs to. */
  private add(frame: Frame, stamp: Stamp): void {
    const best = (this.best = Math.max(this.best, stamp.found, frame.reaches ?? 0));
    const { methods } = this.algorithm;
    const draw: Frame['draw'] = (pick): Still => {
      const still = withGauges(frame.draw(pick), best);
      const method = methods?.[still.line];
      return method ? { ...still, title: `${method} · ${still.title}` } : still;
    };
    this.frames.add({ ...frame, draw }, stamp);
  }

  private progress(): Progress {
    const result = this.run.result();
    if (this.run.ended && !this.closed) {
      this.tell({});
      const stamp = { ms: result.ms, found: result.set.length, bound: result.upper.value };
      this.add(resultFrame(result, this.pseudocode.length - 1, this.newest), stamp);
    }
    this.closed = this.run.ended;
    return { result, ended: this.closed };
  }
}

/** Records an explanation, which yields whenever it can pause. */
export function recordSteps(
  pseudocode: readonly string[],
  explain: (watcher: Watcher) => Iterator<unknown>,
): Recording {
  const frames = new FrameList();
  const steps = explain({
    show(make) {
      const first = frames.made;
      for (const frame of make()) frames.add(frame);
      return first;
    },
  });
  return {
    pseudocode,
    frames,
    advance(sliceMs) {
      for (const pauseAt = performance.now() + sliceMs; performance.now() < pauseAt;)
        if (steps.next().done) return { result: null, ended: true };
      return { result: null, ended: false };
    },
    stop: () => ({ result: null, ended: true }),
  };
}

export async function record(graph: Graph, subject: Exclude<Subject, Journey>): Promise<Recording> {
  if ('algorithm' in subject)
    return new RunRecording(graph, await loadAlgorithm(subject.algorithm, subject.parameters), subject);
  return 'check' in subject
    ? recordSteps(CHECK_PSEUDOCODE, (watcher) => checkFrames(graph, subject.check, watcher))
    : recordSteps(PROOF_PSEUDOCODE, (watcher) => proofFrames(graph, subject, watcher));
}

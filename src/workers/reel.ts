import type { Graph } from '../graph/graph';
import type { FrameRequest, PlayedFrame } from '../solvers/playback/find-frame';
import type { Subject } from '../solvers/playback/subject';
import type { WorkerHandle } from './handle';
import { inTurn, withWorker } from './pool';
import type { Recorded } from './task-api';

/** The length of a slice of computing, and the least time between two pieces of news, in milliseconds. */
export interface Pace {
  readonly slice: number;
  readonly news: number;
}

export interface Tape extends Recorded {
  readonly pseudocode: readonly string[];
}

export const BLANK_TAPE: Tape = {
  pseudocode: [],
  result: null,
  ended: false,
  outline: {
    length: 0,
    made: 0,
    stride: 1,
    sampled: false,
    chapters: [],
    mainEnd: 0,
    improvements: [],
    stamps: [],
    series: [],
  },
};

/** A recording in a worker, which is borrowed until the reel is closed. The frames stay there, and are pulled one by one. */
export class Reel {
  /** Settles when the recording has ended or the reel is closed. */
  readonly recorded: Promise<void>;
  private worker?: WorkerHandle;
  private isOpen = true;
  private stopping = false;
  private release = (): void => undefined;

  constructor(
    graph: Graph,
    subject: Subject,
    private readonly pace: Pace,
    onNews: (tape: Tape) => void,
  ) {
    const closed = new Promise<void>((resolve) => (this.release = resolve));
    this.recorded = new Promise((resolve, reject) => {
      withWorker(async (worker) => {
        await this.record(worker, graph, subject, onNews);
        resolve();
        await closed;
      }).catch((error: unknown) => (this.isOpen ? reject(error) : resolve()));
    });
  }

  /** Null when there is no such frame yet, or the reel is closed. */
  async findFrame(request: FrameRequest): Promise<PlayedFrame | null> {
    const frame = this.isOpen && this.worker ? await this.worker.call((api) => api.findFrame(request)) : null;
    return this.isOpen ? frame : null;
  }

  /** Ends the computing and keeps the frames made so far. */
  stop(): void {
    this.stopping = true;
  }

  close(): void {
    this.isOpen = false;
    this.release();
  }

  private async record(
    worker: WorkerHandle,
    graph: Graph,
    subject: Subject,
    onNews: (tape: Tape) => void,
  ): Promise<void> {
    const pseudocode = await worker.call((api) => api.startRecording(graph, subject));
    this.worker = worker;
    for (let toldAt = -Infinity, ended = false; this.isOpen && !ended;) {
      const news = await inTurn(() =>
        worker.call((api) => api.advanceRecording(this.stopping ? 0 : this.pace.slice)),
      );
      ended = news.ended;
      if (!this.isOpen || (!ended && performance.now() - toldAt < this.pace.news)) continue;
      toldAt = performance.now();
      onNews({ ...news, pseudocode });
    }
  }
}

/** Runs the task at most once at a time. However many calls come meanwhile, it then runs once more. */
export function coalesced(task: () => Promise<void>): () => void {
  let [busy, wanted] = [false, false];
  const run = async (): Promise<void> => {
    wanted = true;
    if (busy) return;
    for (busy = true; wanted;) {
      wanted = false;
      await task();
    }
    busy = false;
  };
  return () => void run();
}

import { Worker } from 'node:worker_threads';
import type { Result } from '../../solvers/job';
import type { Runner } from '../../solvers/team';
import type { Task } from './answer';
import type { Order, Reply } from './messages';

export interface Thread {
  send(order: Order): void;
}

/** The threads of one command, which end together. */
export class Threads {
  private readonly workers: Worker[] = [];

  constructor(private readonly task: Task) {}

  get count(): number {
    return this.workers.length;
  }

  start(onReply: (reply: Reply) => void, onError: (error: Error) => void): Thread {
    const file = new URL(/* @vite-ignore */ './solve-worker.js', import.meta.url);
    const worker = new Worker(file, { workerData: this.task }).on('message', onReply).on('error', onError);
    this.workers.push(worker);
    return { send: (order) => worker.postMessage(order) };
  }

  /** Asks each for what it has of the run in hand. */
  stop(): void {
    for (const worker of this.workers) worker.postMessage({ kind: 'stop' } satisfies Order);
  }

  async end(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  /** Runs a job in a new thread. */
  readonly run: Runner = (graph, job, { signal, onProgress, offer }) =>
    new Promise((resolve, reject) => {
      const hear = (result: Result): void => {
        onProgress?.(result);
        if (result.ending !== null) return resolve(result);
        const set = offer?.() ?? [];
        if (set.length > result.set.length) thread.send({ kind: 'offer', set });
      };
      const thread = this.start((reply) => reply.kind === 'result' && hear(reply.result), reject);
      const stop = (): void => thread.send({ kind: 'stop' });
      thread.send({ kind: 'run', graph, job });
      if (signal.aborted) stop();
      else signal.addEventListener('abort', stop);
    });
}

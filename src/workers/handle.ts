import { wrap, type Remote } from 'comlink';
import { InputError, messageOf } from '../graph/errors';
import type { Api } from './worker';

export type Question<Answer> = (api: Remote<Api>) => Promise<Answer>;

/** No single call is meant to take more than a few seconds; this catches a worker that died without a word. */
const SILENT_SECONDS = 30;

/**
 * A worker whose calls always settle. Comlink's own never do when the worker fails to load, crashes or is
 * terminated. The worker starts on first use, and a new one takes its place after any failure.
 */
export class WorkerHandle {
  private live?: { readonly worker: Worker; readonly api: Remote<Api> };
  private readonly pending = new Set<(error: Error) => void>();

  call<Answer>(question: Question<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const { api } = (this.live ??= this.start());
      let silence = 0; // counted in ticks, so that a sleeping laptop is not mistaken for a dead worker
      const watchdog = setInterval(
        () => ++silence > SILENT_SECONDS && this.fail('it stopped answering'),
        1000,
      );
      const settle = (): void => {
        clearInterval(watchdog);
        this.pending.delete(refuse);
      };
      const refuse = (error: Error): void => {
        settle();
        reject(error);
      };
      this.pending.add(refuse);
      question(api).then(
        (answer) => {
          settle();
          resolve(answer);
        },
        (error: unknown) => {
          if (error instanceof Error && error.name === 'InputError') refuse(new InputError(error.message));
          else if (this.pending.has(refuse)) this.fail(messageOf(error));
        },
      );
    });
  }

  get isLive(): boolean {
    return this.live !== undefined;
  }

  terminate(reason = new Error('The work was stopped.')): void {
    this.live?.worker.terminate();
    this.live = undefined;
    for (const refuse of this.pending) refuse(reason);
  }

  private fail(cause: string): void {
    this.terminate(
      new Error(
        `A background worker failed (${cause.replace(/\.$/, '')}). A new one takes its place: please try again.`,
      ),
    );
  }

  private start(): NonNullable<WorkerHandle['live']> {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      if (this.live?.worker === worker) this.fail(event.message || 'it could not be loaded');
    });
    worker.addEventListener('messageerror', () => this.fail('its answer was unreadable'));
    return { worker, api: wrap<Api>(worker) };
  }
}

import type { Graph } from '../graph/graph';
import type { Variant } from '../visibility/variants';
import type { Review } from './graph-api';
import { WorkerHandle, type Question } from './handle';

export const CORES = Math.max(1, Math.min(8, navigator.hardwareConcurrency || 2));
const MOST_IDLE = 4;

const checker = new WorkerHandle();
const idle: WorkerHandle[] = [];

/** For the live check and its explanations. They have a worker to themselves, so they never wait behind a solver. */
export function askChecker<Answer>(question: Question<Answer>): Promise<Answer> {
  return checker.call(question);
}

const reviews = new WeakMap<readonly number[], { graph: Graph; variant: Variant; review: Promise<Review> }>();

/** The check of a set. The verdict on screen and the findings both ask for it, and it is made once. */
export function reviewOf(graph: Graph, set: readonly number[], variant: Variant): Promise<Review> {
  const known = reviews.get(set);
  if (known?.graph === graph && known.variant === variant) return known.review;
  const review = askChecker((api) => api.review(graph, set, variant));
  reviews.set(set, { graph, variant, review });
  const forget = (): boolean => reviews.delete(set);
  void review.then(forget, forget);
  return review;
}

/** Lends a worker for the length of one task. */
export async function withWorker<Answer>(task: (worker: WorkerHandle) => Promise<Answer>): Promise<Answer> {
  const worker = idle.pop() ?? new WorkerHandle();
  try {
    return await task(worker);
  } finally {
    if (!worker.isLive || idle.length >= MOST_IDLE) worker.terminate();
    else {
      // If this call fails, the handle starts a new worker for its next borrower.
      worker.call((api) => api.forget()).catch(() => undefined);
      idle.push(worker);
    }
  }
}

export function askPool<Answer>(question: Question<Answer>): Promise<Answer> {
  return withWorker((worker) => worker.call(question));
}

let freeCores = CORES;
const waiting: (() => void)[] = [];

/** Runs a slice when a core is free, so that a run's clock never counts time spent waiting for one. */
export async function inTurn<Answer>(slice: () => Promise<Answer>): Promise<Answer> {
  if (freeCores > 0) freeCores--;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await slice();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else freeCores++;
  }
}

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

/** Up to this many vertices and edges, a check that turns out not to be needed delays no other. */
const MOST_FORESEEN = 2000;

let foreseen: { graph: Graph; set: string; variant: Variant; review?: Review } | undefined;

/** Checks a set that is about to be chosen, so that its verdict can be drawn in one go with it. */
export function foresee(graph: Graph, set: readonly number[], variant: Variant): void {
  if (graph.n + graph.m > MOST_FORESEEN || foreseenReview(graph, set, variant)) return;
  const next: typeof foreseen = (foreseen = { graph, set: String(set), variant });
  // A failure comes up again if the set is chosen.
  reviewOf(graph, set, variant).then(
    (review) => (next.review = review),
    () => undefined,
  );
}

export const foreseenReview = (graph: Graph, set: readonly number[], variant: Variant): Review | undefined =>
  foreseen?.graph === graph && foreseen.variant === variant && foreseen.set === String(set)
    ? foreseen.review
    : undefined;

/** The check of a set. The verdict on screen and the findings both ask for it, and it is made once. */
export function reviewOf(graph: Graph, set: readonly number[], variant: Variant): Promise<Review> {
  const ready = foreseenReview(graph, set, variant);
  if (ready) return Promise.resolve(ready);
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

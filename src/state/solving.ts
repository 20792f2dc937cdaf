// The run that Explore shows, and what runs have established about the current graph.
import { create } from 'zustand';
import type { GraphDocument, SolverSettings } from '../documents/graph-document';
import type { Graph } from '../graph/graph';
import type { Job, Result } from '../solvers/job';
import type { Bound } from '../visibility/bound';
import type { Variant } from '../visibility/variants';
import { runInWorker, solveInWorkers } from '../workers/solve';
import { focusOn } from './focus';
import { dismissErrors, reportError } from './notices';
import { chooseSet, currentDocument, keepSheet, useWorkspace } from './workspace';

/** Ties an answer to the question it belongs to, so that it is never shown on another graph. */
export interface About {
  readonly graph: Graph;
  readonly variant: Variant;
}

export const isAbout = (a: About | null, b: About): boolean =>
  a?.graph === b.graph && a.variant === b.variant;

export interface Solving extends About {
  readonly job: Job;
  readonly running: boolean;
  readonly result: Result | null;
}

/** The best set and the best bound of all runs. */
export interface Findings extends About {
  readonly set: readonly number[];
  readonly upper: Bound;
}

export const useSolving = create<{
  solving: Solving | null;
  findings: Findings | null;
  /** What `settle` is working on. */
  settling: About | null;
}>(() => ({
  solving: null,
  findings: null,
  settling: null,
}));

/** The larger set and the lower bound of the two; the old ones where they are level. */
export function bestOf(old: Findings | null, fresh: Findings): Findings {
  return {
    ...fresh,
    set: old && old.set.length >= fresh.set.length ? old.set : fresh.set,
    upper: old && old.upper.value <= fresh.upper.value ? old.upper : fresh.upper,
  };
}

export function addFindings(
  { graph, variant }: About,
  { set, upper }: Pick<Findings, 'set' | 'upper'>,
): void {
  const about = { graph, variant };
  if (!isAbout(about, currentDocument())) return;
  const { findings } = useSolving.getState();
  const old = isAbout(findings, about) ? findings : null;
  if (old && old.set.length >= set.length && old.upper.value <= upper.value) return;
  useSolving.setState({ findings: bestOf(old, { ...about, set, upper }) });
}

/** The settings under which Solve makes this job. */
export function settingsOf({
  algorithm,
  seed,
  timeLimit,
  stepLimit,
  parameters = {},
}: Omit<Job, 'variant'>): SolverSettings {
  return {
    algorithm,
    seed,
    timeLimit: timeLimit ?? null,
    stepLimit,
    parameters: { [algorithm]: parameters },
  };
}

export function jobOf({ solver, variant }: GraphDocument, algorithm = solver.algorithm): Job {
  const { seed, timeLimit, stepLimit, parameters } = solver;
  return {
    algorithm,
    variant,
    seed,
    stepLimit,
    parameters: parameters[algorithm],
    timeLimit: timeLimit ?? undefined,
  };
}

/** Lets through at most about twelve updates a second; the caller shows the last one itself. */
export function throttled<Value>(show: (value: Value) => void): (value: Value) => void {
  let shownAt = 0;
  return (value) => {
    if (performance.now() - shownAt < 80) return;
    shownAt = performance.now();
    show(value);
  };
}

let control: AbortController | null = null;

export function stopSolving(): void {
  control?.abort();
}

/** Proves μ of the current graph if it can in that time. Unlike `solve`, it leaves the chosen set alone. */
export async function settle(timeLimit: number): Promise<void> {
  const { graph, variant } = currentDocument();
  const about = { graph, variant };
  const { solving, settling, findings } = useSolving.getState();
  const isKnown = isAbout(findings, about) && findings?.set.length === findings?.upper.value;
  if (isKnown || solving?.running || (isAbout(settling, about) && !control?.signal.aborted)) return;
  stopSolving();
  const mine = (control = new AbortController());
  useSolving.setState({ settling: about });
  const onProgress = (result: Result): void =>
    isAbout(about, currentDocument()) ? addFindings(about, result) : mine.abort();
  try {
    const job = { algorithm: 'auto', variant, seed: 1, timeLimit };
    const result = await runInWorker(graph, job, { signal: mine.signal, onProgress });
    if (result) addFindings(about, result);
  } finally {
    if (useSolving.getState().settling === about) useSolving.setState({ settling: null });
  }
}

export function showResult(graph: Graph, result: Result): void {
  useSolving.setState({
    solving: { graph, variant: result.job.variant, job: result.job, running: false, result },
  });
  addFindings({ graph, variant: result.job.variant }, result);
  // A run that was cut short before it found anything leaves the user's set alone.
  if (result.set.length > 0 || result.optimal) chooseSet(result.set);
}

export async function solve(job: Job): Promise<void> {
  stopSolving();
  dismissErrors();
  focusOn();
  keepSheet();
  const mine = (control = new AbortController());
  const { graph } = currentDocument();
  const started: Solving = { graph, variant: job.variant, job, running: true, result: null };
  useSolving.setState({ solving: started });
  const unsubscribe = useWorkspace.subscribe(
    ({ present }) => isAbout(started, present.document) || mine.abort(),
  );
  const isWanted = (): boolean => control === mine && isAbout(started, currentDocument());
  const showProgress = throttled((result: Result) => {
    if (!isWanted() || result.ending) return;
    useSolving.setState({ solving: { ...started, result } });
    addFindings(started, result);
  });

  let best = null as Result | null;
  try {
    best = await solveInWorkers(graph, job, {
      signal: mine.signal,
      onProgress: (result) => showProgress((best = result)),
    });
  } catch (error) {
    reportError(error);
    best &&= { ...best, ending: 'stopped' };
  }
  unsubscribe();
  if (best && isWanted()) showResult(graph, best);
  else if (control === mine) useSolving.setState({ solving: null });
  if (control === mine) control = null;
}

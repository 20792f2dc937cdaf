import { InputError } from '../graph/errors';
import { generateFamily } from '../graph/families/registry';
import type { Graph } from '../graph/graph';
import { BROWSER_LIMITS, tooLargeFor, type Limits } from '../graph/limits';
import { propertiesOf, type Properties } from '../graph/properties';
import { findClique } from '../graph/structure';
import type { Job, Result } from '../solvers/job';
import { refuseFault } from '../solvers/programs/halt';
import type { Provenance } from '../solvers/provenance';
import { findAlgorithm, loadAlgorithm } from '../solvers/registry';
import { Run } from '../solvers/run';
import { isValid } from '../visibility/check';
import type { Subject } from './subject';

/** What is known of a graph before the algorithms under study run on it. */
export interface Facts extends Properties {
  /** The largest clique found, which is ω unless the graph is large and dense. */
  readonly clique: number;
  /** The yardstick for ratios: μ when `proved`, otherwise the size of a set found by a short search. */
  readonly reference: number;
  readonly proved: boolean;
}

/** One run. */
export interface Measurement {
  readonly job: Job;
  readonly set: readonly number[];
  readonly optimal: boolean;
  readonly ms: number;
  readonly unrepaired?: { readonly size: number; readonly invisiblePairs: number };
  readonly provenance?: Provenance;
}

/** All that an experiment has on one graph so far. Plain data. */
export interface Outcome {
  readonly facts?: Facts;
  /** In the order of `jobsOf`. */
  readonly measurements: readonly Measurement[];
  /** The runs that came in a backup. Anyone can write one, so they count only once `prepare` has checked them. */
  readonly unchecked?: readonly Measurement[];
  /** Why the graph was given up. */
  readonly failure?: string;
}

const REFERENCE_JOB: Job = { algorithm: 'auto', variant: 'mutual', seed: 1, stepLimit: 40 };

export function examine(subject: Subject, limits: Limits): { graph: Graph; facts: Facts } {
  const { graph, known } = subject.graph
    ? { graph: subject.graph, known: null }
    : generateFamily(subject.spec ?? '', limits);
  // The mean distance takes a search from every vertex.
  const most = BROWSER_LIMITS.vertices;
  if (graph.n > most)
    throw new InputError(`${tooLargeFor('An experiment', most, graph.n)} Solve it with auto.`);
  const found = (): Pick<Facts, 'reference' | 'proved'> => {
    const { set, optimal } = new Run(graph, findAlgorithm(REFERENCE_JOB.algorithm), REFERENCE_JOB)
      .advance()
      .result();
    return { reference: set.length, proved: optimal };
  };
  const yardstick = known ? { reference: known.value, proved: true } : found();
  return { graph, facts: { ...propertiesOf(graph), clique: findClique(graph).length, ...yardstick } };
}

/** The graph, and its outcome ready to be carried on: with its facts, and with the unchecked runs that pass the check. */
export function prepare(subject: Subject, old: Outcome, limits: Limits): { graph: Graph; outcome: Outcome } {
  const { graph, facts } = examine(subject, limits);
  const passed: Measurement[] = [];
  for (const run of old.unchecked ?? []) {
    const { set } = run;
    if (set.some((v, i) => v >= graph.n || v <= set[i - 1]) || !isValid(graph, set)) break;
    passed.push({ ...run, optimal: run.optimal && facts.proved && set.length === facts.reference });
  }
  return { graph, outcome: { facts, measurements: old.unchecked ? passed : old.measurements } };
}

/** A program that fails has no place in a table, so its graph is given up with the cause. */
export function toMeasurement({ job, set, optimal, ms, unrepaired, provenance, halt }: Result): Measurement {
  refuseFault(halt);
  return {
    job,
    set,
    optimal,
    ms,
    unrepaired: unrepaired && { size: unrepaired.set.length, invisiblePairs: unrepaired.invisiblePairs },
    provenance,
  };
}

export async function measure(graph: Graph, job: Job): Promise<Measurement> {
  return toMeasurement(
    new Run(graph, await loadAlgorithm(job.algorithm, job.parameters), job).advance().result(),
  );
}

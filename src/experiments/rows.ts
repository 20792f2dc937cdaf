import type { GivenValues } from '../graph/parameters';
import { nameOf } from '../solvers/programs/program';
import type { Provenance } from '../solvers/provenance';
import { findAlgorithm } from '../solvers/registry';
import type { Outcome } from './measure';
import { sizeClassOf, type Subject } from './subject';

/** One run with the facts of its graph: a line of the CSV, an item of the JSON, a point of a chart. */
export interface Row {
  readonly graph: string;
  readonly class: string;
  readonly sizeClass: string;
  readonly n: number;
  readonly m: number;
  readonly algorithm: string;
  readonly seed: number;
  readonly size: number;
  readonly ms: number;
  /** μ when `referenceProved`, otherwise the largest set that any run found. */
  readonly reference: number;
  readonly referenceProved: boolean;
  readonly ratio: number;
  readonly unrepairedSize: number | null;
  readonly unrepairedValid: boolean | null;
  /** For an evolution, its `Provenance`. */
  readonly origin: Provenance['origin'] | null;
  readonly largestValid: number | null;
  readonly withoutGenerations: number | null;
  readonly maxDegree: number;
  readonly meanDegree: number;
  readonly density: number;
  readonly diameter: number;
  readonly meanDistance: number;
  readonly clique: number;
  readonly stepLimit: number | null;
  readonly parameters: GivenValues;
  /** Vertex numbers, from 0 in the order of the file or the family. */
  readonly set: readonly number[];
}

const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;

export function rowsOf(subject: Subject, { facts, measurements }: Outcome): Row[] {
  if (!facts) return [];
  const reference = Math.max(facts.reference, ...measurements.map(({ set }) => set.length));
  const referenceProved = facts.proved || measurements.some(({ optimal }) => optimal);
  return measurements.map(({ job, set, ms, unrepaired, provenance }) => ({
    graph: subject.name,
    class: subject.group,
    sizeClass: sizeClassOf(facts.n),
    n: facts.n,
    m: facts.m,
    algorithm: job.algorithm,
    seed: job.seed,
    size: set.length,
    ms: rounded(ms),
    reference,
    referenceProved,
    ratio: reference > 0 ? rounded(set.length / reference) : 1,
    unrepairedSize: unrepaired?.size ?? null,
    unrepairedValid: unrepaired ? unrepaired.invisiblePairs === 0 : null,
    origin: provenance?.origin ?? null,
    largestValid: provenance?.largestValid ?? null,
    withoutGenerations: provenance?.withoutGenerations ?? null,
    maxDegree: facts.maxDegree,
    meanDegree: rounded(facts.meanDegree),
    density: rounded(facts.density),
    diameter: facts.diameter,
    meanDistance: rounded(facts.meanDistance),
    clique: facts.clique,
    stepLimit: job.stepLimit ?? null,
    parameters: job.parameters ?? {},
    set,
  }));
}

export const CSV_COLUMNS = [
  ...[
    'graph',
    'class',
    'sizeClass',
    'n',
    'm',
    'algorithm',
    'seed',
    'size',
    'ms',
    'reference',
    'referenceProved',
  ],
  ...[
    'ratio',
    'unrepairedSize',
    'unrepairedValid',
    'maxDegree',
    'meanDegree',
    'density',
    'diameter',
    'meanDistance',
  ],
  ...['clique', 'stepLimit', 'parameters', 'origin', 'largestValid', 'withoutGenerations'],
] as readonly Exclude<keyof Row, 'set'>[];

export function csvCells(row: Row): (string | number | boolean | null)[] {
  const table = findAlgorithm(row.algorithm).parameters;
  const parameters = Object.entries(row.parameters).map(
    ([key, value]) => `${key}=${table[key]?.kind === 'program' ? nameOf(String(value)) : value}`,
  );
  return CSV_COLUMNS.map((column) => (column === 'parameters' ? parameters.join(' ') : row[column]));
}

// An experiment with its outcomes, as the browser and a backup hold it.
import * as z from 'zod/mini';
import { PROVENANCE } from '../documents/comparison';
import { ID } from '../documents/deck';
import { COUNT, inRange, PARAMETERS } from '../documents/document';
import { unwrap } from '../documents/envelope';
import { parseJson } from '../formats/parsing/json-text';
import { fail } from '../formats/parsing/text';
import { createGraph, edgesOf } from '../graph/graph';
import { checkSize, type Limits } from '../graph/limits';
import { SEED, STEP_LIMIT } from '../solvers/job';
import { VARIANT_NAMES } from '../visibility/variants';
import type { Outcome } from './measure';
import { DEFAULT_PLAN, RUNS, type Plan } from './plan';
import type { Subject } from './subject';
import { SUITES } from './suites';

const FORMAT = { format: 'sightline-experiment', version: 2 };

const NUMBER = z.number();
const PLAN = z.object({
  algorithms: z.readonly(z.array(z.string())),
  runs: inRange(RUNS),
  seed: inRange(SEED),
  steps: inRange(STEP_LIMIT),
  parameters: z.optional(z.record(z.string(), PARAMETERS)),
});

/** The form as it was filled in. `source` is the name of a suite, "sweep" or "files". */
const SETUP = z.object({
  source: z.string(),
  sweep: z.optional(
    z.object({
      family: z.string(),
      values: PARAMETERS,
      keys: z.readonly(z.array(z.string())),
      from: NUMBER,
      to: NUMBER,
      step: NUMBER,
    }),
  ),
  plan: PLAN,
});
export type Setup = z.infer<typeof SETUP>;

const MEASUREMENTS = z.array(
  z.object({
    job: z.object({
      algorithm: z.string(),
      variant: z.enum(VARIANT_NAMES),
      seed: inRange(SEED),
      parameters: z.optional(PARAMETERS),
      stepLimit: z.optional(inRange(STEP_LIMIT)),
    }),
    set: z.array(COUNT),
    optimal: z.boolean(),
    ms: NUMBER,
    unrepaired: z.optional(z.object({ size: COUNT, invisiblePairs: COUNT })),
    provenance: z.optional(PROVENANCE),
  }),
);
const FACTS = z.object({
  n: COUNT,
  m: COUNT,
  components: COUNT,
  maxDegree: COUNT,
  meanDegree: NUMBER,
  density: NUMBER,
  diameter: COUNT,
  meanDistance: NUMBER,
  clique: COUNT,
  reference: COUNT,
  proved: z.boolean(),
});
const STORED = z.object({
  id: ID,
  title: z.string(),
  startedAt: NUMBER.check(z.gte(0), z.lte(8e15)),
  plan: PLAN,
  setup: z.optional(SETUP),
  subjects: z.array(
    z.object({
      name: z.string(),
      group: z.string(),
      spec: z.optional(z.string()),
      graph: z.optional(z.object({ n: COUNT, edges: z.array(z.tuple([COUNT, COUNT])) })),
      labels: z.optional(z.array(z.string())),
      copy: z.optional(COUNT),
    }),
  ),
  outcomes: z.array(
    z.object({
      facts: z.optional(FACTS),
      measurements: MEASUREMENTS,
      unchecked: z.optional(MEASUREMENTS),
      failure: z.optional(z.string()),
    }),
  ),
});

export interface Experiment {
  readonly id: string;
  readonly title: string;
  readonly startedAt: number;
  readonly plan: Plan;
  readonly setup?: Setup;
  readonly subjects: readonly Subject[];
  /** One for each subject. */
  readonly outcomes: readonly Outcome[];
}

export const FIRST_SETUP: Setup = { source: 'quick', plan: DEFAULT_PLAN };

export function readSetup(text: string | null): Setup | undefined {
  try {
    return SETUP.parse(JSON.parse(text ?? ''));
  } catch {
    return undefined;
  }
}

/** Version 1 kept no form. Its graphs are those of a suite, or else the experiment's own. */
export const setupOf = ({ setup, title, plan }: Experiment): Setup =>
  setup ?? { source: SUITES.find((suite) => suite.title === title)?.name ?? 'files', plan };

export function createExperiment(
  id: string,
  title: string,
  setup: Setup,
  subjects: readonly Subject[],
): Experiment {
  const outcomes = subjects.map(() => ({ measurements: [] }));
  return { id, title, startedAt: Date.now(), plan: setup.plan, setup, subjects, outcomes };
}

type Terms = Pick<Experiment, 'setup' | 'subjects'>;
const termsOf = ({ setup, subjects }: Terms): string =>
  JSON.stringify([setup, subjects.map(({ name }) => name)]);
export const isSameExperiment = (a: Terms, b: Terms): boolean => termsOf(a) === termsOf(b);

/** A graph that failed counts as finished. */
export const isFinished = ({ algorithms, runs }: Plan, { measurements, failure }: Outcome): boolean =>
  failure !== undefined || measurements.length === algorithms.length * runs;

/** For each graph, whichever has come further; the first where they are level. */
export function further(first: Experiment, { outcomes }: Pick<Experiment, 'outcomes'>): Experiment {
  const runs = (outcome?: Outcome): number => (outcome?.unchecked ?? outcome?.measurements)?.length ?? 0;
  const isAhead = (other: Outcome | undefined, own: Outcome): boolean =>
    runs(other) > runs(own) || (runs(other) === runs(own) && !!own.unchecked && !!other?.facts);
  return {
    ...first,
    outcomes: first.outcomes.map((own, i) => (isAhead(outcomes.at(i), own) ? outcomes[i] : own)),
  };
}

/** As it counts when it comes from a file: none of its runs has been checked here. */
export const distrusted = (experiment: Experiment): Experiment => ({
  ...experiment,
  outcomes: experiment.outcomes.map(({ measurements, unchecked = measurements }) => ({
    measurements: [],
    ...(unchecked.length > 0 && { unchecked }),
  })),
});

/** The subjects never change, and an experiment is saved again and again while it runs. */
const texts = new WeakMap<readonly Subject[], string>();

export function serialiseExperiment({
  id,
  title,
  startedAt,
  plan,
  setup,
  subjects,
  outcomes,
}: Experiment): string {
  const text =
    texts.get(subjects) ??
    JSON.stringify(
      subjects.map((one) => ({ ...one, graph: one.graph && { n: one.graph.n, edges: edgesOf(one.graph) } })),
    );
  texts.set(subjects, text);
  const rest = JSON.stringify({ ...FORMAT, id, title, startedAt, plan, setup, outcomes });
  return `${rest.slice(0, -1)},"subjects":${text}}\n`;
}

export function parseExperiment(text: string, limits: Limits): Experiment {
  const stored = unwrap(parseJson(text, 'The experiment is damaged'), 'experiment', FORMAT, STORED);
  if (stored.outcomes.length !== stored.subjects.length)
    fail('The experiment is damaged: a graph has no outcome.');
  const subjects = stored.subjects.map(({ graph, ...subject }): Subject => {
    if (!graph) return subject;
    const { n, edges } = graph;
    checkSize(limits, n, edges.length);
    if (edges.some(([u, v]) => u >= n || v >= n || u === v) || (subject.labels?.length ?? n) !== n)
      fail('The experiment is damaged: one of its graphs is not valid.');
    return { ...subject, graph: createGraph(n, edges) };
  });
  return { ...stored, subjects };
}

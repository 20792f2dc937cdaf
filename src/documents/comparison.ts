// The lanes of Compare and their repeated runs, as they are stored beside a graph.
import * as z from 'zod/mini';
import { parseJson } from '../formats/parsing/json-text';
import { SEED, STEP_LIMIT, TIME_LIMIT } from '../solvers/job';
import { inRange, PARAMETERS } from './document';
import { unwrap } from './envelope';
import { RACE } from './moment';

const FORMAT = { format: 'sightline-comparison', version: 1 };

export const PAPER_ALGORITHMS = ['random', 'hypergraph', 'genetic'];
export const LANE_RANGE = { least: 2, most: 4 };
export const SEEDS = { kind: 'integer', label: 'Seeds', default: 20, min: 2, max: 1000 } as const;

const LANE = z.object({
  id: z.int(),
  algorithm: z.string(),
  parameters: z.readonly(PARAMETERS),
  /** One finished run for each seed of a repetition. */
  repeats: z.optional(z.readonly(z.array(z.object({ size: z.int().check(z.gte(0)), ms: z.number() })))),
  /** What retraces the first of them, which the lane shows. */
  first: z.optional(
    z.object({
      seed: inRange(SEED),
      stepLimit: z.optional(inRange(STEP_LIMIT)),
      parameters: z.optional(PARAMETERS),
    }),
  ),
});
const COMPARISON = z.object({
  lanes: z.readonly(z.array(LANE).check(z.minLength(LANE_RANGE.least), z.maxLength(LANE_RANGE.most))),
  seed: inRange(SEED),
  /** The seconds that each lane gets, or null for each algorithm's own default. */
  budget: z.nullable(inRange(TIME_LIMIT)),
  seeds: inRange(SEEDS),
  /** The race that these lanes have run. Its frames are not stored, so it is replayed. */
  race: z.optional(RACE),
});

export type Lane = z.infer<typeof LANE>;
export type Comparison = z.infer<typeof COMPARISON>;

export const FIRST_COMPARISON: Comparison = {
  lanes: PAPER_ALGORITHMS.map((algorithm, id) => ({ id, algorithm, parameters: {} })),
  seed: 1,
  budget: null,
  seeds: SEEDS.default,
};

export const hasRepeats = ({ lanes }: Comparison): boolean => lanes.some(({ repeats }) => repeats);

/** The same settings, for another graph. */
export const withoutRuns = (comparison: Comparison): Comparison =>
  comparison.race || hasRepeats(comparison)
    ? {
        ...comparison,
        race: undefined,
        lanes: comparison.lanes.map((lane) => ({ ...lane, repeats: undefined, first: undefined })),
      }
    : comparison;

export const serialiseComparison = (comparison: Comparison): string =>
  JSON.stringify({ ...FORMAT, ...comparison });
export const parseComparison = (text: string): Comparison =>
  unwrap(parseJson(text, 'The comparison is damaged'), 'comparison', FORMAT, COMPARISON);

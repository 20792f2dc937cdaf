// The lanes of Compare and their runs on many seeds, as they are stored beside a graph.
import * as z from 'zod/mini';
import { parseJson } from '../formats/parsing/json-text';
import { SEED, STEP_LIMIT, TIME_LIMIT } from '../solvers/job';
import { LAST_POSITION } from '../solvers/playback/timeline';
import { COUNT, inRange, PARAMETERS } from './document';
import { unwrap } from './envelope';
import { RACE, type RaceMoment } from './moment';

const FORMAT = { format: 'sightline-comparison', version: 1 };

export const PAPER_ALGORITHMS = ['random', 'hypergraph', 'genetic'];
export const LANE_RANGE = { least: 2, most: 4 };
export const SEEDS = { kind: 'integer', label: 'Seeds', default: 20, min: 2, max: 1000 } as const;

export const PROVENANCE = z.object({
  origin: z.enum(['start', 'bred', 'repair']),
  largestValid: COUNT,
  withoutGenerations: COUNT,
});
const REPEAT = z.object({ size: COUNT, ms: z.number(), provenance: z.optional(PROVENANCE) });

const LANE = z.object({
  id: z.int(),
  algorithm: z.string(),
  parameters: z.readonly(PARAMETERS),
  /** One finished run for each seed so far, from that of the comparison on. */
  repeats: z.optional(z.readonly(z.array(REPEAT))),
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

/** Lanes that ran their seeds with no race are stored with what retraces the first, which they show. */
const FIRST = z.object({ seed: inRange(SEED), stepLimit: z.optional(inRange(STEP_LIMIT)) });
const WITH_FIRSTS = z.object({ lanes: z.array(z.object({ first: FIRST })) });

export type Repeat = z.infer<typeof REPEAT>;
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
        lanes: comparison.lanes.map((lane) => ({ ...lane, repeats: undefined })),
      }
    : comparison;

export const serialiseComparison = (comparison: Comparison): string =>
  JSON.stringify({ ...FORMAT, ...comparison });

/** The first seed of lanes that have no race becomes their race. */
export function parseComparison(text: string): Comparison {
  const value = parseJson(text, 'The comparison is damaged');
  const comparison = unwrap(value, 'comparison', FORMAT, COMPARISON);
  const firsts = WITH_FIRSTS.safeParse(value).data?.lanes.map(({ first }) => first);
  if (comparison.race || !firsts) return comparison;
  const lanes = comparison.lanes.map(
    ({ algorithm, parameters, repeats }, i): RaceMoment['lanes'][number] => ({
      ...{ algorithm, parameters, stepLimit: firsts[i].stepLimit },
      ms: repeats?.[0] && [0, repeats[0].ms],
    }),
  );
  const terms = { seed: firsts[0].seed, budget: comparison.budget, position: LAST_POSITION };
  return { ...comparison, race: { kind: 'race', version: 1, clock: 'progress', ...terms, lanes } };
}

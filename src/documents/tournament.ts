// The runs of a class's programs on one exercise, as a pile keeps them. They follow from the terms, and can be made again.
import * as z from 'zod/mini';
import { ROLES, type NumberParameter } from '../graph/parameters';
import { HALT_CAUSES } from '../solvers/programs/halt';
import { COUNT, inRange } from './document';

export const TOURNAMENT_SEEDS: NumberParameter = {
  kind: 'integer',
  label: 'Seeds',
  default: 3,
  min: 1,
  max: 100,
};

const SCORE = z.object({
  size: COUNT,
  halt: z.optional(
    z.object({
      cause: z.enum(HALT_CAUSES),
      message: z.string(),
      line: z.optional(COUNT),
      role: z.enum(ROLES),
    }),
  ),
});

const ENTRY = z.object({
  algorithm: z.string(),
  program: z.optional(z.string()),
  /** On the exercise's own graph with seed 1, which its mark goes by. */
  trial: SCORE,
  /** Graph by graph, and within each seed by seed. */
  scores: z.readonly(z.array(SCORE)),
});

export const TOURNAMENT = z.object({
  /** Family specs, one a line. */
  graphs: z.string(),
  seeds: inRange(TOURNAMENT_SEEDS),
  entries: z.readonly(z.array(ENTRY)),
});

export type Score = z.infer<typeof SCORE>;
export type Entry = z.infer<typeof ENTRY>;
export type Entrant = Pick<Entry, 'algorithm' | 'program'>;
export type Tournament = z.infer<typeof TOURNAMENT>;

export const entryOf = (
  tournament: Tournament | undefined,
  { algorithm, program }: Entrant,
): Entry | undefined =>
  tournament?.entries.find((entry) => entry.algorithm === algorithm && entry.program === program);

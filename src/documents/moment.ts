// A moment of a run, of a race or of robots, as a link or a deck holds it beside its graph.
import * as z from 'zod/mini';
import { InputError } from '../graph/errors';
import { SEED, STEP_LIMIT, TIME_LIMIT } from '../solvers/job';
import type { FrameRef } from '../solvers/playback/frame-list';
import { COUNT, inRange, PARAMETERS } from './document';

const MS = z.number().check(z.gte(0), z.lte(1e10));

/** What its maker saw: the revision of the replay, and the set on the graph. */
const SEEN = { revision: z.optional(COUNT), shown: z.optional(z.readonly(z.array(COUNT))) };

/** The run's seed and parameters are the document's. */
const RUN = z.object({
  kind: z.literal('run'),
  /** An algorithm, "check" or "proof". */
  watch: z.string(),
  /** For a proof, the bound that it claims. */
  atMost: z.optional(COUNT),
  /** `counted` numbers the frames as the first links did, with no decisions among them. */
  at: z.union([z.object({ step: COUNT }), z.object({ counted: COUNT })]),
  phase: z.optional(COUNT),
  /** The individual that was put on the graph, and whether its ancestors were listed. */
  pick: z.optional(z.object({ id: z.nullable(COUNT), traced: z.boolean() })),
  ...SEEN,
});

/** Times differ between machines, so each lane names its own frame and its own times. */
export const RACE = z.object({
  kind: z.literal('race'),
  version: z.literal(1),
  seed: inRange(SEED),
  budget: z.nullable(inRange(TIME_LIMIT)),
  clock: z.enum(['progress', 'time']),
  /** Null for lanes that have not been run. */
  position: z.nullable(COUNT),
  lanes: z
    .array(
      z.object({
        algorithm: z.string(),
        parameters: PARAMETERS,
        stepLimit: z.optional(inRange(STEP_LIMIT)),
        step: z.optional(COUNT),
        /** The computing time up to that frame, and in all. */
        ms: z.optional(z.tuple([MS, MS])),
        ...SEEN,
      }),
    )
    .check(z.minLength(2), z.maxLength(4)),
});

/** The robots are the document's. With a `step`, its plan is on show there. */
const ROBOTS = z.object({ kind: z.literal('robots'), step: z.optional(COUNT) });

export const MOMENT = z.union([RUN, RACE, ROBOTS]);
export type RunMoment = z.infer<typeof RUN>;
export type RaceMoment = z.infer<typeof RACE>;
export type Moment = z.infer<typeof MOMENT>;

export function momentQuery(moment: Moment): string {
  if (moment.kind === 'race') return String(new URLSearchParams({ race: JSON.stringify(moment) }));
  if (moment.kind === 'robots') return `robots=${moment.step ?? ''}`;
  const { watch, atMost, at, phase, pick, revision, shown } = moment;
  const fields = {
    watch,
    most: atMost,
    ...('step' in at ? { frame: at.step } : { step: at.counted }),
    phase,
    pick: pick?.id ?? undefined,
    traced: pick?.traced ? 1 : undefined,
    revision,
    shown: shown?.join('.'),
  };
  return Object.entries(fields)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`))
    .join('&');
}

export function readMoment(query: URLSearchParams): Moment | null {
  const count = (key: string): number | undefined =>
    query.has(key) ? Math.max(0, Math.floor(Number(query.get(key))) || 0) : undefined;
  if (query.has('robots')) return { kind: 'robots', step: query.get('robots') ? count('robots') : undefined };
  const [watch, race, step] = [query.get('watch'), query.get('race'), count('frame')];
  if (watch !== null) {
    const at = step === undefined ? { counted: count('step') ?? 0 } : { step };
    const [id = null, traced] = [count('pick'), query.has('traced')];
    return {
      kind: 'run',
      watch,
      atMost: count('most'),
      at,
      phase: count('phase'),
      pick: id !== null || traced ? { id, traced } : undefined,
      revision: count('revision'),
      shown: query.has('shown') ? (query.get('shown')?.match(/\d{1,9}/g) ?? []).map(Number) : undefined,
    };
  }
  if (race === null) return null;
  try {
    return RACE.parse(JSON.parse(race));
  } catch {
    throw new InputError(
      'The link’s race is damaged, or from a newer Sightline, so only its graph is opened.',
    );
  }
}

/** Stored moments call the number of a frame `step`. */
export const frameOf = ({ at }: RunMoment): FrameRef => ('step' in at ? { number: at.step } : at);

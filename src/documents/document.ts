import * as z from 'zod/mini';
import { parseJson } from '../formats/parsing/json-text';
import { fail } from '../formats/parsing/text';
import { FARTHEST } from '../graph/diagram';
import { type Pair, createGraph, edgesOf } from '../graph/graph';
import { type Limits, checkFileSize, checkSize } from '../graph/limits';
import type { NumberParameter } from '../graph/parameters';
import { shown } from '../graph/text';
import { OBJECTIVES, PATROL_VARIANTS, QUESTIONS } from '../robots/mission';
import { MOST_EARLIER } from '../robots/setup';
import { SEED, STEP_LIMIT, TIME_LIMIT } from '../solvers/job';
import { VARIANT_NAMES } from '../visibility/variants';
import type { GraphDocument } from './graph-document';
import { GROUND, restoreGround, storedGround } from './ground';

const VERSION = 4;

/**
 * Version 2 adds claims, 3 robots and maps, and 4 the robots' earlier questions. A document is written in the lowest
 * that holds it, for earlier releases to open.
 */
export const versionOf = ({ claims, robots, ground }: GraphDocument): number =>
  robots?.earlier ? 4 : robots || ground ? 3 : claims?.length ? 2 : 1;

const within = (min: number, max: number): z.ZodMiniNumber<number> =>
  z.number().check(z.gte(min), z.lte(max));
export const inRange = ({ kind, min, max }: NumberParameter): z.ZodMiniNumber<number> =>
  within(min, max).check(z.refine((value) => kind === 'real' || Number.isInteger(value)));

export const COUNT = z.int().check(z.gte(0));
export const PARAMETERS = z.record(z.string(), z.union([z.number(), z.string()]));

const MOVES = z.array(z.tuple([z.number(), z.number()]));
const ATTEMPT = z.object({
  question: z.enum(QUESTIONS),
  goal: z.array(z.number()),
  objective: z.enum(OBJECTIVES),
  variant: z.enum(PATROL_VARIANTS),
  slides: MOVES,
  plan: z.optional(z.object({ start: z.array(z.number()), rounds: z.array(MOVES) })),
});

const ROBOTS = z.extend(ATTEMPT, {
  earlier: z.optional(
    z.array(z.extend(ATTEMPT, { start: z.array(z.number()) })).check(z.maxLength(MOST_EARLIER)),
  ),
});

const ENVELOPE = z.object({ format: z.literal('sightline'), version: z.number() });

/** Everything but the vertices and edges. A share link holds the same fields. */
export const SETTINGS = z.object({
  name: z.string(),
  family: z.nullable(z.string()),
  set: z.array(z.number()),
  variant: z.enum(VARIANT_NAMES),
  solver: z.object({
    algorithm: z.string(),
    seed: inRange(SEED),
    timeLimit: z.nullable(inRange(TIME_LIMIT)),
    stepLimit: z.optional(inRange(STEP_LIMIT)),
    parameters: z.record(z.string(), PARAMETERS),
  }),
  claims: z.optional(
    z
      .array(
        z.object({
          variant: z.enum(VARIANT_NAMES),
          set: z.array(z.number()),
          atMost: z.int().check(z.gte(0)),
        }),
      )
      .check(z.maxLength(VARIANT_NAMES.length)),
  ),
  robots: z.optional(ROBOTS),
  ground: z.optional(GROUND),
});

const STORED = z.object({
  ...SETTINGS.shape,
  vertices: z.array(
    z.object({ label: z.string(), x: within(-FARTHEST, FARTHEST), y: within(-FARTHEST, FARTHEST) }),
  ),
  edges: z.array(z.tuple([z.number(), z.number()])),
});

function damaged(cause: string): never {
  fail(`The document is damaged: ${cause}.`);
}

/** JSON has no NaN or Infinity; as text, such a parameter still opens and is refused only when used. */
export function storedSettings({
  name,
  family,
  set,
  variant,
  solver,
  claims,
  robots,
  ground,
}: GraphDocument): object {
  const parameters: unknown = JSON.parse(
    JSON.stringify(solver.parameters, (_, value: unknown) =>
      typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
    ),
  );
  return {
    name,
    family,
    set,
    variant,
    solver: { ...solver, parameters },
    ...(claims?.length && { claims }),
    ...(robots && { robots }),
    ...(ground && { ground: storedGround(ground) }),
  };
}

/** One field, vertex or edge a line, so that two versions of a file compare well. */
export function serialiseDocument(doc: GraphDocument): string {
  const list = (items: readonly unknown[]): string =>
    `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`;
  const vertices = doc.positions.map(({ x, y }, v) => ({ label: doc.labels[v], x, y }));
  const fields = Object.entries({ format: 'sightline', version: versionOf(doc), ...storedSettings(doc) }).map(
    ([key, value]) => `"${key}": ${JSON.stringify(value)}`,
  );
  fields.push(`"vertices": ${list(vertices)}`, `"edges": ${list(edgesOf(doc.graph))}`);
  return `{\n  ${fields.join(',\n  ')}\n}\n`;
}

/** The text of a document without its claims. Texts that agree in this are the same work. */
export const withoutClaims = (text: string): string => text.replace(/^ {2}"(version|claims)": .*\n/gm, '');

export function parseDocument(text: string, limits: Limits): GraphDocument {
  checkFileSize(limits, text.length);
  const value = parseJson(text.replace(/^\ufeff/, ''), 'The document is damaged');
  const version = ENVELOPE.safeParse(value).data?.version ?? fail('This is not a Sightline document.');
  if (version > VERSION) {
    fail(
      `The document is from a newer Sightline (version ${version}; this one reads ${VERSION}). Update to open it.`,
    );
  }
  if (!Number.isInteger(version) || version < 1) damaged(`there is no version ${version}`);
  return restoreDocument(value, limits);
}

/** Validates the fields of a stored document. */
export function restoreDocument(value: unknown, limits: Limits): GraphDocument {
  const lengthOf = (key: string): number => {
    const list: unknown = Reflect.get(Object(value), key);
    return Array.isArray(list) ? list.length : 0;
  };
  checkSize(limits, lengthOf('vertices'), lengthOf('edges'));
  if (lengthOf('set') > lengthOf('vertices')) damaged('the set is larger than the graph');
  const { data, error } = STORED.safeParse(value);
  if (!data) damaged(`${shown(error.issues[0].path.join('.'))} is missing or not valid`);
  const { vertices, edges, set, claims, robots, ground, ...settings } = data;
  const labels = new Set<string>();
  for (const { label } of vertices) {
    if (label === '') damaged('a vertex has an empty label');
    if (labels.has(label)) damaged(`two vertices have the label ${shown(label)}`);
    labels.add(label);
  }
  const isVertex = (v: number): boolean => Number.isInteger(v) && v >= 0 && v < vertices.length;
  const bad = edges.find(([u, v]: Pair) => !isVertex(u) || !isVertex(v) || u === v);
  if (bad) damaged(`the edge [${bad.join(', ')}] does not join two vertices`);
  const vertexSet = (list: readonly number[], whose: string): number[] => {
    const stray = list.find((v) => !isVertex(v));
    if (stray !== undefined) damaged(`${whose} holds ${stray}, which is not a vertex`);
    return [...new Set(list)].sort((a, b) => a - b);
  };
  for (const { slides, plan } of robots ? [robots, ...(robots.earlier ?? [])] : [])
    vertexSet([slides, plan?.start ?? [], plan?.rounds ?? []].flat(3), 'a move of the robots');
  for (const { start, goal } of robots?.earlier ?? []) vertexSet([...start, ...goal], 'an earlier question');
  return {
    ...settings,
    graph: createGraph(vertices.length, edges),
    labels: [...labels],
    ...(ground && { ground: restoreGround(ground) }),
    positions: vertices.map(({ x, y }) => ({ x, y })),
    set: vertexSet(set, 'the set'),
    ...(claims && { claims: claims.map((claim) => ({ ...claim, set: vertexSet(claim.set, 'a claim') })) }),
    ...(robots && { robots: { ...robots, goal: vertexSet(robots.goal, 'the goal') } }),
  };
}

// What `import … from 'sightline'` gives. All of it is a promise to users: see docs/library.md.
import { readGraph } from '../documents/files';
import { drawFamily, generateFamily } from '../graph/families/registry';
import { COMMAND_LINE_LIMITS as limits } from '../graph/limits';
import { OBJECTIVES, PATROL_VARIANTS, readChoice, type Mission } from '../robots/mission';
import { readVariant } from '../visibility/variants';
import { documentOf, figureOf, verdictOf } from './answers';
import { fromEdges, numbersOf, published, setOf, sourceOf } from './graphs';
import type * as Types from './types.js';
import { counting, planning, solving } from './work';

export type * from './types.js';

/**
 * A member of a family, written as for `--family`.
 * @example family('grid:10,10')
 */
export function family(expression: string): Types.Graph {
  return published(generateFamily(String(expression), limits));
}

/**
 * The graph with these edges. Loops are dropped, and repeated edges count once.
 * @param vertices Needed only for vertices that have no edge, or to fix their order.
 * @example graph([['a', 'b'], ['b', 'c']])
 */
export function graph(
  edges: Iterable<readonly Types.Vertex[]>,
  vertices?: Iterable<Types.Vertex>,
): Types.Graph {
  return published(fromEdges(edges, vertices));
}

/**
 * The graph in a file's text or bytes, in any format that Sightline opens.
 * @example await read('IheA@GUAo')
 */
export async function read(text: string | Uint8Array, options: Types.ReadOptions = {}): Promise<Types.Graph> {
  const reading = await readGraph(text, { ...options, limits });
  return published(reading, [...reading.warnings, ...reading.ambiguities.map(({ taken }) => taken)]);
}

/**
 * Whether a set is valid, with its invisible pairs and the vertices that can be added.
 * @example check(family('path:3'), [0, 1, 2]).invisiblePairs
 */
export function check(
  graph: Types.Graph,
  set: Iterable<Types.Vertex>,
  options: Types.VariantOption = {},
): Types.Verdict {
  const source = sourceOf(graph);
  return verdictOf(source, setOf(source, set), readVariant(options.variant ?? 'mutual'));
}

/**
 * Finds a large valid set, and proves it largest where it can.
 * @example (await solve(family('petersen:5,2'))).size
 */
export async function solve(graph: Types.Graph, options: Types.SolveOptions = {}): Promise<Types.Solution> {
  return solving(sourceOf(graph), options);
}

/**
 * Counts the valid sets of each size.
 * @example (await count(family('cycle:5'))).counts
 */
export async function count(
  graph: Types.Graph,
  options: Types.VariantOption & Types.Control<Types.Count> = {},
): Promise<Types.Count> {
  return counting(sourceOf(graph), options);
}

/**
 * Plans the moves of robots into sight, or to a goal.
 * @example (await plan(family('grid:3,3'), { from: [0, 1, 2] })).rounds
 */
export async function plan(graph: Types.Graph, options: Types.PlanOptions): Promise<Types.Plan> {
  const source = sourceOf(graph);
  const from = numbersOf(source, options?.from, 'The start');
  const to = options.to && numbersOf(source, options.to, 'The goal');
  const objective = readChoice('The objective', OBJECTIVES, options.objective ?? 'rounds');
  const mission: Mission = options.keepVisible
    ? { kind: 'stay', from, to: to ?? from }
    : { kind: 'gather', from, to, objective };
  return planning(source, mission, options);
}

/**
 * Finds the most robots that can visit every vertex while always in sight, and their tour.
 * @example (await patrol(family('cycle:6'))).size
 */
export async function patrol(graph: Types.Graph, options: Types.PatrolOptions = {}): Promise<Types.Patrol> {
  const variant = readChoice('The variant of a patrol', PATROL_VARIANTS, options.variant ?? 'mutual');
  return planning(sourceOf(graph), { kind: 'patrol', variant }, options);
}

/**
 * The graph as the text of an SVG file.
 * @example draw(family('grid:3,3'), { set: [0, 2, 6, 8] })
 */
export function draw(graph: Types.Graph, { set, variant }: Types.DrawOptions = {}): string {
  const source = sourceOf(graph);
  const document = documentOf(
    source.spec ? drawFamily(source.spec, limits) : source,
    set && setOf(source, set),
  );
  return figureOf({ ...document, variant: readVariant(variant ?? document.variant) }, 'svg');
}

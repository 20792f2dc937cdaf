import type { Pair } from '../graph/graph';
import type { Bound } from './bound';
import { pairCount, type PairList } from './check';
import type { Explanation } from './explain';

/** What to point out on a drawing, by meaning. The picture decides how each meaning looks. */
export interface Marks {
  readonly chosen?: readonly number[];
  /** The chosen vertices have not been checked, so they must not look like a valid set. */
  readonly unchecked?: boolean;
  /** Invisible pairs to draw, and how many there are in all. */
  readonly pairs?: readonly Pair[];
  readonly pairTotal?: number;
  /** Pairs that a move would make invisible. */
  readonly threats?: readonly Pair[];
  readonly blockers?: readonly number[];
  /** The vertices under discussion. */
  readonly focus?: readonly number[];
  /** A clear line of sight, vertex by vertex. */
  readonly path?: readonly number[];
  /** Edges of shortest paths that are blocked. */
  readonly blockedEdges?: readonly Pair[];
  /** Edges that a search has followed. */
  readonly followedEdges?: readonly Pair[];
  /** Vertices out of sight, or out of the game. */
  readonly hidden?: readonly number[];
  readonly addable?: readonly number[];
  /** Vertex sets to colour apart, such as the parts of a convex cover. */
  readonly groups?: readonly (readonly number[])[];
  /** Each as [end, middle, end]. */
  readonly hyperedges?: readonly (readonly [number, number, number])[];
  /** From 0 to 1 for each vertex, shown as shade and as size. */
  readonly shades?: ArrayLike<number>;
  readonly weights?: ArrayLike<number>;
  /** What has just happened: vertices that came in, that went out, and that were only proposed. */
  readonly entering?: readonly number[];
  readonly leaving?: readonly number[];
  readonly proposed?: readonly number[];
  /** Each from the vertex that went out to the one that took its place. */
  readonly moves?: readonly Pair[];
  /** Two sets laid over each other, in two colours. */
  readonly parents?: readonly [a: readonly number[], b: readonly number[]];
  /** From 0 to 1 for each vertex: how much of it is chosen. */
  readonly fractions?: ArrayLike<number>;
  /** For each vertex, how many invisible pairs it is in. Its rim stands in for arcs that would be too many. */
  readonly counts?: ArrayLike<number>;
  /** Vertices that the words beside the drawing name. They always show their names. */
  readonly mentioned?: readonly number[];
  /** In all but a small graph, the other vertices show none. */
  readonly nameless?: boolean;
  /** Written in place of the labels; a vertex with no entry shows nothing. */
  readonly notes?: readonly string[];
  /** Where robots are to go, and the vertices to which one may not slide. */
  readonly goal?: readonly number[];
  readonly barred?: readonly number[];
  /** Edges: those that robots have just crossed, each in its direction; those crossed before; and lines of sight. */
  readonly steps?: readonly Pair[];
  readonly trails?: readonly Pair[];
  readonly sights?: readonly Pair[];
  /** By how much μ changes when the edge is deleted; null where that is not proved. Edges that change nothing are left out. */
  readonly effects?: readonly { readonly edge: Pair; readonly change: number | null }[];
  /** Picked out for editing. */
  readonly selected?: readonly number[];
  readonly selectedEdge?: Pair;
}

/** More arcs than this hide the graph. */
export const MOST_ARCS = 24;

/** A set with its invisible pairs; when there are many, an even spread of them. */
export function setMarks(chosen: readonly number[], list: PairList): Marks {
  const pairTotal = pairCount(list);
  const drawn = Math.min(pairTotal, MOST_ARCS);
  const pairs = Array.from({ length: drawn }, (_, i): Pair => {
    const at = 2 * Math.floor((i * pairTotal) / drawn);
    return [list[at], list[at + 1]];
  });
  return { chosen, pairs, pairTotal };
}

/** In a moving picture, more arcs than this would bury what has changed. */
const MOST_MOVING_ARCS = 8;

/** A set with its invisible pairs: as arcs while they are few, and otherwise as rims on their ends. */
export function countedMarks(n: number, chosen: readonly number[], list: PairList): Marks {
  if (pairCount(list) <= MOST_MOVING_ARCS) return setMarks(chosen, list);
  const counts = new Uint16Array(n);
  for (const end of list) counts[end]++;
  return { chosen, counts, pairTotal: pairCount(list) };
}

/** What came in and what went out between two sets. */
export function changeMarks(before: readonly number[], after: readonly number[]): Marks {
  const [old, now] = [new Set(before), new Set(after)];
  return { entering: after.filter((v) => !old.has(v)), leaving: before.filter((v) => !now.has(v)) };
}

export function explanationMarks(chosen: readonly number[], why: Explanation): Marks {
  if (why.visible) return { chosen, focus: why.pair, path: why.clearPath };
  return { chosen, focus: why.pair, pairs: [why.pair], blockers: why.blockers, blockedEdges: why.pathEdges };
}

/** For the legend of a bound's picture. */
export const BOUND_WORDS = {
  blockers: 'named in the argument',
  path: 'shortest path',
  groups: 'one part',
  shades: 'counted',
};

/** A bound's evidence. Its `set` is drawn too, unless that would get in the way of the argument. */
export function boundMarks(bound: Bound): Marks {
  const { set: chosen, marked: blockers, path, parts, example, fractions, kind, value } = bound;
  if (fractions) return { fractions };
  if (example) {
    const { pair, blockers: between, edges } = example;
    return {
      chosen: [...pair, ...between],
      pairs: [pair],
      blockers: [...between, ...(blockers ?? [])],
      blockedEdges: edges,
    };
  }
  const notes: string[] = [];
  const counted =
    bound.counted ?? (kind === 'order' ? Array.from({ length: value }, (_, v) => v) : undefined);
  counted?.forEach((v, i) => (notes[v] = String(i + 1)));
  if (counted) return { blockers, notes, shades: Array.from(notes, (note) => (note ? 0.5 : 0)) };
  for (const part of parts ?? [])
    notes[part.vertices.find((v) => !chosen?.includes(v)) ?? part.vertices[0]] = `≤${part.value}`;
  return {
    chosen,
    blockers,
    path,
    groups: parts?.map((part) => part.vertices) ?? bound.groups?.slice(0, 1),
    ...(parts && { notes }),
  };
}

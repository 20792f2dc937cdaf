import type { Pair } from '../graph/graph';

/** A proved bound on the largest size, with evidence that can be drawn. */
export interface Bound {
  readonly value: number;
  /** A stable short name, such as "clique", "cut-vertices", "convex-cover" or "exhaustive". */
  readonly kind: string;
  /** The argument in a sentence or two, with this graph's numbers and without vertex labels. */
  readonly reason: string;
  /** For a lower bound, a valid set of that size. */
  readonly set?: readonly number[];
  /** Vertices that the argument points at: the cut vertices, the centre of a neighbourhood. */
  readonly marked?: readonly number[];
  /** A path that the argument points at. */
  readonly path?: readonly number[];
  /** The parts of a convex cover, each with the most it can hold. */
  readonly parts?: readonly { readonly vertices: readonly number[]; readonly value: number }[];
  /** The vertices that the bound counts, to be numbered. */
  readonly counted?: readonly number[];
  /** A few vertices that cannot all be chosen: two that do not see each other, and what stands between. */
  readonly example?: {
    readonly pair: Pair;
    readonly blockers: readonly number[];
    readonly edges: readonly Pair[];
  };
  /** Some of the small groups that a large set cannot hold whole. */
  readonly groups?: readonly (readonly number[])[];
  /** How much of each vertex a linear programme chose. */
  readonly fractions?: ArrayLike<number>;
  /** The exhaustive search branched on what to leave out. */
  readonly leavesOut?: boolean;
  /** In a disconnected graph, the component that the argument is about, with its own bound. */
  readonly component?: { readonly vertices: readonly number[]; readonly value: number };
  /** How many nodes an exhaustive search visited. */
  readonly nodes?: number;
}

/** A bound that another search proved is also gone through case by case, up to this many vertices. */
const SMALL_GRAPH = 40;

/** Whether its proof is shown as a tree of cases, in a graph of n vertices. */
export function goesByCases({ kind, component }: Bound, n: number): boolean {
  const isSmall = (component?.vertices.length ?? n) <= SMALL_GRAPH;
  return (
    kind === 'exhaustive' ||
    (isSmall && ['integer-programme', 'local-groups', 'clause-learning'].includes(kind))
  );
}

/** Without `counted`, the vertices are 0 to n − 1. */
export function orderBound(n: number, counted?: readonly number[]): Bound {
  return { value: n, kind: 'order', counted, reason: 'No set is larger than the whole graph.' };
}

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
  /** How many nodes an exhaustive search visited. */
  readonly nodes?: number;
}

export function orderBound(n: number): Bound {
  return { value: n, kind: 'order', reason: 'No set is larger than the whole graph.' };
}

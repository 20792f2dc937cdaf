import { InputError } from '../graph/errors';

export const VARIANT_NAMES = ['mutual', 'outer', 'dual', 'total', 'general-position'] as const;
export type Variant = (typeof VARIANT_NAMES)[number];

export interface VariantRecord {
  readonly title: string;
  /** How the largest size is written. */
  readonly symbol: string;
  readonly rule: string;
  /** Whether a pair must see each other, by how many of the two are chosen (0, 1, 2). */
  readonly mustSee: readonly [boolean, boolean, boolean];
  /** How many chosen ends oblige a pair to see each other, whatever else is chosen. */
  readonly endsNeeded: 0 | 1 | 2;
  /** Nothing is asked of a pair with an unchosen end, so validity can be read from the pairs of the set alone. */
  readonly onlyChosenPairs: boolean;
  /** A pair needs every shortest path clear, and not just one. */
  readonly everyPath: boolean;
  /** Every subset of a valid set is valid. It fails where unchoosing an end gives a pair a duty to see each other. */
  readonly closedUnderSubsets: boolean;
  /** The strictest variant in which every subset of a valid set is valid. */
  readonly subsetsObey: Variant;
  /** Valid sets of different components join into a valid set, so their sizes add up. Otherwise a set lies in one. */
  readonly spansComponents: boolean;
  /** In a connected graph, some largest set holds no cut vertex. */
  readonly avoidsCutVertices: boolean;
  /** One clear path for each chosen pair is all that is asked: the problem of the known formulas and the swap search. */
  readonly isClassic: boolean;
}

export const VARIANTS: Readonly<Record<Variant, VariantRecord>> = {
  mutual: {
    title: 'Mutual visibility',
    symbol: 'μ',
    rule: 'Every two chosen vertices see each other along some shortest path.',
    mustSee: [false, false, true],
    endsNeeded: 2,
    onlyChosenPairs: true,
    everyPath: false,
    closedUnderSubsets: true,
    subsetsObey: 'mutual',
    spansComponents: false,
    avoidsCutVertices: true,
    isClassic: true,
  },
  outer: {
    title: 'Outer mutual visibility',
    symbol: 'μₒ',
    rule: 'Every chosen vertex sees every vertex of the graph.',
    mustSee: [false, true, true],
    endsNeeded: 1,
    onlyChosenPairs: false,
    everyPath: false,
    closedUnderSubsets: true,
    subsetsObey: 'outer',
    spansComponents: false,
    avoidsCutVertices: true,
    isClassic: false,
  },
  dual: {
    title: 'Dual mutual visibility',
    symbol: 'μᵈ',
    rule: 'Every two chosen vertices see each other, and so do every two unchosen ones.',
    mustSee: [true, false, true],
    endsNeeded: 2,
    onlyChosenPairs: false,
    everyPath: false,
    closedUnderSubsets: false,
    subsetsObey: 'mutual',
    spansComponents: false,
    avoidsCutVertices: false,
    isClassic: false,
  },
  total: {
    title: 'Total mutual visibility',
    symbol: 'μₜ',
    rule: 'Every two vertices of the graph see each other.',
    mustSee: [true, true, true],
    endsNeeded: 0,
    onlyChosenPairs: false,
    everyPath: false,
    closedUnderSubsets: true,
    subsetsObey: 'total',
    spansComponents: false,
    avoidsCutVertices: true,
    isClassic: false,
  },
  'general-position': {
    title: 'General position',
    symbol: 'gp',
    rule: 'No chosen vertex lies on any shortest path between two other chosen ones.',
    mustSee: [false, false, true],
    endsNeeded: 2,
    onlyChosenPairs: true,
    everyPath: true,
    closedUnderSubsets: true,
    subsetsObey: 'general-position',
    spansComponents: true,
    avoidsCutVertices: true,
    isClassic: false,
  },
};

export function readVariant(name: string): Variant {
  const variant = VARIANT_NAMES.find((known) => known === name);
  if (!variant) throw new InputError(`Unknown variant "${name}"; choose from ${VARIANT_NAMES.join(', ')}.`);
  return variant;
}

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
  readonly closedUnderSubsets: boolean;
}

export const VARIANTS: Readonly<Record<Variant, VariantRecord>> = {
  mutual: {
    title: 'Mutual visibility',
    symbol: 'μ',
    rule: 'Every two chosen vertices see each other along some shortest path.',
    mustSee: [false, false, true],
    closedUnderSubsets: true,
  },
  outer: {
    title: 'Outer mutual visibility',
    symbol: 'μₒ',
    rule: 'Every chosen vertex sees every vertex of the graph.',
    mustSee: [false, true, true],
    closedUnderSubsets: true,
  },
  dual: {
    title: 'Dual mutual visibility',
    symbol: 'μᵈ',
    rule: 'Every two chosen vertices see each other, and so do every two unchosen ones.',
    mustSee: [true, false, true],
    closedUnderSubsets: false,
  },
  total: {
    title: 'Total mutual visibility',
    symbol: 'μₜ',
    rule: 'Every two vertices of the graph see each other.',
    mustSee: [true, true, true],
    closedUnderSubsets: true,
  },
  'general-position': {
    title: 'General position',
    symbol: 'gp',
    rule: 'No chosen vertex lies on any shortest path between two other chosen ones.',
    mustSee: [false, false, true],
    closedUnderSubsets: true,
  },
};

export function readVariant(name: string): Variant {
  const variant = VARIANT_NAMES.find((known) => known === name);
  if (!variant) throw new InputError(`Unknown variant "${name}"; choose from ${VARIANT_NAMES.join(', ')}.`);
  return variant;
}

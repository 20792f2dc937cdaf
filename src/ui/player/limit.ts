import { useMemo } from 'react';
import { VARIANTS, type Variant } from '../../visibility/variants';
import type { Knowledge } from '../verdict/analysis';
import type { Limit } from './insets/painting';

/** The size that no valid set exceeds, as far as it is known and not hidden. */
export function useLimit({ mu, bounds }: Knowledge, variant: Variant): Limit | undefined {
  const value = mu ?? bounds?.upper.value;
  const label = `${VARIANTS[variant].symbol} ${mu === null ? '≤' : '='} ${value}`;
  return useMemo(() => (value === undefined ? undefined : { value, label }), [value, label]);
}

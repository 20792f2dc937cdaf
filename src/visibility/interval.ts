import { VARIANTS, type Variant } from './variants';

/** "μ = 20" when the two proved bounds meet, and "18 ≤ μ ≤ 24" when they do not. */
export function interval(variant: Variant, lower: number, upper: number): string {
  const { symbol } = VARIANTS[variant];
  return lower === upper ? `${symbol} = ${lower}` : `${lower} ≤ ${symbol} ≤ ${upper}`;
}
